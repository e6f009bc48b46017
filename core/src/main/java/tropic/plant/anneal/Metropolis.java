package tropic.plant.anneal;

import java.util.stream.IntStream;

/** What the annealings share. It uses strict arithmetic, so that a run repeats on any machine. */
final class Metropolis {
  static final int DRAWS = 1 << 10;

  /**
   * Equally likely values of an exponential variable, since a logarithm costs as much as a move.
   */
  private static final double[] RISES =
      IntStream.range(0, DRAWS).mapToDouble(i -> -StrictMath.log((i + 0.5) / DRAWS)).toArray();

  private Metropolis() {}

  /** The largest rise that a move may have at a temperature of 1, for some random bits. */
  static double allowedRise(int bits) {
    return RISES[bits & (DRAWS - 1)];
  }

  /** A value on its way from one to another, by equal factors. */
  static double cooled(double first, double last, double progress) {
    return first * StrictMath.pow(last / first, progress);
  }
}
