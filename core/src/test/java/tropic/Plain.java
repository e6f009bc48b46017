package tropic;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;

/**
 * The plain truth for shops in whole numbers, sharing nothing with the product: raise any start
 * that breaks an inequality until none does, and try every order.
 */
public final class Plain {
  private Plain() {}

  /** By position, then machine. The order may be partial. */
  public static double[][] starts(FlowShop shop, int[] order) {
    double[][] starts = new double[order.length][shop.machines().size()];
    for (int q = 0; q < order.length; q++) {
      for (boolean moved = true; moved; ) {
        moved = false;
        for (int k = 0; k < starts[q].length; k++) {
          double least = leastStart(shop, order, starts, q, k);
          moved |= least > starts[q][k];
          starts[q][k] = Math.max(starts[q][k], least);
        }
      }
    }
    return starts;
  }

  private static double leastStart(FlowShop shop, int[] order, double[][] starts, int q, int k) {
    Job job = shop.jobs().get(order[q]);
    double least =
        q == 0
            ? shop.availableAt(k)
            : free(shop, order, starts, q - 1, k) + shop.changeover(k, order[q - 1], order[q]);
    least = Math.max(least + job.setupOn(k), k == 0 ? job.release() : 0);
    if (k > 0) {
      least = Math.max(least, starts[q][k - 1] + job.processingOn(k - 1) + job.minLagAfter(k - 1));
    }
    if (k + 1 < starts[q].length) {
      least = Math.max(least, starts[q][k + 1] - job.maxLagAfter(k) - job.processingOn(k));
    }
    return least;
  }

  /** When the job at position q leaves machine k free. */
  public static double free(FlowShop shop, int[] order, double[][] starts, int q, int k) {
    Job job = shop.jobs().get(order[q]);
    double[] own = starts[q];
    double leave =
        switch (shop.blockingAfter(k)) {
          case NONE -> own[k] + job.processingOn(k);
          case RSB -> own[k + 1];
          case RCB_STAR -> own[k + 1] + job.processingOn(k + 1);
          case RCB -> k + 2 == own.length ? own[k + 1] + job.processingOn(k + 1) : own[k + 2];
        };
    if (shop.bufferAfter(k).isPresent() && q >= shop.bufferAfter(k).getAsInt()) {
      leave = Math.max(leave, starts[q - shop.bufferAfter(k).getAsInt()][k + 1]);
    }
    return leave + job.removalOn(k);
  }

  /** By simulation, if the shop has a calendar. */
  public static long value(FlowShop shop, Objective objective, int[] order) {
    if (shop.calendar().start().isPresent()) {
      return new Simulation(shop).value(objective, order);
    }
    double[][] starts = starts(shop, order);
    int last = shop.machines().size() - 1;
    double value = 0;
    for (int q = 0; q < order.length; q++) {
      Job job = shop.jobs().get(order[q]);
      double end = starts[q][last] + job.processingOn(last);
      double late = Math.max(0, end - job.due().orElse(end));
      value =
          switch (objective) {
            case TOTAL_COMPLETION -> value + end;
            case WEIGHTED_COMPLETION -> value + job.weight() * end;
            case MAKESPAN -> Math.max(value, end);
            case TARDINESS -> value + late;
            case WEIGHTED_TARDINESS -> value + job.weight() * late;
            case LATE_JOBS -> value + Math.signum(late);
          };
    }
    return (long) value;
  }

  public static long optimum(FlowShop shop, Objective objective) {
    return optimum(shop, objective, IntStream.range(0, shop.jobs().size()).toArray(), 0);
  }

  /** The best value of the orders that begin with the first {@code fixed} jobs of this one. */
  public static long optimum(FlowShop shop, Objective objective, int[] order, int fixed) {
    long[] best = {Long.MAX_VALUE};
    Simulation simulation = new Simulation(shop);
    boolean planned = shop.calendar().start().isPresent();
    everyOrder(
        order.clone(),
        fixed,
        each -> {
          if (keepsPrecedence(shop, each)) {
            best[0] =
                Math.min(
                    best[0],
                    planned ? simulation.value(objective, each) : value(shop, objective, each));
          }
        });
    return best[0];
  }

  public static boolean keepsPrecedence(FlowShop shop, int[] order) {
    for (int q = 0; q < order.length; q++) {
      for (String earlier : shop.jobs().get(order[q]).predecessors()) {
        if (Arrays.stream(order, 0, q)
            .noneMatch(job -> shop.jobs().get(job).name().equals(earlier))) {
          return false;
        }
      }
    }
    return true;
  }

  public static void everyOrder(int[] order, int fixed, Consumer<int[]> action) {
    if (fixed == order.length) {
      action.accept(order);
    }
    for (int i = fixed; i < order.length; i++) {
      swap(order, fixed, i);
      everyOrder(order, fixed + 1, action);
      swap(order, fixed, i);
    }
  }

  public static int[] shuffled(int jobs, long seed) {
    Random random = new Random(seed);
    int[] order = IntStream.range(0, jobs).toArray();
    for (int i = 1; i < jobs; i++) {
      swap(order, i, random.nextInt(i + 1));
    }
    return order;
  }

  /** One of the objectives, by turns. */
  public static Objective objective(int seed) {
    return List.of(Objective.values()).get(seed % Objective.values().length);
  }

  private static void swap(int[] order, int a, int b) {
    int job = order[a];
    order[a] = order[b];
    order[b] = job;
  }
}
