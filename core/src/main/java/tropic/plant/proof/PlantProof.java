package tropic.plant.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.plant.Goal;
import tropic.plant.Plan;
import tropic.plant.bound.PlantBound;
import tropic.plant.bound.PricedRest;
import tropic.plant.bound.TimePrices;

/**
 * Branch and bound over all plans, depth first, which can pause after any node.
 *
 * <p>The stages are filled in turn. At a node, the machine of the stage that is free first takes
 * one of the waiting jobs next, or takes no more. That reaches every plan exactly once, under all
 * rules.
 */
public final class PlantProof {
  /** So many ways to end each stage are remembered. */
  private static final int MOST_ENDINGS = 1_000;

  /** No proof ends in any likely time beyond so many jobs, or operations. */
  private static final int MOST_JOBS = 20;

  private static final int MOST_OPERATIONS = 80;

  /** A branch counts as a node for each so many of the plant's operations. */
  private static final int OPERATIONS_A_NODE = 10;

  private final Goal goal;
  private final Plant plant;
  private final Plant bare;
  private final int horizon;
  private final PlantBound bound;
  private final @Nullable PlantBound firstBound;

  /**
   * By machine: whether nothing that comes later can move what is on it, and it has no changeover.
   */
  private final boolean[] plain;

  /** By stage: whether all its machines are plain, and twins. */
  private final boolean[] uniform;

  /** By machine: whether it could trade its whole sequence with the one before it. */
  private final boolean[] twin;

  /** By stage: the jobs' arrivals there, at nodes that were searched. */
  private final List<Deque<int[]>> endings = new ArrayList<>();

  /** By depth: the node, the machine that it branches on, and the next job to try there. */
  private final PartialPlan[] nodes;

  private final int[] machines;
  private final int[] tries;
  private int depth;
  private @Nullable Plan best;
  private @Nullable PricedRest priced;

  public PlantProof(Goal goal) {
    this.goal = goal;
    plant = goal.plant();
    bare = plant.withoutClosedTime();
    horizon = plant.horizon();
    bound = new PlantBound(plant, goal.cost());
    firstBound = goal.first() == null ? null : new PlantBound(plant, goal.first());
    plain = new boolean[plant.machines];
    uniform = new boolean[plant.stages];
    twin = new boolean[plant.machines];
    IntStream.range(0, plant.stages).forEach(this::describe);
    nodes = new PartialPlan[plant.jobs * plant.stages + plant.machines + 2];
    Arrays.setAll(nodes, unused -> new PartialPlan(plant));
    machines = new int[nodes.length];
    tries = new int[nodes.length];
    advance(nodes[0]);
    machines[0] = firstFree(nodes[0]);
  }

  public static boolean mayEnd(Plant plant) {
    return plant.jobs <= MOST_JOBS && plant.jobs * plant.stages <= MOST_OPERATIONS;
  }

  private void describe(int stage) {
    int first = plant.first[stage];
    int end = plant.first[stage + 1];
    boolean settled =
        !plant.tied
            && !plant.hasPrecedence
            && IntStream.range(first, end).noneMatch(plant::changesOver);
    Arrays.fill(plain, first, end, settled);
    uniform[stage] =
        settled
            && IntStream.range(first, end).allMatch(k -> plant.areTwins(first, k))
            && goal.pins().lists[stage].length == 0;
    // The rules for plain machines keep one best plan, which need not be the first of its mirrors.
    for (int k = first + 1; k < end && !settled && goal.pins().lists[stage].length == 0; k++) {
      twin[k] = plant.areTwins(k - 1, k) && plant.available[k - 1] == plant.available[k];
    }
    endings.add(new ArrayDeque<>());
  }

  /** Whether no plan is left that is better than the last cut, or than {@link #best}. */
  public boolean done() {
    return depth < 0;
  }

  /** From now on, nodes are first bounded by these. */
  public void use(TimePrices prices) {
    priced = priced == null ? prices.rest().orElse(null) : priced;
  }

  public @Nullable Plan best() {
    return best;
  }

  /** Looks for a plan that costs less than a cut, for about so many nodes. */
  public void run(long work, long under) {
    double limit = (double) work * OPERATIONS_A_NODE / (plant.jobs * plant.stages);
    long cut = under;
    long count = 0;
    while (depth >= 0 && count < limit) {
      int job = tries[depth]++;
      if (job > plant.jobs) {
        depth--;
      } else if (job == plant.jobs
          ? mayClose(nodes[depth], machines[depth])
          : mayTake(nodes[depth], machines[depth], job)) {
        count++;
        cut = branch(job, cut);
      }
    }
  }

