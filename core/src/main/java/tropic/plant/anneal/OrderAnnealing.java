package tropic.plant.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.plant.EqualStages;
import tropic.plant.Goal;
import tropic.plant.Orders;
import tropic.plant.Plan;

/**
 * Simulated annealing of one order that a {@link Pipeline} dispatches. Taking jobs as they arrive
 * suits the beginning of a plan better than its end, so some threads search the mirrored shop.
 */
public final class OrderAnnealing implements Annealing {
  /** The first and the last temperature, in mean processing times. */
  private static final double HOT = 0.035;

  private static final double COLD = 0.006;

  /** The makespan has wide plateaus, so the mean end of the last machines weighs this much in. */
  private static final double MEAN_END = 0.85;

  /** Half of the moves go at most so many places. */
  private static final int NEAR = 10;

  /** An end of the order is so many jobs for each machine of the first stage. */
  private static final int EDGE = 3;

  private static final int OPERATIONS_A_NODE = 330;

  private final Goal goal;
  private final boolean mirrored;
  private final Pipeline pipeline;
  private final SplittableRandom random;
  private final double scale;
  private final int edge;
  private final int[] order;
  private final int[] bestOrder;
  private double energy;
  private int bestMakespan;
  private @Nullable Plan best;

  public OrderAnnealing(
      Goal goal, EqualStages shop, Plan start, boolean mirrored, SplittableRandom random) {
    this.goal = goal;
    this.mirrored = mirrored;
    edge = Math.min(shop.jobs(), EDGE * shop.widths()[0]);
    this.random = random;
    pipeline = new Pipeline(mirrored ? shop.mirrored() : shop);
    scale = shop.meanWork();
    order =
        mirrored
            ? Orders.sorted(shop.jobs(), job -> -start.completions()[job])
            : start.lists()[0].clone();
    bestOrder = order.clone();
    bestMakespan = pipeline.dispatch(order);
    energy = energy(bestMakespan);
  }

  public static boolean suits(EqualStages shop) {
    return Pipeline.canPack(shop);
  }

  @Override
  public void run(long nodes, double progress, BooleanSupplier halted) {
    double temperature = scale * Metropolis.cooled(HOT, COLD, progress);
    int jobs = order.length;
    long moves = 1 + nodes * OPERATIONS_A_NODE / ((long) jobs * goal.plant().stages);
    for (long move = 1; move <= moves && (move % 64 > 0 || !halted.getAsBoolean()); move++) {
      int from = place();
      int reach = random.nextBoolean() ? NEAR : jobs;
      int to = random.nextInt(Math.max(0, from - reach), Math.min(jobs, from + reach + 1));
      boolean swap = random.nextInt(3) > 0;
      move(from, to, swap);
      int makespan = pipeline.dispatch(order);
      double next = energy(makespan);
      if (makespan < bestMakespan) {
        bestMakespan = makespan;
        System.arraycopy(order, 0, bestOrder, 0, jobs);
        best = null;
      }
      if (next <= energy + temperature * Metropolis.allowedRise(random.nextInt())) {
        energy = next;
      } else {
        move(to, from, swap);
      }
    }
  }

  /** Most idle time lies at the plan's two ends. */
  private int place() {
    int place = random.nextInt(random.nextInt(5) < 3 ? edge : order.length);
    return random.nextBoolean() ? place : order.length - 1 - place;
  }

  private double energy(int makespan) {
    return (1 - MEAN_END) * makespan + MEAN_END * pipeline.meanEnd();
  }

  private void move(int from, int to, boolean swap) {
    int job = order[from];
    if (swap) {
      order[from] = order[to];
    } else if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = job;
  }

  /** In the mirror, the job that leaves a stage last is the one that starts there first. */
  @Override
  public @Nullable Plan best() {
    if (best == null) {
      pipeline.dispatch(bestOrder);
      int[][] lists = new int[goal.plant().stages][];
      Arrays.setAll(
          lists,
          stage ->
              mirrored
                  ? reversed(pipeline.leaving(lists.length - 1 - stage))
                  : stage == 0 ? bestOrder : pipeline.leaving(stage - 1));
      best = Lists.of(goal, lists).timedPlan();
    }
    return best;
  }

  private static int[] reversed(int[] jobs) {
    return IntStream.range(0, jobs.length).map(i -> jobs[jobs.length - 1 - i]).toArray();
  }
}
