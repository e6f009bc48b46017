package tropic.io.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.read.Limits;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.read.Words;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;
import tropic.model.InvalidInputException;

/** Guesses the columns of a table with a row a job and a column of times a machine. */
final class JobColumnGuess {
  private final ColumnMeanings columns;
  private final Table table;
  private final Options options;
  private final Notes notes;
  private final OrderColumns orders;

  /** With details, another table may hold what this one lacks. */
  JobColumnGuess(Table table, Options options, boolean details) {
    this.table = table;
    this.options = options;
    columns = new ColumnMeanings(table, options);
    notes = columns.notes;
    orders = new OrderColumns(columns, details);
  }

  ColumnMeanings run() {
    Table shown =
        table.with(
            table.columns().stream()
                .filter(c -> !columns.settled.contains(c) || columns.roleOf(c) != Role.IGNORE)
                .toList());
    if (shown.columns().isEmpty()) {
      throw new InvalidInputException("No column is left.", "Leave fewer out with --ignore.");
    }
    Limits.checkMachines(shown.columns().size() / 6);
    List<Column> asked =
        options.machines.stream()
            .map(name -> Choices.named(options.layout == null ? shown : table, name, "--machines"))
            .toList();
    Set<Column> chosen = Set.copyOf(columns.settled); // --machines says nothing of units
    if (!asked.isEmpty()) {
      columns.having(Role.TIME).stream()
          .filter(c -> !asked.contains(c) && options.layout != null)
          .forEach(c -> columns.put(c, Meaning.IGNORE));
      asked.stream()
          .filter(c -> columns.roleOf(c) != Role.TIME)
          .forEach(c -> columns.put(c, Meaning.of(Role.TIME)));
      columns.settled.addAll(asked);
    }
    if (columns.having(Role.NAME).isEmpty() && options.layout == null) {
      Optional.ofNullable(NameColumn.find(columns.open(), shown, notes))
          .ifPresent(c -> columns.put(c, Meaning.of(Role.NAME)));
    }
    orders.findQuantity(columns.open(), columns.titledBases());
    List<Column> times = times(asked, shown);
    if (options.layout == null) {
      MixedUnits.doubtTitles(table, times, chosen, notes);
    }
    name(times);
    TitledRoles.assign(columns, columns.machines(), times);
    if (asked.isEmpty()) {
      doubtUnused();
    }
    orders.keep(
        columns.open().stream().filter(c -> !OrderColumns.mayHoldTimes(c)).toList(),
        columns.titledBases());
    return columns;
  }

  /** The columns of processing times, in the order of the line. */
  private List<Column> times(List<Column> asked, Table shown) {
    List<Column> given = columns.having(Role.TIME);
    List<Column> times = new ArrayList<>(asked);
    if (options.layout != null && asked.isEmpty()) {
      List<String> line = options.layout.machines();
      times.addAll(given);
      if (given.stream().allMatch(c -> line.contains(columns.meaningOf(c).machine()))) {
        times.sort(Comparator.comparingInt(c -> line.indexOf(columns.meaningOf(c).machine())));
      }
    } else if (asked.isEmpty()) {
      List<Column> candidates =
          shown.columns().stream().filter(c -> columns.isOpen(c) || given.contains(c)).toList();
      candidates.stream().filter(c -> !given.contains(c)).forEach(c -> Unmodelled.refuse(table, c));
      times.addAll(MachineColumns.find(candidates, shown.hasHeader(), notes));
      if (!times.containsAll(given)) {
        times =
            new ArrayList<>(
                candidates.stream()
                    .filter(
                        Set.copyOf(Stream.concat(times.stream(), given.stream()).toList())
                            ::contains)
                    .toList());
      }
      Map<Column, String> dropped =
          new ColumnChecks(table, times, columns.settled, options.decimalMark, notes)
              .run(columns.having(Role.NAME).isEmpty());
      dropped.forEach(columns::leaveOut);
      times.removeAll(dropped.keySet());
      RepeatedTitles.doubt(table, times, columns.having(Role.SETUP), columns.settled, notes);
      MachineGroups.doubtSideTable(table, times, columns.settled, notes);
      MachineGroups.doubtParallel(table, times, columns.settled, notes);
    }
    given.stream().filter(Predicate.not(Set.copyOf(times)::contains)).forEach(times::add);
    if (times.isEmpty()) {
      List<String> numeric =
          table.columns().stream().filter(Column::numeric).map(Column::label).toList();
      throw new NoTimesException(
          numeric.isEmpty()
              ? ""
              : " These hold numbers that seem to be something else: " + Words.some(numeric) + ".",
          "Give each machine a column of numbers under its name, or, if these are times, name them with --machines."
              + " For times by product, use --products FILE.");
    }
    Limits.checkMachines(times.size());
    return times;
  }

  private void name(List<Column> times) {
    List<String> names = new ArrayList<>();
    for (Column column : times) {
      Meaning meaning = columns.isOpen(column) ? Meaning.of(Role.TIME) : columns.meaningOf(column);
      String name =
          meaning.machine().isEmpty() ? Vocabulary.machineName(column.title()) : meaning.machine();
      names.add(name.isEmpty() ? "M" + (names.size() + 1) : name);
      columns.put(column, meaning.on(names.get(names.size() - 1)));
    }
    columns.setMachines(names);
  }

  /** Numbers under a title that says nothing may be a machine that was passed over. */
  private void doubtUnused() {
    for (Column column : columns.open()) {
      if (OrderColumns.mayHoldTimes(column)) {
        String text =
            column.numeric()
                ? " holds numbers, and was left out, since its title is unlike those of the machines."
                : " holds some numbers among its text, and was left out.";
        notes.doubt(
            Choices.doubt(
                table, column, Words.capital(column.label()) + text, Role.IGNORE, Role.TIME));
      }
    }
  }
}
