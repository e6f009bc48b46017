package tropic.lag;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import tropic.circuit.Problem;
import tropic.search.ThreadPool;

/**
 * Makes the next layer: the children of some labels that are within a cut, and that no other child
 * of their set dominates. Children are first sorted into buckets by their sets, so that each
 * bucket's table stays in the cache.
 */
final class Expansion {
  /** Fewer labels than this are not worth a thread, or a bucket. */
  private static final int LEAST_RANGE = 1024;

  private static final int MOST_BUCKETS = 1024;

  /** The longs of a child: its set, its node above its cost, and its link. */
  private static final int CHILD = 4;

  /** In buckets with room to grow, and then as a label. */
  private static final int BYTES_A_CHILD = 96;

  private static final int NONE = -1;
  private static final int DOMINATED = -2;

  private final Problem problem;
  private final Meter meter;
  private final Labels parents;
  private final Walks walks;
  private final LabelBounds bounds;
  private final Stage stage;
  private final Stage next;
  private final int slack;
  private final int bucketCount;

  /** What a tick's delay can cost the jobs that a child leaves. */
  private final int freeWeight;

  Expansion(Problem problem, Scale scale, Meter meter, Labels parents, Walks walks, int cut) {
    this.problem = problem;
    this.meter = meter;
    this.parents = parents;
    this.walks = walks;
    bounds = new LabelBounds(walks);
    stage = walks.network.stage(parents.depth);
    next = walks.network.stage(parents.depth + 1);
    slack = cut - walks.priceSum();
    bucketCount = Math.min(MOST_BUCKETS, Integer.highestOneBit(1 + parents.size / LEAST_RANGE));
    freeWeight = scale.parts() * (problem.jobs() - parents.depth - 1);
  }

  /** The children; empty if making them would take more than so many bytes. */
  Optional<Labels> children(long bytes) {
    ThreadPool pool = meter.pool();
    int threads = pool.threadsFor(parents.size, LEAST_RANGE);
    Bucket[][] made = new Bucket[threads][];
    pool.split(
        parents.size,
        LEAST_RANGE,
        (thread, from, to) -> made[thread] = generate(from, to, bytes / BYTES_A_CHILD / threads));
    meter.count((long) Meter.LABEL / 2 * parents.size);
    if (Arrays.stream(made).anyMatch(buckets -> buckets.length == 0)) {
      return Optional.empty();
    }
    Bucket[] merged = new Bucket[bucketCount];
    AtomicInteger turn = new AtomicInteger();
    pool.run(
        threads,
        thread -> {
          for (int bucket = turn.getAndIncrement();
              bucket < bucketCount && !meter.halted();
              bucket = turn.getAndIncrement()) {
            merged[bucket] = made[0][bucket];
            for (int other = 1; other < threads; other++) {
              merged[bucket].takeAll(made[other][bucket]);
            }
            dropDominated(merged[bucket]);
          }
        });
    meter.count((long) Meter.LABEL / 2 * parents.size);
    Labels children =
        new Labels(
            parents.depth + 1,
            Arrays.stream(merged).mapToInt(bucket -> bucket.length / CHILD).sum(),
            parents.trail());
    for (Bucket bucket : merged) {
      long[] data = bucket.data;
      for (int at = 0; at < bucket.length; at += CHILD) {
        children.add(
            data[at],
            data[at + 1],
            (int) (data[at + 2] >> 32),
            (int) data[at + 2],
            (int) data[at + 3]);
      }
    }
    return Optional.of(children);
  }

  /** No buckets, if there are too many children. */
  private Bucket[] generate(int from, int to, long most) {
    Bucket[] buckets = new Bucket[bucketCount];
    Arrays.setAll(buckets, bucket -> new Bucket(2 * (to - from) / bucketCount + 8));
    long count = 0;
    for (int label = from; label < to; label++) {
      count += generate(label, buckets);
      if (count > most || (label % LEAST_RANGE == 0 && meter.halted())) {
        return new Bucket[0];
      }
    }
    return buckets;
  }

