package tropic.plant.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Raises a concave function of some prices by the volume algorithm (Barahona and Anbil 2000): it
 * steps from the best prices so far along a running mean of the subgradients. It only proposes
 * prices, so its rounding cannot make a bound wrong.
 */
final class Ascent {
  /** The weight of the latest subgradient in the mean. */
  private static final double FRESH = 0.05;

  /** The stride grows after a gain, and shrinks after so many failures in a row. */
  private static final double GROWTH = 1.1;

  private static final double SHRINKAGE = 0.66;
  private static final int PATIENCE = 12;
  private static final double LONGEST_STRIDE = 2;
  private static final double SHORTEST_STRIDE = 1e-3;

  /** The prices to try next, each from 0 to its limit. */
  final double[] prices;

  private final double[] limits;
  final double[] best;
  private final double[] direction;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private double stride;
  private int failures;
  private int steps;

  /** The stride is the part of the way to the target that the first step aims at. */
  Ascent(double[] start, double[] limits, double stride) {
    this.limits = limits;
    this.stride = stride;
    prices = new double[start.length];
    Arrays.setAll(prices, i -> Math.max(0, Math.min(limits[i], start[i])));
    best = prices.clone();
    direction = new double[start.length];
  }

  /** Takes the value and a subgradient at the {@link #prices}, and moves those. */
  void step(double value, double[] slope, double target) {
    double fresh = Math.max(FRESH, 1.0 / ++steps);
    if (value > bestValue) {
      bestValue = value;
      System.arraycopy(prices, 0, best, 0, prices.length);
      stride = Math.min(LONGEST_STRIDE, stride * GROWTH);
      failures = 0;
    } else if (++failures % PATIENCE == 0) {
      stride *= SHRINKAGE;
    }
    double norm = Double.MIN_NORMAL;
    for (int i = 0; i < prices.length; i++) {
      direction[i] += fresh * (slope[i] - direction[i]);
      norm +=
          (direction[i] > 0 ? best[i] < limits[i] : best[i] > 0) ? direction[i] * direction[i] : 0;
    }
    double length = Math.min(Float.MAX_VALUE, stride * Math.max(0, target - bestValue) / norm);
    for (int i = 0; i < prices.length; i++) {
      prices[i] = Math.max(0, Math.min(limits[i], best[i] + length * direction[i]));
    }
  }

  boolean hasSettled() {
    return stride < SHORTEST_STRIDE;
  }

  /** Goes on with twice as many prices, where two stand for each of these. */
  Ascent doubled(double leastStride) {
    Ascent finer = new Ascent(doubled(best), doubled(limits), Math.max(stride, leastStride));
    System.arraycopy(doubled(direction), 0, finer.direction, 0, finer.direction.length);
    finer.steps = steps;
    return finer;
  }

  private static double[] doubled(double[] values) {
    return IntStream.range(0, 2 * values.length).mapToDouble(i -> values[i / 2]).toArray();
  }
}
