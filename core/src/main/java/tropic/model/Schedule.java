package tropic.model;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tropic.grid.Grid;

/**
 * An order of the jobs, with every operation as early as the shop's rules allow. Immutable.
 *
 * <p>The timing follows the rules one by one and shares no code with the solver's, so it is also
 * the check on every order that the solver returns.
 */
public final class Schedule {
  private final FlowShop shop;
  private final int[] order;
  private final Grid grid;
  private final long[][] starts;

  private Schedule(FlowShop shop, int[] order) {
    this.shop = shop;
    this.order = order;
    grid = Grid.of(shop.timeStep());
    starts = new long[order.length][shop.machines().size()];
    for (int position = 0; position < order.length; position++) {
      place(position);
    }
  }

  /** The schedule of the jobs in the order that the shop lists them. */
  public static Schedule of(FlowShop shop) {
    return new Schedule(shop, IntStream.range(0, shop.jobs().size()).toArray());
  }

  /** The schedule of an order, which names every job once. */
  public static Schedule of(FlowShop shop, List<String> order) {
    int[] indexes = order.stream().mapToInt(shop::indexOf).toArray();
    boolean[] seen = new boolean[shop.jobs().size()];
    for (int index : indexes) {
      if (seen[index]) {
        throw new InvalidInputException(
            "The order has job \"" + shop.jobs().get(index).name() + "\" twice.",
            "Name every job once.");
      }
      seen[index] = true;
    }
    List<String> missing = new ArrayList<>();
    for (int index = 0; index < seen.length; index++) {
      if (!seen[index]) {
        missing.add(shop.jobs().get(index).name());
      }
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "The order leaves out " + Checks.some(missing) + ".", "Name every job once.");
    }
    return new Schedule(shop, indexes);
  }

  /** The shop that is scheduled. */
  public FlowShop shop() {
    return shop;
  }

  /** The jobs' names, first to last. */
  public List<String> order() {
    return Arrays.stream(order).mapToObj(index -> shop.jobs().get(index).name()).toList();
  }

  /** The operation of the job at a position of the order on a machine, both counted from 0. */
  public Operation operation(int position, int machine) {
    long start = starts[position][machine];
    return new Operation(
        job(position).name(),
        shop.machines().get(machine),
        grid.value(start - preparation(position, machine)),
        grid.value(start),
        grid.value(end(position, machine)),
        grid.value(leave(position, machine)),
        grid.value(free(position, machine)));
  }

  /** All operations: job by job in the order, and machine by machine within a job. */
  public List<Operation> operations() {
    int machines = shop.machines().size();
    return new AbstractList<>() {
      @Override
      public Operation get(int index) {
        Objects.checkIndex(index, size());
        return operation(index / machines, index % machines);
      }

      @Override
      public int size() {
        return order.length * machines;
      }
    };
  }

  /** The exact value of an objective. */
  public BigDecimal value(Objective objective) {
    Grid weights = Grid.of(objective.usesWeights() ? shop.weightStep() : BigDecimal.ONE);
    long value = 0;
    for (int position = 0; position < order.length; position++) {
      Job job = job(position);
      long time = end(position, shop.machines().size() - 1);
      if (objective.usesDueDates()) {
        time = Math.max(0, time - grid.steps(job.due().orElse(Job.NO_LIMIT)));
      }
      long weight = objective.usesWeights() ? weights.steps(job.weight()) : 1;
      value = objective == Objective.MAKESPAN ? Math.max(value, time) : value + weight * time;
    }
    return grid.times(weights).value(value);
  }

  /** The value of every objective; of those on tardiness only if a job has a due date. */
  public Map<Objective, BigDecimal> metrics() {
    boolean dueDates = shop.jobs().stream().anyMatch(job -> job.due().isPresent());
    Map<Objective, BigDecimal> metrics = new EnumMap<>(Objective.class);
    for (Objective objective : Objective.values()) {
      if (dueDates || !objective.usesDueDates()) {
        metrics.put(objective, value(objective));
      }
    }
    return metrics;
  }

  @Override
  public String toString() {
    return "Schedule" + order();
  }

  private void place(int position) {
    Job job = job(position);
    long[] start = starts[position];
    for (int k = 0; k < start.length; k++) {
      long machineFree = position == 0 ? grid.steps(shop.availableAt(k)) : free(position - 1, k);
      long arrival =
          k == 0
              ? grid.steps(job.release())
              : end(position, k - 1) + grid.steps(job.minLagAfter(k - 1));
      start[k] = Math.max(machineFree + preparation(position, k), arrival);
    }
    for (int k = start.length - 2; k >= 0; k--) {
      long wait = start[k + 1] - end(position, k);
      start[k] += Math.max(0, wait - grid.steps(job.maxLagAfter(k)));
    }
  }

  private long preparation(int position, int machine) {
    double changeover =
        position == 0 ? 0 : shop.changeover(machine, order[position - 1], order[position]);
    return grid.steps(changeover) + grid.steps(job(position).setupOn(machine));
  }

  private long end(int position, int machine) {
    return starts[position][machine] + grid.steps(job(position).processingOn(machine));
  }

  private long leave(int position, int machine) {
    long[] start = starts[position];
    return switch (shop.blockingAfter(machine)) {
      case RSB -> start[machine + 1];
      case RCB_STAR -> end(position, machine + 1);
      case RCB -> machine + 2 < start.length ? start[machine + 2] : end(position, machine + 1);
      case NONE -> {
        int ahead = position - shop.bufferAfter(machine).orElse(Integer.MAX_VALUE);
        yield Math.max(end(position, machine), ahead < 0 ? 0 : starts[ahead][machine + 1]);
      }
    };
  }

  private long free(int position, int machine) {
    return leave(position, machine) + grid.steps(job(position).removalOn(machine));
  }

  private Job job(int position) {
    return shop.jobs().get(order[position]);
  }
}
