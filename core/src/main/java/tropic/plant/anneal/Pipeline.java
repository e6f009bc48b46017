package tropic.plant.anneal;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import tropic.plant.EqualStages;

/**
 * Dispatches an order on {@link EqualStages}, with no branch and no sorting. A job and a time are
 * packed into one int, and a stage's machines are a sorted vector of those. The job that a newcomer
 * pushes out of the vector is the next to end, so the jobs reach the next stage in order of
 * arrival. An operation costs a few minima and maxima.
 */
final class Pipeline {
  /** Pads a vector of machines to the length that is written out. */
  private static final int ABSENT = Integer.MAX_VALUE;

  private final EqualStages shop;
  private final int jobs;
  private final int bits;

  /** The low bits, which hold the job. */
  private final int mask;

  /** By stage, then job: its time and its number, packed. */
  private final int[][] work;

  /** By stage: what leaves it. First come the machines' starts, which hold no job. */
  private final int[][] streams;

  private final int[] vector;

  Pipeline(EqualStages shop) {
    this.shop = shop;
    jobs = shop.jobs();
    bits = bits(jobs);
    mask = (1 << bits) - 1;
    work = new int[shop.stages()][jobs];
    streams = new int[shop.stages()][];
    for (int stage = 0; stage < shop.stages(); stage++) {
      int[] times = shop.work()[stage];
      Arrays.setAll(work[stage], job -> times[job] << bits | job);
      streams[stage] = new int[jobs + shop.widths()[stage]];
    }
    vector = new int[Arrays.stream(shop.widths()).reduce(3, Math::max) + 1];
  }

  private static int bits(int jobs) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(jobs);
  }

  /** An operation of no length could end before one that has left the vector. */
  static boolean canPack(EqualStages shop) {
    IntSummaryStatistics times =
        Arrays.stream(shop.work()).flatMapToInt(Arrays::stream).summaryStatistics();
    long longest = (long) times.getMax() * (shop.jobs() + shop.stages());
    return times.getMin() > 0 && longest < Integer.MAX_VALUE >> bits(shop.jobs());
  }

  /** Returns the makespan. */
  int dispatch(int[] order) {
    int[] in = order;
    for (int stage = 0, from = 0; stage < work.length; from = shop.widths()[stage++]) {
      int width = shop.widths()[stage];
      if (width <= 3) {
        upToThree(in, from, work[stage], width, streams[stage]);
      } else if (width <= 5) {
        upToFive(in, from, work[stage], width, streams[stage]);
      } else {
        any(in, from, work[stage], width, streams[stage]);
      }
      in = streams[stage];
    }
    return in[in.length - 1] >> bits;
  }

  private void upToThree(int[] in, int from, int[] times, int width, int[] out) {
    int a = 0;
    int b = width > 1 ? 0 : ABSENT;
    int c = width > 2 ? 0 : ABSENT;
    for (int i = 0; i < jobs; i++) {
      int end = end(in[from + i], a, times);
      out[i] = a;
      a = Math.min(b, end);
      b = Math.max(b, Math.min(c, end));
      c = Math.max(c, end);
    }
    vector[0] = a;
    vector[1] = b;
    vector[2] = c;
    System.arraycopy(vector, 0, out, jobs, width);
  }

  private void upToFive(int[] in, int from, int[] times, int width, int[] out) {
    int a = 0;
    int b = 0;
    int c = 0;
    int d = 0;
    int e = width > 4 ? 0 : ABSENT;
    for (int i = 0; i < jobs; i++) {
      int end = end(in[from + i], a, times);
      out[i] = a;
      a = Math.min(b, end);
      b = Math.max(b, Math.min(c, end));
      c = Math.max(c, Math.min(d, end));
      d = Math.max(d, Math.min(e, end));
      e = Math.max(e, end);
    }
    vector[0] = a;
    vector[1] = b;
    vector[2] = c;
    vector[3] = d;
    vector[4] = e;
    System.arraycopy(vector, 0, out, jobs, width);
  }

  private void any(int[] in, int from, int[] times, int width, int[] out) {
    Arrays.fill(vector, 0, width, 0);
    vector[width] = ABSENT;
    for (int i = 0; i < jobs; i++) {
      int end = end(in[from + i], vector[0], times);
      out[i] = vector[0];
      vector[0] = Math.min(vector[1], end);
      for (int k = 1; k < width; k++) {
        vector[k] = Math.max(vector[k], Math.min(vector[k + 1], end));
      }
    }
    System.arraycopy(vector, 0, out, jobs, width);
  }

  private int end(int arrival, int free, int[] times) {
    return (Math.max(arrival, free) & ~mask) + times[arrival & mask];
  }

  /** Of the last stage's machines, in the latest dispatch. */
  double meanEnd() {
    int[] last = streams[work.length - 1];
    long sum = 0;
    for (int i = jobs; i < last.length; i++) {
      sum += last[i] >> bits;
    }
    return (double) sum / (last.length - jobs);
  }

  /** The jobs as they left a stage in the latest dispatch. */
  int[] leaving(int stage) {
    return Arrays.stream(streams[stage]).skip(shop.widths()[stage]).map(it -> it & mask).toArray();
  }
}
