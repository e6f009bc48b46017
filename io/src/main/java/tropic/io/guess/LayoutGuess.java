package tropic.io.guess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import tropic.io.layout.Frame;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.layout.Shape;
import tropic.io.layout.TableLayout;
import tropic.io.read.Limits;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.read.Sheet;
import tropic.io.table.Quantities;
import tropic.io.table.RowRules;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.TableCutter;

/**
 * Makes a sheet's layout. What the user's options or a saved layout say is taken as it is. The rest
 * is guessed, but not under a saved layout: what that leaves open can only raise a doubt.
 */
final class LayoutGuess {
  private final Sheet sheet;
  private final Options options;
  private final Notes notes;
  private final int earlierDoubts;

  /** Whether a table of details may hold what this one lacks. */
  private final boolean details;

  LayoutGuess(Sheet sheet, Options options, boolean details, Notes notes) {
    this.details = details;
    this.sheet = sheet;
    this.options = options;
    this.notes = notes;
    earlierDoubts = notes.doubts().size();
  }

  /** For a table with no times: orders of products, details, or a part of the calendar. */
  TableLayout ofList(Neighbours known) {
    Frame frame = FrameGuess.ofList(sheet, options, notes);
    Table table = TableCutter.cut(sheet, frame, RowGuess.special(options), new Notes());
    RowGuess rows = new RowGuess(table, options, notes);
    if (!sheet.part().isOfCalendar()) {
      new RowLabels(rows).run(List.of(), false);
    }
    return layout(
        frame,
        Shape.JOBS,
        rows,
        new ListColumnGuess(table.rows(rows.jobs()), options, details).run(known));
  }

  TableLayout withTimes() {
    try {
      return guessWithTimes();
    } catch (NoTimesException e) {
      throw e.forUser(sheet.part() == Part.JOBS ? notes.otherSheets() : List.of());
    }
  }

  private TableLayout guessWithTimes() {
    TableLayout saved = options.layout;
    Frame frame = FrameGuess.of(sheet, options, notes);
    Table found = TableCutter.cut(sheet, frame, RowGuess.special(options), new Notes());
    Limits.checkMachines(Math.min(found.columns().size(), found.size()) / 8);
    Notes onShape = new Notes();
    Optional<LongFormGuess> operations = LongFormGuess.of(found, options, onShape);
    Shape shape =
        operations.isPresent()
            ? Shape.OPERATIONS
            : saved != null && options.rows == null
                ? saved.shape()
                : Orientation.of(found, options, onShape);
    Table table = found.oriented(shape);
    RowGuess rows = new RowGuess(table, options, notes);
    new RowLabels(rows)
        .run(operations.map(LongFormGuess::labels).orElse(List.of()), operations.isEmpty());
    ColumnMeanings columns;
    if (shape == Shape.OPERATIONS) {
      columns = new OperationColumnGuess(table, options, details).run(operations);
      List<Column> names = columns.having(Role.NAME);
      List<Column> times = columns.having(Role.TIME);
      if (names.size() == 1 && times.size() == 1) {
        new OperationSums(rows, names.get(0), new Figures(times, options.decimalMark)).run();
      }
    } else {
      Limits.checkJobs(rows.jobs().length - RowSums.MOST_FOOTERS);
      columns = wide(table, rows);
    }
    MixedUnits.refuseColumns(columns);
    MixedUnits.doubtFormatWords(columns);
    new TimeBases(columns).run();
    notes.addAll(onShape);
    return layout(frame, shape, rows, columns);
  }

  private TableLayout layout(Frame frame, Shape shape, RowGuess rows, ColumnMeanings columns) {
    TableLayout saved = options.layout;
    notes.addAll(columns.notes);
    notes.leadDoubts(earlierDoubts, sheet.lead());
    return new TableLayout(
        sheet.name(),
        frame,
        shape,
        columns.fields(),
        columns.machines(),
        rows.rules(RowRules.labelColumns(rows.table, columns.fields())),
        options.decimalMark == null && saved != null ? saved.decimalMark() : options.decimalMark,
        options.dateOrder == null && saved != null ? saved.dateOrder() : options.dateOrder,
        (options.emptySkips == null && saved != null) ? saved.emptySkips() : options.emptySkips,
        List.of(),
        Map.of());
  }

  /** The rows are judged by the machines' columns, and those again once the totals are out. */
  private ColumnMeanings wide(Table table, RowGuess rows) {
    int[] before = rows.jobs();
    ColumnMeanings columns = new JobColumnGuess(table.rows(before), options, details).run();
    Column names =
        columns.position(Role.NAME).stream().map(table.columns()::get).findFirst().orElse(null);
    List<Column> times = columns.position(Role.TIME).stream().map(table.columns()::get).toList();
    // The label of a total hides that the first column holds the jobs' numbers.
    if (names == null
        && times.size() > 2
        && times.get(0).equals(table.columns().get(0))
        && !times.get(0).filled().allMatch(Quantities::isQuantity)) {
      times = times.subList(1, times.size());
    }
    Figures figures = new Figures(times, options.decimalMark);
    new RowSums(rows, new JobNames(names), figures).run();
    new RowOddities(rows, new JobNames(names), figures).run();
    int[] after = rows.jobs();
    Table jobs = table.rows(after);
    columns =
        after.length == before.length ? columns : new JobColumnGuess(jobs, options, details).run();
    columns
        .position(Role.NAME)
        .forEach(c -> NameColumn.refuseOperations(jobs, jobs.columns().get(c)));
    return columns;
  }
}
