package tropic.engine;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.plant.BestPlan;
import tropic.plant.EqualStages;
import tropic.plant.Goal;
import tropic.plant.Orders;
import tropic.plant.Plan;
import tropic.plant.anneal.Annealing;
import tropic.plant.anneal.ListAnnealing;
import tropic.plant.anneal.Lists;
import tropic.plant.anneal.OrderAnnealing;
import tropic.plant.anneal.PathSweeps;
import tropic.plant.bound.DualBounds;
import tropic.plant.bound.PlantBound;
import tropic.plant.proof.PlantProof;
import tropic.search.Budget;
import tropic.search.ThreadPool;

/**
 * Runs the search for a plant in rounds of equal work, so that a run under a work limit repeats.
 *
 * <p>An epoch anneals one dispatched order, and then each machine's sequence from the best of that.
 * Each epoch is longer than the one before. The first thread begins with the bounds and, on a small
 * plant, goes on with the proof.
 */
public final class PlantEngine {
  /** The threads meet after so many nodes each at most, and at least so often in a phase. */
  private static final long ROUND = 20_000;

  private static final int LEAST_ROUNDS = 40;

  /** The first epoch has so many nodes for each stage and triple of jobs. The next ones grow. */
  private static final double NODES_A_TRIPLE = 1;

  private static final double GROWTH = 3;

  /** With no limit, the first epoch has at most this effort. */
  private static final double LONGEST_FIRST = 30;

  /** The part of an epoch that goes to the dispatched order. */
  private static final double DISPATCHED = 0.65;

  /** The shares of the moves uphill that are accepted as each phase begins. */
  private static final double HOT = 0.08;

  private static final double WARM = 0.005;

  /** An epoch with a part of the effort that it needs has this power of that part as its heat. */
  private static final double SHORT_HEAT = 0.35;

  /** Thrift must bring the cost under this part of itself. */
  private static final double THRIFT = 0.95;

  /** The bounds get this part of the limit, and at most this effort. */
  private static final double BOUNDS = 0.25;

  private static final double LONGEST_BOUNDS = 20;

  private final Goal goal;

  /** The same goal, as the annealing has it. */
  private final Goal searched;

  private final Plant plant;
  private final BestPlan best;
  private final Budget budget;
  private final ThreadPool pool;
  private final double gap;
  private final Runnable afterStep;
  private final SplittableRandom random;
  private final Optional<EqualStages> equalStages;
  private @Nullable DualBounds duals;
  private @Nullable PlantProof proof;
  private boolean thrifty;
  private int epochs;
  private int rounds;

  /** The step is called on the solve's own thread, between rounds. */
  public PlantEngine(
      Goal goal,
      BestPlan best,
      Budget budget,
      ThreadPool pool,
      double gap,
      long seed,
      Runnable afterStep) {
    this.goal = goal;
    this.best = best;
    this.budget = budget;
    this.pool = pool;
    this.gap = gap;
    this.afterStep = afterStep;
    plant = goal.plant();
    random = new SplittableRandom(seed);
    searched = goal.inWorkingTime();
    equalStages = EqualStages.of(searched).filter(OrderAnnealing::suits);
  }

  /**
   * Offers the plans of the rules of thumb, and the bound at the root. A halt leaves some plans
   * out.
   */
  public static void begin(Goal goal, BestPlan best, BooleanSupplier halted) {
    for (int[] order : Orders.byRules(goal.plant(), goal.cost())) {
      if (best.plan().isEmpty() || !halted.getAsBoolean()) {
        best.offer(Lists.dispatching(goal, order, false).timedPlan());
      }
    }
    best.raise(new PlantBound(goal.plant(), goal.cost()).atRoot());
  }

  /** Searches until the run is over. With no proof and no limit, one epoch ends it. */
  public void solve(boolean prove) {
    thrifty = !over() && paysToBeThrifty();
    if (prove && !over()) {
      long nodes =
          (long) (Math.min(LONGEST_BOUNDS, BOUNDS * budget.left()) * Budget.NODES_A_SECOND);
      duals = best.plan().map(plan -> new DualBounds(goal, plan, nodes)).orElse(null);
      proof = PlantProof.mayEnd(plant) ? new PlantProof(goal) : null;
    }
    double needed =
        NODES_A_TRIPLE
            * plant.jobs
            * plant.jobs
            * plant.jobs
            * plant.stages
            / Budget.NODES_A_SECOND;
    double effort = Double.isFinite(budget.left()) ? needed : Math.min(needed, LONGEST_FIRST);
    for (; !over(); effort *= GROWTH) {
      double length = budget.left() < (1 + GROWTH) * effort ? budget.left() : effort;
      // A search that has too little time to cool must begin cooler.
      epoch(length, StrictMath.pow(Math.min(1, length / needed), SHORT_HEAT));
      if (!prove && Double.isInfinite(budget.left())) {
        return;
      }
    }
  }

