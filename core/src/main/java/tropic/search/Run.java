package tropic.search;

import tropic.circuit.Problem;

/**
 * What the parts of one solve share.
 *
 * @param memory the bytes that the search may hold
 * @param gap the relative gap that is good enough
 * @param afterStep called on the solve's own thread, between steps
 */
public record Run(
    Problem problem,
    Incumbent incumbent,
    Budget budget,
    ThreadPool pool,
    long memory,
    double gap,
    long seed,
    Runnable afterStep) {

  /** The same with another incumbent, which has this one's order and no bound yet. */
  public Run withOrderAlone() {
    Incumbent fresh = new Incumbent(problem);
    fresh.offer(incumbent.order());
    return new Run(problem, fresh, budget, pool, memory, gap, seed, afterStep);
  }

  /** Whether to stop. Only the solve's own thread asks, and often. */
  public boolean over() {
    afterStep.run();
    return incumbent.within(gap) || budget.outOfWork() || budget.halted();
  }
}
