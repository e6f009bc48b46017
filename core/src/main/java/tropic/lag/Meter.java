package tropic.lag;

import tropic.search.Run;
import tropic.search.ThreadPool;

/**
 * Counts the network's work against the budget, in visits of an arc, and ends that work when the
 * run is over.
 */
final class Meter {
  /**
   * Drops the work in hand. What a checkpoint saves is whole at all times, so nothing has to be
   * undone.
   */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What it takes to work out a move, to bound a label and to expand one. */
  static final int MOVE = 8;

  static final int BOUND = 4;
  static final int LABEL = 200;

  /** So many visits count as a node, which is about a microsecond. */
  private static final int NODE = 250;

  private final Run run;
  private long owed;

  Meter(Run run) {
    this.run = run;
  }

  ThreadPool pool() {
    return run.pool();
  }

  /** The visits that an effort allows. */
  static double workOf(double effort) {
    return 1e6 * NODE * effort;
  }

  /** Only on the solve's own thread. */
  void count(long work) {
    owed += work;
    run.budget().count(owed / NODE);
    owed %= NODE;
    if (run.over()) {
      throw new Stopped();
    }
  }

  /**
   * Whether the next {@link #count} will stop, so that a long loop can end early. Any thread may
   * ask.
   */
  boolean halted() {
    return run.budget().halted();
  }
}
