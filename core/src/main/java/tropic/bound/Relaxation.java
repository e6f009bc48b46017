package tropic.bound;

/**
 * A family of lower bounds on what a set of free jobs will still cost, with a way to climb to its
 * better members. Each member is linear in the dates, so one {@link #solve} serves every child of
 * every prefix that leaves these jobs free. All arithmetic is exact. For one thread.
 *
 * <p>A child is named by the index, among the free jobs, of the job that it appends.
 */
public interface Relaxation {
  /** Turns to a set of at least two free jobs, with no knowledge of it. */
  void open(int[] jobs, int count);

  /**
   * Turns to a set of at least two free jobs, starting from what another set learnt.
   *
   * @param hint the {@link #hint} of a set with the same jobs in the same order, and at most one
   *     more
   * @param dropped the index that the one more job had there, or {@code count} if there is none
   */
  default void open(int[] jobs, int count, float[] hint, int dropped) {
    open(jobs, count);
  }

  /** Works out the present member. */
  default void solve() {}

  /** A bound on the cost of the other free jobs, from the dates that a child leaves. */
  long bound(int child, int[] dates, int at);

  /** Whether the family has more than one member. If not, the defaults below do. */
  default boolean climbs() {
    return false;
  }

  /**
   * Moves to a member that is likely to bound this child higher.
   *
   * @param rise the gain to aim at, in units of cost
   */
  default void ascend(int child, int[] dates, int at, double rise) {}

  /** The present member, to start from later. */
  default float[] hint() {
    return new float[0];
  }
}