  private int generate(int label, Bucket[] buckets) {
    int count = 0;
    int[] prices = walks.prices();
    long[] ways = walks.ways(parents.depth + 1);
    int room = slack - bounds.priced(parents, label);
    int node = parents.nodes[label];
    for (int a = stage.first[node]; a < stage.first[node + 1]; a++) {
      int job = Stage.job(stage.arcs[a]);
      int target = Stage.target(stage.arcs[a]);
      int left = room - stage.costs[a] + prices[job];
      if (Way.cheapest(ways[target]) > left || parents.has(label, job)) {
        continue;
      }
      long low = parents.lowWith(label, job);
      long high = parents.highWith(label, job);
      if (LabelBounds.onward(ways[target], low, high) <= left && isReady(label, job)) {
        long place =
            ((long) target << 32) | Integer.toUnsignedLong(parents.costs[label] + stage.costs[a]);
        buckets[(int) (hash(low, high) >>> 54) & (bucketCount - 1)].add(
            low, high, place, Stage.arc(label, job));
        count++;
      }
    }
    return count;
  }

  private boolean isReady(int label, int job) {
    for (int earlier : problem.waitsFor(job)) {
      if (!parents.has(label, earlier)) {
        return false;
      }
    }
    return true;
  }

  private static long hash(long low, long high) {
    long mixed = low * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL;
    return (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
  }

  /** Chains the undominated children of each set, and then keeps only those. */
  private void dropDominated(Bucket bucket) {
    long[] data = bucket.data;
    int count = bucket.length / CHILD;
    int[] heads = new int[4 * Integer.highestOneBit(count + 1)];
    Arrays.fill(heads, NONE);
    int[] chain = new int[count];
    long[] vectors = new long[count];
    for (int child = 0; child < count; child++) {
      vectors[child] = next.vectors[(int) (data[CHILD * child + 2] >> 32)];
    }
    for (int child = 0; child < count; child++) {
      long low = data[CHILD * child];
      long high = data[CHILD * child + 1];
      int at = (int) (hash(low, high) >>> 24) & (heads.length - 1);
      while (heads[at] != NONE
          && (data[CHILD * heads[at]] != low || data[CHILD * heads[at] + 1] != high)) {
        at = (at + 1) & (heads.length - 1);
      }
      heads[at] = insert(child, heads[at], chain, data, vectors);
    }
    bucket.length = 0;
    for (int child = 0; child < count; child++) {
      if (chain[child] != DOMINATED) {
        System.arraycopy(data, CHILD * child, data, bucket.length, CHILD);
        bucket.length += CHILD;
      }
    }
  }

  /**
   * Puts a child in a chain unless one there dominates it, takes out those that it dominates, and
   * returns the head.
   */
  private int insert(int child, int head, int[] chain, long[] data, long[] vectors) {
    Lags lags = walks.network.lags();
    int cost = (int) data[CHILD * child + 2];
    chain[child] = head;
    for (int before = child, other = head; other != NONE; other = chain[before]) {
      int lead = cost - (int) data[CHILD * other + 2];
      if (lead >= 0 && (long) freeWeight * lags.excess(vectors[other], vectors[child]) <= lead) {
        int first = chain[child];
        chain[child] = DOMINATED;
        return first;
      } else if (lead <= 0
          && (long) freeWeight * lags.excess(vectors[child], vectors[other]) <= -lead) {
        chain[before] = chain[other];
        chain[other] = DOMINATED;
      } else {
        before = other;
      }
    }
    return child;
  }

  private static final class Bucket {
    long[] data;
    int length;

    Bucket(int children) {
      data = new long[CHILD * children];
    }

    void add(long low, long high, long place, int link) {
      if (length == data.length) {
        data = Arrays.copyOf(data, 2 * length);
      }
      data[length] = low;
      data[length + 1] = high;
      data[length + 2] = place;
      data[length + 3] = link;
      length += CHILD;
    }

    void takeAll(Bucket other) {
      if (length + other.length > data.length) {
        data = Arrays.copyOf(data, length + other.length);
      }
      System.arraycopy(other.data, 0, data, length, other.length);
      length += other.length;
      other.data = new long[0];
    }
  }
}
