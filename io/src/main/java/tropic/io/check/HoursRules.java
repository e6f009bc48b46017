package tropic.io.check;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.clock.TimeOfDay;
import tropic.io.calendar.CalendarRules;
import tropic.io.calendar.DayTimes;
import tropic.io.calendar.Hours;
import tropic.io.finding.Located;
import tropic.io.finding.Place;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.columns.CalendarColumns;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Omission;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.layout.RowRole;
import tropic.io.table.Column;
import tropic.io.table.HoursRow;
import tropic.io.table.HoursTable;
import tropic.io.table.Table;
import tropic.io.value.Dates;
import tropic.io.value.Durations;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.model.InvalidInputException;

/** Doubts about working hours, closures and extra hours. */
final class HoursRules {
  private static final Pattern CLOCK_TIME = Pattern.compile("\\d:\\d\\d");

  /** Days off are seldom more than a weekend. */
  private static final int MOST_DAYS_OFF = 2;

  private HoursRules() {}

  /** Whether the table is one of hours, closures or extra hours. */
  static boolean covers(Draft draft) {
    return List.of(Part.HOURS, Part.CLOSED, Part.EXTRA).contains(draft.columns().table.part());
  }

  /** Every figure of such a table is likely to say when work goes on. */
  static void unusedFigures(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    Part part = columns.table.part();
    if (!covers(draft)) {
      return;
    }
    Predicate<Column> isNew = c -> columns.why(c).equals(Omission.NOT_IN_LAYOUT.words);

    List<Column> unused =
        new ArrayList<>(columns.table.columns(c -> columns.isOpen(c) || isNew.test(c)));
    if (part == Part.HOURS) {
      pair(unused, TimeOfDay::isClear, Role.BREAK_FROM, Role.BREAK_TO, doubts);
      if (!columns.has(Role.VALID_FROM) && !columns.has(Role.VALID_TO)) {
        pair(unused, Dates::isShaped, Role.VALID_FROM, Role.VALID_TO, doubts);
      }
    }
    for (Column column : unused) {
      Remedy other = part == Part.HOURS ? reading(columns, column) : Remedy.NONE;
      boolean isBreak = CalendarColumns.byTitle(part, column.title()) == Role.BREAK;
      if (column.isTitled(Term.ALL_DAY) && column.any(Term.YES::names)) {
        doubts
            .say(
                "%s was left out, so each row keeps its times. For a whole day, write 00:00 and 24:00.",
                column.subject())
            .about(column, column.as(Role.IGNORE));
      } else if (column.any(isBreak ? cell -> !HoursTable.isNone(cell) : HoursRules::isFigure)) {
        doubts
            .say(
                isBreak
                    ? "%s was left out, so the machines may work through a break. Say when it is, in the columns Break from and Break to."
                    : columns.has(Role.TO)
                        ? "%s holds numbers, times or dates, and was left out, though they may bear on when the machines work."
                        : "%s was left out, so each date counts as a whole day. For a part of a day, give its times in the columns From and To.",
                column.subject())
            .about(column, column.as(Role.IGNORE), other);
      }
    }
  }

  /** Takes two like columns from the unused ones, since they may be the ends of a period. */
  private static void pair(
      List<Column> unused, Predicate<String> kind, Role from, Role to, Doubts doubts) {
    List<Column> two =
        unused.stream()
            .filter(
                c -> c.any(kind) && CalendarColumns.byTitle(Part.HOURS, c.title()) != Role.BREAK)
            .toList();
    if (two.size() == 2) {
      unused.removeAll(two);
      Column first = two.get(0);
      Column last = two.get(1);
      doubts
          .say(
              from == Role.BREAK_FROM
                  ? "%s and %s hold times, as a break would, and were left out."
                  : "%s and %s hold dates, between which a shift may be valid, and were left out.",
              first.subject(),
              last)
          .about(
              first,
              Remedy.of("--ignore", first.handle() + "," + last.handle()),
              first.as(from).and(last.as(to)));
    }
  }

