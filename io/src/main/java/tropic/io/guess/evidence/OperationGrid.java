package tropic.io.guess.evidence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;

/** Tells by their numbers what the further columns of a table of operations hold. */
public record OperationGrid(LabelColumn jobs, LabelColumn machines) {
  /** Fewer operations than this could miss each other by chance. */
  private static final int FEWEST_ROWS = 4;

  /** Empty unless one column names the jobs, and one the machines. */
  public static Optional<OperationGrid> of(ColumnRoles columns) {
    List<Column> jobs = columns.having(Role.NAME);
    List<Column> machines = columns.having(Role.MACHINE_NAME);
    return jobs.size() == 1 && machines.size() == 1
        ? Optional.of(
            new OperationGrid(new LabelColumn(jobs.get(0)), new LabelColumn(machines.get(0))))
        : Optional.empty();
  }

  /** Whether it gives each machine a number of its own, in another order than the rows'. */
  public boolean ranksMachines(Column column) {
    return column.all(Numbers::isDigits)
        && machines.decides(column)
        && column.variety() == machines.count
        && !risesInJobs(column);
  }

  /** Whether it counts each job's steps, or the rows. */
  public boolean counts(Column column) {
    double[] values = Figures.of(column);
    return risesInJobs(column)
        && !isSameForJob(column, jobs.column)
        && column.all(Numbers::isDigits)
        && (column.variety() <= machines.count || Figures.rise(values, 1));
  }

  /** Whether it could number each job's steps, in another order than the rows'. */
  public boolean reordersSteps(Column column) {
    return column.all(Numbers::isDigits)
        && column.variety() <= machines.count
        && !risesInJobs(column)
        && distinct(row -> List.of(jobs.number(row), column.cell(row))) == column.size();
  }

  /** Whether some job has the same step on two machines. */
  public boolean sharesStep(Column step) {
    return distinct(row -> List.of(jobs.number(row), step.cell(row))) < operations(step);
  }

  /** How many rows differ in their job, step or machine. */
  public long operations(Column step) {
    Map<String, String> spellings = new HashMap<>();
    return distinct(
        row ->
            List.of(
                jobs.number(row),
                step.cell(row),
                spellings.computeIfAbsent(machines.column.cell(row), Vocabulary::spelling)));
  }

  private long distinct(IntFunction<List<Object>> key) {
    return IntStream.range(0, jobs.column.size()).mapToObj(key).distinct().count();
  }

  public static boolean isInstant(Column column) {
    return Term.INSTANT_TITLE.names(column.heading().subject());
  }

  /** Whether, as starts and ends, they leave no job and no machine with two operations at once. */
  public boolean areSpans(Column start, Column end) {
    double[][] spans = new Figures(List.of(start, end), null).values;
    if (start.size() < FEWEST_ROWS
        || !IntStream.range(0, start.size()).allMatch(row -> spans[0][row] <= spans[1][row])) {
      return false;
    }
    Comparator<Integer> byStart = Comparator.comparingDouble(row -> spans[0][row]);
    IntStream all = IntStream.range(0, start.size());
    List<Integer> rows =
        all.boxed().sorted(byStart.thenComparingDouble(row -> spans[1][row])).toList();
    return follow(jobs, rows, spans[0], spans[1]) && follow(machines, rows, spans[0], spans[1]);
  }

  private boolean risesInJobs(Column column) {
    double[] values = Figures.of(column);
    return follow(jobs, IntStream.range(0, values.length).boxed().toList(), values, values);
  }

  /** Whether each row starts no sooner than the one before it with the same label ends. */
  private static boolean follow(
      LabelColumn labels, List<Integer> rows, double[] starts, double[] ends) {
    double[] last = new double[labels.count];
    for (int row : rows) {
      if (starts[row] < last[labels.number(row)]) {
        return false;
      }
      last[labels.number(row)] = ends[row];
    }
    return true;
  }

  /** Whether the rows of each job agree in a column, where they are not empty. */
  public static boolean isSameForJob(Column column, Column names) {
    Map<String, String> values = new HashMap<>();
    String name = "";
    for (int row = 0; row < names.size(); row++) {
      name = names.cell(row).isEmpty() ? name : names.cell(row);
      String cell = column.cell(row);
      if (!cell.isEmpty() && !values.computeIfAbsent(name, key -> cell).equals(cell)) {
        return false;
      }
    }
    return true;
  }
}
