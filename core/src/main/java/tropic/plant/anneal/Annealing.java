package tropic.plant.anneal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tropic.plant.Plan;

/** One thread's search during one phase of an epoch. */
public interface Annealing {
  /**
   * Makes moves for about so many nodes, of a microsecond each.
   *
   * @param progress through the phase, from 0 to 1
   */
  void run(long nodes, double progress, BooleanSupplier halted);

  /** The best since it began; null while it has met no plan that is allowed. */
  @Nullable Plan best();
}
