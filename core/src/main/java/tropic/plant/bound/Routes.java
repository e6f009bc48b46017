package tropic.plant.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;

/**
 * Each job's cheapest way through a plant alone, if it pays for the machines' time: the subproblem
 * of {@link TimePrices}. It is a shortest path over time, from the last stage back, in whole
 * numbers.
 *
 * <p>Time is working time, in steps of some ticks. A start is rounded down to its step, and lengths
 * stay exact. That lowers what a machine's jobs pay by at most a step times all falls of its price,
 * which {@link #rounding} tells. Maximum lags, blocking and precedence are left out.
 */
final class Routes {
  private final Plant plant;
  private final PlantCost cost;
  final List<Pool> pools;
  final int step;

  /** A job that takes more steps pays for no machine, and costs what it would here. */
  final int steps;

  /** Prices and costs count in so many parts of the objective's unit. */
  final long parts;

  /**
   * By pool, then step: that of the pool's own time for one of the plant's, and the other way
   * round.
   */
  private final int[][] toOwn;

  private final int[][] fromOwn;

  /**
   * By pool, then step from {@link #margin} before 0: the price of a tick, and the sum before it.
   */
  private final long[][] prices;

  private final long[][] sums;
  private final int margin;

  /**
   * Of the job in hand. By stage, and once more for the end, then step: the least from there on.
   */
  private final long[][] onward;

  /** The same by pool, then step of its own time. */
  private final long[][] onPool;

  /** By job, then stage: its pool or none, and its start there in steps of the pool's time. */
  final int[][] taken;

  final int[][] starts;

  /** By job: the step in which it is complete. */
  private final int[] ends;

  /** How many starts have been tried. */
  long tried;

  Routes(Plant plant, PlantCost cost, List<Pool> pools, int horizon, int step, long parts) {
    this.plant = plant;
    this.cost = cost;
    this.pools = pools;
    this.step = step;
    this.parts = parts;
    steps = horizon / step;
    margin =
        1
            + pools.stream()
                    .flatMapToInt(
                        pool ->
                            IntStream.range(0, plant.jobs)
                                .map(job -> Math.max(lead(pool, job), held(pool, job))))
                    .max()
                    .orElseThrow()
                / step;
    toOwn = maps(plant::ownTime);
    fromOwn = maps(plant::workingTime);
    prices = new long[pools.size()][steps + 2 * margin + 1];
    sums = new long[pools.size()][steps + 2 * margin + 1];
    onward = new long[plant.stages + 1][steps + 1];
    onPool = new long[pools.size()][steps + 1];
    taken = new int[plant.jobs][plant.stages];
    starts = new int[plant.jobs][plant.stages];
    ends = new int[plant.jobs];
    Arrays.fill(ends, steps);
  }

