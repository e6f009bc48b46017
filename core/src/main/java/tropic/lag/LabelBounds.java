package tropic.lag;

import java.util.Arrays;

/**
 * Bounds labels by some {@link Walks}: a label's cost, plus the cheapest way on, plus its free
 * jobs' prices.
 */
final class LabelBounds {
  /** By byte of a set, then its value: the prices of those jobs. */
  private final int[] sums;

  private final int bytes;
  private final int priceSum;
  private final long[] ways;

  LabelBounds(Walks walks) {
    int[] prices = walks.prices();
    bytes = (prices.length + 7) / 8;
    sums = new int[256 * bytes];
    for (int at = 0; at < sums.length; at++) {
      int job = at / 256 * 8 + Integer.numberOfTrailingZeros(at);
      sums[at] = at % 256 == 0 ? 0 : sums[at & (at - 1)] + (job < prices.length ? prices[job] : 0);
    }
    priceSum = walks.priceSum();
    ways = walks.ways(walks.network.depth());
  }

  /** A label's cost, less the prices of its jobs. */
  int priced(Labels labels, int label) {
    int cost = labels.costs[label];
    long low = labels.low[label];
    long high = labels.high[label];
    for (int at = 0; at < Math.min(8, bytes); at++, low >>>= 8) {
      cost -= sums[256 * at + ((int) low & 255)];
    }
    for (int at = 8; at < bytes; at++, high >>>= 8) {
      cost -= sums[256 * at + ((int) high & 255)];
    }
    return cost;
  }

  int of(Labels labels, int label) {
    return priced(labels, label)
        + priceSum
        + onward(ways[labels.nodes[label]], labels.low[label], labels.high[label]);
  }

  /** At most so many labels, with the least bounds. */
  Labels best(Labels labels, int count) {
    if (labels.size <= count) {
      return labels;
    }
    long[] keys = new long[labels.size];
    Arrays.setAll(keys, label -> ((long) of(labels, label) << 32) | label);
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return labels.where(label -> keys[label] < sorted[count]);
  }

  /** The cheapest way on whose first job is not in a set. */
  static int onward(long way, long low, long high) {
    return Labels.has(low, high, Way.job(way)) ? Way.second(way) : Way.cheapest(way);
  }
}
