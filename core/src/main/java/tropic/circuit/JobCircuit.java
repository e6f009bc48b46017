package tropic.circuit;

import java.util.Arrays;
import java.util.stream.IntStream;
import tropic.model.FlowShop;

/**
 * Appends a job to a prefix: from the dates that the job finds to those that it leaves, in one pass
 * over its {@link Gates}. Immutable, so threads share it; each brings its own {@link #newWires}.
 *
 * <p>The step is monotone in the dates. Without release dates it also commutes with a shift of all
 * dates, and is then a product by a max-plus matrix.
 */
public final class JobCircuit {
  /** The job before the first. */
  public static final int NO_JOB = -1;

  private final Ticks ticks;
  private final int machines;
  private final Gates gates;
  private final Gates relaxed;
  private final Changeovers changeovers;
  private final boolean rigid;
  private final int[] initialDates;

  /** By job, then arc: what one step reads lies together. */
  private final int[][] arcWeights;

  public JobCircuit(FlowShop shop) {
    ticks = new Ticks(shop);
    machines = shop.machines().size();
    changeovers = Changeovers.of(shop, ticks);
    Wiring wiring = Rules.wire(shop, ticks, changeovers);
    gates = wiring.gates(false);
    relaxed = wiring.hasPartialArcs() ? wiring.gates(true) : gates;
    rigid = wiring.hasOneSource() && !readsOrigin();
    initialDates = new int[gates.slots];
    for (int k = 0; k < machines; k++) {
      initialDates[k] = ticks.of(shop.availableAt(k));
    }
    arcWeights = new int[shop.jobs().size()][2 * gates.count];
    for (int job = 0; job < arcWeights.length; job++) {
      for (int arc = 0; arc < 2 * gates.count; arc++) {
        arcWeights[job][arc] = gates.weight(arc, job);
      }
    }
  }

  /** The circuit of the jobs that a prefix leaves, numbered anew, from its dates and last job. */
  JobCircuit(JobCircuit whole, int[] jobs, int[] dates, int lastJob) {
    ticks = whole.ticks;
    machines = whole.machines;
    changeovers = whole.changeovers.among(jobs, lastJob);
    gates = whole.gates.among(jobs);
    relaxed = whole.relaxed.among(jobs);
    rigid = whole.rigid;
    initialDates = dates;
    arcWeights = Arrays.stream(jobs).mapToObj(whole::arcWeights).toArray(int[][]::new);
  }

  public Ticks ticks() {
    return ticks;
  }

  public int jobs() {
    return arcWeights.length;
  }

  public int machines() {
    return machines;
  }

  public int slots() {
    return gates.slots;
  }

  public Gates gates() {
    return gates;
  }

  /** Gates whose dates are never later than the true ones, for any job but the first. */
  public Gates relaxed() {
    return relaxed;
  }

  /** Whether a step depends on the job before, besides the dates. */
  public boolean remembersLastJob() {
    return changeovers.exist();
  }

  /** A number that two last jobs share only if no next job can tell them apart. */
  public int kindOf(int lastJob) {
    return changeovers.row(lastJob);
  }

  /** Whether no next job can tell two last jobs apart. */
  public boolean sameKind(int lastJob, int other) {
    return !remembersLastJob() || kindOf(lastJob) == kindOf(other);
  }

  /** Whether a job ends a fixed time after the one before, whatever came earlier. */
  boolean rigid() {
    return rigid;
  }

  /** Whether a job can hold back the next by more than its own times on each machine. */
  boolean couplesNeighbours() {
    long[][] matrix = Transfer.matrix(this, 0);
    return remembersLastJob()
        || IntStream.range(1, machines).anyMatch(k -> matrix[k][k - 1] != Transfer.NEVER);
  }

  /** Whether a step reads the origin, so that it does not commute with a shift of all dates. */
  public boolean readsOrigin() {
    return Arrays.stream(gates.from).anyMatch(wire -> wire == gates.origin());
  }

  public int[] initialDates() {
    return initialDates.clone();
  }

  public int[] newWires() {
    return new int[gates.wires()];
  }

  /**
   * Runs a job on the dates from {@code dates[at]} on, and returns its completion time. The new
   * dates stay on the wires, for {@link #store}.
   */
  public int run(int[] dates, int at, int before, int job, int[] wires) {
    System.arraycopy(dates, at, wires, 0, gates.slots);
    if (changeovers.exist()) {
      int[] excess = changeovers.excess(before, job);
      for (int k = 0; k < excess.length; k++) {
        wires[k] += excess[k];
      }
    }
    int[] from = gates.from;
    int[] weight = arcWeights[job];
    for (int arc = 0, wire = gates.first(); arc < weight.length - 1; arc += 2, wire++) {
      wires[wire] =
          Math.max(wires[from[arc]] + weight[arc], wires[from[arc + 1]] + weight[arc + 1]);
    }
    return wires[gates.completion];
  }

  /** Writes the dates left by the last {@link #run}. */
  public void store(int[] wires, int[] dates, int at) {
    int[] output = gates.output;
    for (int slot = 0; slot < output.length; slot++) {
      dates[at + slot] = wires[output[slot]];
    }
  }

  /** Appends a job to the dates in place, and returns its completion time. */
  public int append(int[] dates, int before, int job, int[] wires) {
    int completion = run(dates, 0, before, job, wires);
    store(wires, dates, 0);
    return completion;
  }

  /** Whether two jobs could trade places in any order with no date changing. */
  boolean alike(int a, int b) {
    return Arrays.equals(arcWeights[a], arcWeights[b]) && changeovers.alike(a, b);
  }

  int[] arcWeights(int job) {
    return arcWeights[job];
  }

  Changeovers changeovers() {
    return changeovers;
  }
}
