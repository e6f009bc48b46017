package tropic.plant.bound;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.plant.Orders;
import tropic.plant.Plan;

/**
 * A lower bound on a sum of completion times that counts one stage's changeovers. The stage is
 * taken alone: its machines begin when the first job can be there, and each job then takes its
 * shortest way to the end.
 *
 * <p>That each job is done once is relaxed: it has a reward, and each machine alone picks the
 * sequence that pays best (Chen and Powell 2003). In a best plan for such a stage, the jobs of one
 * kind that follow each other go by time over weight. So a batch cannot hold a job twice, and a
 * machine that wants it again must change over and back.
 */
final class Batches implements DualBound {
  /** A machine's table has at most so many entries. */
  private static final int MOST_ENTRIES = 1 << 20;

  /** The step is long enough for so many passes. */
  private static final int PASSES = 40;

  private static final double FIRST_STRIDE = 0.02;
  private static final long NEVER = Long.MAX_VALUE / 4;

  private final Plant plant;
  private final PlantCost cost;
  private final List<Pool> pools;
  private final int[] heads;
  private final int[] tails;

  /** Lengths are rounded down to steps of so many ticks. */
  private final int step;

  private final int steps;
  private final long parts;

  /** What the jobs that are left out of the stage's problem cost at least. */
  private final long others;

  /** By pool: the jobs that it takes, by kind and then by time over weight. */
  private final int[][] orders;

  /** By pool: its {@link #changeovers}. */
  private final int[][] poolChanges;

  /** By job: its reward, which is at most what it costs if it ends after the last step. */
  private final Ascent ascent;

  private final boolean[] counted;

  /** By step, then place in an order: the least to end a batch by that job, or to begin one. */
  private final long[] table;

  /** By step, then kind: the least to be ready for a batch of it, and to have just ended one. */
  private final long[] ready;

  private final long[] ended;
  private long bound;

  /** The plan gives the first rewards and the horizon. */
  Batches(Plant plant, PlantCost cost, PlantBound alone, int stage, Plan plan, long nodes) {
    this.plant = plant;
    this.cost = cost;
    pools = Pool.of(plant).stream().filter(pool -> pool.stage() == stage).toList();
    heads = alone.heads(stage);
    tails = alone.tails(stage);
    int horizon = 1 + plant.worked(Arrays.stream(plan.completions()).max().orElseThrow());
    long width = plant.jobs + (long) plant.kindCount * plant.kindCount;
    step =
        1
            + (int)
                Math.max(
                    (double) horizon * plant.jobs / MOST_ENTRIES,
                    (double) horizon * width * pools.size() * PASSES / STEPS_A_NODE / nodes);
    steps = horizon / step + 1;
    parts =
        (long)
            (LARGEST
                / (Arrays.stream(cost.weight).asDoubleStream().sum() + 1)
                / (3.0 * horizon * (steps + 1)));
    counted = new boolean[plant.jobs];
    IntStream.range(0, plant.jobs)
        .forEach(
            job ->
                counted[job] =
                    plant.visits(job, stage)
                        && pools.stream()
                            .allMatch(
                                pool ->
                                    !plant.takes(job, pool.machine()) || length(job, pool) > 0));
    others =
        IntStream.range(0, plant.jobs).filter(job -> !counted[job]).mapToLong(alone::cost).sum();
    orders = pools.stream().map(this::order).toArray(int[][]::new);
    poolChanges = pools.stream().map(this::changeovers).toArray(int[][]::new);
    double[] limits =
        IntStream.range(0, plant.jobs)
            .mapToDouble(job -> counted[job] ? cost.ofWorked(job, steps * step + tails[job]) : 0)
            .toArray();
    ascent = new Ascent(firstRewards(stage, plan), limits, FIRST_STRIDE);
    table = new long[steps * plant.jobs];
    ready = new long[steps * plant.kindCount];
    ended = new long[ready.length];
  }

  static boolean suits(Plant plant, PlantCost cost, int stage) {
    return cost.form == PlantCost.Form.SUM
        && !cost.usesDueDates
        && 2 * plant.kindCount <= plant.jobs + 2
        && IntStream.range(plant.first[stage], plant.first[stage + 1]).anyMatch(plant::changesOver);
  }

  private int length(int job, Pool pool) {
    return plant.work(job, pool.machine()) / step;
  }

  private int[] order(Pool pool) {
    Comparator<Integer> byRatio =
        (a, b) ->
            BigInteger.valueOf(length(a, pool))
                .multiply(BigInteger.valueOf(cost.weight[b]))
                .compareTo(
                    BigInteger.valueOf(length(b, pool))
                        .multiply(BigInteger.valueOf(cost.weight[a])));
    return IntStream.range(0, plant.jobs)
        .filter(job -> counted[job] && plant.takes(job, pool.machine()))
        .boxed()
        .sorted(Comparator.comparing(plant::kind).thenComparing(byRatio))
        .mapToInt(it -> it)
        .toArray();
  }

