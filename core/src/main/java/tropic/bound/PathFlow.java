package tropic.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import tropic.circuit.Gates;
import tropic.circuit.Problem;

/**
 * The path-flow bound, for objectives that weigh positions and not jobs.
 *
 * <p>A maximum is at least any weighted mean of its two inputs. Give every gate at every free
 * position a share, emit flow at each completion, and send it back through the circuits. The cost
 * is then at least Σ rate × date + the cheapest assignment of jobs to positions, where a job pays
 * the flow over each arc times its weight there. Any shares give a valid bound, and the best give
 * the linear relaxation of the positional model. A solve costs O(n²m + n³).
 *
 * <p>Flows are whole multiples of a small unit, and every sum stays under 2⁵³, so the doubles hold
 * them exactly. Positions are counted from the last, so that a child keeps its parent's numbers.
 */
public final class PathFlow implements Relaxation {
  private static final int MOST_JOBS = 600;
  private static final int FEWEST_BITS = 8;

  private final Gates gates;
  private final int bits;
  private final double emitted;
  private final double emittedLast;
  private final Assignment assignment;

  /** By job, then row of weights. */
  private final double[][] weights;

  /** By position, then gate. */
  private final float[] shares;

  private final double[] slopes;

  /** By position, then wire or row. */
  private final double[][] flows;

  private final double[][] rowFlows;
  private final double[][] freeWeights;
  private final double[] rates;
  private final long[] wholeRates;
  private final long[] rest;
  private final int[] matching;
  private final double[] wires;
  private final double[] meanDates;
  private int count;

  public PathFlow(Problem problem) {
    int jobs = problem.jobs();
    gates = problem.circuit().relaxed();
    bits = bits(problem);
    emitted = Math.scalb((double) problem.weight(0), bits);
    emittedLast = emitted + Math.scalb((double) problem.finalWeight(), bits);
    assignment = new Assignment(jobs + 1);
    weights = new double[jobs][gates.weights.length];
    for (int job = 0; job < jobs; job++) {
      for (int row = 0; row < gates.weights.length; row++) {
        weights[job][row] = gates.weights[row][job];
      }
    }
    shares = new float[jobs * gates.count];
    slopes = new double[shares.length];
    flows = new double[jobs][gates.wires()];
    rowFlows = new double[jobs + 1][gates.weights.length];
    freeWeights = new double[jobs + 1][];
    rates = new double[gates.slots];
    wholeRates = new long[gates.slots];
    rest = new long[jobs];
    matching = new int[jobs];
    wires = new double[gates.wires()];
    meanDates = new double[gates.slots];
  }

  /** Whether the bound is valid for a problem, and quick enough. */
  public static boolean suits(Problem problem) {
    return problem.jobs() <= MOST_JOBS
        && (long) problem.jobs() * problem.circuit().relaxed().wires() <= 200L * MOST_JOBS
        && !problem.hasDueDates()
        && IntStream.range(0, problem.jobs()).allMatch(j -> problem.weight(j) == problem.weight(0))
        && bits(problem) >= FEWEST_BITS;
  }

  /** How finely flow can be split before a cost leaves a double, or their sum a long. */
  private static int bits(Problem problem) {
    Gates gates = problem.circuit().relaxed();
    double longest = 1;
    for (int job = 0; job < problem.jobs(); job++) {
      double sum = 0;
      for (int arc = 0; arc < gates.from.length; arc++) {
        sum += Math.abs(gates.weight(arc, job));
      }
      longest = Math.max(longest, sum);
    }
    double cost = longest * problem.jobs();
    return Math.min(20, Math.getExponent(Math.min(0x1p52, 0x1p58 / problem.jobs()) / cost));
  }

  @Override
  public void open(int[] jobs, int count) {
    gather(jobs, count);
    Arrays.fill(shares, 0.6f);
    Arrays.fill(assignment.columnPrice, 0);
  }

  @Override
  public void open(int[] jobs, int count, float[] hint, int dropped) {
    gather(jobs, count);
    int prices = dropped < count || hint.length > hintLength() ? count + 1 : count;
    for (int i = 0; i < count; i++) {
      assignment.columnPrice[i] = (long) hint[i < dropped ? i : i + 1];
    }
    System.arraycopy(hint, prices, shares, 0, (count - 1) * gates.count);
  }

