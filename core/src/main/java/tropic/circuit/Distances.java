package tropic.circuit;

import java.util.Optional;

/**
 * A rigid circuit as a table. Under no-wait a job ends a fixed time after the one before, whatever
 * came earlier, so an order is a path through the jobs. Immutable.
 */
public final class Distances {
  private static final int MOST_JOBS = 1000;
  private static final int MOST_OPERATIONS = 50_000;

  /** By job before plus 1, so that row 0 is for none; then by job. */
  private final int[][] table;

  private Distances(JobCircuit circuit) {
    int jobs = circuit.jobs();
    table = new int[jobs + 1][jobs];

    int[] wires = circuit.newWires();
    for (int job = 0; job < jobs; job++) {
      int[] dates = circuit.initialDates();
      int end = circuit.append(dates, JobCircuit.NO_JOB, job, wires);
      table[0][job] = end;

      for (int next = 0; next < jobs; next++) {
        table[job + 1][next] = circuit.run(dates, 0, /* before= */ job, next, wires) - end;
      }
    }
  }

  /** The table, if it exists and takes no more than a moment to fill. */
  static Optional<Distances> of(JobCircuit circuit) {
    boolean suits =
        circuit.rigid()
            && circuit.jobs() <= MOST_JOBS
            && (long) circuit.jobs() * circuit.slots() <= MOST_OPERATIONS;
    return suits ? Optional.of(new Distances(circuit)) : Optional.empty();
  }

  /** The time from one job's completion, or from 0 for no job, to that of the next. */
  public int between(int from, int to) {
    return table[from + 1][to];
  }
}
