package tropic.io.check;

import java.util.List;
import java.util.stream.IntStream;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.text.Phrases;
import tropic.io.value.Dates;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;

/** Doubts about orders that may need no plan. */
final class StatusRules {
  /** A status has few values. A column of remarks may say "done" by chance. */
  private static final int MOST_VALUES = 12;

  private static final Text BY_NAME =
      Text.of(
          " To leave jobs out, give the title of their names in the table of jobs, and the names, as in {--drop \"Order=A,B\"}.");

  private StatusRules() {}

  static void finishedOrders(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    if (columns.table.part() != Part.JOBS && columns.table.part() != Part.DETAILS) {
      return;
    }
    Table rows = draft.rows().table.rows(draft.rows().jobs());
    for (int c = 0; c < rows.columns().size(); c++) {
      Column all = columns.table.columns().get(c);
      if (!columns.isGiven(all)
          && (columns.isOpen(all) || columns.roleOf(all) == Role.INFO)
          && !draft.rows().isFiltered(all)) {
        check(
            rows.columns().get(c), columns.roleOf(all), columns.table.part() == Part.JOBS, doubts);
      }
    }
  }

  /** A row that is dropped from the details would leave its job in the plan. */
  private static void check(Column column, Role role, boolean ofJobs, Doubts doubts) {
    List<String> values = column.filled().distinct().limit(MOST_VALUES + 1).toList();
    boolean titled = column.isTitled(Term.STATUS);
    List<String> finished =
        values.stream()
            .filter(
                it ->
                    column.isTitled(Term.FINISHED_TITLE)
                        ? Term.YES.names(it) || Dates.isShaped(it)
                        : titled
                            ? Term.FINISHED.isIn(Vocabulary.key(it)) && !Term.UNFINISHED.names(it)
                            : Term.FINISHED.names(it))
            .toList();
    if (!finished.isEmpty() && (titled || values.size() <= MOST_VALUES)) {
      boolean rest =
          ofJobs
              && IntStream.range(0, column.size())
                  .anyMatch(row -> !finished.contains(column.cell(row)));
      doubts
          .say(
              "All rows were planned, also those whose %s is %s.%s",
              column, finished, ofJobs ? Text.NONE : BY_NAME)
          .about(
              column,
              column.as(role),
              rest
                  ? Remedy.of("--drop", column.handle() + "=" + Phrases.list(finished))
                  : Remedy.NONE);
    } else if (titled && values.size() > 1 && !values.stream().allMatch(Term.UNFINISHED::names)) {
      doubts
          .say(
              "All rows were planned, whatever their %s: %s.%s",
              column,
              values,
              ofJobs
                  ? Text.of(
                      " To plan only some, name their values, as in {--keep \"%s=%s\"}.",
                      column.handle(), values.get(0))
                  : BY_NAME)
          .about(column, column.as(role));
    }
  }
}
