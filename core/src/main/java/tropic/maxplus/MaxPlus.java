package tropic.maxplus;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A number of the max-plus dioid: an exact decimal or −∞, with the maximum as its sum ⊕ and the
 * ordinary sum as its product ⊗. Immutable. −∞ is a value of its own, so nothing can overflow.
 */
public final class MaxPlus implements Comparable<MaxPlus> {
  /** −∞: neutral for ⊕, and absorbing for ⊗. */
  public static final MaxPlus ZERO = new MaxPlus(null);

  /** 0: neutral for ⊗. */
  public static final MaxPlus ONE = of(BigDecimal.ZERO);

  private final @Nullable BigDecimal value;

  private MaxPlus(@Nullable BigDecimal value) {
    this.value = value;
  }

  /** A finite number. */
  public static MaxPlus of(BigDecimal value) {
    return new MaxPlus(Objects.requireNonNull(value));
  }

  /** A number as it is written, or {@link #ZERO} for negative infinity. */
  public static MaxPlus of(double value) {
    if (Double.isNaN(value) || value == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(value + " is no max-plus number.");
    }
    return Double.isInfinite(value) ? ZERO : of(BigDecimal.valueOf(value));
  }

  /** This ⊕ the other: the larger. */
  public MaxPlus plus(MaxPlus other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** This ⊗ the other: their ordinary sum. */
  public MaxPlus times(MaxPlus other) {
    return value == null || other.value == null ? ZERO : of(value.add(other.value));
  }

  /** The ordinary value; empty for −∞. */
  public Optional<BigDecimal> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public int compareTo(MaxPlus other) {
    return value == null || other.value == null
        ? Boolean.compare(value != null, other.value != null)
        : value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaxPlus number && compareTo(number) == 0;
  }

  @Override
  public int hashCode() {
    return value == null ? -1 : value.stripTrailingZeros().hashCode();
  }

  /** The plain decimal, or {@code -inf}. */
  @Override
  public String toString() {
    return value == null ? "-inf" : value.stripTrailingZeros().toPlainString();
  }
}