  private int[][] maps(IntBinaryOperator time) {
    return pools.stream()
        .map(
            pool ->
                IntStream.rangeClosed(0, steps)
                    .map(i -> Math.min(steps, time.applyAsInt(pool.machine(), i * step) / step))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** How long a job keeps a machine before its start. */
  int lead(Pool pool, int job) {
    return Math.min(steps * step, pool.leads()[job]);
  }

  /** The same from its start on. */
  int held(Pool pool, int job) {
    return Math.min(
        steps * step,
        Math.max(0, plant.work(job, pool.machine())) + plant.removal(job, pool.machine()));
  }

  /** Sets a pool's prices, each for a cell of some steps. */
  void price(int p, double[] cells, int width) {
    long[] price = prices[p];
    long[] sum = sums[p];
    for (int i = margin; i + 1 < sum.length; i++) {
      price[i] = i - margin < steps ? (long) (parts * cells[(i - margin) / width]) : 0;
      sum[i + 1] = sum[i] + price[i] * step;
    }
  }

  /** What the time of one machine of a pool is worth, from a tick of its own time on. */
  long worth(int p, int from) {
    return sumUntil(p, steps * step) - sumUntil(p, Math.min(from, steps * step));
  }

  /** The most that the jobs may save, all together, by their rounded starts. */
  long rounding() {
    long falls = 0;
    for (int p = 0; p < pools.size(); p++) {
      for (int i = 1; i < prices[p].length; i++) {
        falls += pools.get(p).count() * Math.max(0, prices[p][i - 1] - prices[p][i]);
      }
    }
    return falls * (step - 1);
  }

  /** Finds a job's cheapest route, and returns its cost. */
  long cheapest(int job) {
    // No route that ends later can beat the last one.
    long known = paid(job);
    int limit = Math.min(steps, ends[job] + 1);
    while (limit < steps && ending(job, limit) <= known) {
      limit++;
    }
    fill(job, limit);
    int release = Math.min(limit, plant.worked(plant.release[job]) / step);
    follow(job, release, limit);
    return onward[0][release];
  }

  /** By stage, and once more for the end, then step: the least that a job pays from there on. */
  long[][] onward(int job) {
    fill(job, steps);
    return Arrays.stream(onward).map(long[]::clone).toArray(long[][]::new);
  }

  private void fill(int job, int limit) {
    for (int i = 0; i <= limit; i++) {
      onward[plant.stages][i] = ending(job, i);
    }
    for (int stage = plant.stages - 1, p = pools.size() - 1; stage >= 0; stage--) {
      long[] row = onward[stage];
      if (passes(job, stage)) {
        System.arraycopy(onward[stage + 1], 0, row, 0, limit + 1);
      } else {
        Arrays.fill(row, 0, limit + 1, ending(job, limit));
      }
      for (; p >= 0 && pools.get(p).stage() == stage; p--) {
        if (!passes(job, stage) && plant.takes(job, pools.get(p).machine())) {
          fillPool(job, p, limit);
          for (int i = 0; i < limit; i++) {
            row[i] = DualBound.least(row[i], onPool[p][toOwn[p][i]]);
          }
        }
      }
    }
  }

  /** An operation of no length needs no open machine, and so is let through like a skip. */
  boolean passes(int job, int stage) {
    for (int k = plant.first[stage]; k < plant.first[stage + 1]; k++) {
      if (plant.takes(job, k) && plant.work(job, k) == 0) {
        return true;
      }
    }
    return !plant.visits(job, stage);
  }

  private void fillPool(int job, int p, int limit) {
    Pool pool = pools.get(p);
    long[] next = onward[pool.stage() + 1];
    long[] own = onPool[p];
    long[] price = prices[p];
    long[] sum = sums[p];
    int[] landing = fromOwn[p];
    int length = length(job, pool);
    int lead = margin * step - lead(pool, job);
    int held = margin * step + held(pool, job);
    int leadSteps = lead / step;
    int leadTicks = lead % step;
    int heldSteps = held / step;
    int heldTicks = held % step;
    int last = toOwn[p][limit] - length;
    int first = Math.min(limit, earliest(job, pool));
    long least = next[limit];
    Arrays.fill(own, Math.max(0, last + 1), limit + 1, least);
    for (int start = last; start >= first; start--) {
      long paid =
          sum[start + heldSteps]
              + heldTicks * price[start + heldSteps]
              - sum[start + leadSteps]
              - leadTicks * price[start + leadSteps];
      least = DualBound.least(least, paid + next[landing[start + length]]);
      own[start] = least;
    }
    Arrays.fill(own, 0, first, least);
    tried += limit;
  }

  /** Notes the earliest of a job's cheapest routes. */
  private void follow(int job, int release, int limit) {
    Arrays.fill(taken[job], Plant.NONE);
    int at = release;
    for (int p = 0; p < pools.size(); p++) {
      Pool pool = pools.get(p);
      int stage = pool.stage();
      long least = onward[stage][at];
      if (least < ending(job, limit)
          && taken[job][stage] == Plant.NONE
          && !passes(job, stage)
          && plant.takes(job, pool.machine())
          && onPool[p][toOwn[p][at]] == least) {
        int length = length(job, pool);
        int start = Math.max(toOwn[p][at], earliest(job, pool));
        while (paid(job, p, start) + onward[stage + 1][fromOwn[p][start + length]] > least) {
          start++;
        }
        taken[job][stage] = p;
        starts[job][stage] = start;
        at = fromOwn[p][start + length];
      }
    }
    ends[job] = onward[0][release] < ending(job, limit) ? at : steps;
  }

  private long ending(int job, int at) {
    return parts * cost.ofWorked(job, at * step);
  }

  /** The steps from a job's start to its going on. */
  private int length(int job, Pool pool) {
    return Math.max(0, plant.work(job, pool.machine()) + plant.leastLag(job, pool.machine()))
        / step;
  }

  private int earliest(int job, Pool pool) {
    return (pool.available() + plant.preparation(Plant.NONE, job, pool.machine())) / step;
  }

  /** What a job's last route costs now. */
  private long paid(int job) {
    long paid = ending(job, ends[job]);
    for (int stage = 0; ends[job] < steps && stage < plant.stages; stage++) {
      paid +=
          taken[job][stage] == Plant.NONE ? 0 : paid(job, taken[job][stage], starts[job][stage]);
    }
    return paid;
  }

  private long paid(int job, int p, int start) {
    Pool pool = pools.get(p);
    return sumUntil(p, start * step + held(pool, job))
        - sumUntil(p, start * step - lead(pool, job));
  }

  private long sumUntil(int p, int tick) {
    int at = Math.floorDiv(tick, step) + margin;
    return sums[p][at] + Math.floorMod(tick, step) * prices[p][at];
  }
}
