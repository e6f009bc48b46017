package tropic.bound;

import java.util.Arrays;

/**
 * Numbers from 0 to 1 that climb by subgradient steps with momentum. Single steps zigzag, so what
 * they hand on is their running mean.
 */
final class Shares {
  private static final float MOMENTUM = 0.6f;
  private static final float MEAN_PACE = 0.5f;

  /** Shares are clipped as whole numbers of so many parts, which takes no branch. */
  private static final int GRAIN = 1 << 20;

  final float[] values;

  private final float[] means;
  private final float[] headings;
  private int count;
  private boolean moved;

  Shares(int capacity) {
    values = new float[capacity];
    means = new float[capacity];
    headings = new float[capacity];
  }

  /** Starts afresh with the first so many. */
  void open(int count) {
    this.count = count;
    moved = false;
  }

  void guess(float value) {
    Arrays.fill(values, value);
  }

  void learn(float[] hint, float part) {
    if (part == 1) {
      System.arraycopy(hint, 0, values, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      values[i] += part * (hint[i] - values[i]); // in this form, rounding cannot pass 0 or 1
    }
  }

  /** The means, at the start of an array of this length. */
  float[] hint(int length) {
    return Arrays.copyOf(moved ? means : values, length);
  }

  /** Notes a share's slope, and returns the heading of its next move. */
  float steer(int share, float slope) {
    headings[share] = moved ? slope + MOMENTUM * headings[share] : slope;
    return headings[share];
  }

  void move(float step) {
    if (!moved) {
      System.arraycopy(values, 0, means, 0, count);
      moved = true;
    }
    for (int i = 0; i < count; i++) {
      int share = (int) (GRAIN * (values[i] + step * headings[i]));
      values[i] = Math.max(0, Math.min(GRAIN, share)) * (1f / GRAIN);
      means[i] += MEAN_PACE * (values[i] - means[i]);
    }
  }
}
