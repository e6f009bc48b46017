package tropic.io.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.columns.OrderColumns;
import tropic.io.guess.columns.UncountedDates;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.value.Dates;
import tropic.io.value.KnownNames;
import tropic.io.value.Numbers;
import tropic.io.words.Basis;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;

/** Doubts about the columns of an order book: quantities, dates, and those that are only kept. */
final class OrderRules {
  private OrderRules() {}

  static void secondQuantity(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    if (!columns.guessed(Role.QUANTITY).isEmpty()
        && draft.bases().stream().anyMatch(Basis::needsQuantity)) {
      List<Column> titled =
          OrderColumns.titledQuantities(
              columns.table.columns(
                  c ->
                      !columns.isGiven(c)
                          && columns.roleOf(c) != Role.NAME
                          && columns.roleOf(c) != Role.LOAD_SIZE),
              true);
      Column taken = columns.guessed(Role.QUANTITY).get(0);
      // "Batch size" may be a part of "Demand".
      List<Column> hinted =
          columns.table.columns(
              c ->
                  taken.isTitled(Term.VAGUE_LOAD_SIZE)
                      && !columns.isGiven(c)
                      && c.numeric()
                      && columns.roleOf(c) == Role.INFO
                      && Term.QUANTITY_HINT.isIn(c.heading().key()));
      for (Column other :
          Stream.concat(titled.stream(), hinted.stream())
              .filter(c -> !c.equals(taken))
              .sorted(Comparator.comparing(c -> !Term.REST_HINT.isIn(c.heading().key())))
              .limit(1)
              .toList()) {
        if (Term.FINISHED.isIn(other.heading().key())) {
          doubts
              .say(
                  "All of %s was planned, and %s was not taken off. To plan the rest, put it in a column of its own.",
                  taken, other)
              .about(taken, taken.as(Role.QUANTITY));
        } else {
          doubts
              .say("The quantities were taken from %s, and not from %s.", taken, other)
              .about(taken, taken.as(Role.QUANTITY), other.as(Role.QUANTITY));
        }
      }
    }
  }

  /** A quantity beside times of which nothing says whether they are for one piece. */
  static void unusedQuantity(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    boolean batches = columns.has(Role.TRANSFER_BATCH);
    Column column = columns.first(Role.QUANTITY).orElse(null);
    if (column != null
        && draft.bases().stream().allMatch(Basis.PLAIN::equals)
        && !columns.has(Role.LOAD_SIZE)
        && !(batches && columns.isGiven(column))
        && !column.all("1"::equals)) {
      doubts
          .say(
              "The times were taken as those of whole jobs, and were not multiplied by %s.", column)
          .about(column, column.as(batches ? Role.QUANTITY : Role.INFO), Remedy.of("--per-piece"));
    }
  }

  /** A table whose times come from another, and which seems to have some of its own. */
  static void ownTimes(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    if (draft.timed() || columns.table.part().isOfCalendar()) {
      return;
    }
    KnownNames machines = new KnownNames(draft.known().machines(), "machine");
    for (Column column :
        columns.table.columns(c -> c.numeric() && (columns.isOpen(c) || kept(draft).contains(c)))) {
      if (machines.find(column.heading().machineName()).isPresent()
          || column.heading().measure().basis() != Basis.PLAIN) {
        doubts
            .say(
                "%s seems to hold times, but the plan takes all its times from another table. If these should count, move them there.",
                column)
            .about(column, column.as(Role.INFO));
      }
    }
  }

  /** Info that names other jobs may be a rule of precedence. */
  static void jobReferences(Draft draft, Doubts doubts) {
    Column names = draft.columns().first(Role.NAME).orElse(null);
    for (Column column : kept(draft)) {
      if (names != null && !draft.columns().has(Role.AFTER) && namesOthers(column, names)) {
        doubts
            .say(
                "%s names other jobs, and was not taken as the jobs that must come earlier.",
                column)
            .about(column, Role.INFO, Role.AFTER);
      }
    }
  }

  private static boolean namesOthers(Column column, Column names) {
    KnownNames known = new KnownNames(names.filled().toList(), "job");
    for (int row = 0; row < column.size(); row++) {
      Optional<String> own = known.find(names.cell(row));
      if (!Vocabulary.isBlank(column.cell(row))
          && known.split(column.cell(row)).stream()
              .map(known::find)
              .anyMatch(it -> it.isEmpty() || it.equals(own))) {
        return false;
      }
    }
    // Small numbers name jobs by chance, but a rule would leave some job free to go first.
    return column.filled().count() < column.size() || !column.all(Numbers::isNumber);
  }

  static void unusedDates(Draft draft, Doubts doubts) {
    for (Column column : kept(draft)) {
      if (draft.alone()
          && !column.isTitled(Term.FINISHED_TITLE)
          && !draft.columns().has(Role.DUE)
          && 5 * column.filled().filter(Dates::isShaped).count() >= 4 * column.filled().count()) {
        doubts
            .say("%s holds dates, and was not taken as the due dates.", column)
            .about(column, Role.INFO, Role.DUE);
      }
    }
  }

  static void uncountedDates(Draft draft, Doubts doubts) {
    for (UncountedDates dates : draft.uncounted()) {
      Optional<Text> fault = dates.fault();
      Text why =
          fault
              .map(it -> Text.of("one cannot be read %s", it))
              .orElse(Text.of("the times have no unit."));
      doubts
          .say(
              "The calendar dates in %s were not taken as due dates, since %s", dates.column(), why)
          .about(
              dates.column(),
              dates.column().as(dates.kept()),
              fault.isPresent() ? Remedy.NONE : Remedy.of("--unit", "min"));
    }
  }

  /** The columns that go with the jobs only because nothing else explains them. */
  private static List<Column> kept(Draft draft) {
    return draft.columns().guessed(Role.INFO).stream()
        .filter(c -> c.titled() != Role.INFO)
        .toList();
  }
}
