package tropic.io.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tropic.io.finding.Remedy;
import tropic.io.guess.Draft;
import tropic.io.guess.columns.OrderColumns;
import tropic.io.guess.evidence.Hint;
import tropic.io.guess.evidence.OperationGrid;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Meaning;
import tropic.io.layout.Omission;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Heading;
import tropic.io.value.Durations;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary.NameRank;

/** Doubts about columns that go unused, though they may bear on the plan. */
final class UnusedRules {
  private UnusedRules() {}

  /**
   * Among operations or products, numbers are likely to bear on the times. Elsewhere only those do
   * whose title says so.
   */
  static void unexplainedNumbers(Draft draft, Doubts doubts) {
    if (HoursRules.covers(draft)) {
      return;
    }
    ColumnRoles columns = draft.columns();
    boolean wary = draft.isOfOperations() || columns.table.part() == Part.PRODUCTS;
    List<Column> unused =
        columns.table.columns(
            c ->
                isUnused(c, columns)
                    && (wary
                        || c.isTitled(Term.VAGUE_LOAD_SIZE)
                        || (columns.has(Role.QUANTITY) && Term.LOSS_HINT.isIn(c.heading().key()))
                        || (c.titled().perMachine() && !c.titled().isDuration()))
                    && hasNumbers(c));
    Optional<OperationGrid> grid = unused.isEmpty() ? Optional.empty() : OperationGrid.of(columns);
    for (Column column : unused) {
      if (grid.filter(
              it -> it.counts(column) && !column.titled().perMachine() && column.variety() > 1)
          .isPresent()) {
        continue;
      }
      boolean ofOperation =
          grid.filter(it -> !OperationGrid.isSameForJob(column, it.jobs().column)).isPresent();
      Optional<Meaning> other =
          column.titled().perMachine() && column.titled() != Role.TIME
              ? Optional.of(Hint.on(column.titled(), column, draft.known().machines()))
              : Hint.of(column, columns.machines())
                  .map(Hint::meaning)
                  .filter(
                      it -> it.role() != Role.TIME && !(ofOperation && it.role() == Role.YIELD));
      Remedy taken = column.as(columns.roleOf(column));
      if (column.isTitled(Term.VAGUE_LOAD_SIZE)) {
        doubts
            .say(
                "%s has no bearing on the plan: each order runs as one batch, with one setup. For loads, end a machine's title in (min/load). For batches that move apart, give each a row.",
                column.subject())
            .about(column, taken);
      } else if (Term.LOSS_HINT.isIn(column.heading().key())) {
        doubts
            .say(
                "%s has no bearing on the plan. If more pieces must be started, give each order's share of good pieces in one column, Yield (%).",
                column.subject())
            .about(
                column,
                taken,
                other
                    .filter(it -> it.role() == Role.YIELD && !columns.has(Role.YIELD))
                    .map(column::as)
                    .orElse(Remedy.NONE));
      } else if (ofOperation && other.isEmpty()) {
        doubts
            .say(
                "%s holds a number for each operation, as setups would, and was left out.",
                column.subject())
            .about(
                column,
                taken,
                columns.has(Role.SETUP) || column.heading().isPercent()
                    ? Remedy.NONE
                    : column.as(Role.SETUP));
      } else {
        Remedy remedy =
            other
                .filter(it -> it.role() != Role.IGNORE && it.role() != Role.INFO)
                .map(it -> MeaningRules.remedy(column, it, columns))
                .orElse(Remedy.NONE);
        doubts
            .say(
                "%s holds numbers that Tropic does not understand, and has no bearing on the plan.",
                column.subject())
            .about(column, taken, remedy);
      }
    }
  }

  /** A column with a harmless title, such as a number, may still be the steps. */
  static void stepsAgainstRows(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    if (!draft.isOfOperations() || columns.has(Role.STEP) || !columns.options.machines.isEmpty()) {
      return;
    }
    Optional<OperationGrid> grid = OperationGrid.of(columns);
    for (Column column :
        columns.table.columns(c -> isLeftOut(c, columns) && !isUnused(c, columns))) {
      if (grid.filter(it -> it.reordersSteps(column)).isPresent()) {
        doubts
            .say(
                "Each job's route was taken from the order of its rows, though %s may number its steps otherwise.",
                column)
            .about(column, columns.roleOf(column), Role.STEP);
      }
    }
  }

  /** One machine under two stages keeps the column from being read, and may be a slip. */
  static void unreadStages(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    Optional<OperationGrid> grid = OperationGrid.of(columns);
    for (Column column :
        columns.table.columns(
            c -> c.isTitled(Term.STAGE_TITLE) && isLeftOut(c, columns) && !c.numeric())) {
      if (grid.filter(it -> !it.machines().decides(column)).isPresent()) {
        doubts
            .say(
                "%s was left out, since it puts a machine in several stages. If it names the stages, give each machine one.",
                column.subject())
            .about(column, column.as(columns.roleOf(column)));
      }
    }
  }

  /** Routings often give a time for 100 pieces, say. */
  static void baseQuantity(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    for (Column column :
        columns.table.columns(
            c ->
                c.isTitled(Term.BASE_QUANTITY)
                    && !columns.isGiven(c)
                    && c.any(cell -> Durations.rough(cell, '.') > 1))) {
      doubts
          .say(
              "The times were not divided by %s. If each is for so many pieces, divide it, and end its title in a unit such as (min/pc).",
              column)
          .about(column, column.as(columns.roleOf(column)));
    }
  }

  private static boolean isLeftOut(Column column, ColumnRoles columns) {
    return !columns.isGiven(column)
        && (columns.isOpen(column)
            || columns.roleOf(column) == Role.INFO
            || columns.why(column).equals(Omission.PERCENTAGES.words));
  }

  /** Whether nothing explains why a column has no role in the plan. */
  private static boolean isUnused(Column column, ColumnRoles columns) {
    Heading heading = column.heading();
    boolean doubted =
        !columns.times().isEmpty()
            && columns.isOpen(column)
            && OrderColumns.mayHoldTimes(column); // as a machine
    return isLeftOut(column, columns)
        && !doubted
        && heading.role() != Role.INFO
        && heading.role() != Role.FAMILY
        && !Stream.of(
                Term.HARMLESS,
                Term.BASE_QUANTITY,
                Term.TOTAL_TITLE,
                Term.STEP_TITLE,
                Term.MACHINE_TITLE)
            .anyMatch(column::isTitled)
        && !heading.headsNames(NameRank.ROW_NUMBER)
        && !OperationGrid.isInstant(column);
  }

  private static boolean hasNumbers(Column column) {
    return column.numeric() || (column.variety() > 0 && column.all(cell -> cell.endsWith("%")));
  }
}
