package tropic;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;

/** The variants of {@link Method#MAXPLUS_BB}. Immutable: each option returns a changed copy. */
public final class MaxPlusOptions {
  /** Null for all machines, and empty for the simple bound. */
  private final @Nullable List<String> machines;

  final int starts;
  final boolean rootOnly;

  /** As published: the bounds of all machines, and PR4(15) at every node. */
  public MaxPlusOptions() {
    this(null, 15, false);
  }

  private MaxPlusOptions(@Nullable List<String> machines, int starts, boolean rootOnly) {
    this.machines = machines;
    this.starts = starts;
    this.rootOnly = rootOnly;
  }

  /** Uses the bounds of these machines only, given by name or by number from 1. */
  public MaxPlusOptions boundMachines(List<String> machines) {
    return new MaxPlusOptions(List.copyOf(machines), starts, rootOnly);
  }

  /** Uses the simple bound SLB, which is the cost of the partial order. */
  public MaxPlusOptions simpleBound() {
    return boundMachines(List.of());
  }

  /** Runs PR4 at the root, and not at every node. */
  public MaxPlusOptions upperBoundAtRootOnly() {
    return new MaxPlusOptions(machines, starts, true);
  }

  /** Sets the x of PR4(x): how many first jobs it tries. */
  public MaxPlusOptions pr4Starts(int starts) {
    if (starts < 1) {
      throw new InvalidInputException("PR4 is given " + starts + " starts.", "Use 1 or more.");
    }
    return new MaxPlusOptions(machines, starts, rootOnly);
  }

  int[] machinesIn(FlowShop shop) {
    return machines == null
        ? IntStream.range(0, shop.machines().size()).toArray()
        : machines.stream().mapToInt(name -> indexOf(name, shop.machines())).distinct().toArray();
  }

  private static int indexOf(String name, List<String> all) {
    int index =
        all.contains(name) || !name.matches("\\d{1,9}")
            ? all.indexOf(name)
            : Integer.parseInt(name) - 1;
    if (index < 0 || index >= all.size()) {
      throw new InvalidInputException(
          "There is no machine \"" + name + "\" to take a bound from.",
          "Use a number from 1 to " + all.size() + ", or a name: " + String.join(", ", all) + ".");
    }
    return index;
  }
}
