package tropic;

import java.util.Locale;

/** Why a solve ended. It says nothing of the order's quality: {@link Status} does. */
public enum StopReason {
  /** The bound met the value. */
  PROVED,
  /** The time ran out. */
  TIME_LIMIT,
  /** The nodes ran out. */
  WORK_LIMIT,
  /** The gap became as small as was asked. */
  GAP,
  /** The caller cancelled the solve. */
  INTERRUPTED,
  /** A method that does not prove had nothing more to try. */
  FINISHED;

  /** The label used in results, such as {@code time-limit}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