  /**
   * Whether keeping the jobs to their quick machines is clearly better, on the best order so far.
   */
  private boolean paysToBeThrifty() {
    Plan known = best.plan().orElse(null);
    Plan plan = known == null ? null : Lists.dispatching(goal, known.lists()[0], true).timedPlan();
    long before = best.cost();
    best.offer(plan);
    return best.cost() < THRIFT * before;
  }

  private void epoch(double effort, double heat) {
    BestPlan found = new BestPlan(goal);
    // Few dispatched orders keep the cap on a first objective.
    boolean dispatches = goal.first() == null || best.plan().isEmpty();
    epochs++;
    if (dispatches) {
      anneal(effort * DISPATCHED, found, thread -> ofOrder(heat, (thread + epochs) % 2 == 0));
    }
    // Every other thread goes back to the best of all epochs.
    Plan overall = best.plan().orElse(null);
    if (overall != null) {
      Plan own = found.plan().orElse(overall);
      anneal(
          dispatches ? effort * (1 - DISPATCHED) : effort,
          found,
          thread -> ofSequences((thread + epochs) % 2 == 0 ? own : overall));
    }
  }

  private Annealing ofOrder(double heat, boolean mirrored) {
    if (equalStages.isPresent()) {
      return new OrderAnnealing(
          searched, equalStages.get(), best.plan().orElseThrow(), mirrored, random.split());
    }
    int[] order =
        best.plan().map(plan -> plan.lists()[0]).orElse(IntStream.range(0, plant.jobs).toArray());
    return new ListAnnealing(
        searched, Lists.dispatching(searched, order, thrifty), HOT * heat, random.split());
  }

  private Annealing ofSequences(Plan plan) {
    return equalStages
        .filter(shop -> PathSweeps.suits(shop, best.cost()))
        .<Annealing>map(shop -> new PathSweeps(searched, shop, plan, random.split()))
        .orElseGet(
            () ->
                new ListAnnealing(
                    searched, Lists.of(searched, plan, thrifty), WARM, random.split()));
  }

  private void anneal(double effort, BestPlan found, IntFunction<Annealing> start) {
    List<Annealing> threads = IntStream.range(0, over() ? 0 : pool.size()).mapToObj(start).toList();
    double began = budget.spent();
    long nodes = (long) Math.max(1, Math.min(ROUND, effort * Budget.NODES_A_SECOND / LEAST_ROUNDS));
    for (double done = 0;
        done < 1 && !threads.isEmpty() && !over();
        done = (budget.spent() - began) / effort) {
      round(threads, nodes, done);
      threads.forEach(it -> offer(it.best(), found));
      found.plan().ifPresent(best::offer);
    }
  }

  /** A plan that was timed in working time is timed again on the clock. */
  private void offer(@Nullable Plan plan, BestPlan found) {
    if (plan != null && searched.cost().of(plan.completions()) < found.cost()) {
      found.offer(
          searched.plant().closes == plant.closes
              ? plan
              : Lists.of(goal, plan, thrifty).timedPlan());
    }
  }

  private void round(List<Annealing> threads, long nodes, double progress) {
    boolean proves = pool.size() > 1 || rounds % 2 == 1;
    long cut = best.cost();
    pool.run(
        pool.size(),
        thread -> {
          if (thread > 0 || !proves || !prove(nodes, cut)) {
            threads.get(thread).run(nodes, progress, budget::halted);
          }
        });
    rounds++;
    budget.count(nodes * pool.size());
    if (duals != null) {
      best.raise(duals.bound());
    }
    if (proof != null) {
      best.offer(proof.best());
      best.raise(proof.done() ? Long.MAX_VALUE : 0);
    }
  }

  /** Gives the bounds and the proof their turns, and says whether either had work left. */
  private boolean prove(long nodes, long cut) {
    if (duals != null && !duals.done() && (proof == null || rounds % 4 >= 2)) {
      duals.run(nodes, cut, budget::halted);
      return true;
    } else if (proof != null) {
      if (duals != null) {
        duals.prices().ifPresent(proof::use);
      }
      proof.run(nodes, cut);
    }
    return proof != null;
  }

  private boolean over() {
    afterStep.run();
    return best.within(gap) || budget.outOfWork() || budget.halted();
  }
}