  /** The job after the last stands for none. Returns the new cut. */
  private long branch(int job, long cut) {
    PartialPlan child = nodes[depth + 1];
    child.copy(nodes[depth]);
    if (job == plant.jobs) {
      child.free[machines[depth]] = -1;
    } else if (!child.append(job, machines[depth], bare, horizon)) {
      return cut;
    }
    boolean moved = advance(child);
    if (priced != null
        && child.stage < plant.stages
        && priced.of(child.stage, child.next, child.arrivals, child.free, child.counts) >= cut) {
      return cut;
    }
    long least = bound.of(child.stage, child.next, child.arrivals, child.free, cut);
    if (least >= cut
        || (firstBound != null
            && firstBound.of(child.stage, child.next, child.arrivals, child.free, goal.cap() + 1)
                > goal.cap())) {
      return cut;
    } else if (child.stage == plant.stages) {
      best = child.plan();
      return least;
    } else if (!moved || isNew(child)) {
      machines[++depth] = firstFree(child);
      tries[depth] = 0;
    }
    return cut;
  }

  /** Goes on to the first stage at which a job waits, and says whether that is another. */
  private boolean advance(PartialPlan node) {
    int was = node.stage;
    for (int job = 0; node.stage < plant.stages && !node.waits(job); ) {
      if (++job == plant.jobs) {
        job = 0;
        node.stage++;
      }
    }
    return node.stage > was;
  }

  /** If jobs are not tied, their arrivals are all that the later stages know of the earlier. */
  private boolean isNew(PartialPlan node) {
    if (plant.tied) {
      return true;
    }
    Deque<int[]> known = endings.get(node.stage);
    for (int[] other : known) {
      int job = 0;
      while (job < plant.jobs && other[job] <= node.arrivals[job]) {
        job++;
      }
      if (job == plant.jobs) {
        return false;
      }
    }
    known.addFirst(node.arrivals.clone());
    if (known.size() > MOST_ENDINGS) {
      known.removeLast();
    }
    return true;
  }

  /** One with pins left comes first, so that all others then see the pinned jobs in place. */
  private int firstFree(PartialPlan node) {
    int found = Plant.NONE;
    for (int k = plant.first[node.stage]; k < plant.first[node.stage + 1]; k++) {
      if (goal.pins().next(k, node.counts[k]) != Plant.NONE) {
        return k;
      } else if (node.free[k] >= 0 && (found == Plant.NONE || node.free[k] < node.free[found])) {
        found = k;
      }
    }
    return found;
  }

  /** Among plain twins, the one that is free first could take over what any other does next. */
  private boolean mayClose(PartialPlan node, int k) {
    return !uniform[node.stage] && goal.pins().next(k, node.counts[k]) == Plant.NONE;
  }

  private boolean mayTake(PartialPlan node, int k, int job) {
    int pinned = goal.pins().next(k, node.counts[k]);
    if (pinned != Plant.NONE || !node.waits(job) || !plant.takes(job, k)) {
      return pinned == job;
    } else if (twin[k] && node.counts[k] == 0) {
      return node.counts[k - 1] > 0 && job > node.firstJob(k - 1);
    }
    return !plain[k] || !leavesRoom(node, k, job);
  }

  /**
   * Whether another job fits in before this one, and could get on no sooner by any other machine.
   */
  private boolean leavesRoom(PartialPlan node, int k, int job) {
    int start = node.startOn(job, k);
    for (int other = 0; other < plant.jobs; other++) {
      if (other != job && node.waits(other) && plant.takes(other, k)) {
        int begins = node.startOn(other, k);
        int free = plant.free(other, k, plant.end(other, k, begins), 0);
        if (begins < start
            && plant.start(other, job, k, free, node.arrivals[job]) == start
            && isBestOn(node, other, k)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isBestOn(PartialPlan node, int job, int k) {
    int own = arrivalBy(node, job, k);
    for (int other = plant.first[node.stage]; other < plant.first[node.stage + 1]; other++) {
      if (node.free[other] >= 0 && plant.takes(job, other) && arrivalBy(node, job, other) < own) {
        return false;
      }
    }
    return true;
  }

  private int arrivalBy(PartialPlan node, int job, int k) {
    int start = node.startOn(job, k);
    return plant.arrival(job, k, start, plant.end(job, k, start));
  }
}
