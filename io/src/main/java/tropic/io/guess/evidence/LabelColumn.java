package tropic.io.guess.evidence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tropic.io.table.Column;

/** A column of labels, each with a number. An empty cell repeats the label above it. */
public final class LabelColumn {
  public final Column column;

  /** How many labels differ. */
  public final int count;

  /** Whether the rows of each label stand together. */
  public final boolean inBlocks;

  private final int[] numbers;

  public LabelColumn(Column column) {
    this.column = column;
    numbers = new int[column.size()];
    Map<String, Integer> known = new HashMap<>();
    for (int row = 0; row < numbers.length; row++) {
      String cell = column.cell(row);
      numbers[row] =
          cell.isEmpty() && row > 0
              ? numbers[row - 1]
              : known.computeIfAbsent(cell, key -> known.size());
    }
    count = known.size();
    inBlocks = IntStream.range(1, numbers.length).allMatch(row -> numbers[row] >= numbers[row - 1]);
  }

  public int number(int row) {
    return numbers[row];
  }

  /** Whether its labels have one and a half rows each, or more. */
  public boolean repeats() {
    return count > 1 && 3L * count <= 2L * numbers.length;
  }

  /** Whether no pair of labels comes twice, and most pairs come. */
  public boolean pairsWith(LabelColumn other) {
    long pairs = (long) count * other.count;
    return numbers.length <= pairs
        && 3L * numbers.length >= 2 * pairs
        && pairs(other) == numbers.length;
  }

  /** As where jobs skip many machines, or one comes back to a machine: few pairs come twice. */
  public boolean pairsLoosely(LabelColumn other) {
    return repeats() && other.repeats() && 5L * pairs(other) >= 4L * numbers.length;
  }

  /**
   * Whether no two of its labels follow each other both ways round, within the blocks of another.
   */
  public boolean keepsOrderWithin(LabelColumn blocks) {
    Set<List<Integer>> steps = new HashSet<>();
    for (int row = 1; row < numbers.length; row++) {
      if (blocks.numbers[row] == blocks.numbers[row - 1]) {
        steps.add(List.of(numbers[row - 1], numbers[row]));
        if (steps.contains(List.of(numbers[row], numbers[row - 1]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many pairs of labels differ. */
  private long pairs(LabelColumn other) {
    long[] pairs = new long[numbers.length];
    Arrays.setAll(pairs, row -> (long) numbers[row] * other.count + other.numbers[row]);
    Arrays.sort(pairs);
    return IntStream.range(0, pairs.length).filter(i -> i == 0 || pairs[i] != pairs[i - 1]).count();
  }

  /** Whether rows with one label have one value in another column. */
  public boolean decides(Column other) {
    Map<Integer, String> values = new HashMap<>();
    return IntStream.range(0, numbers.length)
        .allMatch(
            row ->
                values
                    .computeIfAbsent(numbers[row], key -> other.cell(row))
                    .equals(other.cell(row)));
  }
}
