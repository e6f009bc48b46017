package tropic.io.guess.frame;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.cells.Row;
import tropic.io.table.Titles;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;
import tropic.io.words.Vocabulary.NameRank;

/** Finds the row that holds a table's titles. */
final class HeaderGuess {
  /** The header is looked for in this many rows. */
  private static final int TOP = 50;

  private HeaderGuess() {}

  /**
   * The index of the fullest row of titles above the first full row of numbers, or -1.
   *
   * @param usualFill how many cells a row of the table fills
   */
  static int find(List<Row> rows, int usualFill) {
    int best = -1;
    for (int i = 0; i < Math.min(TOP, rows.size() - 1); i++) {
      Row row = rows.get(i);
      boolean titles = row.hasNumber() ? isNumbered(row) : !Titles.isUnits(row);
      boolean wins =
          isWide(row, usualFill)
              && (best < 0 || (beats(row, rows.get(best)) && !lacksOnlyTimes(rows, i)));
      if (best < 0 && i + 2 < rows.size() && namesNumbers(rows.get(i + 1), row)) {
        return i + 1;
      } else if (titles && (wins || (best >= 0 && namesMerged(row, rows.get(best))))) {
        best = i;
      } else if (row.hasNumber()
          && row.fill() >= usualFill
          && (best >= 0 || (row.fill() > 2 && !hasPlainHeaderBelow(rows, i)))) {
        break;
      }
    }
    return best;
  }

  /** Whether the first row of numbers holds details, such as "Week, 12, Line, 3". */
  private static boolean hasPlainHeaderBelow(List<Row> rows, int at) {
    return rows.stream().skip(at).limit(10).anyMatch(row -> !row.hasNumber() && isPlain(row));
  }

  private static boolean isPlain(Row row) {
    return row.fill() > 1
        && row.cells().stream().anyMatch(cell -> Vocabulary.nameRank(cell) == NameRank.JOB);
  }

  /** Whether a row of text names the columns under the merged cells of the row above. */
  private static boolean namesMerged(Row row, Row above) {
    return row.number() == above.number() + 1 && !row.hasNumber() && fillsGaps(row, above);
  }

  static boolean fillsGaps(Row row, Row other) {
    return IntStream.range(0, row.size())
        .anyMatch(c -> other.cell(c).isEmpty() && !row.cell(c).isEmpty());
  }

  /** Whether a row has names right under two numbers or more, and no label of its own. */
  static boolean namesNumbers(Row row, Row above) {
    int label = above.cells().indexOf(above.label());
    long numbers = above.cells().stream().filter(Numbers::isDigits).count();
    return row.number() == above.number() + 1
        && numbers > 1
        && !Numbers.isDigits(above.label())
        && !row.hasNumber()
        && !Titles.isUnits(row)
        && (row.cell(label).isEmpty() || row.cell(label).equals(above.label()))
        && IntStream.range(0, above.size())
            .noneMatch(c -> Numbers.isDigits(above.cell(c)) && row.cell(c).isEmpty());
  }

  private static boolean isWide(Row row, int usualFill) {
    return row.fill() > 1
        ? 2 * row.fill() > usualFill
        : usualFill == 1 || (usualFill == 2 && row.cell(0).isEmpty());
  }

  /** Of equals the lower wins, but a row of bad times must not displace a plain header. */
  private static boolean beats(Row row, Row best) {
    if (namesStages(row)) {
      return row.fill() > best.fill();
    }
    boolean plain = isPlain(best);
    return !(row.hasNumber() && row.number() == best.number() + 1 && row.cell(0).isEmpty() && plain)
        && (row.fill() > best.fill() || (row.fill() == best.fill() && !row.hasNumber() && !plain));
  }

  /** Whether a row is one of the table's own: it has a missing value, or labels that come again. */
  private static boolean lacksOnlyTimes(List<Row> rows, int at) {
    Row row = rows.get(at);
    List<Row> below = rows.stream().skip(at + 1L).limit(TOP).filter(Row::hasNumber).toList();
    IntPredicate comesAgain =
        c ->
            !row.cell(c).isEmpty() && below.stream().anyMatch(it -> it.cell(c).equals(row.cell(c)));
    return !row.hasNumber()
        && (row.cells().stream().anyMatch(Term.MISSING_VALUE::matches)
            || IntStream.range(0, row.size()).filter(comesAgain).count() > 1);
  }

  /** A row "Stage" that has a name twice, as no header has. */
  private static boolean namesStages(Row row) {
    return Term.STAGE_ROW.names(row.label())
        && row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count() < row.fill();
  }

  /** Such as "Job, 1, 2, 3" or ", 1, 2, 3": numbers as names, after a corner that shows it. */
  private static boolean isNumbered(Row row) {
    List<String> cells = row.trimmed().cells().stream().dropWhile(String::isEmpty).toList();
    String corner = Vocabulary.key(cells.get(0));
    boolean named =
        Vocabulary.nameRank(corner).isAtLeast(NameRank.ITEM)
            || Stream.of(Term.STEP_TITLE, Term.MACHINE_TITLE, Term.CORNER)
                .anyMatch(it -> it.matches(corner));
    int first = cells.get(0).equals("0") ? 0 : 1;
    boolean counting =
        IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
    return named || (counting && row.cell(0).isEmpty() && cells.size() > 1);
  }
}
