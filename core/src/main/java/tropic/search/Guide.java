package tropic.search;

/**
 * An estimate of what a prefix will still cost, for the beam to rank by: a price for each free job,
 * plus the free weight times how far the prefix's mean date is behind the plan. Immutable.
 */
final class Guide {
  private final Knots knots;

  /** By block, then job: the cost there, net of the position's dual. */
  private final float[][] costs;

  /** By block, then job: the least such cost from that block on. */
  private final float[][] least;

  private final double[][] rates;
  private final double[] plan;
  private final double[] urgency;

  Guide(Knots knots, float[][] costs, double[][] rates, double[] plan, double[] urgency) {
    this.knots = knots;
    this.costs = costs;
    this.rates = rates;
    this.plan = plan;
    this.urgency = urgency;
    least = new float[costs.length][];
    for (int block = costs.length - 1; block >= 0; block--) {
      least[block] = costs[block].clone();
      for (int job = 0; block + 1 < costs.length && job < urgency.length; job++) {
        least[block][job] = Math.min(least[block][job], least[block + 1][job]);
      }
    }
  }

  /** By slot: its part in the mean date of the prefixes of a depth. */
  double[] rates(int depth) {
    return rates[knots.blockOf(depth)];
  }

  /** The mean date that the plan expects at a depth. */
  double plan(int depth) {
    return plan[depth];
  }

  /** What a tick of delay to a job is expected to cost. */
  double urgency(int job) {
    return urgency[job];
  }

  /** By job: its cost at a position. */
  void costsAt(int position, double[] into) {
    float[] near = costs[knots.before(position)];
    float[] far = costs[knots.before(position) + 1];
    double along = knots.along(position);
    for (int job = 0; job < into.length; job++) {
      into[job] = near[job] + along * (far[job] - near[job]);
    }
  }

  /** By job: its least cost over the positions from this one on. */
  void pricesFrom(int position, double[] into) {
    costsAt(position, into);
    int next = knots.blockOf(position);
    next += knots.middle(next) < position ? 1 : 0;
    for (int job = 0; next < least.length && job < into.length; job++) {
      into[job] = least[next][job] < into[job] ? least[next][job] : into[job];
    }
  }
}
