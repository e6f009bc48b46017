package tropic.io.read;

import java.util.List;

/** Tells a benchmark file, which opens with its numbers of jobs and machines, from a table. */
public final class SizeLine {
  private SizeLine() {}

  /** The rows as a benchmark file has them: no comments, and no empty cells at the end. */
  public static List<Row> tidy(List<Row> rows) {
    return rows.stream()
        .filter(row -> !row.cell(0).startsWith("#") && !row.cell(0).startsWith("//"))
        .map(Row::trimmed)
        .toList();
  }

  /**
   * Whether the first row of numbers is a size line.
   *
   * @param lenient whether its shape is enough, so that a matrix that does not fit it is an error.
   *     That is so where spaces part the cells, since no row can then have an empty one.
   */
  public static boolean opens(List<Row> rows, boolean lenient) {
    NumberLines lines = new NumberLines(rows);
    int above = 0;
    while (lines.hasNext()
        && (lines.atProse() || !lines.peek().cells().stream().allMatch(Numbers::isNumber))) {
      Row skipped = lines.next();
      if (!NumberLines.isProse(skipped) && skipped.size() > 2) {
        return false;
      }
      above = skipped.size();
    }
    if (!lines.hasNext()) {
      return false;
    }
    Row size = lines.next();
    Row second =
        size.size() == 1 && lines.hasNext() && lines.peek().size() == 1 ? lines.next() : size;
    String machinesCell = second.cell(size.size() == 1 ? 0 : 1);
    if (size.size() > 5 || !size.cell(0).matches("\\d+") || !machinesCell.matches("\\d+")) {
      return false;
    }
    boolean proseBelow =
        lines.hasNext()
            && lines.atProse()
            && lines.peek().cells().stream().noneMatch(Numbers::isNumber);
    while (proseBelow && lines.hasNext() && lines.atProse()) {
      lines.next();
    }
    int width = lines.hasNext() ? lines.peek().size() : 0;
    boolean seeded = size.cell(2).length() > 6;
    if (width == size.size() && !proseBelow && (above == width || (width > 2 && !seeded))) {
      return false; // a table's first row
    }
    boolean shaped = size.size() <= 2 ? width != size.size() : seeded;
    return (lenient && shaped && (width > 0 || above == 0))
        || fits(
            Double.parseDouble(size.cell(0)),
            Double.parseDouble(machinesCell),
            width,
            lines.run(width));
  }

  private static boolean fits(double jobs, double machines, int width, int rows) {
    return (width == jobs && rows == machines)
        || (rows == jobs && (width == machines || width == 2 * machines));
  }
}
