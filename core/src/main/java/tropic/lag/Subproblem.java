package tropic.lag;

import java.util.Arrays;
import tropic.search.ThreadPool;

/**
 * Some labels of one depth, with the part of the network that they can still use, and prices of
 * their own. Any prices give valid bounds, so each set that is tried drops the labels that it puts
 * over the cut.
 */
final class Subproblem {
  /** Fewer labels than this are not worth a thread. */
  private static final int LEAST_RANGE = 8192;

  final Labels labels;
  private final Meter meter;
  private Walks walks;

  /** The best bound so far on the walk of any order that extends a label. */
  private int bound;

  /** The label with the least bound at the present prices. */
  private int weakest;

  Subproblem(Meter meter, Labels labels, Walks walks, int bound) {
    this.meter = meter;
    this.labels = labels;
    this.walks = walks;
    this.bound = bound;
  }

  Walks walks() {
    return walks;
  }

  int bound() {
    return bound;
  }

  int weakest() {
    return weakest;
  }

  /** The work of one {@link #price}. */
  long work() {
    return walks.network.arcs() + (long) Meter.BOUND * labels.size;
  }

  long bytes() {
    return walks.network.bytes() + labels.bytes();
  }

  /**
   * Turns to new prices, drops the labels that pass the cut, and returns the least bound of any.
   */
  int price(int[] prices, int cut) {
    ThreadPool pool = meter.pool();
    walks.price(prices, meter);
    LabelBounds bounds = new LabelBounds(walks);
    Scan[] scans = new Scan[pool.threadsFor(labels.size, LEAST_RANGE)];
    pool.split(
        labels.size,
        LEAST_RANGE,
        (thread, from, to) -> scans[thread] = scan(bounds, from, to, cut));
    labels.size = 0;
    int least = Scale.NEVER;
    for (Scan scan : scans) {
      labels.moveAll(scan.from, labels.size, scan.kept);
      if (scan.least < least) {
        least = scan.least;
        weakest = labels.size + scan.weakest;
      }
      labels.size += scan.kept;
    }
    bound = Math.max(bound, Math.min(least, cut + 1));
    meter.count((long) Meter.BOUND * labels.size);
    return least;
  }

  private record Scan(int from, int kept, int least, int weakest) {}

  private Scan scan(LabelBounds bounds, int from, int to, int cut) {
    int kept = 0;
    int lowest = Scale.NEVER;
    int where = 0;
    for (int label = from; label < to; label++) {
      int own = bounds.of(labels, label);
      if (own < lowest) {
        lowest = own;
        where = kept;
      }
      if (own <= cut) {
        labels.move(label, from + kept++);
      }
    }
    return new Scan(from, kept, lowest, where);
  }

  /**
   * Adds a label's slope, times a weight: for each job, 1 if it is free, less the times that the
   * walk takes it.
   */
  void addSlope(int label, double weight, double[] slope) {
    for (int job = 0; job < slope.length; job++) {
      slope[job] += labels.has(label, job) ? 0 : weight;
    }
    walks.subtractWalk(labels.nodes[label], labels.lastJob(label), weight, slope);
  }

  /** Drops the arcs that no label can use within a cut, at the present prices. */
  void filter(int cut) {
    LabelBounds bounds = new LabelBounds(walks);
    long[] arrivals = new long[walks.ways(labels.depth).length];
    Arrays.fill(arrivals, Way.NONE);
    for (int label = 0; label < labels.size; label++) {
      int node = labels.nodes[label];
      int cost = bounds.priced(labels, label);
      arrivals[node] =
          labels.depth == 0
              ? Way.of(cost, cost, 0)
              : Way.or(arrivals[node], cost, labels.lastJob(label));
    }
    walks = Filter.apply(walks, arrivals, cut, meter);
  }
}
