package tropic.bound;

import java.util.Arrays;
import tropic.bound.solver.Assignment;
import tropic.circuit.Gates;
import tropic.circuit.Problem;

/**
 * The path-flow bound, for objectives that weigh all jobs alike.
 *
 * <p>A maximum is at least any weighted mean of its two inputs. Give every gate at every free
 * position a share, emit flow at each completion, and send it back through the circuits. The cost
 * is then at least Σ rate × date + the cheapest assignment of jobs to positions, where a job pays
 * the flow over each arc times its weight there. Any shares give a valid bound, and the best give
 * the linear relaxation of the positional model. A solve costs O(n²m + n³).
 *
 * <p>Tardiness is one more maximum, of C − due and 0, with a share of its own. A position then
 * emits only that share of its flow, and the job there pays −due for each unit of it.
 *
 * <p>Flows are whole multiples of a small unit, and every sum stays under 2⁵³, so the doubles hold
 * them exactly. The assignment rounds its costs down. Positions are counted from the last, so that
 * a child keeps its parent's numbers.
 */
public final class PathFlow implements Relaxation {
  private static final int MOST_JOBS = 600;
  private static final int FEWEST_BITS = 8;

  /**
   * Above this, a proof stays near the root, where the shares are good and long moves spoil them.
   */
  private static final int MANY_JOBS = 35;

  private final Gates gates;
  private final boolean hasDueDates;

  /** The shares of one position: its gates' and then, with due dates, that of its lateness. */
  private final int stride;

  /** With due dates, the row of weights that holds −due. It follows those of the gates. */
  private final int dueRow;

  private final int bits;

  /** A cost loses this many bits on its way into the assignment. */
  private final int coarsening;

  private final double emitted;
  private final double emittedLast;
  private final Assignment assignment;

  /** By job, then row of weights. */
  private final double[][] weights;

