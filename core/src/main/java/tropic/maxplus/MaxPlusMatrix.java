package tropic.maxplus;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A square matrix of max-plus numbers. Those of one size form a dioid. Immutable. */
public final class MaxPlusMatrix {
  private final List<MaxPlusVector> rows;

  private MaxPlusMatrix(List<MaxPlusVector> rows) {
    rows.forEach(row -> MaxPlusVector.requireEqual(rows.size(), row.size()));
    this.rows = List.copyOf(rows);
  }

  /** A matrix of these rows; negative infinity is {@link MaxPlus#ZERO}. */
  public static MaxPlusMatrix of(double[]... rows) {
    return of(Arrays.stream(rows).map(MaxPlusVector::of).toList());
  }

  /** A matrix of these rows. */
  public static MaxPlusMatrix of(List<MaxPlusVector> rows) {
    return new MaxPlusMatrix(rows);
  }

  /** All −∞: neutral for ⊕, and absorbing for ⊗. */
  public static MaxPlusMatrix zero(int size) {
    return tabulate(size, row -> MaxPlusVector.tabulate(size, column -> MaxPlus.ZERO));
  }

  /** 0 on the diagonal and −∞ elsewhere: neutral for ⊗. */
  public static MaxPlusMatrix identity(int size) {
    return tabulate(size, row -> MaxPlusVector.unit(size, row));
  }

  static MaxPlusMatrix tabulate(int size, IntFunction<MaxPlusVector> row) {
    return of(IntStream.range(0, size).mapToObj(row).toList());
  }

  /** The count of rows, and of columns. */
  public int size() {
    return rows.size();
  }

  /** A row, counted from 0. */
  public MaxPlusVector row(int row) {
    return rows.get(row);
  }

  /** An entry, counted from 0. */
  public MaxPlus get(int row, int column) {
    return row(row).get(column);
  }

  /** This ⊕ the other: the larger of each two entries. */
  public MaxPlusMatrix plus(MaxPlusMatrix other) {
    MaxPlusVector.requireEqual(size(), other.size());
    return tabulate(size(), row -> row(row).plus(other.row(row)));
  }

  /** This ⊗ the other. For the matrices of two jobs, that of this job and then the other. */
  public MaxPlusMatrix times(MaxPlusMatrix other) {
    MaxPlusVector.requireEqual(size(), other.size());
    return tabulate(size(), row -> row(row).times(other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaxPlusMatrix matrix && rows.equals(matrix.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  @Override
  public String toString() {
    return rows.toString();
  }
}
