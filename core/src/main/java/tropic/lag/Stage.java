package tropic.lag;

import java.util.Arrays;

/**
 * The nodes of one position, with their arcs to those of the next. The arrays are open for the sake
 * of hot loops, and may be longer than their contents. Written once, a node at a time.
 */
final class Stage {
  static final int JOB_BITS = 7;
  static final int MOST_JOBS = 1 << JOB_BITS;
  static final int MOST_NODES = 1 << (32 - JOB_BITS);

  /** By node: its packed lags, and where its arcs start. */
  long[] vectors;

  int[] first;

  /** By arc: its target above its job, and its cost. */
  int[] arcs;

  int[] costs;
  int nodeCount;
  int arcCount;

  Stage(int nodes, int arcCapacity) {
    vectors = new long[nodes + 1];
    first = new int[nodes + 2];
    arcs = new int[arcCapacity + 1];
    costs = new int[arcCapacity + 1];
  }

  /** A number above a job. A label's link to its parent has the same form. */
  static int arc(int target, int job) {
    return (target << JOB_BITS) | job;
  }

  static int job(int arc) {
    return arc & (MOST_JOBS - 1);
  }

  static int target(int arc) {
    return arc >>> JOB_BITS;
  }

  /** A node's arc for a job, or -1. */
  int arcOf(int node, int job) {
    for (int a = first[node]; a < first[node + 1]; a++) {
      if (job(arcs[a]) == job) {
        return a;
      }
    }
    return -1;
  }

  /** Adds an arc to the node that {@link #closeNode} will end. */
  void addArc(int target, int job, int cost) {
    if (arcCount == arcs.length) {
      arcs = Arrays.copyOf(arcs, 2 * arcCount);
      costs = Arrays.copyOf(costs, 2 * arcCount);
    }
    arcs[arcCount] = arc(target, job);
    costs[arcCount++] = cost;
  }

  void closeNode(long vector) {
    if (nodeCount == vectors.length) {
      vectors = Arrays.copyOf(vectors, 2 * nodeCount);
      first = Arrays.copyOf(first, 2 * nodeCount + 1);
    }
    vectors[nodeCount++] = vector;
    first[nodeCount] = arcCount;
  }

  /** The nodes of some stages, one after another, with no room to spare. */
  static Stage joining(Stage... pieces) {
    Stage all =
        new Stage(
            Arrays.stream(pieces).mapToInt(piece -> piece.nodeCount).sum(),
            Arrays.stream(pieces).mapToInt(piece -> piece.arcCount).sum());
    for (Stage piece : pieces) {
      System.arraycopy(piece.vectors, 0, all.vectors, all.nodeCount, piece.nodeCount);
      System.arraycopy(piece.arcs, 0, all.arcs, all.arcCount, piece.arcCount);
      System.arraycopy(piece.costs, 0, all.costs, all.arcCount, piece.arcCount);
      for (int node = 1; node <= piece.nodeCount; node++) {
        all.first[all.nodeCount + node] = all.arcCount + piece.first[node];
      }
      all.nodeCount += piece.nodeCount;
      all.arcCount += piece.arcCount;
    }
    return all;
  }

  /** With the {@link Walks} over it. */
  long bytes() {
    return 20L * vectors.length + 8L * arcs.length;
  }
}