  /** By position, then as in {@link #stride}. */
  private final Shares shares;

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
    hasDueDates = problem.hasDueDates();
    stride = gates.count + (hasDueDates ? 1 : 0);
    dueRow = gates.weights.length;
    int rows = dueRow + (hasDueDates ? 1 : 0);
    bits = bits(problem);
    emitted = Math.scalb((double) DueDates.weight(problem), bits);
    emittedLast = emitted + Math.scalb((double) problem.finalWeight(), bits);
    coarsening =
        Math.max(0, Math.getExponent(largestCost(problem)) + 1 + bits - Assignment.COST_BITS);
    assignment = new Assignment(jobs + 1);
    weights = new double[jobs][rows];
    for (int job = 0; job < jobs; job++) {
      for (int row = 0; row < gates.weights.length; row++) {
        weights[job][row] = gates.weights[row][job];
      }
    }
    if (hasDueDates) {
      int[] due = DueDates.of(problem);
      for (int job = 0; job < jobs; job++) {
        weights[job][dueRow] = -due[job];
      }
    }
    shares = new Shares(jobs * stride);
    flows = new double[jobs][gates.wires()];
    rowFlows = new double[jobs + 1][rows];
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
        && (problem.weighsPositions() || DueDates.weighAlike(problem))
        && !problem.circuit().hasSkips()
        && bits(problem) >= FEWEST_BITS;
  }

  /** How finely flow can be split before a cost leaves a double, or their sum a long. */
  private static int bits(Problem problem) {
    double room = Math.min(0x1p52, 0x1p58 / problem.jobs());
    return Math.min(20, Math.getExponent(room / largestCost(problem)));
  }

  /** No job costs more than this at any position. */
  private static double largestCost(Problem problem) {
    Gates gates = problem.circuit().relaxed();
    double longest = 1;
    for (int job = 0; job < problem.jobs(); job++) {
      double sum = 0;
      for (int arc = 0; arc < gates.from.length; arc++) {
        sum += Math.abs(gates.weight(arc, job));
      }
      longest = Math.max(longest, sum);
    }
    double latest = problem.hasDueDates() ? Arrays.stream(DueDates.of(problem)).max().orElse(0) : 0;
    return longest * Math.max(1, problem.totalWeight()) + latest * DueDates.weight(problem);
  }

  @Override
  public void open(int[] jobs, int count) {
    this.count = count;
    for (int i = 0; i < count; i++) {
      freeWeights[i] = weights[jobs[i]];
    }
    freeWeights[count] = freeWeights[0];
    shares.open((count - 1) * stride);
  }

  @Override
  public void guess() {
    shares.guess(0.6f);
    for (int at = gates.count; hasDueDates && at < shares.values.length; at += stride) {
      shares.values[at] = 0;
    }
    Arrays.fill(assignment.columnPrice, 0);
  }

  /** A hint has the shares, and then a price for each job. */
  @Override
  public void learn(float[] hint, int dropped, float part) {
    shares.learn(hint, part);
    int at = hint.length - (dropped < count || hint.length > hintLength() ? count + 1 : count);
    int[] prices = assignment.columnPrice;
    for (int i = 0; i < count; i++) {
      prices[i] = (int) ((1 - part) * prices[i] + part * hint[at + (i < dropped ? i : i + 1)]);
    }
  }

  @Override
  public boolean climbs() {
    return true;
  }

  @Override
  public double overshoot() {
    return Math.sqrt(gates.slots) * (count > MANY_JOBS ? 0.4 : 1);
  }

  @Override
  public float[] hint() {
    float[] hint = shares.hint(hintLength());
    for (int i = 0; i < count; i++) {
      hint[hint.length - count + i] = (float) assignment.columnPrice[i];
    }
    return hint;
  }

  private int hintLength() {
    return count + (count - 1) * stride;
  }

  @Override
  public void solve() {
    Arrays.fill(rates, 0);
    for (int position = 0; position < count - 1; position++) {
      int at = position * stride;
      double flow = position == 0 ? emittedLast : emitted;
      if (hasDueDates) {
        flow = Math.rint(flow * shares.values[at + gates.count]);
      }
      gates.sendBack(shares.values, at, flow, rates, rowFlows[position], flows[position]);
      if (hasDueDates) {
        rowFlows[position][dueRow] = flow;
      }
    }
    for (int slot = 0; slot < rates.length; slot++) {
      wholeRates[slot] = (long) rates[slot];
    }
    for (int position = 0; position < count - 1; position += 2) {
      price(position);
    }
    assignment.solve(count);
    assignment.costsWithout(rest);
  }

  /**
   * The present member, of two jobs or more and with no due dates. The first position borrows the
   * second's shares.
   */
  public Flows flows() {
    double[][] ratesAt = new double[count + 1][gates.slots];
    double[][] rowFlowsAt = new double[count][dueRow];
    Arrays.fill(rates, 0);
    for (int position = 0; position < count; position++) {
      int at = Math.min(position, count - 2) * stride;
      double[] rows = rowFlowsAt[count - 1 - position];
      gates.sendBack(
          shares.values, at, position == 0 ? emittedLast : emitted, rates, rows, flows[position]);
      Arrays.setAll(rows, row -> Math.scalb(rows[row], -bits));
      Arrays.setAll(ratesAt[count - 1 - position], slot -> Math.scalb(rates[slot], -bits));
    }
    return new Flows(ratesAt, rowFlowsAt);
  }

  /** Prices two positions, two jobs at a time: four sums in flight hide their latency. */
  private void price(int position) {
    double[] upper = rowFlows[position];
    double[] lower = rowFlows[position + 1];
    int[] upperCosts = assignment.cost[position];
    int[] lowerCosts = assignment.cost[position + 1];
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
      upperCosts[i] = coarse(upperLeft);
      upperCosts[i + 1] = coarse(upperRight);
      lowerCosts[i] = coarse(lowerLeft);
      lowerCosts[i + 1] = coarse(lowerRight);
    }
  }

  private int coarse(double cost) {
    return assignment.floor((int) ((long) cost >> coarsening));
  }

  @Override
  public long bound(int child, int[] dates, int at) {
    long sum = rest[child] << coarsening;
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
      shares.move((float) Math.min(1e6, rise * (1 << bits) / gain));
    }
  }

  /** Appends a job to the mean dates, and returns what a unit step along its slopes would gain. */
  private double time(int position, double[] weight) {
    int[] from = gates.from;
    int[] row = gates.row;
    double[] flow = flows[position];
    int at = position * stride;
    double gain = 0;
    System.arraycopy(meanDates, 0, wires, 0, gates.slots);
    for (int gate = 0, wire = gates.first(); gate < gates.count; gate++, wire++) {
      double first = wires[from[2 * gate]] + weight[row[2 * gate]];
      double second = wires[from[2 * gate + 1]] + weight[row[2 * gate + 1]];
      double slope = first - second;
      wires[wire] = second + shares.values[at + gate] * slope;
      double heading = shares.steer(at + gate, (float) slope);
      gain += flow[wire] * heading * heading;
    }
    for (int slot = 0; slot < gates.slots; slot++) {
      meanDates[slot] = wires[gates.output[slot]];
    }
    return hasDueDates
        ? gain + steerLateness(at + gates.count, wires[gates.completion] + weight[dueRow])
        : gain;
  }

  /** Most positions are far from their due dates, and a share at its limit can gain nothing. */
  private double steerLateness(int share, double lateness) {
    boolean stuck = shares.values[share] == (lateness > 0 ? 1 : 0);
    double heading = shares.steer(share, stuck ? 0 : (float) lateness);
    return emitted * heading * heading;
  }
}
