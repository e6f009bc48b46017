package tropic.io.guess;

import java.util.List;
import java.util.Optional;
import tropic.io.layout.Basis;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.read.Notes;
import tropic.io.read.Numbers;
import tropic.io.read.Options;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;

/** Guesses the columns of a table with a row an operation. */
final class OperationColumnGuess {
  private final ColumnMeanings columns;
  private final Table table;
  private final Options options;
  private final Notes notes;
  private final OrderColumns orders;

  /** With details, another table may hold what this one lacks. */
  OperationColumnGuess(Table table, Options options, boolean details) {
    this.table = table;
    this.options = options;
    columns = new ColumnMeanings(table, options);
    notes = columns.notes;
    orders = new OrderColumns(columns, details);
  }

  ColumnMeanings run(Optional<LongFormGuess> found) {
    found.ifPresent(
        guess ->
            guess.roles().forEach((column, role) -> columns.putIfAbsent(column, Meaning.of(role))));
    List<Column> open = columns.open();
    for (Column column : open) {
      Heading heading = Heading.of(column.title());
      Unmodelled.refuse(table, column);
      if (heading.role().perMachine()
          && heading.role() != Role.TIME
          && heading.subject().isEmpty()) {
        columns.put(column, Meaning.of(heading.role()));
      } else if (!heading.role().perMachine() && heading.role() != Role.IGNORE) {
        TitledRoles.ofJob(columns, column, heading.role(), open);
      } else if (columns.having(Role.STEP).isEmpty()
          && Vocabulary.is(Vocabulary.STEP_TITLE, column.title())
          && column.filled().allMatch(Numbers::isDigits)) {
        columns.put(column, Meaning.of(Role.STEP));
      }
    }
    checkOperations();
    List<Column> ofJobs =
        columns.open().stream()
            .filter(
                c ->
                    columns
                        .first(Role.NAME)
                        .filter(names -> OrderColumns.isSameForJob(c, names))
                        .isPresent())
            .toList();
    List<Basis> bases =
        columns.having(Role.TIME).stream().map(c -> columns.withUnit(c).measure().basis()).toList();
    orders.findQuantity(
        bases.stream().anyMatch(Basis::needsQuantity) ? columns.open() : ofJobs, bases);
    orders.keep(
        columns.open().stream()
            .filter(c -> ofJobs.contains(c) && !OrderColumns.mayHoldTimes(c))
            .toList(),
        bases);
    columns.setMachines(
        options.machines.isEmpty() && options.layout != null
            ? options.layout.machines()
            : options.machines);
    return columns;
  }

  private void checkOperations() {
    List<Column> names = columns.having(Role.NAME);
    List<Column> stages = columns.having(Role.MACHINE_NAME);
    if (names.size() == 1 && stages.size() == 1 && !columns.open().isEmpty()) {
      OperationColumns others =
          new OperationColumns(
              table, new LabelColumn(names.get(0)), new LabelColumn(stages.get(0)));
      if (columns.having(Role.STEP).isEmpty() && options.machines.isEmpty()) {
        others
            .findStep(columns.open(), notes)
            .ifPresent(c -> columns.put(c, Meaning.of(Role.STEP)));
      }
      others.doubtUnused(columns.open(), notes);
    }
  }
}
