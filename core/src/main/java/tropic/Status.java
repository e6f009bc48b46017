package tropic;

import java.util.Locale;

/** What is known of an order. */
public enum Status {
  /** It is proved that no order is better. */
  OPTIMAL,
  /** A better order may exist, though none under the lower bound. */
  FEASIBLE;

  /** The label used in results, such as {@code optimal}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
