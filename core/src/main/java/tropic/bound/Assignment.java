package tropic.bound;

import java.util.Arrays;

/**
 * Gives each row its own column at least total cost, by shortest augmenting paths (Jonker and
 * Volgenant, 1987). Exact, O(n³) at worst, and allocates nothing.
 *
 * <p>Invariant: no cost is under its row's price plus its column's, and a matched cost equals them.
 * Any column prices can start a solve, and good ones leave little to do.
 */
final class Assignment {
  static final int FREE = -1;

  final long[][] cost;
  final long[] rowPrice;
  final long[] columnPrice;
  final int[] columnOf;
  final int[] rowOf;

  private final long[] distance;
  private final int[] via;
  private final int[] open;
  private int columns;

  Assignment(int capacity) {
    cost = new long[capacity][capacity];
    rowPrice = new long[capacity];
    columnPrice = new long[capacity];
    columnOf = new int[capacity];
    rowOf = new int[capacity];
    distance = new long[capacity];
    via = new int[capacity];
    open = new int[capacity];
  }

  /** Matches the first rows into the first columns, starting from the present column prices. */
  void solve(int rows, int columns) {
    this.columns = columns;
    Arrays.fill(rowOf, 0, columns, FREE);
    for (int row = 0; row < rows; row++) {
      long[] costs = cost[row];
      long least = Long.MAX_VALUE;
      int best = 0;
      for (int column = 0; column < columns; column++) {
        long reduced = costs[column] - columnPrice[column];
        best = reduced < least ? column : best;
        least = Math.min(least, reduced);
      }
      rowPrice[row] = least;
      columnOf[row] = rowOf[best] == FREE ? best : FREE;
      rowOf[best] = rowOf[best] == FREE ? row : rowOf[best];
    }
    for (int row = 0; row < rows; row++) {
      if (columnOf[row] == FREE) {
        augment(row);
      }
    }
  }

  /** Sets the prices that suit a square matrix of which nothing is known. */
  void priceByColumnMinima(int size) {
    Arrays.fill(columnPrice, 0, size, Long.MAX_VALUE);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        columnPrice[column] = Math.min(columnPrice[column], cost[row][column]);
      }
    }
  }

  /** Makes a square matching the best again, after costs rose but only this row's matched one. */
  void rematch(int row) {
    rowOf[columnOf[row]] = FREE;
    columnOf[row] = FREE;
    augment(row);
  }

  /** The cost of a square matching. */
  long value() {
    long value = 0;
    for (int row = 0; row < columns; row++) {
      value += cost[row][columnOf[row]];
    }
    return value;
  }

  /** Matches one free row, by the cheapest chain of exchanges that ends in a free column. */
  private void augment(int start) {
    for (int column = 0; column < columns; column++) {
      distance[column] = Long.MAX_VALUE;
      open[column] = column;
    }
    int left = columns;
    int end = FREE;
    long reach = 0;
    for (int row = start; row != FREE; row = rowOf[end]) {
      long[] costs = cost[row];
      long base = reach - rowPrice[row];
      int nearest = 0;
      reach = Long.MAX_VALUE;
      for (int i = 0; i < left; i++) {
        int column = open[i];
        long length = base + costs[column] - columnPrice[column];
        long known = distance[column];
        via[column] = length < known ? row : via[column];
        known = Math.min(length, known);
        distance[column] = known;
        nearest = known < reach ? i : nearest;
        reach = Math.min(reach, known);
      }
      end = open[nearest];
      open[nearest] = open[--left];
      open[left] = end;
    }
    rowPrice[start] += reach;
    for (int i = left + 1; i < columns; i++) {
      int column = open[i];
      columnPrice[column] -= reach - distance[column];
      rowPrice[rowOf[column]] += reach - distance[column];
    }
    for (int column = end; column != FREE; ) {
      int row = via[column];
      int given = columnOf[row];
      rowOf[column] = row;
      columnOf[row] = column;
      column = given;
    }
  }

  /**
   * After a solve with one row fewer than columns: for every column, the least cost of a matching
   * that leaves it out. One search from the free column finds them all, in O(n²).
   */
  void costsWithout(long[] costs) {
    long total = 0;
    int left = 0;
    int reached = FREE;
    for (int column = 0; column < columns; column++) {
      total += columnPrice[column];
      if (rowOf[column] == FREE) {
        reached = column;
      } else {
        total += rowPrice[rowOf[column]];
        distance[column] = Long.MAX_VALUE;
        open[left++] = column;
      }
    }
    long reach = 0;
    costs[reached] = total - columnPrice[reached];
    while (left > 0) {
      long base = reach - columnPrice[reached];
      int nearest = 0;
      reach = Long.MAX_VALUE;
      for (int i = 0; i < left; i++) {
        int column = open[i];
        int row = rowOf[column];
        long length = base + cost[row][reached] - rowPrice[row];
        long known = distance[column];
        via[column] = length < known ? reached : via[column];
        known = Math.min(length, known);
        distance[column] = known;
        nearest = known < reach ? i : nearest;
        reach = Math.min(reach, known);
      }
      reached = open[nearest];
      open[nearest] = open[--left];
      costs[reached] = total - columnPrice[reached] + reach;
    }
  }

  /** After {@link #costsWithout}: by row, the columns of the best matching that leaves one out. */
  void matchingWithout(int left, int[] matching) {
    System.arraycopy(columnOf, 0, matching, 0, columns - 1);
    for (int column = left; rowOf[column] != FREE; column = via[column]) {
      matching[rowOf[column]] = via[column];
    }
  }
}
