package tropic.bound;

import tropic.circuit.Gates;

/**
 * One member of {@link PathFlow} for the whole job set, by position from the first. The jobs from a
 * position on cost at least the rates there times the dates, plus each job's {@link #cost} at its
 * position. All such sums are exact.
 *
 * @param rates by position, then slot; all 0 past the last position
 * @param rowFlows by position, then row of weights
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Flows(double[][] rates, double[][] rowFlows) {
  /** The flow over each arc times the job's weight there. */
  public double cost(int position, int job, Gates relaxed) {
    double sum = 0;
    for (int row = 1; row < relaxed.weights.length; row++) {
      sum += rowFlows[position][row] * relaxed.weights[row][job];
    }
    return sum;
  }
}
