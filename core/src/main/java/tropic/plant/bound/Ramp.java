package tropic.plant.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import tropic.plant.EqualStages;

/**
 * A lower bound on how long the machines of one of some {@link EqualStages} stand idle as a plan
 * begins. The first jobs delay each other on their way there, and the quickest of them soon leave
 * the stage empty again.
 *
 * <p>It is a Lagrangian relaxation within a window of time. A job earns for each tick that it works
 * at the stage, and pays a price for each tick that it takes of any machine. Each job alone finds
 * its best route, or stays out.
 */
final class Ramp {
  /** Prices count in so many parts of a tick. */
  private static final int PARTS = 1 << 12;

  /** No price is over this, so that the sums of a window fit in an int. */
  private static final int HIGHEST_PRICE = 4;

  /** A price holds for so many ticks. */
  private static final int CELL = 2;

  /**
   * The window is so many times the head of the stage's last first job, and so many mean times
   * more.
   */
  private static final double HEADS = 1.2;

  private static final double MEANS = 2;

  /** The steps aim at so many times the idle time that is known, and some ticks more. */
  private static final double AIM = 1.2;

  private static final int AIM_TICKS = 10;
  private static final double FIRST_STRIDE = 0.1;

  /** The longest window, in ticks, times the stages up to this one. */
  private static final int MOST_TICKS = Integer.MAX_VALUE / PARTS / HIGHEST_PRICE / 2;

  private final EqualStages shop;
  private final int stage;
  private final int window;
  private final int cells;

  /** By job: the least time that it takes to get to the stage. */
  private final int[] heads;

  /** Its prices are by stage, then cell. */
  private final Ascent ascent;

  /** By stage, then tick: the prices up to there, less the earnings. */
  private final int[][] sums;

  /** Of the job in hand. By stage, then the tick when it gets there: the least that it pays on. */
  private final int[][] onward;

  private long idle;

  /** The window is at most so long. */
  Ramp(EqualStages shop, int stage, long longest) {
    this.shop = shop;
    this.stage = stage;
    heads =
        IntStream.range(0, shop.jobs())
            .map(job -> IntStream.range(0, stage).map(s -> shop.work()[s][job]).sum())
            .toArray();
    int[] sorted = Arrays.stream(heads).sorted().toArray();
    int full = sorted[Math.min(sorted.length, shop.widths()[stage]) - 1];
    double mean = shop.meanWork();
    long length =
        Math.min(Math.min(longest, MOST_TICKS / (stage + 1)), (long) (HEADS * full + MEANS * mean));
    cells = (int) length / CELL;
    window = cells * CELL;
    double[] prices = new double[(stage + 1) * cells];
    // The stage has room until its first jobs are there, and none after.
    for (int c = 0; c < cells; c++) {
      prices[stage * cells + c] = 0.5 + (c * CELL - full) / (MEANS * mean);
    }
    double[] limits = new double[prices.length];
    Arrays.fill(limits, 0, stage * cells, HIGHEST_PRICE);
    Arrays.fill(limits, stage * cells, limits.length, 1);
    ascent = new Ascent(prices, limits, FIRST_STRIDE);
    sums = new int[stage + 1][window + 1];
    onward = new int[stage + 1][window + 1];
    idle =
        Arrays.stream(sorted)
            .limit(shop.widths()[stage])
            .mapToLong(head -> Math.min(head, longest))
            .sum();
  }

  /** Of all the stage's machines together. */
  long idle() {
    return idle;
  }

  boolean done() {
    return stage == 0 || window == 0 || ascent.hasSettled();
  }

  /** Makes a pass, and returns how many steps it took. */
  long pass() {
    double[] overload = new double[ascent.prices.length];
    long sum = (long) PARTS * shop.widths()[stage] * window;
    for (int s = 0; s <= stage; s++) {
      for (int tick = 0; tick < window; tick++) {
        int price = (int) (PARTS * ascent.prices[s * cells + tick / CELL]);
        sums[s][tick + 1] = sums[s][tick] + price - (s == stage ? PARTS : 0);
        sum -= (long) price * shop.widths()[s];
      }
      Arrays.fill(overload, s * cells, (s + 1) * cells, -CELL * shop.widths()[s]);
    }
    long steps = (stage + 1L) * window;
    for (int job = 0; job < shop.jobs(); job++) {
      if (heads[job] < window) {
        sum += cheapest(job);
        steps += (stage + 1L) * (window - heads[job]);
        addLoad(job, overload);
      }
    }
    idle = Math.max(idle, -Math.floorDiv(-sum, PARTS));
    ascent.step((double) sum / PARTS, overload, AIM * idle + AIM_TICKS);
    return steps;
  }

  /** The rows count from the job's earliest start at each stage, so they are all equally long. */
  private int cheapest(int job) {
    int slack = window - heads[job];
    for (int s = stage, head = heads[job];
        s >= 0;
        head -= s == 0 ? 0 : shop.work()[s - 1][job], s--) {
      int[] sum = sums[s];
      int[] row = onward[s];
      int work = shop.work()[s][job];
      int least = 0;
      for (int wait = slack - 1; wait >= 0; wait--) {
        int rest = s == stage ? 0 : onward[s + 1][wait];
        least =
            Math.min(least, sum[Math.min(window, head + wait + work)] - sum[head + wait] + rest);
        row[wait] = least;
      }
      row[slack] = 0;
    }
    return onward[0][0];
  }

  private void addLoad(int job, double[] overload) {
    for (int s = 0, head = 0, wait = 0;
        s <= stage && onward[0][0] < 0;
        head += shop.work()[s++][job]) {
      while (onward[s][wait + 1] == onward[s][wait]) {
        wait++;
      }
      for (int tick = head + wait;
          tick < Math.min(window, head + wait + shop.work()[s][job]);
          tick++) {
        overload[s * cells + tick / CELL]++;
      }
    }
  }
}
