package tropic.io.guess.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import tropic.io.cells.Limits;
import tropic.io.finding.Kind;
import tropic.io.finding.Text;
import tropic.io.guess.evidence.OperationGrid;
import tropic.io.guess.evidence.Unmodelled;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.guess.given.Options;
import tropic.io.guess.shape.OperationRoles;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.words.Basis;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;
import tropic.io.words.Vocabulary.NameRank;

/** Gives the open columns their roles, for each kind of table. */
public final class ColumnGuess {
  /** A machine may have a column for its times and for each of its rules. */
  private static final int COLUMNS_A_MACHINE = 6;

  private final ColumnRoles columns;
  private final Table table;
  private final OrderColumns orders;

  /** With details, another table may hold what this one lacks. */
  public ColumnGuess(Table table, Options options, boolean details) {
    this.table = table;
    columns = new ColumnRoles(table, options);
    orders = new OrderColumns(columns, details);
  }

  /** For a table with a row a job, and a column of times a machine. */
  public ColumnRoles ofJobs(List<String> stages) {
    Table shown = columns.shown();
    if (shown.columns().isEmpty()) {
      throw Kind.OPTION.error("No column is left.").mend("Leave fewer out with {--ignore}.");
    }
    Limits.checkMachines(shown.columns().size() / COLUMNS_A_MACHINE);
    List<Column> given = columns.givenTimes();
    NameColumn.find(columns, shown);
    orders.findQuantity(columns.open(), columns.bases());
    List<Column> times = given.isEmpty() ? guessTimes(shown, !stages.isEmpty()) : given;
    Limits.checkMachines(times.size());
    columns.setTimes(times);
    TitledRoles.assign(columns, columns.machines(), stages, columns.bases());
    orders.findLoadSize(columns.bases());
    orders.keep(c -> !OrderColumns.mayHoldTimes(c));
    return columns;
  }

  private List<Column> guessTimes(Table shown, boolean staged) {
    List<Column> given = columns.having(Role.TIME);
    columns.open().forEach(Unmodelled::refuse);
    List<Column> candidates = shown.columns(c -> columns.isOpen(c) || given.contains(c));
    List<Column> titled = MachineColumns.find(candidates, shown.hasHeader(), staged, columns.notes);
    List<Column> times =
        titled.containsAll(given)
            ? titled
            : shown.columns(c -> titled.contains(c) || given.contains(c));
    times = new FalseMachines(columns, times).leaveOut();
    if (times.isEmpty()) {
      List<Column> numeric = table.columns(Column::numeric);
      throw Kind.TIMES
          .error(
              "No column holds processing times.%s",
              Text.of(" These hold numbers that seem to be something else: %s.", numeric)
                  .onlyIf(!numeric.isEmpty()))
          .mend(
              "Give each machine a column of numbers under its name, or, if these are times, name them with {--machines}. For times by product, use {--products FILE}.");
    }
    return times;
  }

  /** For a table with a row an operation. */
  public ColumnRoles ofOperations(Optional<OperationRoles> found) {
    if (found.isPresent()) {
      putIfOpen(found.get().job(), Role.NAME);
      putIfOpen(found.get().machine(), Role.MACHINE_NAME);
      putIfOpen(found.get().time(), Role.TIME);
    }
    Predicate<Column> ofJob =
        c -> columns.first(Role.NAME).filter(it -> OperationGrid.isSameForJob(c, it)).isPresent();
    List<Column> open = columns.open();
    for (Column column : open) {
      if (column.isTitled(Term.PARALLEL_MACHINES) && !columns.has(Role.MACHINES)) {
        columns.put(column, Role.MACHINES);
        continue;
      }
      if (!columns.has(Role.STAGE) && groupsMachines(column)) {
        columns.put(column, Role.STAGE);
        continue;
      }
      Unmodelled.refuse(column);
      Role role = column.titled();
      if (column.heading().isBareRole() && role != Role.TIME) {
        columns.put(column, role);
      } else if (!role.perMachine()
          && role != Role.IGNORE
          && (role != Role.YIELD || ofJob.test(column))) {
        TitledRoles.ofJob(columns, column, role, open);
      } else if (!columns.has(Role.STEP)
          && column.isTitled(Term.STEP_TITLE)
          && column.all(Vocabulary::isStep)) {
        columns.put(column, Role.STEP);
      }
    }
    findStep();

    List<Basis> bases =
        columns.having(Role.TIME).stream().map(c -> columns.withUnit(c).measure().basis()).toList();
    boolean counted = bases.stream().anyMatch(Basis::needsQuantity);
    orders.findQuantity(table.columns(c -> columns.isOpen(c) && (counted || ofJob.test(c))), bases);
    orders.findLoadSize(bases);
    orders.keep(ofJob.and(c -> !OrderColumns.mayHoldTimes(c)));
    return columns;
  }

