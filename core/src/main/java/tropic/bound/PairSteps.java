package tropic.bound;

import java.util.Arrays;
import tropic.circuit.Pairs;

/**
 * The {@link Pairs} of some jobs, as seen by one weighted mean of the machines' dates. Any weights
 * give a valid bound. They are whole numbers that add up to a power of two, so all is exact.
 */
final class PairSteps {
  /** By job before, then job; times the sum of the weights. */
  final long[][] advance;

  final long[][] finish;

  private final Pairs pairs;
  private final int bits;
  private final long[] weights;

  PairSteps(Pairs pairs, int bits) {
    this.pairs = pairs;
    this.bits = bits;
    int jobs = pairs.advance.length;
    advance = new long[jobs][jobs];
    finish = new long[jobs][jobs];
    weights = new long[pairs.advance[0][0].length];
  }

  float[] evenShares() {
    float[] shares = new float[weights.length];
    Arrays.fill(shares, 1f / shares.length);
    return shares;
  }

  /** Weighs the machines by shares that add up to about 1, for the first jobs of a list. */
  void weigh(float[] shares, int[] jobs, int count) {
    double sum = 0;
    long given = 0;
    for (int k = 0; k < weights.length; k++) {
      sum = k == weights.length - 1 ? 1 : Math.min(1, sum + shares[k]);
      weights[k] = Math.round(sum * (1 << bits)) - given;
      given += weights[k];
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        advance[i][j] = mean(pairs.advance[jobs[i]][jobs[j]], 0);
        finish[i][j] = mean(pairs.finish[jobs[i]][jobs[j]], 0);
      }
    }
  }

  /** The mean of the machines' numbers from a place on, times the sum of the weights. */
  long mean(int[] numbers, int at) {
    long sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * numbers[at + k];
    }
    return sum;
  }

  /** A sum of means as a whole cost, rounded up. */
  long cost(long sum) {
    return -(-sum >> bits);
  }
}
