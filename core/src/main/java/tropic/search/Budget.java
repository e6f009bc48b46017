package tropic.search;

import java.util.function.BooleanSupplier;

/**
 * The limits of a solve, and the measure by which it plans.
 *
 * <p>Plans are made in effort, which is seconds or, under a work limit, nodes. Nodes are only added
 * between parallel steps, so a run that plans by them repeats exactly.
 */
public final class Budget {
  public static final long UNLIMITED = Long.MAX_VALUE;

  public static final double NODES_A_SECOND = 1e6;

  private final long began = System.nanoTime();
  private volatile long nanos;
  private final long workLimit;
  private final BooleanSupplier cancel;
  private volatile boolean cancelled;
  private long nodes;

  public Budget(long nanos, long workLimit, BooleanSupplier cancel) {
    this.nanos = nanos;
    this.workLimit = workLimit;
    this.cancel = cancel;
  }

  /**
   * A budget that starts now, within what this one has left.
   *
   * @param part of that, from 0 to 1
   * @param effort the most that it may be; infinite for no more limit
   */
  public Budget part(double part, double effort) {
    long time =
        nanos == UNLIMITED ? UNLIMITED : (long) (part * Math.max(0, nanos - elapsedNanos()));
    if (workLimit != UNLIMITED) {
      return new Budget(
          time,
          (long) Math.min(part * Math.max(0, workLimit - nodes), effort * NODES_A_SECOND),
          this::cancelled);
    }
    return new Budget(Math.min(time, (long) (effort * 1e9)), UNLIMITED, this::cancelled);
  }

  public long elapsedNanos() {
    return System.nanoTime() - began;
  }

  public long nodes() {
    return nodes;
  }

  public boolean cancelled() {
    cancelled = cancelled || cancel.getAsBoolean();
    return cancelled;
  }

  public boolean outOfWork() {
    return nodes >= workLimit;
  }

  public boolean outOfTime() {
    return elapsedNanos() >= nanos;
  }

  /**
   * Brings the deadline forward on a huge shop, where a step that cannot pause, and the final
   * retiming, take about half as long as what has been done so far.
   */
  public void reserveForLastStep() {
    long limit = nanos;
    nanos = limit == UNLIMITED ? limit : limit - Math.max(0, elapsedNanos() / 2 - 100_000_000);
  }

  /** The most small objects to hold, if a pause to collect them is not to break the time limit. */
  public long collectableBytes() {
    return nanos == UNLIMITED ? Long.MAX_VALUE : (64 << 20) + nanos / 50; // 20 MB a second
  }

  /** Whether to drop what is in hand. Any thread may ask. */
  public boolean halted() {
    return outOfTime() || cancelled();
  }

  /** A halt that comes once one of so many equal parts of the time left has passed. */
  public BooleanSupplier haltAfterPart(int parts) {
    long now = elapsedNanos();
    long until = now + (nanos - now) / parts;
    return () -> elapsedNanos() >= until || cancelled();
  }

  public void count(long more) {
    nodes += more;
  }

  /** The effort so far, on a scale where 1 is about a second. */
  public double spent() {
    return workLimit == UNLIMITED ? elapsedNanos() / 1e9 : nodes / NODES_A_SECOND;
  }

  /** The effort that remains, which may be infinite. */
  public double left() {
    if (workLimit != UNLIMITED) {
      return (workLimit - nodes) / NODES_A_SECOND;
    }
    return nanos == UNLIMITED ? Double.POSITIVE_INFINITY : (nanos - elapsedNanos()) / 1e9;
  }
}
