package tropic;

import java.util.Locale;

/** How to search. */
public enum Method {
  /** Improves and proves, dividing the time by itself. */
  AUTO,
  /** Only improves, and reports the bound of the root. */
  HEURISTIC,
  /** The branch and bound of Vo, Fouillet and Lenté (2014), on one thread: for study, not speed. */
  MAXPLUS_BB;

  /** The label used on the command line, such as {@code auto}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
