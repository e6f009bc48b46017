package tropic.io.guess.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.finding.Kind;
import tropic.io.guess.evidence.LabelColumn;
import tropic.io.guess.evidence.OperationGrid;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.value.Dates;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary.NameRank;

/**
 * Knows a table with a row an operation, in any language, by two columns of labels that pair up.
 */
final class LabelPairs {
  /** So many rows of plain numbers seldom pair up by chance. */
  private static final int FEWEST_NUMBERED = 6;

  /** How much a title, or an option, says for a column as the jobs or as the machines. */
  private static final int HINTED = 1;

  private static final int LIKELY = 2;
  private static final int SURE = 3;
  private static final int GIVEN = 9;

  private record Pair(LabelColumn jobs, LabelColumn machines, boolean full) {}

  private final Table table;
  private final List<Column> open;
  private final Map<Role, Column> given;
  private final boolean asked;

  LabelPairs(Table table, List<Column> open, Map<Role, Column> given) {
    this.table = table;
    this.open = open;
    this.given = given;
    asked = given.containsKey(Role.MACHINE_NAME);
  }

  /** The pair for which the titles say most; then one that pairs up in full; then the first. */
  Optional<Pairing> find() {
    List<LabelColumn> words =
        table.columns(this::holdsLabels).stream().map(LabelColumn::new).toList();
    boolean named = words.stream().anyMatch(it -> it.count == table.size() && !it.column.numeric());
    boolean numbered =
        table.columns(c -> c.heading().headsNames(NameRank.ORDER) && c.isDistinct()).isEmpty();
    Stream<LabelColumn> codes =
        table.columns(c -> numbered && !holdsLabels(c) && mayHoldCodes(c, named)).stream()
            .map(LabelColumn::new);
    List<LabelColumn> labels =
        Stream.concat(words.stream(), codes)
            .filter(it -> it.count > 1 && it.count < table.size())
            .sorted(Comparator.comparingInt(it -> table.columns().indexOf(it.column)))
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < labels.size(); a++) {
      for (LabelColumn other : labels.subList(a + 1, labels.size())) {
        LabelColumn one = labels.get(a);
        boolean coded = !words.contains(one) || !words.contains(other);
        boolean turned = isTurned(one, other, coded);
        LabelColumn jobs = turned ? other : one;
        LabelColumn machines = turned ? one : other;
        if (agrees(Role.NAME, jobs)
            && agrees(Role.MACHINE_NAME, machines)
            && (!coded || areTitled(jobs, machines) || areLaidOut(jobs, machines))) {
          boolean full = jobs.pairsWith(machines);
          if (full
              || asked
              || areSure(jobs, machines)
              || ((coded ? areTitled(jobs, machines) : !named) && jobs.pairsLoosely(machines))) {
            pairs.add(new Pair(jobs, machines, full));
          }
        }
      }
    }
    return pairs.stream()
        .max(
            Comparator.comparingInt((Pair it) -> merit(it.jobs, it.machines))
                .thenComparing(Pair::full)
                .thenComparing(it -> !it.machines.column.numeric())
                .thenComparing(it -> !it.jobs.column.numeric()))
        .flatMap(it -> pairing(it.jobs, it.machines, it.full && !named));
  }

  /** Whether the second holds the jobs: by the titles, else by the cells. */
  private boolean isTurned(LabelColumn one, LabelColumn other, boolean coded) {
    int lead = merit(other, one) - merit(one, other);
    return lead != 0
        ? lead > 0
        : isMachines(one.column) || (coded && other.inBlocks && !one.inBlocks);
  }

  private int merit(LabelColumn jobs, LabelColumn machines) {
    return asJobs(jobs.column) + asMachines(machines.column);
  }

  private int asJobs(Column column) {
    if (column.equals(given.get(Role.NAME))) {
      return GIVEN;
    } else if (column.heading().headsNames(NameRank.ITEM)) {
      return column.heading().headsNames(NameRank.ORDER) ? SURE : LIKELY;
    }
    return Term.JOB_HINT.isIn(column.heading().key())
            && !column.isTitled(Term.STEP_TITLE)
            && asMachines(column) == 0
        ? HINTED
        : 0;
  }

  private int asMachines(Column column) {
    if (column.equals(given.get(Role.MACHINE_NAME))) {
      return GIVEN;
    } else if (column.isTitled(Term.MACHINE_TITLE)) {
      return SURE;
    } else if (Term.MACHINE_HINT.isIn(column.heading().key()) && !column.heading().showsTimes()) {
      return LIKELY;
    }
    return column.isTitled(Term.STEP_TITLE) && !column.numeric() ? HINTED : 0;
  }

  private boolean areTitled(LabelColumn jobs, LabelColumn machines) {
    return asJobs(jobs.column) > 0 && asMachines(machines.column) >= LIKELY;
  }

  /** Such titles count even where pairs repeat, as they do with a row for each component. */
  private boolean areSure(LabelColumn jobs, LabelColumn machines) {
    return asJobs(jobs.column) >= SURE && asMachines(machines.column) >= SURE && jobs.repeats();
  }

  /** Plain numbers pair up by chance, but seldom with each job's rows together and in one order. */
  private boolean areLaidOut(LabelColumn jobs, LabelColumn machines) {
    return table.size() >= FEWEST_NUMBERED
        && jobs.inBlocks
        && jobs.repeats()
        && machines.repeats()
        && machines.keepsOrderWithin(jobs);
  }

  private boolean agrees(Role role, LabelColumn label) {
    return label.column.equals(given.getOrDefault(role, label.column));
  }

  private Optional<Pairing> pairing(LabelColumn jobs, LabelColumn machines, boolean clear) {
    List<Column> times = times(jobs, machines);
    if (!given.containsKey(Role.TIME)) {
      refuseSchedule(new OperationGrid(jobs, machines), times);
    }
    if (times.isEmpty()
        || (!asked && times.stream().filter(c -> c.isTitled(Term.NUMBERED_MACHINE)).count() > 1)) {
      return Optional.empty();
    }
    Column time =
        Stream.<Predicate<Column>>of(
                c -> Term.TIME_TITLE.names(c.heading().subject()),
                c -> c.heading().showsTimes(),
                c -> true)
            .flatMap(test -> times.stream().filter(test))
            .findFirst()
            .orElseThrow();
    OperationRoles roles = new OperationRoles(jobs.column, machines.column, time);
    List<Column> others = times.stream().filter(c -> !c.equals(time)).toList();
    boolean both = areTitled(jobs, machines);
    boolean titled = both || asJobs(jobs.column) >= SURE;
    boolean coded = !holdsLabels(jobs.column) || !holdsLabels(machines.column);
    boolean reversible = !titled && jobs.count <= machines.count && !isMachines(machines.column);
    return Optional.of(
        new Pairing(roles, others, asked, titled, both || (clear && !coded), reversible));
  }

  /** Refuses a table whose would-be times are starts and ends. */
  private void refuseSchedule(OperationGrid grid, List<Column> numbers) {
    boolean titled =
        table.columns(OperationGrid::isInstant).size() > 1
            && numbers.stream().allMatch(OperationGrid::isInstant);
    if (titled
        || IntStream.range(1, numbers.size())
            .anyMatch(c -> grid.areSpans(numbers.get(c - 1), numbers.get(c)))) {
      throw Kind.TABLE
          .error(
              "This is a schedule, and not a shop: its rows say when each operation starts and ends.")
          .mend(
              "Give the file that it was made from. Or add a column with each operation's length, and name it with {--column \"TITLE=time\"}.");
    }
  }

  /** Those that may be times. A quantity follows from the job, and a step from the machine. */
  private List<Column> times(LabelColumn jobs, LabelColumn machines) {
    Column time = given.get(Role.TIME);
    if (time != null && asked) {
      return List.of(time);
    }
    List<Column> numbers =
        open.stream()
            .filter(c -> !c.equals(jobs.column) && !c.equals(machines.column) && c.numeric())
            .filter(c -> c.titled() == Role.IGNORE || c.titled() == Role.TIME)
            .filter(
                c ->
                    !c.heading().isPercent()
                        && !c.isTitled(Term.PARALLEL_MACHINES)
                        && !c.isTitled(Term.NO_MACHINE)
                        && !c.isTitled(Term.STEP_TITLE))
            .toList();
    List<Column> varied =
        numbers.stream()
            .filter(
                c ->
                    c.heading().showsTimes()
                        || (!jobs.decides(c) && !machines.decides(c) && !countsRows(c)))
            .toList();
    if (time != null) {
      return Stream.concat(Stream.of(time), varied.stream()).toList();
    }
    return varied.isEmpty() ? numbers : varied;
  }

  private boolean isMachines(Column column) {
    return asMachines(column) >= SURE
        || column.filled().distinct().allMatch(Term.NUMBERED_MACHINE::names);
  }

  /** Words; or the numbers of jobs or machines, in the first two columns of a narrow table. */
  private boolean holdsLabels(Column column) {
    if (!open.contains(column)) {
      return column.equals(given.get(Role.NAME)) || column.equals(given.get(Role.MACHINE_NAME));
    } else if (column.titled() != Role.IGNORE
        || Dates.isShaped(column.cell(0))
        || (column.isTitled(Term.NO_MACHINE)
            && !column.heading().headsNames(NameRank.ITEM)
            && !column.isTitled(Term.MACHINE_TITLE))) {
      return false;
    } else if (!column.numeric()) {
      return true;
    }
    List<Column> all = table.columns();
    int at = all.indexOf(column);
    return at < 2
        && !column.isTitled(Term.NUMBERED_MACHINE)
        && ((at == 0 && all.size() > 1 && !all.get(1).numeric())
            || (all.size() == 3 && isCounter(column)));
  }

  /** What an ERP system calls its jobs and machines: types, and numbers in any column. */
  private boolean mayHoldCodes(Column column, boolean named) {
    boolean hinted = asJobs(column) > 0 || asMachines(column) > 0;
    return open.contains(column)
        && (column.titled() == Role.IGNORE || column.titled() == Role.FAMILY)
        && !column.heading().showsTimes()
        && !Dates.isShaped(column.cell(0))
        && (hinted
            || !(named
                || column.isTitled(Term.NO_MACHINE)
                || column.isTitled(Term.STEP_TITLE)
                || column.titled() == Role.FAMILY))
        && (!column.numeric() || column.all(Numbers::isDigits));
  }

  private static boolean countsRows(Column column) {
    return IntStream.range(0, column.size())
        .allMatch(row -> column.cell(row).equals(String.valueOf(row + 1)));
  }

  private static boolean isCounter(Column column) {
    long count = column.variety();
    return column.all(cell -> Numbers.isDigits(cell) && Long.parseLong(cell) <= count);
  }
}
