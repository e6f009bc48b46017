package tropic.search;

import tropic.circuit.Problem;

/**
 * What the parts of one solve share.
 *
 * @param memory the bytes that the search may hold
 * @param gap the relative gap that is good enough
 * @param pulse called on the solve's own thread, between steps
 */
public record Run(
    Problem problem,
    Incumbent incumbent,
    Budget budget,
    Crew crew,
    long memory,
    double gap,
    long seed,
    Runnable pulse) {

  /** Whether to stop. Only the solve's own thread asks, and often. */
  boolean over() {
    pulse.run();
    return incumbent.within(gap) || budget.outOfWork() || budget.halted();
  }
}
