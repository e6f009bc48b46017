package tropic.search;

import tropic.circuit.Problem;

/** The best order so far, and the best proved bound. Only the solve's own thread changes it. */
public final class Incumbent {
  private final Problem problem;
  private int[] order = {};
  private long cost = Long.MAX_VALUE;
  private long bound;

  public Incumbent(Problem problem) {
    this.problem = problem;
  }

  /**
   * Keeps an order if it is allowed and better. Its cost is worked out here, never taken on trust.
   */
  public long offer(int[] candidate) {
    long value = problem.precedence().allows(candidate) ? problem.cost(candidate) : Long.MAX_VALUE;
    if (value < cost) {
      order = candidate.clone();
      cost = value;
    }
    return value;
  }

  /** Notes that no order better than the incumbent costs less than this. */
  public void raise(long proved) {
    bound = Math.max(bound, Math.min(proved, cost));
  }

  public int[] order() {
    return order.clone();
  }

  public long cost() {
    return cost;
  }

  public long bound() {
    return bound;
  }

  public boolean proved() {
    return bound >= cost;
  }

  /** The most that an order may cost to be of use to a proof with this target. */
  public long cut(long target) {
    return Math.min(target, cost - 1);
  }

  /** How far under the incumbent a bound may stay at a relative gap. */
  public long allowance(double gap) {
    return (long) (gap * ((double) cost + problem.fixedCost()));
  }

  /** The least target whose proof is sure to bring the bound within a gap. */
  public long goal(double gap) {
    return cost - 1 - allowance(gap);
  }

  public boolean within(double gap) {
    return proved() || (order.length > 0 && cost - bound <= allowance(gap));
  }
}
