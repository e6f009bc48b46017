package tropic.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.io.cells.Limits;
import tropic.io.cells.Row;
import tropic.io.finding.Findings;
import tropic.io.finding.Kind;
import tropic.io.finding.Range;
import tropic.io.finding.Text;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.layout.Staging;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;
import tropic.model.Stage;

/** Turns a table with a row an operation (job, machine, time) into one with a row a job. */
final class LongForm {
  private static final int MISSING = JobTable.MISSING;

  private final Table table;
  private final List<Meaning> meanings;
  private final Findings findings;
  private final Column job;
  private final Column machine;

  /** By job, then machine: the row. Both in the order of the file. */
  private final Map<String, Map<String, Integer>> rows = new LinkedHashMap<>();

  private final List<String> names;
  private final List<Map<String, Integer>> jobs;

  /** What the table says of stages. */
  private final Staging staging;

  /** With those that were asked for. */
  private final List<Stage> stages;

  LongForm(Table table, List<Meaning> meanings, Staging asked, Findings findings) {
    this.table = table;
    this.meanings = meanings;
    this.findings = findings;
    job = only(Role.NAME);
    machine = only(Role.MACHINE_NAME);
    findings.note(
        Kind.OPERATION,
        "Each row is one operation: the job is in %s, the machine in %s, and the time in %s.",
        job,
        machine,
        only(Role.TIME));
    Column stage = atMostOne(Role.STAGE);
    Column step = atMostOne(Role.STEP);
    step = step == null && stage != null && stage.all(Vocabulary::isStep) ? stage : step;
    index(step, stage != null && numbersWithin(stage) ? stage : null);
    names = List.copyOf(rows.keySet());
    jobs = List.copyOf(rows.values());
    staging =
        new Staging(stage == null ? List.of() : OperationStages.of(stage, jobs), counts(), false);
    stages = staging.plus(asked).stages();
    if (stage != null && step != null) {
      OperationStages.check(step, staging.stages(), jobs);
    }
    if (stage != null) {
      findings.note(
          Kind.OPERATION,
          "A job takes one of the machines that have the same %s. To send it to all of them, use %s.",
          stage,
          stage.as(
              stage.all(Vocabulary::isStep) && all(Role.STEP).isEmpty() ? Role.STEP : Role.IGNORE));
    }
  }

  /** Whether each stage numbers its machines anew, so that a number alone names none. */
  private boolean numbersWithin(Column stage) {
    return stage.isTitled(Term.STAGE_TITLE)
        && machine.all(Numbers::isDigits)
        && IntStream.range(0, table.size())
                .mapToObj(row -> List.of(stage.cell(row), machine.cell(row)))
                .distinct()
                .count()
            > machine.variety();
  }

