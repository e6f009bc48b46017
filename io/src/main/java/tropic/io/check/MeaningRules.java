package tropic.io.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.finding.Remedy;
import tropic.io.guess.Draft;
import tropic.io.guess.evidence.Figures;
import tropic.io.guess.evidence.Hint;
import tropic.io.guess.evidence.OperationGrid;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.guess.shape.OperationRoles;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.layout.RowRole;
import tropic.io.table.Column;
import tropic.io.value.Dates;
import tropic.io.value.Durations;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.io.words.Vocabulary;

/** Doubts about would-be machines that mean something else. */
final class MeaningRules {
  /** Rows seldom order so many machines by chance. */
  private static final int FEWEST_ROUTE_CELLS = 12;

  /** Products of columns are looked for in a narrow table, with rows enough to rule out chance. */
  private static final int MOST_FACTORS = 8;

  private static final int FEWEST_PRODUCTS = 4;

  private MeaningRules() {}

  static void suggestiveTitles(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    List<String> machines = columns.machines();
    for (Column column : guessedMachines(draft)) {
      Hint.of(column, machines)
          .ifPresent(
              hint ->
                  doubts
                      .say(
                          "%s was taken as a machine's times, though its title suggests %s.",
                          column.subject(), hint.what())
                      .about(
                          column, column.as(Role.TIME), remedy(column, hint.meaning(), columns)));
    }
  }

  /** In a table of operations, the one column of times may be a speed. */
  static void rateAsTimes(Draft draft, Doubts doubts) {
    for (Column column :
        draft.isOfOperations() ? draft.columns().guessed(Role.TIME) : List.<Column>of()) {
      Hint.of(column, List.of())
          .or(() -> Hint.ofSpeed(column))
          .ifPresent(
              hint ->
                  doubts
                      .say(
                          "The times were taken from %s, though its title suggests %s.",
                          column, hint.what())
                      .about(
                          column,
                          column.as(Role.TIME),
                          hint.meaning().role() == Role.TIME
                              ? column.as(hint.meaning())
                              : Remedy.NONE));
    }
  }

  /** Such as "Gross time" and "Net time", or one time in minutes and in hours. */
  static void formsOfOneMeasure(Draft draft, Doubts doubts) {
    Map<String, List<Column>> byMeasure = new LinkedHashMap<>();
    for (Column column : guessedMachines(draft)) {
      Stream<String> words = Stream.of(Vocabulary.key(column.heading().subject()).split(" ", -1));
      String measure =
          words
              .filter(
                  word ->
                      !Term.VARIANT.matches(word)
                          && !Term.TIME_TITLE.matches(word)
                          && !Term.PROCESSING.matches(word))
              .collect(Collectors.joining(" "));
      byMeasure.computeIfAbsent(measure, key -> new ArrayList<>()).add(column);
    }
    for (List<Column> forms : byMeasure.values()) {
      boolean alternatives =
          draft.rows().first(RowRole.STAGE).isPresent()
              || forms.stream()
                  .allMatch(
                      c ->
                          draft
                              .framing()
                              .options()
                              .staging
                              .groups(draft.columns().meaningOf(c).machine()));
      if (forms.size() > 1 && !forms.get(0).title().isEmpty() && !alternatives) {
        Column last = forms.get(forms.size() - 1);
        Remedy onlyLast =
            Remedy.all(forms.stream().filter(c -> !c.equals(last)).map(c -> c.as(Role.IGNORE)));
        doubts
            .say(
                "%s were taken as machines in a row, but may be forms of one time. If so, keep one of them.",
                forms)
            .about(forms.get(0), Remedy.all(forms.stream().map(c -> c.as(Role.TIME))), onlyLast);
      }
    }
  }

  /**
   * If one column is titled as the time, with no machine's name, the others are hardly machines.
   */
  static void besideTheTime(Draft draft, Doubts doubts) {
    List<Column> bare = draft.columns().times().stream().filter(MeaningRules::isTheTime).toList();
    for (Column column : draft.presumedMachines()) {
      if (bare.size() == 1 && !bare.contains(column)) {
        doubts
            .say(
                "%s was taken as a machine, though %s seems to be each job's only time.",
                column.subject(), bare.get(0))
            .about(column, Role.TIME, Role.INFO);
      }
    }
  }

  private static boolean isTheTime(Column column) {
    String subject = column.heading().subject();
    return column.titled() == Role.TIME
        ? subject.isEmpty() || Unit.named(subject) != null
        : Term.TIME_TITLE.names(subject) && subject.length() > 1;
  }

  /** With one time a job, a column of machines makes each row an operation. */
  static void machineOfJob(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    for (Column column : columns.guessed(Role.INFO)) {
      if (columns.times().size() == 1
          && columns.has(Role.NAME)
          && Term.MACHINE_HINT.isIn(column.heading().key())
          && column.variety() > 1) {
        Remedy operations =
            new OperationRoles(columns.having(Role.NAME).get(0), column, columns.times().get(0))
                .remedy();
        doubts
            .say(
                "All jobs were put on one machine, though %s seems to name a machine for each.",
                column)
            .about(column, column.as(Role.INFO), operations);
      }
    }
  }

