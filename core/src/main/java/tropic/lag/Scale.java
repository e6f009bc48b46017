package tropic.lag;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import tropic.circuit.Problem;

/**
 * The whole numbers in which the network counts. A tick is split into parts, so that prices can be
 * finer than times. The limits keep the cost of every walk under 2²⁸, and the sum of its prices
 * too, so ints hold all sums exactly.
 *
 * @param parts of a tick
 * @param base the cost, in ticks, that the first machine's initial date gives every order
 * @param longestStep the most ticks by which one job may advance the first date
 */
record Scale(int jobs, int parts, long base, int longestStep) {
  /** The cost where there is no walk. Costs and prices cannot bring it down to a real one. */
  static final int NEVER = 1 << 30;

  private static final int MOST_COST = 1 << 28;
  private static final int MOST_PARTS = 64;

  static Optional<Scale> of(Problem problem) {
    int jobs = problem.jobs();
    int[] dates = problem.circuit().initialDates();
    int spread = Arrays.stream(dates).map(date -> Math.abs(date - dates[0])).max().orElse(0);
    long step = 2L * problem.loads().longestStep + spread + 1;
    long room = MOST_COST / (2 * step * jobs * (jobs + 1));
    return room == 0
        ? Optional.empty()
        : Optional.of(
            new Scale(
                jobs,
                (int) Math.min(MOST_PARTS, Long.highestOneBit(room)),
                (long) jobs * dates[0],
                (int) step));
  }

  /** The most ticks that a lag may have. */
  int longestLag() {
    return jobs * longestStep;
  }

  /** The nearest price that is allowed. */
  int price(double wanted) {
    int most = MOST_COST / jobs;
    return Math.max(-most, Math.min(most, (int) Math.floor(wanted)));
  }

  /**
   * Prices moved along a heading, as far as a linear forecast needs for some rise. They are rounded
   * at random.
   */
  int[] step(int[] from, double[] heading, double rise, SplittableRandom random) {
    double square = 1e-3 + Arrays.stream(heading).map(each -> each * each).sum();
    int[] prices = new int[jobs];
    Arrays.setAll(
        prices, job -> price(from[job] + rise / square * heading[job] + random.nextDouble()));
    return prices;
  }

  /** An order's cost as that of a walk. */
  int ofCost(long cost) {
    return (int) Math.max(-MOST_COST, Math.min(MOST_COST, (double) (cost - base) * parts));
  }

  /** The least that an order can cost, if its walk costs at least this. */
  long toCost(int walk) {
    return base - Math.floorDiv(-walk, parts);
  }
}