  @Override
  public boolean climbs() {
    return true;
  }

  @Override
  public float[] hint() {
    float[] hint = new float[hintLength()];
    for (int i = 0; i < count; i++) {
      hint[i] = (float) (assignment.columnPrice[i] - assignment.columnPrice[0]);
    }
    System.arraycopy(shares, 0, hint, count, hint.length - count);
    return hint;
  }

  private int hintLength() {
    return count + (count - 1) * gates.count;
  }

  private void gather(int[] jobs, int count) {
    this.count = count;
    for (int i = 0; i < count; i++) {
      freeWeights[i] = weights[jobs[i]];
    }
    freeWeights[count] = freeWeights[0];
  }

  @Override
  public void solve() {
    Arrays.fill(rates, 0);
    for (int position = 0; position < count - 1; position++) {
      gates.sendBack(
          shares,
          position * gates.count,
          position == 0 ? emittedLast : emitted,
          rates,
          rowFlows[position],
          flows[position]);
    }
    for (int slot = 0; slot < rates.length; slot++) {
      wholeRates[slot] = (long) rates[slot];
    }
    for (int position = 0; position < count - 1; position += 2) {
      price(position);
    }
    assignment.solve(count - 1, count);
    assignment.costsWithout(rest);
  }

  /** Prices two positions, two jobs at a time: four sums in flight hide their latency. */
  private void price(int position) {
    double[] upper = rowFlows[position];
    double[] lower = rowFlows[position + 1];
    long[] upperCosts = assignment.cost[position];
    long[] lowerCosts = assignment.cost[position + 1];
    for (int i = 0; i < count; i += 2) {
      double[] left = freeWeights[i];
      double[] right = freeWeights[i + 1];
      double upperLeft = 0;
      double upperRight = 0;
      double lowerLeft = 0;
      double lowerRight = 0;
      for (int row = 1; row < upper.length; row++) {
        upperLeft += upper[row] * left[row];
        upperRight += upper[row] * right[row];
        lowerLeft += lower[row] * left[row];
        lowerRight += lower[row] * right[row];
      }
      upperCosts[i] = (long) upperLeft;
      upperCosts[i + 1] = (long) upperRight;
      lowerCosts[i] = (long) lowerLeft;
      lowerCosts[i + 1] = (long) lowerRight;
    }
  }

  @Override
  public long bound(int child, int[] dates, int at) {
    long sum = rest[child];
    for (int slot = 0; slot < wholeRates.length; slot++) {
      sum += wholeRates[slot] * dates[at + slot];
    }
    return -(-sum >> bits);
  }

  /** Times the child's best assignment through the means, and favours each gate's larger input. */
  @Override
  public void ascend(int child, int[] dates, int at, double rise) {
    assignment.matchingWithout(child, matching);
    for (int slot = 0; slot < gates.slots; slot++) {
      meanDates[slot] = dates[at + slot];
    }
    double gain = 0;
    for (int position = count - 2; position >= 0; position--) {
      gain += time(position, freeWeights[matching[position]]);
    }
    if (gain > 0) {
      double step = Math.scalb(rise, bits) / gain;
      for (int i = 0; i < (count - 1) * gates.count; i++) {
        float share = (float) (shares[i] + step * slopes[i]);
        shares[i] = share < 0 ? 0 : share > 1 ? 1 : share;
      }
    }
  }

  /** Appends a job to the mean dates, and returns what a unit step along its slopes would gain. */
  private double time(int position, double[] weight) {
    int[] from = gates.from;
    int[] row = gates.row;
    double[] flow = flows[position];
    int at = position * gates.count;
    double gain = 0;
    System.arraycopy(meanDates, 0, wires, 0, gates.slots);
    for (int gate = 0, wire = gates.first(); gate < gates.count; gate++, wire++) {
      double first = wires[from[2 * gate]] + weight[row[2 * gate]];
      double second = wires[from[2 * gate + 1]] + weight[row[2 * gate + 1]];
      double slope = first - second;
      double share = shares[at + gate];
      wires[wire] = second + share * slope;
      slopes[at + gate] = slope;
      gain += flow[wire] * slope * slope;
    }
    for (int slot = 0; slot < gates.slots; slot++) {
      meanDates[slot] = wires[gates.output[slot]];
    }
    return gain;
  }
}
