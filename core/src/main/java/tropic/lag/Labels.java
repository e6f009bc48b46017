package tropic.lag;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Prefixes of one depth, each as its set of jobs, its node and its cost. The arrays are open for
 * the sake of hot loops.
 */
final class Labels {
  /** A label's number shares an int with a job. */
  static final int MOST = 1 << (32 - Stage.JOB_BITS);

  private static final int BYTES = 28;
  private static final int LOST = -1;

  final int depth;

  /** The jobs under 64, and the others. */
  final long[] low;

  final long[] high;
  final int[] nodes;
  final int[] costs;
  final int[] links;
  private final @Nullable Trail before;
  int size;

  Labels(int depth, int capacity, @Nullable Trail before) {
    this.depth = depth;
    this.before = before;
    low = new long[capacity];
    high = new long[capacity];
    nodes = new int[capacity];
    costs = new int[capacity];
    links = new int[capacity];
  }

  static Labels root() {
    Labels root = new Labels(0, 1, null);
    root.add(0, 0, 0, 0, 0);
    return root;
  }

  Trail trail() {
    return new Trail(Arrays.copyOf(links, size), before);
  }

  static boolean has(long low, long high, int job) {
    return (((job < 64 ? low : high) >>> job) & 1) != 0;
  }

  boolean has(int label, int job) {
    return has(low[label], high[label], job);
  }

  long lowWith(int label, int job) {
    return low[label] | (job < 64 ? 1L << job : 0);
  }

  long highWith(int label, int job) {
    return high[label] | (job < 64 ? 0 : 1L << job);
  }

  /** The root has none, and gets a number that is no job's. */
  int lastJob(int label) {
    return depth == 0 ? -1 : Stage.job(links[label]);
  }

  void add(long lowJobs, long highJobs, int node, int cost, int link) {
    low[size] = lowJobs;
    high[size] = highJobs;
    nodes[size] = node;
    costs[size] = cost;
    links[size++] = link;
  }

  /** A copy with only some of the labels. */
  Labels where(IntPredicate keeps) {
    int count = 0;
    for (int label = 0; label < size; label++) {
      count += keeps.test(label) ? 1 : 0;
    }
    Labels kept = new Labels(depth, count, before);
    for (int label = 0; label < size; label++) {
      if (keeps.test(label)) {
        kept.add(low[label], high[label], nodes[label], costs[label], links[label]);
      }
    }
    return kept;
  }

  /** Moves some labels to a lower place. */
  void moveAll(int from, int to, int count) {
    System.arraycopy(low, from, low, to, count);
    System.arraycopy(high, from, high, to, count);
    System.arraycopy(nodes, from, nodes, to, count);
    System.arraycopy(costs, from, costs, to, count);
    System.arraycopy(links, from, links, to, count);
  }

  void move(int from, int to) {
    low[to] = low[from];
    high[to] = high[from];
    nodes[to] = nodes[from];
    costs[to] = costs[from];
    links[to] = links[from];
  }

  long bytes() {
    return (long) BYTES * nodes.length + (before == null ? 0 : before.bytes());
  }

  /** The labels of a {@link Trail#ancestry}, but for those that are no walks in a network. */
  static Labels replay(List<int[]> ancestry, Network network) {
    Labels labels = root();
    for (int[] links : ancestry) {
      Stage stage = network.stage(labels.depth);
      Labels next = new Labels(labels.depth + 1, links.length, labels.trail());
      for (int link : links) {
        int parent = Stage.target(link);
        int job = Stage.job(link);
        int a = labels.nodes[parent] == LOST ? LOST : stage.arcOf(labels.nodes[parent], job);
        next.add(
            labels.lowWith(parent, job),
            labels.highWith(parent, job),
            a == LOST ? LOST : Stage.target(stage.arcs[a]),
            a == LOST ? 0 : labels.costs[parent] + stage.costs[a],
            link);
      }
      labels = next;
    }
    int[] nodes = labels.nodes;
    return labels.where(label -> nodes[label] != LOST);
  }
}
