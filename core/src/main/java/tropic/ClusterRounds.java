package tropic;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tropic.model.Schedule;
import tropic.plant.BestPlan;
import tropic.proof.Cluster;
import tropic.search.Budget;

/**
 * Searches a plant on the solver's cluster, if it has one, while the solve's own search goes on.
 * Each round starts from the best plan so far, and its plans are offered between the solve's steps.
 *
 * <p>Under a work limit, a round begins and ends at a set count of the solve's own nodes, and the
 * solve waits for it there. So the result does not depend on how fast the cluster is.
 */
final class ClusterRounds implements AutoCloseable {
  /**
   * The effort before the cluster is opened, which spares a plant that is proved at once, and that
   * of the first round. Under a short limit, it is the given part of that.
   */
  private static final double FIRST = 1;

  private static final double FIRST_PART = 0.1;

  /** An annealing needs time to cool, but an interrupt loses the round that is under way. */
  private static final double GROWTH = 2;

  private static final double LONGEST = 600;

  /** The seconds that the last round leaves for its plans to come back. */
  private static final double WAY_BACK = 1;

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final Solver solver;
  private final PlantTask task;
  private final BestPlan best;
  private final Budget budget;
  private final boolean repeats;
  private final SplittableRandom seeds;
  private double length;
  private double due;
  private int rounds;
  private @Nullable CompletableFuture<Cluster> cluster;
  private @Nullable Running running;
  private volatile boolean closed;

  /** A round under way, and the value that it began from, in words. */
  private record Running(CompletableFuture<List<Schedule>> plans, String from, long beganNanos) {}

  ClusterRounds(Solver solver, PlantTask task, BestPlan best, Budget budget) {
    this.solver = solver;
    this.task = task;
    this.best = best;
    this.budget = budget;
    repeats = solver.workLimit != Budget.UNLIMITED;
    seeds = new SplittableRandom(solver.seed);
    length = Math.min(FIRST, FIRST_PART * budget.left());
    due = length;
  }

  /** Takes in a round that has ended, and begins the next. Only for the solve's own thread. */
  void afterStep() {
    if (solver.cluster.isEmpty() || closed || best.within(solver.gap)) {
      return;
    }
    boolean late = budget.spent() >= due;
    if (repeats && late) {
      awaitRound();
    }
    if (running != null && running.plans.isDone() && (late || !repeats)) {
      takeIn(running);
    }
    if (running == null && late && !best.within(solver.gap) && !budget.halted()) {
      beginRound();
    }
  }

  /** Ends the round that is under way, and offers the plans of the searches that have finished. */
  void finish() {
    boolean wanted = !best.within(solver.gap);
    if (repeats && wanted) {
      awaitRound();
    }
    close();
    // A round gives up at once, but the start of a cluster cannot be cut short.
    if (wanted && running != null && cluster != null && cluster.isDone()) {
      takeIn(running);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void beginRound() {
    double left = budget.left() - (repeats ? 0 : WAY_BACK);
    if (left < length / GROWTH / GROWTH) {
      return;
    }
    if (cluster == null) {
      cluster =
          CompletableFuture.supplyAsync(
              () -> solver.cluster.orElseThrow().apply(task.task), ClusterRounds::inBackground);
    }
    if (!repeats && !cluster.isDone()) {
      return;
    }
    boolean last = left < (1 + GROWTH) * length;
    double effort = last ? left : length;
    due = last ? Double.POSITIVE_INFINITY : budget.spent() + effort;
    length = Math.min(LONGEST, GROWTH * length);
    Cluster.Round round =
        new Cluster.Round(
            best.plan().map(task::names).orElse(Map.of()),
            task.pins,
            seeds.nextLong(),
            repeats ? 0 : effort,
            repeats ? Math.max(1, (long) (effort * Budget.NODES_A_SECOND / solver.threads)) : 0);
    running =
        new Running(
            cluster.thenApplyAsync(open -> search(open, round), ClusterRounds::inBackground),
            bestValue(),
            budget.elapsedNanos());
  }

  private List<Schedule> search(Cluster open, Cluster.Round round) {
    if (closed) {
      return List.of();
    }
    return open.search(round, () -> closed || budget.halted()).stream()
        .map(sequences -> Schedule.of(task.task.shop(), sequences))
        .toList();
  }

  private void awaitRound() {
    while (running != null && !running.plans.isDone() && !budget.halted()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void takeIn(Running round) {
    running = null;
    List<Schedule> plans = round.plans.join();
    plans.forEach(plan -> best.offer(task.plan(plan)));
    if (plans.isEmpty() && (closed || budget.halted())) {
      return;
    }
    solver.notes.accept(
        String.format(
            Locale.ROOT,
            "Round %d: %.1f s, %d %s, from %s to %s. The best so far is %s.",
            ++rounds,
            (budget.elapsedNanos() - round.beganNanos) / 1e9,
            plans.size(),
            plans.size() == 1 ? "search" : "searches",
            round.from,
            plans.stream()
                .map(plan -> plan.value(task.task.objective()))
                .min(Comparator.naturalOrder())
                .map(ClusterRounds::words)
                .orElse(round.from),
            bestValue()));
  }

  private String bestValue() {
    return best.plan().isEmpty() ? "no plan" : words(task.goal.cost().value(best.cost()));
  }

  private static String words(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "tropic-cluster");
    thread.setDaemon(true);
    thread.start();
  }
}
