package tropic.bound;

/**
 * A family of lower bounds on what a set of free jobs will still cost, with a way to climb to its
 * better members. Each member is linear in the dates, so one {@link #solve} serves every child of
 * every prefix that leaves these jobs free. All arithmetic is exact. For one thread.
 *
 * <p>A child is named by the index, among the free jobs, of the job that it appends.
 */
public interface Relaxation {
  /** Turns to a set of at least two free jobs. Either {@link #guess} or {@link #learn} follows. */
  void open(int[] jobs, int count);

  /** Takes a member that is fair for a set of which nothing is known. */
  default void guess() {}

  /**
   * Moves part of the way to what another set learnt. The mean of what all its parents learnt is a
   * far better start for a set than any one of them.
   *
   * @param hint the {@link #hint} of a set with the same jobs in the same order, and at most one
   *     more
   * @param dropped the index that the one more job had there, or the count of jobs if there is none
   * @param part from 0 to 1
   */
  default void learn(float[] hint, int dropped, float part) {}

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

  /**
   * How many times the gain that it needs a move should aim at, in a proof. It makes up for what
   * the linear forecast of a gain misses.
   */
  default double overshoot() {
    return 1;
  }

  /** A good member, for other sets to {@link #learn} from. */
  default float[] hint() {
    return new float[0];
  }
}