  private static boolean isFigure(String cell) {
    return Durations.isQuantity(cell)
        || Dates.isShaped(cell)
        || TimeOfDay.parse(cell).isPresent()
        || HoursTable.isSpans(cell)
        || CLOCK_TIME.matcher(cell).find();
  }

  /** What one column of a table of hours is most likely to mean. */
  private static Remedy reading(ColumnRoles columns, Column column) {
    if (column.any(HoursTable::isSpans)) {
      return column.as(Role.BREAK);
    }
    return Stream.of(Role.VALID_FROM, Role.VALID_TO)
        .filter(role -> column.any(Dates::isShaped) && !columns.has(role))
        .map(column::as)
        .findFirst()
        .orElse(Remedy.NONE);
  }

  static void decimalHours(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    for (Role role : isClocked(draft) ? CalendarColumns.CLOCKED : List.<Role>of()) {
      for (Column column : columns.guessed(role)) {
        Optional<String> cell = column.filled().filter(CalendarColumns::isFraction).findFirst();
        if (cell.isPresent() && columns.withUnit(column).unit() == Unit.HOURS) {
          doubts
              .say(
                  "%s has %s, which was taken as hours with a fraction, as 6.5 is 06:30. If those are minutes, write them after a colon.",
                  column.subject(), cell.get())
              .about(column, column.as(columns.withUnit(column)));
        }
      }
    }
  }

  /** 0:00 to 0:00 beside ordinary hours. */
  static void zeros(Draft draft, Doubts doubts) {
    HoursTable table = table(draft).filter(it -> isOfHours(draft)).orElse(null);
    if (table == null) {
      return;
    }
    Map<Integer, HoursRow> rows = rows(table);
    List<String> ordinary =
        rows.keySet().stream()
            .filter(row -> !table.isZeros(row) && !table.isOff(row))
            .flatMap(row -> Optional.ofNullable(rows.get(row)).stream())
            .map(HoursRow::machines)
            .toList();
    rows.forEach(
        (index, row) -> {
          if (table.isZeros(index)
              && !ordinary.isEmpty()
              && (row.days().size() <= MOST_DAYS_OFF || ordinary.contains(row.machines()))) {
            doubtRow(
                draft,
                index,
                "was taken as 24 hours of work, and not as a day off. For a whole day, write 24:00 under To; for a day off, write off twice.",
                !row.once(),
                doubts);
          }
        });
  }

  /** From 1 March 06:00 to 5 March 14:00 is one stretch, or five shifts. */
  static void longRow(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    HoursTable table = table(draft).filter(it -> columns.table.part() != Part.CLOSED).orElse(null);
    if (table == null) {
      return;
    }
    for (Column end : columns.guessed(Role.END_DATE)) {
      rows(table).keySet().stream()
          .filter(table::mayBeDaily)
          .findFirst()
          .ifPresent(
              row ->
                  doubts
                      .say(
                          "%q was taken as one stretch that ends on its %s, and not as the same hours on each day. For those, give each day a row.",
                          columns.table.row(row).text(), end)
                      .about(
                          end,
                          columns
                              .having(Role.DATE)
                              .get(0)
                              .as(Role.DATE)
                              .and(end.as(Role.END_DATE))));
    }
  }

  /** Rows only add hours, so a short Friday or a break in a row of its own would be lost. */
  static void idleRows(Draft draft, Doubts doubts) {
    Map<Integer, HoursRow> rows =
        table(draft).filter(it -> isOfHours(draft)).map(HoursRules::rows).orElse(Map.of());
    List<HoursRow> weekly = rows.values().stream().filter(row -> !row.once()).toList();
    rows.forEach(
        (index, row) -> {
          boolean hasOwn = weekly.stream().anyMatch(it -> it.machines().equals(row.machines()));
          String machines = hasOwn ? row.machines() : "";
          weekly.stream()
              .filter(it -> it.machines().equals(machines) && row.liesWithin(it))
              .findFirst()
              .ifPresent(
                  wider ->
                      doubtRow(
                          draft,
                          index,
                          "changes nothing, since it lies within the hours of another row. For shorter hours, take its days out of that row; for a break, use the columns Break from and Break to.",
                          false,
                          doubts));
        });
  }

