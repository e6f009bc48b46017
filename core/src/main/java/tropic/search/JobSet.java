package tropic.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of jobs, of any size. */
final class JobSet {
  private final long[] words;

  JobSet(long[] words) {
    this.words = words;
  }

  static JobSet all(int jobs) {
    long[] words = new long[(jobs + 63) / 64];
    for (int job = 0; job < jobs; job++) {
      words[job >> 6] |= 1L << job;
    }
    return new JobSet(words);
  }

  JobSet without(int job) {
    long[] rest = words.clone();
    rest[job >> 6] &= ~(1L << job);
    return new JobSet(rest);
  }

  boolean contains(int job) {
    return (words[job >> 6] & (1L << job)) != 0;
  }

  /** Writes the jobs in rising order, and returns their count. */
  int list(int[] jobs) {
    int count = 0;
    for (int w = 0; w < words.length; w++) {
      for (long word = words[w]; word != 0; word &= word - 1) {
        jobs[count++] = 64 * w + Long.numberOfTrailingZeros(word);
      }
    }
    return count;
  }

  long[] words() {
    return words;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JobSet set && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash + word) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }
}
