package tropic.lag;

import java.util.SplittableRandom;

/**
 * Thins out a layer by trying many prices on it. Each step moves the prices so as to raise the
 * bounds of a sample of the labels that are left, and all that then pass the cut are dropped for
 * good. The prices need never settle: what one step spares sets the direction of the next.
 */
final class Sieve {
  private static final int SAMPLE = 16;

  /** A step aims to raise the sample by this many times its distance from the cut. */
  private static final double REACH = 1.5;

  /**
   * Steps have gone astray when the sample is this many times as far from the cut as it usually is.
   */
  private static final double ASTRAY = 2.5;

  /** The part of each sample in that usual distance. */
  private static final double FRESH = 0.1;

  /** The network is filtered after so many steps. */
  private static final int STEPS_A_FILTER = 10;

  /** The work of following one walk, for each of its positions. */
  private static final int TRACE = 20;

  private final Scale scale;
  private final SplittableRandom random = new SplittableRandom(1);

  private int steps;
  private double usualDistance;

  /** The last prices that left the sample no further from the cut than usual. */
  private int[] safePrices = {};

  Sieve(Scale scale) {
    this.scale = scale;
  }

  /** The work of one step. */
  long work(Subproblem part) {
    return part.work() + (long) SAMPLE * TRACE * (scale.jobs() - part.labels.depth);
  }

  void step(Subproblem part, int cut) {
    LabelBounds bounds = new LabelBounds(part.walks());
    double[] slope = new double[scale.jobs()];
    double distance = 0;
    for (int i = 0; i < SAMPLE; i++) {
      int label = random.nextInt(part.labels.size);
      part.addSlope(label, 1.0 / SAMPLE, slope);
      distance += (cut + 1.0 - bounds.of(part.labels, label)) / SAMPLE;
    }
    int[] prices = part.walks().prices();
    usualDistance = steps == 0 ? distance : usualDistance;
    safePrices = distance <= usualDistance ? prices : safePrices;
    part.price(
        distance > ASTRAY * usualDistance
            ? safePrices
            : scale.step(prices, slope, REACH * distance, random),
        cut);
    usualDistance +=
        FRESH
            * (Math.min(distance, Math.min(ASTRAY * usualDistance, cut + 1.0 - part.bound()))
                - usualDistance);
    if (++steps % STEPS_A_FILTER == 0 && part.labels.size > 0) {
      part.filter(cut);
    }
  }
}
