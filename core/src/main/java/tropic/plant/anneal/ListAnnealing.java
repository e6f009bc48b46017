package tropic.plant.anneal;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.plant.Goal;
import tropic.plant.Plan;

/**
 * Simulated annealing over {@link Lists}, for any plant and any objective. The temperature is
 * steered so that a falling share of the moves uphill is accepted, which needs no scale.
 *
 * <p>For a sum on a long list, a move is first timed only a little past its end. The rest is taken
 * to shift as the last jobs there did, and a move that then looks too poor is dropped.
 */
public final class ListAnnealing implements Annealing {
  /** The temperature changes by this share when a move uphill is accepted. */
  private static final double STEERING = 0.02;

  /** The share of accepted moves falls to this part of itself. */
  private static final double COOLING = 0.1;

  /** The makespan has wide plateaus, so the mean end of the last machines weighs this much in. */
  private static final double MEAN_END = 0.7;

  /** A window ends so many places after its move, and the last of them show the shift. */
  private static final int MARGIN = 16;

  private static final int SAMPLE = 6;

  /** On fewer jobs, windows drop about as many good moves as they save time. */
  private static final int FEWEST_WINDOWED = 250;

  /** So many operations are timed in a node, and a move costs as much as so many more. */
  private static final int OPERATIONS_A_NODE = 50;

  private static final int OPERATIONS_A_MOVE = 10;

  /** An operation costs so many times as much under further rules, and under closed time. */
  private static final int RULES_COST = 2;

  private static final int CLOSED_COST = 4;

  private final Goal goal;
  private final Plant plant;
  private final PlantCost objective;
  private final Lists lists;
  private final Moves moves;
  private final SplittableRandom random;
  private final double firstShare;
  private final boolean windowed;
  private final int[] lastJobs;

  /** By place in the last list: the weight of the late jobs from there on. */
  private final long[] lateWeights;

  private double temperature = 1;

  /** How many moves uphill were accepted. */
  private long climbs;

  private double energy = Double.POSITIVE_INFINITY;
  private long excess = Long.MAX_VALUE;
  private long bestCost = Long.MAX_VALUE;
  private @Nullable Plan best;

  /** Whether the lists hold a better plan than {@link #best}, which is copied only when needed. */
  private boolean atBest;

  /** The share is that of the moves uphill that are accepted at first. */
  public ListAnnealing(Goal goal, Lists lists, double share, SplittableRandom random) {
    this.goal = goal;
    this.lists = lists;
    this.random = random;
    firstShare = share;
    plant = goal.plant();
    objective = goal.cost();
    moves = new Moves(plant, lists, random);
    windowed =
        plant.jobs >= FEWEST_WINDOWED
            && objective.form == PlantCost.Form.SUM
            && goal.first() == null
            && IntStream.range(0, plant.stages).allMatch(lists::isWindowed);
    lastJobs = new int[plant.machines];
    lateWeights = new long[plant.jobs + 1];
    if (lists.time(plant.jobs)) {
      long cost = objective.of(lists.completions());
      keep(goal.excess(lists.completions()), cost, energy(cost));
    } else {
      lists.keep();
    }
  }

  @Override
  public @Nullable Plan best() {
    if (atBest) {
      best = lists.plan();
      atBest = false;
    }
    return best;
  }

  @Override
  public void run(long nodes, double progress, BooleanSupplier halted) {
    double share = Metropolis.cooled(firstShare, firstShare * COOLING, progress);
    long end =
        lists.timed
            + nodes
                * OPERATIONS_A_NODE
                / (plant.isBare() ? 1 : plant.closes ? CLOSED_COST : RULES_COST);
    for (int move = 1; lists.timed < end && (move % 64 > 0 || !halted.getAsBoolean()); move++) {
      lists.timed += OPERATIONS_A_MOVE;
      if (moves.make() && !attempt(share)) {
        moves.undo();
      }
    }
  }

  private boolean attempt(double share) {
    double allowed = temperature * Metropolis.allowedRise(random.nextInt());
    int until = moves.end + MARGIN;
    if (windowed && until + MARGIN < plant.jobs && lists.time(until) && estimate(until) > allowed) {
      return steer(false, share);
    } else if (!lists.time(plant.jobs)) {
      return false;
    }
    long over = goal.excess(lists.completions());
    long cost = objective.of(lists.completions());
    double next = energy(cost);
    boolean accepted =
        over < excess
            || (over == excess && (next <= energy || steer(next - energy <= allowed, share)));
    if (accepted) {
      keep(over, cost, next);
    }
    return accepted;
  }

  private boolean steer(boolean accepted, double share) {
    // The first steps are large, since the costs' scale is not known yet.
    double step = Math.max(STEERING, 1.0 / (2 + climbs));
    climbs += accepted ? 1 : 0;
    temperature *= accepted ? 1 - step * (1 - share) : 1 + step * share;
    return accepted;
  }

  /** How much more the trial seems to cost, when it is timed up to a place. */
  private double estimate(int until) {
    int[] jobs = lists.trial[plant.stages - 1].jobs;
    int[] now = lists.completions();
    int[] was = lists.current[plant.stages - 1].arrivals;
    long rise = 0;
    long shift = 0;
    for (int i = 0; i < until; i++) {
      int job = jobs[i];
      if (now[job] != was[job]) {
        rise += objective.of(job, now[job]) - objective.of(job, was[job]);
        shift += i < until - SAMPLE ? 0 : plant.worked(now[job]) - plant.worked(was[job]);
      }
    }
    return rise + (double) shift / SAMPLE * lateWeights[until];
  }

  private void keep(long over, long cost, double next) {
    if (over > 0 || cost > bestCost) {
      best = best();
    } else if (cost < bestCost) {
      bestCost = cost;
      atBest = true;
    }
    lists.keep();
    energy = next;
    excess = over;
    StageList last = lists.current[plant.stages - 1];
    for (int i = plant.jobs - 1; windowed && i >= 0; i--) {
      int job = last.jobs[i];
      lateWeights[i] =
          lateWeights[i + 1]
              + (objective.delay(job, last.arrivals[job]) > 0 ? objective.weight[job] : 0);
    }
  }

  /** The cost of the trial, with a slope on its plateaus. */
  private double energy(long cost) {
    double sum = 0;
    if (objective.form == PlantCost.Form.MAXIMUM) {
      int stage = plant.stages - 1;
      StageList list = lists.trial[stage];
      list.lastJobs(plant.jobs, plant.first[stage], plant.machines, lastJobs);
      for (int machine = plant.first[stage]; machine < plant.machines; machine++) {
        sum += lastJobs[machine] == Plant.NONE ? 0 : plant.worked(list.frees[lastJobs[machine]]);
      }
      return (1 - MEAN_END) * cost + MEAN_END * sum / plant.width(stage);
    } else if (objective.form == PlantCost.Form.COUNT) {
      int[] completions = lists.completions();
      for (int job = 0; job < plant.jobs; job++) {
        double delay = objective.delay(job, completions[job]);
        sum += delay / (1.0 + delay + objective.workedDue[job]);
      }
    }
    return cost + sum;
  }
}
