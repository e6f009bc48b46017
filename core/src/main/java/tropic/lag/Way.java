package tropic.lag;

/**
 * The two cheapest ways on from a node that begin with different jobs, in one long. A walk that
 * arrives by the first of those jobs must take the second way, so no job follows itself. It serves
 * the ways to a node alike.
 */
final class Way {
  static final long NONE = of(Scale.NEVER, Scale.NEVER, 0);
  static final long END = of(0, 0, 0);

  /** The second cost is kept as its lead over the first. To cut that short only weakens a bound. */
  private static final int MOST_LEAD = (1 << (31 - Stage.JOB_BITS)) - 1;

  private Way() {}

  static long of(int cheapest, int second, int job) {
    return ((long) cheapest << 32)
        | (Math.min(MOST_LEAD, second - cheapest) << Stage.JOB_BITS)
        | job;
  }

  static int cheapest(long way) {
    return (int) (way >> 32);
  }

  static int second(long way) {
    return cheapest(way) + ((int) way >>> Stage.JOB_BITS);
  }

  static int job(long way) {
    return Stage.job((int) way);
  }

  /** The cost of the cheapest way that does not begin with a job. It takes no branch. */
  static int without(long way, int job) {
    return cheapest(way) + (((int) way >>> Stage.JOB_BITS) & (((job(way) ^ job) - 1) >> 31));
  }

  /** The ways with one more to choose from. */
  static long or(long way, int cost, int job) {
    if (cost < cheapest(way)) {
      return of(cost, without(way, job), job);
    }
    return cost < second(way) && job != job(way) ? of(cheapest(way), cost, job(way)) : way;
  }
}