  /**
   * A job's own cost and what it delays the later jobs, if the stage were one fast machine with no
   * changeovers. The plan tells how long the stage is busy.
   */
  private double[] firstRewards(int stage, Plan plan) {
    double[] times =
        IntStream.range(0, plant.jobs)
            .mapToDouble(job -> counted[job] ? plant.leastWork(job, stage) : 0)
            .toArray();
    double busy =
        IntStream.range(0, plant.jobs)
            .filter(job -> counted[job])
            .mapToDouble(job -> plant.work(job, plan.machines()[stage][job]))
            .sum();
    double pace = busy / Math.max(1, Arrays.stream(times).sum()) / plant.width(stage);
    double time = Arrays.stream(heads).filter(head -> head >= 0).min().orElse(0);
    double later = Arrays.stream(cost.weight).asDoubleStream().sum();
    double[] rewards = new double[plant.jobs];
    for (int job :
        Orders.sorted(plant.jobs, it -> times[it] == 0 ? 0 : times[it] / cost.weight[it])) {
      later -= cost.weight[job];
      rewards[job] =
          cost.weight[job] * (time + times[job] + tails[job]) + later * pace * times[job];
      time += pace * times[job];
    }
    return rewards;
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public boolean done() {
    return parts == 0 || ascent.hasSettled();
  }

  @Override
  public long pass(long target) {
    long[] rewards = Arrays.stream(ascent.prices).mapToLong(it -> (long) (it * parts)).toArray();
    double[] missing =
        IntStream.range(0, plant.jobs).mapToDouble(job -> counted[job] ? 1 : 0).toArray();
    long sum = others * parts + Arrays.stream(rewards).sum();
    long work = 0;
    for (int p = 0; p < pools.size(); p++) {
      sum +=
          pools.get(p).count()
              * bestSequence(pools.get(p), orders[p], poolChanges[p], rewards, missing);
      work += (long) steps * (orders[p].length + plant.kindCount * plant.kindCount);
    }
    bound = Math.max(bound, -Math.floorDiv(-sum, parts));
    ascent.step((double) sum / parts, missing, (double) target);
    return 1 + work / STEPS_A_NODE;
  }

  /** By kind before, then kind, in steps. The way through a job that is left out may be shorter. */
  private int[] changeovers(Pool pool) {
    int kinds = plant.kindCount;
    int[] times =
        IntStream.range(0, kinds * kinds)
            .map(at -> plant.changeover(pool.machine(), at / kinds, at % kinds) / step)
            .toArray();
    IntStream leftOut =
        IntStream.range(0, plant.jobs)
            .filter(job -> !counted[job] && plant.takes(job, pool.machine()));
    for (int via : leftOut.map(plant::kind).distinct().toArray()) {
      Arrays.setAll(
          times,
          at ->
              Math.min(
                  times[at], times[at / kinds * kinds + via] + times[via * kinds + at % kinds]));
    }
    return times;
  }

  /** Returns its cost less its rewards, and takes its jobs off those that are missing. */
  private long bestSequence(
      Pool pool, int[] order, int[] changes, long[] rewards, double[] missing) {
    int count = order.length;
    int kinds = plant.kindCount;
    int begin =
        Math.max(pool.available(), Arrays.stream(order).map(job -> heads[job]).min().orElse(0));
    int[] lengths = Arrays.stream(order).map(job -> length(job, pool)).toArray();
    int[] kind = Arrays.stream(order).map(plant::kind).toArray();
    long[] base =
        Arrays.stream(order)
            .mapToLong(job -> parts * cost.weight[job] * (begin + tails[job]) - rewards[job])
            .toArray();
    long[] rate = Arrays.stream(order).mapToLong(job -> parts * cost.weight[job] * step).toArray();

    long best = 0;
    int bestAt = Plant.NONE;
    for (int t = 0; t < steps; t++) {
      Arrays.fill(ended, t * kinds, (t + 1) * kinds, NEVER);
      for (int i = 0; i < count; ) {
        int f = kind[i];
        long least = NEVER;
        for (int first = i; i < count && kind[i] == f; i++) {
          int start = t - lengths[i];
          if (start >= 0) {
            least =
                DualBound.least(
                    least,
                    DualBound.least(
                            ready[start * kinds + f],
                            i == first ? NEVER : table[start * count + i - 1])
                        + base[i]
                        + rate[i] * t);
          }
          table[t * count + i] = least;
        }
        ended[t * kinds + f] = least;
        if (least < best) {
          best = least;
          bestAt = t * kinds + f;
        }
      }
      for (int f = 0; f < kinds; f++) {
        long least = 0;
        for (int g = 0; g < kinds; g++) {
          int from = t - changes[g * kinds + f];
          least = g == f || from < 0 ? least : DualBound.least(least, ended[from * kinds + g]);
        }
        ready[t * kinds + f] = least;
      }
    }
    for (int at = bestAt; at != Plant.NONE; ) {
      int t = at / kinds;
      int f = at % kinds;
      int i = count - 1;
      while (kind[i] != f) {
        i--;
      }
      for (boolean more = true; more; i--) {
        while (i > 0 && kind[i - 1] == f && table[t * count + i - 1] == table[t * count + i]) {
          i--;
        }
        missing[order[i]] -= pool.count();
        t -= lengths[i];
        more = i > 0 && kind[i - 1] == f && table[t * count + i - 1] < ready[t * kinds + f];
      }
      at = Plant.NONE;
      for (int g = 0; g < kinds && ready[t * kinds + f] < 0; g++) {
        int from = t - changes[g * kinds + f];
        at =
            g != f && from >= 0 && ended[from * kinds + g] == ready[t * kinds + f]
                ? from * kinds + g
                : at;
      }
    }
    return best;
  }
}
