package tropic.plant.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.plant.EqualStages;
import tropic.plant.Goal;
import tropic.plant.Orders;
import tropic.plant.Plan;

/**
 * Anneals the machines' sequences of {@link EqualStages}, with each move priced in constant time.
 *
 * <p>The makespan is the longest path through the operations, and most moves leave it as it is. So
 * the energy is its log-sum-exp: {@code softness * log(sum of exp(length / softness))} over all
 * paths, which every move changes. That sum is the same recursion as the longest path, with sums
 * for maxima and products for sums. A path passes the stages in turn, so the sum splits at any
 * operation into what comes before it, its head, and what comes after, its tail.
 *
 * <p>A sweep goes through the stages, and through each in order of time. It tries moves among the
 * next operations, whose heads it has just found and whose tails are still true. The next sweep
 * goes through the mirrored shop, where these heads are the tails.
 */
public final class PathSweeps implements Annealing {
  /** The first and the last softness and temperature, in mean processing times. */
  private static final double SOFT = 0.12;

  private static final double SHARP = 0.035;
  private static final double HOT = 0.007;
  private static final double COLD = 0.001;

  /** The most softnesses that a makespan may span, if its sums are to fit in a double. */
  private static final double RANGE = 1100;

  private static final int TRIES = 2;
  private static final int OPERATIONS_A_NODE = 8;

  /** The true makespan is found after so many pairs of sweeps. */
  private static final int PAIRS = 2;

  private final Goal goal;
  private final EqualStages shop;
  private final SplittableRandom random;
  private final double scale;

  /** The number of jobs, which ends a sequence. Its tail is 0. */
  private final int end;

  /** By stage, then machine or job: the first job and the next, in the next sweep's direction. */
  private final int[][] firsts;

  private final int[][] nexts;

  /**
   * By stage, then job: exp(time / softness), and the sums of the paths to its end and from its
   * start.
   */
  private final double[][] factors;

  private double[][] heads;
  private double[][] tails;

  /** By job: what a path begins and ends with, so that the total is near 1. */
  private final double[] rim;

  /** By how much of itself the total may grow in a move, at equally likely draws. */
  private final double[] allowances = new double[Metropolis.DRAWS];

  private boolean mirrored;
  private double total;

  /** By machine of the stage in hand: the head of its last job so far, and that job. */
  private final double[] fronts;

  private final int[] lasts;
  private final int[] ends;
  private int bestMakespan;
  private @Nullable Plan best;

  public PathSweeps(Goal goal, EqualStages shop, Plan start, SplittableRandom random) {
    this.goal = goal;
    this.shop = shop;
    this.random = random;
    scale = shop.meanWork();
    end = shop.jobs();
    firsts = new int[shop.stages()][];
    nexts = new int[shop.stages()][end + 1];
    for (int stage = 0; stage < shop.stages(); stage++) {
      firsts[stage] = new int[shop.widths()[stage]];
      Arrays.fill(firsts[stage], end);
      for (int i = end - 1; i >= 0; i--) {
        int job = start.lists()[stage][i];
        int k = start.machines()[stage][job] - goal.plant().first[stage];
        nexts[stage][job] = firsts[stage][k];
        firsts[stage][k] = job;
      }
    }
    factors = new double[shop.stages()][end + 1];
    heads = new double[shop.stages()][end + 1];
    tails = new double[shop.stages()][end + 1];
    rim = new double[end + 1];
    fronts = new double[goal.plant().machines];
    lasts = new int[fronts.length];
    ends = new int[end];
    best = start;
    bestMakespan = makespan();
  }

  /** A plan that is too long could only be swept too softly to gain by it. */
  public static boolean suits(EqualStages shop, long makespan) {
    return makespan / RANGE < SOFT * shop.meanWork();
  }

  @Override
  public @Nullable Plan best() {
    return best;
  }

  @Override
  public void run(long nodes, double progress, BooleanSupplier halted) {
    cool(
        Math.max(bestMakespan / RANGE, scale * Metropolis.cooled(SOFT, SHARP, progress)),
        scale * Metropolis.cooled(HOT, COLD, progress));
    long rounds = 1 + nodes * OPERATIONS_A_NODE / (2L * PAIRS * end * shop.stages());
    for (long round = 0; round < rounds && !halted.getAsBoolean(); round++) {
      for (int i = 0; i < 2 * PAIRS; i++) {
        sweep(TRIES);
      }
      int makespan = makespan();
      if (makespan < bestMakespan) {
        bestMakespan = makespan;
        best = plan();
      }
    }
  }

  void cool(double softness, double temperature) {
    for (int stage = 0; stage < shop.stages(); stage++) {
      for (int job = 0; job < end; job++) {
        factors[stage][job] = StrictMath.exp(shop.work()[stage][job] / softness);
      }
    }
    Arrays.fill(rim, 0, end, StrictMath.exp(-makespan() / softness / 2));
    Arrays.setAll(
        allowances, i -> StrictMath.expm1(Metropolis.allowedRise(i) * temperature / softness));
    sweep(0);
    sweep(0);
  }