  /** As a quantity is the product of a rate and a time. */
  static void productOfOthers(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    List<Column> all =
        Stream.concat(columns.having(Role.QUANTITY).stream(), columns.times().stream()).toList();
    if (all.size() > MOST_FACTORS
        || columns.table.size() < FEWEST_PRODUCTS
        || draft.isOfOperations()) {
      return;
    }
    double[][] values = new Figures(all, columns.options.decimalMark).values;
    for (int c = columns.having(Role.QUANTITY).size(); c < values.length; c++) {
      for (int a = 0; a < values.length && !columns.isGiven(all.get(c)); a++) {
        for (int b = a + 1; b < values.length; b++) {
          if (a != c && b != c && isProduct(values[c], values[a], values[b])) {
            doubts
                .say(
                    "%s is about %s times %s, as with a quantity, a rate and a time, and not with machines in a row. If one column is the time, name it alone with {--machines}.",
                    all.get(c).subject(), all.get(a), all.get(b))
                .about(all.get(c), all.get(c).as(Role.TIME));
            return;
          }
        }
      }
    }
  }

  /** Within a hundredth, in two rows of three. A factor of 0 or 1 shows nothing. */
  private static boolean isProduct(double[] product, double[] one, double[] other) {
    long rows =
        IntStream.range(0, product.length)
            .filter(row -> product[row] > 0 && one[row] != 1 && other[row] != 1)
            .filter(row -> 100 * Math.abs(one[row] * other[row] - product[row]) < product[row])
            .count();
    return 3 * rows >= 2L * product.length;
  }

  /** In a list of orders, one would-be machine that is a size casts doubt on the rest. */
  static void noTimes(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    List<Column> presumed = draft.presumedMachines();
    List<Column> rest = presumed.stream().filter(c -> Hint.of(c, List.of()).isEmpty()).toList();
    if (columns.has(Role.QUANTITY)
        && presumed.size() == columns.times().size()
        && !rest.isEmpty()
        && rest.size() < presumed.size()) {
      doubts
          .say(
              "No title shows a time, so these may be figures of the orders too, and no machines: %s. If so, give the times by product, with {--products FILE}.",
              rest)
          .about(rest.get(0), Remedy.all(rest.stream().map(c -> c.as(Role.TIME))));
    }
  }

  /** A record of what ran has starts and ends, and its numbers are codes. */
  static void recordOfWork(Draft draft, Doubts doubts) {
    List<Column> machines = draft.presumedMachines();
    List<Column> instants =
        draft.columns().guessed(Role.INFO).stream()
            .filter(c -> OperationGrid.isInstant(c) && c.any(Dates::isShaped))
            .toList();
    if (instants.size() > 1
        && !machines.isEmpty()
        && machines.size() == draft.columns().times().size()) {
      doubts
          .say(
              "%s suggest a record of what ran, with no processing times, but %s were taken as machines. If they are none, add a column of times.",
              instants, machines)
          .about(instants.get(0), Remedy.all(machines.stream().map(c -> c.as(Role.TIME))));
    }
  }

  /** Rows that each name every machine once, by its number. */
  static void routesAsTimes(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    List<Column> times = columns.times();
    int jobs = columns.table.size();
    if (times.size() < Figures.FEWEST_ROWS
        || (long) jobs * times.size() < FEWEST_ROUTE_CELLS
        || times.stream().allMatch(columns::isGiven)) {
      return;
    }
    IntPredicate isRoute =
        row -> {
          double[] sorted =
              times.stream().mapToDouble(c -> Durations.rough(c.cell(row), '.')).sorted().toArray();
          return sorted[0] <= 1 && Figures.whole(sorted) && Figures.count(sorted);
        };
    if (IntStream.range(0, jobs).allMatch(isRoute)) {
      doubts
          .say(
              "Each row has every machine's number once, as the routes of a job shop would, but they were taken as times. Tropic does not model a job shop.")
          .about(times.get(0), Remedy.all(times.stream().map(c -> c.as(Role.TIME))));
    }
  }

  /** Under a title in minutes, 12:30 may be twelve and a half. */
  static void minutesAndSeconds(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    List<Column> unclear =
        columns.table.columns(
            c ->
                columns.roleOf(c).isDuration()
                    && !columns.isDescribed(c)
                    && c.heading().unit() == Unit.MINUTES
                    && !c.title().contains(":m")
                    && c.any(cell -> cell.matches("\\d+:\\d\\d")));
    if (!unclear.isEmpty()) {
      Function<Unit, Remedy> in =
          unit -> Remedy.all(unclear.stream().map(c -> c.as(columns.withUnit(c).in(unit))));
      boolean clocks =
          unclear.stream()
              .allMatch(c -> c.all(cell -> !Numbers.isNumber(cell) || cell.equals("0")));
      doubts
          .say(
              "The titles of %s say minutes, but a cell such as 12:30 was taken as hours and minutes, and not as minutes and seconds.",
              unclear)
          .about(
              unclear.get(0),
              in.apply(Unit.MINUTES),
              clocks ? in.apply(Unit.SECONDS) : Remedy.NONE);
    }
  }

  /** A role that another column has already would only bring an error. */
  static Remedy remedy(Column column, Meaning meaning, ColumnRoles columns) {
    boolean taken =
        !List.of(Role.TIME, Role.INFO, Role.IGNORE).contains(meaning.role())
            && meaning.machine().isEmpty()
            && columns.has(meaning.role());
    return !taken
        ? column.as(meaning)
        : meaning.role().perMachine() ? Remedy.NONE : column.as(Role.INFO);
  }

  private static List<Column> guessedMachines(Draft draft) {
    ColumnRoles columns = draft.columns();
    return columns.times().stream()
        .filter(c -> !columns.isGiven(c) && !c.heading().isNumbered() && !c.heading().isSpeltOut())
        .toList();
  }
}
