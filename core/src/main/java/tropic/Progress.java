package tropic;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/**
 * The state of a solve at one moment.
 *
 * @param elapsed the time since the solve began
 * @param value that of the best order so far
 * @param lowerBound no order has a lower value
 * @param nodes the partial orders looked at so far
 */
public record Progress(Duration elapsed, BigDecimal value, BigDecimal lowerBound, long nodes) {
  /** (value − lower bound) / value, from 0 to 1; 0 only when the two are equal. */
  public double gap() {
    return value.signum() == 0 ? 0 : value.subtract(lowerBound).doubleValue() / value.doubleValue();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.1f s  best %s  bound %s  gap %.2f%%",
        elapsed.toMillis() / 1000.0,
        value.toPlainString(),
        lowerBound.toPlainString(),
        Math.ceil(gap() * 10_000) / 100);
  }
}