  private Map<String, Integer> counts() {
    Column column = atMostOne(Role.MACHINES);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String name : column == null ? List.<String>of() : Route.all(jobs)) {
      int[] given = jobs.stream().mapToInt(own -> own.getOrDefault(name, MISSING)).toArray();
      counts.put(name, count(Objects.requireNonNull(column), name, given));
    }
    return counts;
  }

  private static int count(Column column, String machine, int[] rows) {
    int[] filled =
        IntStream.of(rows).filter(row -> row != MISSING && !column.cell(row).isEmpty()).toArray();
    for (int row : filled) {
      if (StageRows.count(column, row) != StageRows.count(column, filled[0])) {
        throw column.errorAt(
            row,
            Kind.OPERATION
                .error("%s has another count at %s.", machine, column.place(filled[0]))
                .mend("Give a machine the same count in all its rows."));
      }
    }
    return filled.length == 0 ? 1 : StageRows.count(column, filled[0]);
  }

  private @Nullable Column atMostOne(Role role) {
    return all(role).isEmpty() ? null : only(role);
  }

  /** The columns of a table with a row a job, for some machines or, if none is given, for all. */
  JobTable widen(List<String> machines, Consumer<Route> onRoute) {
    List<String> route = machines.isEmpty() ? found(onRoute) : chosen(machines);
    Limits.checkCells((long) jobs.size() * route.size());
    List<Column> columns = new ArrayList<>();
    List<Meaning> wide = new ArrayList<>();
    for (int c = 0; c < meanings.size(); c++) {
      Column column = table.columns().get(c);
      Meaning meaning = meanings.get(c);
      Role role = meaning.role();
      if (role.perMachine()) {
        for (String name : route.subList(0, route.size() - (role.isLag() ? 1 : 0))) {
          columns.add(
              view(
                  column,
                  jobs.stream().mapToInt(own -> own.getOrDefault(name, MISSING)).toArray()));
          wide.add(meaning.on(name));
        }
        if (role.isLag()) {
          leaveOutLastLags(column, route.get(route.size() - 1));
        }
      } else if (role == Role.NAME) {
        columns.add(
            column.view(
                names.size(),
                names::get,
                j -> column.place(jobs.get(j).values().iterator().next())));
        wide.add(meaning);
      } else if (!List.of(Role.IGNORE, Role.MACHINE_NAME, Role.STEP, Role.STAGE, Role.MACHINES)
          .contains(role)) {
        columns.add(view(column, jobs.stream().mapToInt(own -> agreed(column, own)).toArray()));
        wide.add(meaning);
      }
    }
    return new JobTable(columns, wide, route, staging.within(route));
  }

  private List<String> found(Consumer<Route> onRoute) {
    Route route = Route.of(jobs, stages, machine);
    onRoute.accept(route);
    return route.machines();
  }

  /** The machines that were asked for, by name or by their place after the job's column. */
  private List<String> chosen(List<String> asked) {
    List<String> all = Route.all(jobs);
    List<String> route = new ArrayList<>();
    for (String name : asked) {
      route.add(
          Stream.concat(
                  all.stream()
                      .filter(own -> Vocabulary.spelling(own).equals(Vocabulary.spelling(name))),
                  all.stream().filter(own -> name.equals(String.valueOf(all.indexOf(own) + 2))))
              .findFirst()
              .orElseThrow(
                  () ->
                      Kind.OPERATION
                          .error("There is no machine %q.", name)
                          .mend("Use these: %s.", all)
                          .at("--machines")));
    }
    List<Row> others =
        jobs.stream()
            .flatMap(own -> own.entrySet().stream())
            .filter(operation -> !route.contains(operation.getKey()))
            .map(Map.Entry::getValue)
            .sorted()
            .map(table::row)
            .toList();
    table.sheet().leaveOut(others, "a machine that was not asked for", findings);
    return route;
  }

  private void leaveOutLastLags(Column column, String last) {
    int[] given =
        jobs.stream()
            .mapToInt(own -> own.getOrDefault(last, MISSING))
            .filter(
                row ->
                    row != MISSING
                        && !Vocabulary.isBlank(column.cell(row))
                        && !column.cell(row).equals("0"))
            .toArray();
    String why = "no machine follows " + last;
    Arrays.stream(given)
        .forEach(
            row ->
                findings.record(
                    table.sheet().name(),
                    Range.cell(table.numbers().applyAsInt(row), column.cells().firstColumn()),
                    why));
    if (given.length > 0) {
      findings.note(
          Kind.OPERATION,
          "Left out: %s in the rows of %s, which no machine follows.",
          column,
          last);
    }
  }

  private List<Column> all(Role role) {
    return IntStream.range(0, meanings.size())
        .filter(c -> meanings.get(c).role() == role)
        .mapToObj(table.columns()::get)
        .toList();
  }

  private Column only(Role role) {
    List<Column> found = all(role);
    if (found.size() != 1) {
      throw Kind.OPERATION
          .error(
              "A table with a row an operation needs one column with the role %s, and has %s.",
              role, found.isEmpty() ? "none" : found)
          .mend(
              "Name it with {--column \"TITLE=%s\"}%s",
              role, Text.of(found.isEmpty() ? "." : ", and leave the others out with {--ignore}."));
    }
    return found.get(0);
  }

  private void index(@Nullable Column step, @Nullable Column numberedIn) {
    String[] owners = new String[table.size()];
    String name = "";
    for (int row = 0; row < table.size(); row++) {
      name =
          job.cell(row).isEmpty() ? name : job.cell(row); // people name a job in its first row only
      if (name.isEmpty() || machine.cell(row).isEmpty()) {
        throw (name.isEmpty() ? job : machine)
            .strayAt(
                row,
                Kind.OPERATION
                    .error("The cell is empty.")
                    .mend("Name the job and the machine in every row."));
      }
      owners[row] = name;
      rows.computeIfAbsent(name, key -> new LinkedHashMap<>());
      Limits.checkJobs(rows.size());
    }
    List<Row> repeated = new ArrayList<>();
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> byKey = new HashMap<>();
    for (int row : inOrderOf(step, IntStream.range(0, owners.length))) {
      String own =
          numberedIn != null
              ? StageRows.name(numberedIn.cell(row)) + " " + machineName(row)
              : spellings.computeIfAbsent(
                  machine.cell(row),
                  cell ->
                      byKey.computeIfAbsent(Vocabulary.spelling(cell), key -> machineName(row)));
      Integer earlier = Objects.requireNonNull(rows.get(owners[row])).putIfAbsent(own, row);
      if (earlier != null && step != null && step.cell(row).equals(step.cell(earlier))) {
        requireAlike(row, earlier);
        repeated.add(table.row(row));
      } else if (earlier != null) {
        throw machine.errorAt(
            row,
            Kind.OPERATION
                .error(
                    "Job %q is on %s twice; see also %s.", owners[row], own, machine.place(earlier))
                .mend(
                    "Keep one row for each job and machine, with the sum of their times if the steps follow each other. Tropic does not model a job that comes back to a machine."));
      }
    }
    repeated.sort(Comparator.comparingInt(Row::number));
    table.sheet().leaveOut(repeated, "the same operation again", findings);
  }

  /** Two rows of one operation must agree in all that is read. */
  private void requireAlike(int row, int earlier) {
    for (int c = 0; c < meanings.size(); c++) {
      Column column = table.columns().get(c);
      Role role = meanings.get(c).role();
      if (!List.of(Role.IGNORE, Role.NAME, Role.MACHINE_NAME).contains(role)
          && !column.cell(row).equals(column.cell(earlier))) {
        throw column.errorAt(
            row,
            Kind.OPERATION
                .error(
                    "The operation on %s is listed twice, with %q here and %q at %s.",
                    machine.cell(row),
                    column.cell(row),
                    column.cell(earlier),
                    column.place(earlier))
                .mend(
                    "Keep one row for it.%s",
                    Text.of(
                            " If the column is about its components, use %s.",
                            column.as(Role.IGNORE))
                        .onlyIf(role != Role.TIME)));
      }
    }
  }

  private static int[] inOrderOf(@Nullable Column step, IntStream rows) {
    return step == null
        ? rows.toArray()
        : rows.boxed()
            .sorted(Comparator.comparingLong(row -> stepOf(step, row)))
            .mapToInt(row -> row)
            .toArray();
  }

  private static long stepOf(Column step, int row) {
    String cell = step.cell(row);
    if (Numbers.isDigits(cell)) {
      return Long.parseLong(cell);
    } else if (!Vocabulary.isStep(cell) && !Vocabulary.isBlank(cell)) {
      throw step.strayAt(
          row,
          Kind.OPERATION.error("%q is no number of a step.", cell).mend("Write a whole number."));
    }
    return Long.parseLong("0" + cell.replaceAll("\\D", ""));
  }

  private String machineName(int row) {
    return Numbers.isDigits(machine.cell(row)) ? "M" + machine.cell(row) : machine.cell(row);
  }

  /** The row that gives a job's value in a column, where all that give one must agree. */
  private static int agreed(Column column, Map<String, Integer> own) {
    int found = MISSING;
    for (int row : own.values()) {
      if (found != MISSING
          && !column.cell(row).isEmpty()
          && !column.cell(row).equals(column.cell(found))) {
        throw column.errorAt(
            row,
            Kind.OPERATION
                .error(
                    "%q differs from the job's %q at %s.",
                    column.cell(row), column.cell(found), column.place(found))
                .mend(
                    "Give a job the same value in all its rows, or leave the column out with {--ignore}."));
      }
      found = column.cell(row).isEmpty() ? found : row;
    }
    return found;
  }

  private Column view(Column column, int[] rowOf) {
    return column.rows(rowOf, j -> "no row for job " + names.get(j));
  }
}
