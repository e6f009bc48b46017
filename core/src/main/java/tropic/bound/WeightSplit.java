package tropic.bound;

import java.util.Arrays;
import tropic.circuit.Loads;
import tropic.circuit.Problem;

/**
 * The bound for weights and due dates, and for more jobs than an assignment can take.
 *
 * <p>On any one machine, a job completes no earlier than the machine's date, plus the holds of the
 * jobs before it, plus its own tail. Split each job's weight among the machines and charge each
 * part that machine's estimate: the machines fall apart, and Smith's rule solves each exactly. A
 * last part is charged the job's floor, which is how a job that may be on time escapes. Any split
 * gives a valid bound. A solve costs O(mn log n), in whole multiples of a small unit of weight.
 */
public final class WeightSplit implements Relaxation {
  private final Problem problem;
  private final Loads loads;
  private final int machines;
  private final int bits;

  /** By free job, then machine and lastly the floor; each job's shares add up to 1. */
  private final float[] shares;

  /** By machine, then free job. */
  private final long[][] parts;

  private final int[][] holds;
  private final long[][] estimates;
  private final int[][] orders;

  private final long[] rates;
  private final long[] rest;
  private final double[] slopes;
  private final int[] jobs;
  private final int[] spare;
  private int count;

  public WeightSplit(Problem problem) {
    this.problem = problem;
    loads = problem.loads();
    machines = problem.circuit().machines();
    bits = Math.min(24, Long.numberOfLeadingZeros(problem.totalWeight()) - 33);
    int capacity = problem.jobs();
    shares = new float[capacity * (machines + 1)];
    parts = new long[machines][capacity];
    holds = new int[machines][capacity];
    estimates = new long[machines][capacity];
    orders = new int[machines][capacity];
    rates = new long[machines];
    rest = new long[capacity];
    slopes = new double[machines + 1];
    jobs = new int[capacity];
    spare = new int[capacity];
  }

  @Override
  public void open(int[] free, int count) {
    this.count = count;
    System.arraycopy(free, 0, jobs, 0, count);
    for (int k = 0; k < machines; k++) {
      for (int i = 0; i < count; i++) {
        holds[k][i] = loads.hold[k][jobs[i]];
        orders[k][i] = i;
      }
    }
  }

  /** Splits in proportion to the holds, so that all machines want the same order. */
  @Override
  public void guess() {
    for (int i = 0; i < count; i++) {
      double mean = loads.meanHold(jobs[i]);
      for (int k = 0; k < machines; k++) {
        shares[i * (machines + 1) + k] = (float) ((mean == 0 ? 1 : holds[k][i] / mean) / machines);
      }
      shares[i * (machines + 1) + machines] = 0;
    }
  }

  @Override
  public void learn(float[] hint, int dropped, float part) {
    int width = machines + 1;
    for (int i = 0; i < count * width; i++) {
      shares[i] = (1 - part) * shares[i] + part * hint[i < dropped * width ? i : i + width];
    }
  }

  @Override
  public boolean climbs() {
    return true;
  }

  @Override
  public float[] hint() {
    return Arrays.copyOf(shares, count * (machines + 1));
  }

  @Override
  public void solve() {
    long total = 0;
    for (int i = 0; i < count; i++) {
      long weight = (long) problem.weight(jobs[i]) << bits;
      long left = weight;
      for (int k = 0; k < machines; k++) {
        parts[k][i] = Math.min(left, (long) ((double) weight * shares[i * (machines + 1) + k]));
        left -= parts[k][i];
      }
      rest[i] = -left * floor(i);
      total -= rest[i];
    }
    for (int k = 0; k < machines; k++) {
      total += sequence(k);
    }
    for (int i = 0; i < count; i++) {
      rest[i] += total;
    }
  }