  /** A column Stage that has several machines under one label, or steps that some job has twice. */
  private boolean groupsMachines(Column column) {
    OperationGrid grid = OperationGrid.of(columns).orElse(null);
    if (grid == null
        || !column.isTitled(Term.STEP_TITLE)
        || column.filled().count() < column.size()
        || column.variety() < 2) {
      return false;
    }
    boolean shared = grid.sharesStep(column);
    if (column.isTitled(Term.STAGE_TITLE)) {
      return shared
          || (grid.machines().decides(column) && column.variety() < grid.machines().count);
    }
    return shared
        && column.all(Vocabulary::isStep)
        && table.columns(c -> columns.isOpen(c) && c.isTitled(Term.STAGE_TITLE)).isEmpty();
  }

  /** The column may be one of the same table with more of its rows. */
  private void putIfOpen(Column column, Role role) {
    table
        .columns(c -> c.at().equals(column.at()) && columns.isOpen(c))
        .forEach(c -> columns.put(c, role));
  }

  private void findStep() {
    List<Column> plain =
        table.columns(
            c -> columns.isOpen(c) && !c.heading().showsNoTimes() && c.heading().isPlain());
    if (!plain.isEmpty() && !columns.has(Role.STEP) && columns.options.machines.isEmpty()) {
      OperationGrid.of(columns)
          .flatMap(grid -> plain.stream().filter(grid::ranksMachines).findFirst())
          .ifPresent(step -> columns.putUnsure(step, Role.STEP));
    }
  }

  /** For a table with no times: orders of products, details, or a part of the calendar. */
  public ColumnRoles ofList(Neighbours known) {
    if (table.part().isOfCalendar()) {
      CalendarColumns.find(columns, known.machines());
      return columns;
    }
    List<Role> roles = new ArrayList<>(table.part().roles());
    roles.removeAll(List.of(Role.TIME, Role.MACHINE_NAME, Role.STEP, Role.STAGE, Role.MACHINES));
    columns.refuseOtherRoles(roles);
    List<Column> others =
        table.columns(c -> columns.isOpen(c) && !c.heading().headsNames(NameRank.ORDER));
    Optional<Column> product =
        table.part() != Part.JOBS || known.products().isEmpty() || columns.has(Role.PRODUCT)
            ? Optional.empty()
            : OrderColumns.product(others, known.products());
    product.ifPresent(c -> columns.put(c, Role.PRODUCT));
    NameColumn.find(columns, table);
    // Orders that have no names of their own are called by their products, if those differ.
    product
        .filter(c -> !columns.has(Role.NAME) && c.isDistinct())
        .ifPresent(c -> columns.put(c, Role.NAME));
    orders.findQuantity(columns.open(), known.bases());
    columns.open().forEach(Unmodelled::refuse);
    TitledRoles.assign(columns, known.machines(), List.of(), known.bases());
    orders.findLoadSize(known.bases());
    orders.keep(c -> true);
    return columns;
  }
}
