package tropic.lag;

import java.util.SplittableRandom;

/**
 * Raises a subproblem's bound by the volume algorithm (Barahona and Anbil, 2000): it steps from the
 * best prices so far along a running mean of the slopes. It filters the network as the gap shrinks,
 * so later rounds are cheaper.
 */
final class Ascent {
  /** The part of each new slope in the mean. */
  private static final double FRESH = 0.12;

  private static final int PATIENCE = 5;
  private static final double SLOWER = 0.7;
  private static final double FASTER = 1.2;
  private static final double MOST_PACE = 2;
  private static final double LEAST_PACE = 1e-3;

  /** A filter is due once the gap has shrunk to this part. */
  private static final double FILTER_AT = 0.75;

  private final Scale scale;
  private final Subproblem part;
  private final int cut;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] heading;
  private int[] best;
  private int top = -Scale.NEVER;
  private double filteredGap = Double.POSITIVE_INFINITY;
  private double pace = 0.1;
  private int rounds;
  private int idle;

  Ascent(Scale scale, Subproblem part, int[] prices, int cut) {
    this.scale = scale;
    this.part = part;
    this.cut = cut;
    best = prices;
    heading = new double[prices.length];
  }

  int rounds() {
    return rounds;
  }

  /** Whether no label is left, or the steps have become too short to gain. */
  boolean settled() {
    return top > cut || pace < LEAST_PACE;
  }

  void round() {
    int[] prices =
        rounds++ == 0
            ? best
            : scale.step(best, heading, pace * ((double) cut + scale.parts() - top), random);
    int value = part.price(prices, cut);
    boolean agrees = value <= cut && steer();
    if (value > top) {
      top = value;
      best = prices;
      idle = 0;
      pace = agrees ? Math.min(MOST_PACE, FASTER * pace) : pace;
    } else if (++idle == PATIENCE) {
      pace *= SLOWER;
      idle = 0;
    }
    if (value <= cut && cut - value < FILTER_AT * filteredGap) {
      filteredGap = cut - value;
      part.filter(cut);
    }
  }

  /** Leaves the subproblem at the best prices, and returns them. */
  int[] finish() {
    if (part.walks().prices() != best) {
      part.price(best, cut);
    }
    return best;
  }

  /** Blends in the weakest label's slope, and says whether it agrees with the heading. */
  private boolean steer() {
    double[] slope = new double[heading.length];
    part.addSlope(part.weakest(), 1, slope);
    double fresh = Math.max(FRESH, 1.0 / rounds);
    double agreement = 0;
    for (int job = 0; job < slope.length; job++) {
      agreement += slope[job] * heading[job];
      heading[job] += fresh * (slope[job] - heading[job]);
    }
    return agreement >= 0;
  }
}
