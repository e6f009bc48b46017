package tropic.maxplus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row vector of max-plus numbers, such as the dates at which machines are free. Immutable. */
public final class MaxPlusVector {
  private final List<MaxPlus> entries;

  private MaxPlusVector(List<MaxPlus> entries) {
    this.entries = List.copyOf(entries);
  }

  /** A vector of these numbers; negative infinity is {@link MaxPlus#ZERO}. */
  public static MaxPlusVector of(double... entries) {
    return of(Arrays.stream(entries).mapToObj(MaxPlus::of).toList());
  }

  /** A vector of these numbers. */
  public static MaxPlusVector of(List<MaxPlus> entries) {
    return new MaxPlusVector(entries);
  }

  /** The vector with 0 at an index and −∞ elsewhere. */
  public static MaxPlusVector unit(int size, int index) {
    return tabulate(size, i -> i == index ? MaxPlus.ONE : MaxPlus.ZERO);
  }

  static MaxPlusVector tabulate(int size, IntFunction<MaxPlus> entry) {
    return of(IntStream.range(0, size).mapToObj(entry).toList());
  }

  /** The count of entries. */
  public int size() {
    return entries.size();
  }

  /** An entry, counted from 0. */
  public MaxPlus get(int index) {
    return entries.get(index);
  }

  /** This ⊕ the other: the larger at each index. */
  public MaxPlusVector plus(MaxPlusVector other) {
    requireEqual(size(), other.size());
    return tabulate(size(), i -> get(i).plus(other.get(i)));
  }

  /** This ⊗ a number: every entry shifted by it. */
  public MaxPlusVector times(MaxPlus shift) {
    return tabulate(size(), i -> get(i).times(shift));
  }

  /** This ⊗ a matrix. For dates δ and a job's matrix T, the dates that the job leaves. */
  public MaxPlusVector times(MaxPlusMatrix matrix) {
    requireEqual(size(), matrix.size());
    return tabulate(
        size(),
        column ->
            IntStream.range(0, size())
                .mapToObj(row -> get(row).times(matrix.get(row, column)))
                .reduce(MaxPlus.ZERO, MaxPlus::plus));
  }

  static void requireEqual(int size, int otherSize) {
    if (size != otherSize) {
      throw new IllegalArgumentException("The sizes " + size + " and " + otherSize + " differ.");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaxPlusVector vector && entries.equals(vector.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
