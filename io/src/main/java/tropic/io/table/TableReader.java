package tropic.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.layout.Field;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.layout.RowRole;
import tropic.io.layout.RowRule;
import tropic.io.layout.Shape;
import tropic.io.layout.TableLayout;
import tropic.io.read.Notes;
import tropic.io.read.Row;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.io.table.Table.Column;
import tropic.io.write.GuardedText;
import tropic.model.InvalidInputException;

/** Applies a layout to the sheet that it was made for. */
public final class TableReader {
  private final Table table;
  private final TableLayout layout;
  private final Notes notes;

  final LineRows lineRows;

  /** The rows that are jobs, operations or rules of the calendar. */
  private final int[] kept;

  TableReader(Sheet sheet, TableLayout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    table = table(sheet, layout, notes);
    noteColumns();
    lineRows = new LineRows(table, layout.fields());
    kept = sortRows();
  }

  /** The cells that a layout speaks of, with a column for each of its fields. */
  public static Table table(Sheet sheet, TableLayout layout, Notes notes) {
    boolean turned = layout.shape() == Shape.MACHINES || layout.shape() == Shape.UNNAMED_MACHINES;
    Set<String> leftOut =
        layout.fields().stream()
            .filter(field -> turned && field.meaning().role() == Role.IGNORE)
            .map(Field::at)
            .collect(Collectors.toSet());
    RowRules rules = new RowRules(layout.rules());
    Predicate<Row> special =
        row -> turned ? leftOut.contains(String.valueOf(row.number())) : rules.mayHold(row);
    Table all = TableCutter.cut(sheet, layout.frame(), special, notes).oriented(layout.shape());
    Map<String, Column> columns = new HashMap<>();
    all.columns().forEach(column -> columns.put(all.at(column), column));
    return all.with(layout.fields().stream().map(field -> column(columns, field)).toList());
  }

  private static Column column(Map<String, Column> columns, Field field) {
    Column column = columns.get(field.at());
    if (column == null) {
      throw new InvalidInputException(
          "The table has nothing at " + field.at() + ", where its layout has a column.",
          "Say where the table is, with --range.");
    }
    return column.in(field.meaning().unit());
  }

  Sheet sheet() {
    return table.sheet();
  }

  /** As the file has them, without the rows that are no jobs. */
  List<Column> columns() {
    return table.rows(kept).columns();
  }

  JobTable jobs() {
    Table jobs = table.rows(kept).withWaysOut();
    List<Meaning> meanings = layout.fields().stream().map(Field::meaning).toList();
    return layout.shape() == Shape.OPERATIONS
        ? new LongForm(jobs, meanings, notes).widen(layout.machines())
        : new JobTable(jobs.columns(), meanings, layout.machines());
  }

  /** The names in all rows, also in those that are hidden or left out. */
  List<String> allNames() {
    return having(Role.NAME)
        .flatMap(
            names ->
                Stream.concat(
                    names.filled(),
                    sheet().rows().stream()
                        .filter(row -> row.hidden() && !table.turned())
                        .map(row -> row.cell(names.cells().firstColumn()))))
        .map(GuardedText::unguard)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Names the rows of a joined table that no job uses. */
  void leaveOutAllBut(Set<String> used, String why) {
    Column names = having(Role.NAME).findFirst().orElseThrow();
    List<Integer> unused = new ArrayList<>();
    String name = "";
    for (int row : kept) {
      name = names.cell(row).isEmpty() ? name : GuardedText.unguard(names.cell(row));
      if (!used.contains(name)) {
        unused.add(row);
      }
    }
    if (!unused.isEmpty()) {
      leaveOut(why, unused);
    }
  }

  private Stream<Column> having(Role role) {
    return IntStream.range(0, layout.fields().size())
        .filter(c -> layout.fields().get(c).meaning().role() == role)
        .mapToObj(table.columns()::get);
  }

  private void noteColumns() {
    List<String> info = having(Role.INFO).map(Column::label).toList();
    if (!info.isEmpty()) {
      notes.add(
          sheet().lead()
              + "Kept with each job, with no bearing on the plan: "
              + Words.some(info)
              + ".");
    }
    List<String> names = new ArrayList<>();
    for (int c = 0; c < layout.fields().size(); c++) {
      Field field = layout.fields().get(c);
      if (field.meaning().role() == Role.IGNORE) {
        Column column = table.columns().get(c);
        notes.record(
            table.sheet(), column.cells(), field.why().isEmpty() ? "not used" : field.why());
        names.add(column.label() + (field.why().isEmpty() ? "" : " (" + field.why() + ")"));
      }
    }
    if (!names.isEmpty()) {
      notes.add(
          sheet().lead()
              + "Left out: "
              + (names.size() <= 40 ? String.join(", ", names) : Words.some(names))
              + ".");
    }
  }

  /** Hands over the rows that describe the line, names those left out, and returns the jobs. */
  private int[] sortRows() {
    RowRules rules = new RowRules(layout.rules());
    List<Column> labels = RowRules.labelColumns(table, layout.fields());
    Map<String, List<Integer>> ignored = new LinkedHashMap<>();
    IntStream.Builder jobs = IntStream.builder();
    for (int row = 0; row < table.size(); row++) {
      RowRule rule = rules.of(table, labels, row);
      if (rule == null || rule.role() == RowRole.JOB) {
        jobs.add(row);
      } else if (rule.role() == RowRole.IGNORE) {
        ignored
            .computeIfAbsent(
                rule.why().isEmpty() ? "as asked" : rule.why(), why -> new ArrayList<>())
            .add(row);
      } else {
        lineRows.add(rule.role(), row, notes);
      }
    }
    ignored.forEach(this::leaveOut);
    int[] rows = jobs.build().toArray();
    if (rows.length == 0) {
      throw new InvalidInputException("The table has no jobs.", "Add a row for each job.");
    }
    return rows;
  }

  private void leaveOut(String why, List<Integer> rows) {
    if (!table.turned()) {
      notes.leaveOut(table.sheet(), rows.stream().map(table::row).toList(), why);
      return;
    }
    rows.forEach(row -> notes.record(table.sheet(), table.cells(row), why));
    notes.add(
        "Left out " + Words.some(rows.stream().map(table::place).toList()) + " (" + why + ").");
  }
}
