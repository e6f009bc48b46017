package tropic.io.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropic.io.Doubt;
import tropic.io.layout.Basis;
import tropic.io.layout.Meaning;
import tropic.io.layout.Measure;
import tropic.io.layout.Role;
import tropic.io.read.Notes;
import tropic.io.read.Range;
import tropic.io.read.Words;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.model.InvalidInputException;

/** Finds the signs that a table's times are in several units, which would go unconverted. */
final class MixedUnits {
  private static final Pattern ENDING =
      Pattern.compile(".+[(\\[\uFF08] ?([\\p{L}\\p{M}. ]{1,14})[)\\]\uFF09]");

  private MixedUnits() {}

  /** The word in brackets at a title's end; empty if there is none. */
  static String ending(String title) {
    Matcher match = ENDING.matcher(title);
    return title.length() < 200 && match.matches()
        ? match.group(1).replace(".", "").strip().toLowerCase(Locale.ROOT)
        : "";
  }

  /**
   * Even under a saved layout, since a column's units may have been all alike when it was saved.
   */
  static void refuseColumns(ColumnMeanings columns) {
    columns.table.columns().stream()
        .filter(c -> columns.roleOf(c) == Role.INFO || columns.isOpen(c))
        .forEach(c -> refuseColumn(columns.table, c));
  }

  /** Refuses a column that gives each row its own unit. Capital letters alone are grades. */
  private static void refuseColumn(Table table, Column column) {
    if (column.filled().allMatch(cell -> Measure.unitInAnyLanguage(cell) != null)
        && column.filled().map(Measure::unitInAnyLanguage).distinct().count() > 1
        && !column.filled().allMatch(cell -> cell.matches("[A-Z]"))) {
      throw new InvalidInputException(
              "%s gives the rows different units of time: %s."
                  .formatted(
                      Words.capital(column.label()),
                      Words.some(column.filled().distinct().toList())),
              "Write the unit in each time's own cell, as in \"2 h\" and \"12 min\", and remove this column. If the times are all in one unit, use "
                  + Words.arguments(Choices.option(table, column, Meaning.IGNORE))
                  + ".")
          .at(column.home());
    }
  }

  /** Doubts machines whose titles end in different brackets, of which some are no known unit. */
  static void doubtTitles(Table table, List<Column> times, Set<Column> settled, Notes notes) {
    List<Column> ended = times.stream().filter(c -> !ending(c.title()).isEmpty()).toList();
    List<Column> unknown =
        ended.stream()
            .filter(c -> !settled.contains(c) && Heading.of(c.title()).isPlain())
            .toList();
    List<String> endings = ended.stream().map(c -> ending(c.title())).distinct().toList();
    if (unknown.isEmpty() || endings.stream().map(MixedUnits::likelyUnit).distinct().count() < 2) {
      return;
    }
    boolean likely = endings.stream().allMatch(word -> Measure.unitInAnyLanguage(word) != null);
    List<String> ifRight = new ArrayList<>();
    List<String> ifWrong = new ArrayList<>();
    for (Column column : unknown) {
      Measure measure = new Measure(Measure.unitInAnyLanguage(ending(column.title())), Basis.PLAIN);
      ifRight.addAll(Choices.option(table, column, Meaning.of(Role.TIME)));
      ifWrong.addAll(Choices.option(table, column, new Meaning(Role.TIME, "", measure)));
    }
    notes.doubt(
        new Doubt(
            "The machines' titles end in different brackets (%s), but those of %s were not taken as units.%s"
                .formatted(
                    Words.some(endings),
                    Words.some(unknown.stream().map(Column::label).toList()),
                    likely
                        ? ""
                        : " If they are units, give each its own, as in --column \"TITLE=time(h)\"."),
            unknown.get(0).cells().toString(),
            ifRight,
            likely ? ifWrong : List.of()));
  }

  /**
   * A word that a format shows after the times may be another unit than the table's, or no unit of
   * time.
   */
  static void doubtFormatWords(ColumnMeanings columns) {
    Table table = columns.table;
    for (Column column : table.columns()) {
      Meaning meaning = columns.withUnit(column);
      Range cells = column.cells();
      table.sheet().words().stream()
          .filter(
              shown ->
                  meaning.role().perMachine()
                      && meaning.unit() == null
                      && !columns.settled.contains(column)
                      && cells.hasRow(shown.row())
                      && cells.hasColumn(shown.column()))
          .findFirst()
          .ifPresent(
              shown ->
                  columns.notes.doubt(
                      new Doubt(
                          "The cells of %s show %s, which is no unit that Tropic knows. They were taken as times in the unit of the others; a role such as %s(h) names another."
                              .formatted(column.label(), Words.quote(shown.word()), meaning.role()),
                          cells.toString(),
                          Choices.option(table, column, meaning),
                          Choices.option(table, column, Meaning.IGNORE))));
    }
  }

  private static String likelyUnit(String word) {
    return Objects.toString(Measure.unitInAnyLanguage(word), word);
  }
}