  /** Returns the sum over all paths, as the moves left it. */
  double sweep(int tries) {
    int stages = shop.stages();
    int step = mirrored ? -1 : 1;
    int stage = mirrored ? stages - 1 : 0;
    for (int i = 0; i < stages; i++, stage += step) {
      pass(
          stage,
          i == 0 ? rim : heads[stage - step],
          i == stages - 1 ? rim : tails[stage + step],
          tries);
    }
    // Found afresh, since rounding would add up.
    double reached = total;
    total = 0;
    for (int job = 0; job < end; job++) {
      total += heads[stage - step][job] * rim[job];
    }
    double[][] found = heads;
    heads = tails;
    tails = found;
    mirrored = !mirrored;
    return reached;
  }

  /** Takes the jobs off the stage's sequences, and links them the other way round. */
  private void pass(int stage, double[] in, double[] out, int tries) {
    int[] first = firsts[stage];
    int[] next = nexts[stage];
    Arrays.fill(fronts, 0, first.length, 0);
    Arrays.fill(lasts, 0, first.length, end);
    for (int left = end; left > 0; left--) {
      int k = earliest(first);
      for (int i = 0; i < tries; i++) {
        tryMove(stage, k, in, out);
      }
      int job = first[k];
      fronts[k] = (fronts[k] + in[job]) * factors[stage][job];
      heads[stage][job] = fronts[k];
      first[k] = next[job];
      next[job] = lasts[k];
      lasts[k] = job;
    }
    System.arraycopy(lasts, 0, first, 0, first.length);
  }

  /** The machine that is free first, of those with jobs to come. */
  private int earliest(int[] first) {
    int found = Plant.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < first.length; k++) {
      if (first[k] != end && (fronts[k] < least || found == Plant.NONE)) {
        least = fronts[k];
        found = k;
      }
    }
    return found;
  }

  /**
   * Takes a machine's next job, and the one after it or the next of another machine. They are put
   * back in another way, and the two machines then go on with whichever rest suits them better.
   */
  private void tryMove(int stage, int a, double[] in, double[] out) {
    int[] first = firsts[stage];
    int[] next = nexts[stage];
    double[] factor = factors[stage];
    double[] tail = tails[stage];
    long bits = random.nextLong();
    boolean alone = first.length == 1;
    int b = a + 1 + (int) (((bits & 0xFFFF) * (first.length - 1)) >>> 16);
    b -= b < first.length ? 0 : first.length;
    int x = first[a];
    int y = alone ? end : first[b];
    boolean within = y == end || ((bits >>> 16) & 3) == 0;
    int z = within ? next[x] : y;
    if (z == end) {
      return;
    }
    int restA = within ? next[z] : next[x];
    int restB = within ? y : next[y];
    double endX = (fronts[a] + in[x]) * factor[x];
    double before =
        within
            ? endX * out[x] + (endX + in[z]) * tail[z] + fronts[b] * tail[y]
            : (fronts[a] + in[x]) * tail[x] + (fronts[b] + in[z]) * tail[z];

    // One goes first on this machine. The other follows it, or goes to the other machine.
    int way = alone ? 0 : (int) ((((bits >>> 18) & 0xFFFF) * 3) >>> 16);
    int one = way == 2 ? x : z;
    int other = x + z - one;
    boolean follows = way == 0 || (way == 2 && !within);
    double endOne = (fronts[a] + in[one]) * factor[one];
    double endOther = ((follows ? endOne : fronts[b]) + in[other]) * factor[other];
    double frontA = follows ? endOther : endOne;
    double frontB = follows ? fronts[b] : endOther;
    double straight = frontA * tail[restA] + frontB * tail[restB];
    double crossed = alone ? straight : frontA * tail[restB] + frontB * tail[restA];
    double rise =
        endOne * out[one]
            + endOther * out[other]
            + (crossed < straight ? crossed : straight)
            - before;
    if (rise <= total * allowances[(int) (bits >>> 40) & (allowances.length - 1)]) {
      total = Math.max(total + rise, Math.ulp(total));
      int onA = crossed < straight ? restB : restA;
      int onB = restA + restB - onA;
      link(stage, other, follows ? onA : onB, out);
      link(stage, one, follows ? other : onA, out);
      first[b] = follows ? onB : other;
      first[a] = one;
    }
  }

  private void link(int stage, int job, int next, double[] out) {
    nexts[stage][job] = next;
    tails[stage][job] = factors[stage][job] * (out[job] + tails[stage][next]);
  }

  /** Between pairs of sweeps, when the sequences run forwards. */
  private int makespan() {
    Arrays.fill(ends, 0);
    int makespan = 0;
    for (int stage = 0; stage < shop.stages(); stage++) {
      makespan = time(stage);
    }
    return makespan;
  }

  private int time(int stage) {
    int latest = 0;
    for (int first : firsts[stage]) {
      int free = 0;
      for (int job = first; job != end; job = nexts[stage][job]) {
        free = Math.max(free, ends[job]) + shop.work()[stage][job];
        ends[job] = free;
      }
      latest = Math.max(latest, free);
    }
    return latest;
  }

  /** Lists in order of the starts give a plan that is no worse. */
  private @Nullable Plan plan() {
    int[][] lists = new int[shop.stages()][];
    Arrays.fill(ends, 0);
    for (int stage = 0; stage < shop.stages(); stage++) {
      time(stage);
      int[] work = shop.work()[stage];
      lists[stage] = Orders.sorted(end, job -> ends[job] - work[job]);
    }
    return Lists.of(goal, lists).timedPlan();
  }
}
