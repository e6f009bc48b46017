package tropic.plant.bound;

/**
 * A Lagrangian relaxation of a plant, whose bound rises pass by pass. Every pass gives a true one.
 */
interface DualBound {
  /** So many steps of a shortest path count as a node. */
  int STEPS_A_NODE = 150;

  /** No sum of prices or costs is over this, so that a thousand machines' fit in a long. */
  long LARGEST = 1L << 50;

  /**
   * Makes a pass, and returns how many nodes it took.
   *
   * @param target the cost of the best plan, which guides the steps and is no part of the bound
   */
  long pass(long target);

  long bound();

  /** Whether more passes would gain little. */
  boolean done();

  /** With no branch, since it goes either way. */
  static long least(long one, long other) {
    long excess = one - other;
    return other + (excess & (excess >> 63));
  }
}
