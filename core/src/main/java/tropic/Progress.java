package tropic;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** The state of a solve at one moment. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final BigDecimal value;
  private final BigDecimal lowerBound;
  private final long nodes;

  Progress(Duration elapsed, BigDecimal value, BigDecimal lowerBound, long nodes) {
    this.elapsed = elapsed;
    this.value = value;
    this.lowerBound = lowerBound;
    this.nodes = nodes;
  }

  /** The time since the solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** The value of the best order so far. */
  public BigDecimal value() {
    return value;
  }

  /** No order has a lower value than this. */
  public BigDecimal lowerBound() {
    return lowerBound;
  }

  /** The partial orders looked at so far. */
  public long nodes() {
    return nodes;
  }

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