  /** Solves one machine, and takes from each child's rest what its own job adds there. */
  private long sequence(int k) {
    long[] part = parts[k];
    int[] hold = holds[k];
    sort(orders[k], 0, count, hold, part);
    long behind = 0;
    for (int i = 0; i < count; i++) {
      behind += part[i];
    }
    rates[k] = behind;
    long time = 0;
    long total = 0;
    for (int position = 0; position < count; position++) {
      int i = orders[k][position];
      estimates[k][i] = time + loads.tail[k][jobs[i]] - problem.due(jobs[i]);
      behind -= part[i];
      total += part[i] * estimates[k][i];
      rest[i] -= part[i] * estimates[k][i] + behind * hold[i];
      time += hold[i];
    }
    return total;
  }

  /** A merge sort by Smith's ratio, which is quick on the order of the round before. */
  private void sort(int[] order, int from, int to, int[] hold, long[] part) {
    if (to - from <= 24) {
      for (int next = from + 1; next < to; next++) {
        int job = order[next];
        int place = next;
        for (; place > from && precedes(job, order[place - 1], hold, part); place--) {
          order[place] = order[place - 1];
        }
        order[place] = job;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    sort(order, from, middle, hold, part);
    sort(order, middle, to, hold, part);
    System.arraycopy(order, from, spare, from, middle - from);
    for (int left = from, right = middle, place = from; left < middle; place++) {
      boolean takeRight = right < to && precedes(order[right], spare[left], hold, part);
      order[place] = takeRight ? order[right++] : spare[left++];
    }
  }

  /** A job with no part goes last: with no hold either, it would tie with every job. */
  private static boolean precedes(int a, int b, int[] hold, long[] part) {
    return part[b] == 0 ? part[a] > 0 : hold[a] * part[b] < hold[b] * part[a];
  }

  private long floor(int i) {
    return Math.max(0, loads.floor[jobs[i]] - problem.due(jobs[i]));
  }

  @Override
  public long bound(int child, int[] dates, int at) {
    long sum = rest[child];
    for (int k = 0; k < machines; k++) {
      sum += (rates[k] - parts[k][child]) * dates[at + k];
    }
    return Math.max(0, -(-sum >> bits));
  }

  /** Moves each job's weight towards the machines that would complete it latest. */
  @Override
  public void ascend(int child, int[] dates, int at, double rise) {
    double gain = 0;
    for (int i = 0; i < count; i++) {
      gain += i == child ? 0 : problem.weight(jobs[i]) * slope(i, child, dates, at);
    }
    for (int i = 0; i < count && gain > 0; i++) {
      if (i != child) {
        slope(i, child, dates, at);
        move(i * (machines + 1), rise / gain);
      }
    }
  }

  /** Sets a job's slopes, and returns what a unit step along them would gain per unit of weight. */
  private double slope(int i, int child, int[] dates, int at) {
    int first = i * (machines + 1);
    slopes[machines] = (double) floor(i);
    double mean = shares[first + machines] * slopes[machines];
    for (int k = 0; k < machines; k++) {
      boolean behindChild = precedes(child, i, holds[k], parts[k]);
      slopes[k] = (double) (dates[at + k] + estimates[k][i] - (behindChild ? holds[k][child] : 0));
      mean += shares[first + k] * slopes[k];
    }
    double gain = 0;
    for (int k = 0; k <= machines; k++) {
      double lead = slopes[k] - mean;
      // Near-multiplicative, as a part's size sets its job's place; a part at 0 can still grow.
      slopes[k] = lead * (shares[first + k] + (lead > 0 ? 0.2 / machines : 0));
      gain += lead * slopes[k];
    }
    return gain;
  }

  private void move(int first, double step) {
    double sum = 0;
    for (int k = 0; k <= machines; k++) {
      slopes[k] = Math.max(0, shares[first + k] + step * slopes[k]);
      sum += slopes[k];
    }
    for (int k = 0; k <= machines && sum > 0; k++) {
      shares[first + k] = (float) (slopes[k] / sum);
    }
  }
}
