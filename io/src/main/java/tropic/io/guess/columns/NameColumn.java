package tropic.io.guess.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tropic.io.finding.Kind;
import tropic.io.guess.evidence.Figures;
import tropic.io.guess.evidence.LabelColumn;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.value.Dates;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;
import tropic.io.words.Vocabulary.NameRank;

/** Finds the column that names the jobs. */
public final class NameColumn {
  /** Numbers of jobs begin at 0 or 1, or else above this, as order numbers do. */
  private static final int HIGH = 100;

  private NameColumn() {}

  /** By its title; else a first column of serial numbers; else the first of distinct words. */
  static void find(ColumnRoles columns, Table table) {
    if (columns.has(Role.NAME)) {
      return;
    }
    List<Column> open = columns.open();
    Column first = table.first();
    Comparator<Column> repeating =
        Comparator.comparing(c -> !c.heading().headsNames(NameRank.JOB) && !c.isDistinct());
    Optional<Column> titled =
        open.stream()
            .filter(c -> isTitled(c, first))
            .min(repeating.thenComparing(c -> Vocabulary.nameRank(c.title())));
    boolean free =
        open.contains(first) && table.columns().size() > 1 && first.titled() == Role.IGNORE;
    if (titled.isPresent()) {
      columns.put(titled.get(), Role.NAME);
    } else if (free
        && (first.title().isEmpty()
            ? table.hasHeader() || !first.numeric()
            : first.isTitled(Term.JOBS_BY_MACHINES))) {
      columns.put(first, Role.NAME);
    } else if (free && !first.isTitled(Term.NUMBERED_MACHINE) && isSerial(table)) {
      columns.notes.note(
          Kind.COLUMN,
          "The first column counts the jobs, and was taken as their names; if it is a machine, use {--machines}.",
          first);
      columns.put(first, Role.NAME);
    } else if (free && !first.heading().showsTimes() && isNumberingWithGaps(risingNumbers(first))) {
      columns.putUnsure(first, Role.NAME);
    } else {
      open.stream()
          .filter(c -> c.titled() == Role.IGNORE && !c.isTitled(Term.NUMBERED_MACHINE))
          .filter(c -> !c.numeric() && c.isDistinct())
          .filter(c -> c.equals(first) || !c.isTitled(Term.NO_MACHINE))
          .findFirst()
          .or(
              () ->
                  open.stream()
                      .filter(
                          c ->
                              table.part() == Part.PRODUCTS
                                  && c.isTitled(Term.PRODUCT_TITLE)
                                  && c.isDistinct())
                      .findFirst())
          .ifPresent(c -> columns.put(c, Role.NAME));
    }
  }

  /** Among machines called I, J and K, J is one too. */
  private static boolean isTitled(Column column, Column first) {
    return column.heading().headsNames(NameRank.ORDER)
        || (column.heading().headsNames(NameRank.ROW_NUMBER)
            && column.isDistinct()
            && (column.title().length() != 1 || column.equals(first)));
  }

  /**
   * Refuses names that repeat where another column tells their rows apart. To number such rows as
   * jobs would turn a table of operations into a shop of one machine.
   */
  public static void refuseOperations(Table table, Column names) {
    LabelColumn jobs = new LabelColumn(names);
    List<Column> others =
        new ArrayList<>(jobs.repeats() && !table.turned() ? table.columns() : List.of());
    others.sort(Comparator.comparing(c -> !Term.MACHINE_HINT.isIn(c.heading().key())));
    for (Column other : others) {
      if (!other.numeric()
          && !other.any(Dates::isShaped)
          && jobs.pairsLoosely(new LabelColumn(other))) {
        throw Kind.TABLE
            .error(
                "Names in %s are used twice or more, as in a table with a row an operation.", names)
            .mend(
                "If %s names the machines, use %s. If each row is a whole job, give each its own name.",
                other, other.as(Role.MACHINE_NAME))
            .at(names.home());
      }
    }
  }

  /** None unless each row has a whole number above the one before. */
  private static double[] risingNumbers(Column column) {
    double[] numbers =
        column.isDistinct() && column.all(Numbers::isDigits) ? Figures.of(column) : new double[0];
    return Figures.rise(numbers, 1) ? numbers : new double[0];
  }

  /** They rise from the start, and miss fewer than they have. */
  private static boolean isNumberingWithGaps(double[] numbers) {
    int count = numbers.length;
    return count > 3
        && 2 * (numbers[count - 1] - numbers[0]) <= 3L * count
        && (numbers[0] <= 1 || numbers[0] > HIGH);
  }

  /** Numbers that count up by one, or that rise and dwarf the others as order numbers do. */
  private static boolean isSerial(Table table) {
    double[] numbers = risingNumbers(table.first());
    if (numbers.length < Figures.FEWEST_ROWS) {
      return false;
    }
    Stream<String> others = table.columns().stream().skip(1).flatMap(Column::filled);
    double largest =
        others
            .filter(Numbers::isDigits)
            .mapToDouble(Double::parseDouble)
            .max()
            .orElse(Double.MAX_VALUE);
    return (Figures.count(numbers) && (numbers[0] <= 1 || numbers[0] > HIGH || numbers.length > 5))
        || (numbers[0] >= 10 * HIGH && numbers[0] > 10 * largest);
  }
}
