package tropic.io.read;

import java.util.List;
import tropic.model.InvalidInputException;

/** A cursor over a benchmark file's lines, each of which is prose or a row of numbers. */
final class NumberLines {
  private final List<Row> lines;
  private int at;

  NumberLines(List<Row> lines) {
    this.lines = lines;
  }

  boolean hasNext() {
    return at < lines.size();
  }

  Row peek() {
    return lines.get(at);
  }

  Row next() {
    return lines.get(at++);
  }

  boolean atProse() {
    return isProse(peek());
  }

  /** A row with a slip in it is still a row of numbers, so that the slip is named. */
  static boolean isProse(Row row) {
    long numbers = row.cells().stream().filter(Numbers::isNumber).count();
    return Numbers.isNumber(row.cell(0)) ? 2 * numbers < row.size() : 3 * numbers < 2L * row.size();
  }

  /** How many rows of numbers of one width come next. */
  int run(int width) {
    int end = at;
    while (end < lines.size() && lines.get(end).size() == width && !isProse(lines.get(end))) {
      end++;
    }
    return end - at;
  }

  /** The next row of the {@code count} that a title announced, after {@code taken} of them. */
  Row take(Row title, int taken, int count, int width) {
    if (!hasNext() || (atProse() && peek().size() != width)) {
      throw error(
          title,
          "%s announces %s, and %s follow."
              .formatted(Words.quote(title.text()), Words.count(count, "row"), taken),
          "Add the missing rows, or correct the numbers of jobs and machines.");
    }
    Row row = next();
    if (row.size() != width) {
      throw error(
          row,
          "The row has " + Words.count(row.size(), "value") + ", not " + width + ".",
          "Give it " + width + ", or correct the numbers of jobs and machines.");
    }
    return row;
  }

  static double[] amounts(Row row, int first, int stride) {
    double[] amounts = new double[(row.size() - first + stride - 1) / stride];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = amount(row, first + i * stride);
    }
    return amounts;
  }

  static double amount(Row row, int column) {
    try {
      return Numbers.amount(row.cell(column), row.cell(column).contains(",") ? null : '.');
    } catch (InvalidInputException e) {
      throw e.at("line " + row.number() + ", value " + (column + 1));
    }
  }

  static int count(Row row, int column, String what, int limit) {
    double count = amount(row, column);
    if (count < 1 || count > limit || count != (int) count) {
      throw error(
          row,
          "The number of " + what + " is " + row.cell(column) + ".",
          "Use a whole number from 1 to the limit of " + limit + ".");
    }
    return (int) count;
  }

  static InvalidInputException error(Row row, String problem, String mend) {
    return new InvalidInputException(problem, mend).at("line " + row.number());
  }
}