  private static void doubtRow(Draft draft, int index, String text, boolean mayGo, Doubts doubts) {
    Table table = draft.rows().table;
    int row = draft.rows().jobs()[index];
    if (draft.rows().isOpen(row)) {
      doubts.doubtedJobs().set(row);
      doubts
          .say("%q, at %s, %s", table.row(row).text(), table.place(row), text)
          .about(
              table.place(row),
              table.rowsAs(row, row, RowRole.JOB),
              mayGo ? table.rowsAs(row, row, RowRole.IGNORE) : Remedy.NONE);
    }
  }

  /** 9 to 5 in a table. */
  static void twelveHours(Draft draft, Doubts doubts) {
    HoursTable table = table(draft).orElse(null);
    if (table == null || draft.columns().options.calendar.twelveHours() != null) {
      return;
    }
    List<Integer> unclear =
        IntStream.range(0, table.size())
            .filter(row -> attempt(() -> table.times(row)).filter(it -> !it.isClear()).isPresent())
            .boxed()
            .toList();
    if (!unclear.isEmpty()) {
      List<DayTimes> times = unclear.stream().map(table::times).distinct().toList();
      Place place = draft.columns().table.place(unclear.get(0));
      doubtClock(
          Text.of("The hours at %s%s", place, unclear.size() > 1 ? " and below" : ""),
          times.stream().map(it -> span(it.on24())).toList(),
          times.stream().map(it -> span(it.on12())).toList(),
          place,
          doubts);
    }
  }

  /** 9-5 in an option. */
  static void twelveHoursAsked(CalendarRules asked, Doubts doubts) {
    List<Hours> unclear = asked.hours().stream().filter(it -> !it.isClear()).toList();
    if (!unclear.isEmpty() && asked.twelveHours() == null) {
      doubtClock(
          Text.of("The times of {--hours}"),
          unclear.stream()
              .map(it -> span(List.of(it.dated().shift().from(), it.dated().shift().to())))
              .toList(),
          unclear.stream().map(it -> span(List.of(it.on12().from(), it.on12().to()))).toList(),
          Place.NOWHERE,
          doubts);
    }
  }

  private static void doubtClock(
      Text subject, List<String> taken, List<String> other, Located place, Doubts doubts) {
    doubts
        .say("%s were taken as %s. On the 12-hour clock, they are %s.", subject, taken, other)
        .about(place, Remedy.of("--clock", 24), Remedy.of("--clock", 12));
  }

  private static String span(List<LocalTime> times) {
    return times.get(0) + "-" + times.get(times.size() - 1);
  }

  private static boolean isOfHours(Draft draft) {
    return draft.columns().table.part() == Part.HOURS;
  }

  private static boolean isClocked(Draft draft) {
    return isOfHours(draft) || draft.columns().has(Role.DATE);
  }

  private static Optional<HoursTable> table(Draft draft) {
    if (!isClocked(draft)) {
      return Optional.empty();
    }
    ColumnRoles roles = draft.columns();
    List<Column> columns = roles.table.columns();
    return attempt(
        () ->
            new HoursTable(
                roles.table.part(),
                columns,
                columns.stream().map(roles::withUnit).toList(),
                new Dates(
                    columns.stream().flatMap(Column::filled),
                    roles.options.dateOrder,
                    roles.options.midnight),
                roles.options.calendar.onTwelveHours()));
  }

  private static Map<Integer, HoursRow> rows(HoursTable table) {
    Map<Integer, HoursRow> rows = new TreeMap<>();
    IntStream.range(0, table.size())
        .forEach(row -> attempt(() -> table.row(row)).ifPresent(it -> rows.put(row, it)));
    return rows;
  }

  /** What cannot be read raises no doubt: reading the table will name its fault. */
  private static <T> Optional<T> attempt(Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
