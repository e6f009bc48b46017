package tropic.io.guess.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tropic.clock.TimeOfDay;
import tropic.clock.Weekdays;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Heading;
import tropic.io.table.HoursTable;
import tropic.io.value.Dates;
import tropic.io.value.Days;
import tropic.io.value.KnownNames;
import tropic.io.value.Numbers;
import tropic.io.words.Basis;
import tropic.io.words.Measure;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.io.words.Vocabulary;
import tropic.model.InvalidInputException;

/** Finds the columns of the tables of the calendar: by title, or else by their cells. */
public final class CalendarColumns {
  /** The roles whose cells are times of day, in a table of hours. */
  public static final List<Role> CLOCKED =
      List.of(Role.FROM, Role.TO, Role.BREAK_FROM, Role.BREAK_TO);

  private static final Map<Role, Term> TITLES =
      Map.ofEntries(
          Map.entry(Role.DAYS, Term.DAYS_TITLE),
          Map.entry(Role.DATE, Term.DATE_TITLE),
          Map.entry(Role.FROM, Term.FROM_TITLE),
          Map.entry(Role.TO, Term.TO_TITLE),
          Map.entry(Role.BREAK_FROM, Term.BREAK_FROM_TITLE),
          Map.entry(Role.BREAK_TO, Term.BREAK_TO_TITLE),
          Map.entry(Role.BREAK, Term.BREAK_TITLE),
          Map.entry(Role.VALID_FROM, Term.VALID_FROM_TITLE),
          Map.entry(Role.VALID_TO, Term.VALID_TO_TITLE),
          Map.entry(Role.MACHINE_NAME, Term.MACHINE_TITLE));

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");
  private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-4])([.,]\\d+)?");
  private static final Pattern QUARTER = Pattern.compile("[1-9]\\d?[.,](25|5|75)");

  private CalendarColumns() {}

  /** The titles of the table Calendar are the names of their roles. */
  public static Role byTitle(Part part, String title) {
    boolean hasUnit = Heading.of(title).unit() != null;
    String key = Vocabulary.key(hasUnit ? BRACKETS.matcher(title).replaceFirst("") : title);
    return part.roles().stream()
        .filter(
            role ->
                Optional.ofNullable(TITLES.get(role))
                    .map(it -> it.matches(key))
                    .orElse(key.equals(role.toString())))
        .findFirst()
        .orElse(Role.IGNORE);
  }

  /** Gives each role that is still free to the first open column that fits. */
  static void find(ColumnRoles columns, List<String> machines) {
    Part part = columns.table.part();
    findEnds(columns);
    if (part == Part.HOURS) {
      findDates(columns);
    } else if (columns.open().stream().filter(c -> holdsTimes(part, c)).count() > 1) {
      give(columns, Role.DATE, c -> c.any(Dates::isShaped) && isOnlyDates(columns, c));
    }
    for (Role role : part.roles()) {
      if (!List.of(Role.DATE, Role.END_DATE, Role.BREAK_FROM, Role.BREAK_TO, Role.BREAK)
          .contains(role)) {
        give(columns, role, c -> byTitle(part, c.title()) == role);
      }
    }
    boolean clocked = part == Part.HOURS || columns.has(Role.DATE);
    if (part == Part.HOURS) {
      findBreaks(columns);
    }
    KnownNames known = new KnownNames(machines, "machine");
    give(
        columns,
        Role.MACHINE_NAME,
        c -> c.any(cell -> known.split(cell).stream().anyMatch(it -> known.find(it).isPresent())));
    Predicate<Column> untitled = c -> byTitle(part, c.title()) == Role.IGNORE;
    Predicate<Column> timed = c -> c.any(clocked ? TimeOfDay::isClear : Dates::isShaped);
    give(columns, Role.FROM, clocked ? timed.and(untitled) : timed);
    give(columns, Role.TO, clocked ? timed.and(untitled) : timed);
    Predicate<Column> hours = untitled.and(c -> c.numeric() && c.all(HOUR.asMatchPredicate()));
    if (clocked && columns.open().stream().filter(hours).count() == 2 && !columns.has(Role.FROM)) {
      give(columns, Role.FROM, hours);
      give(columns, Role.TO, hours);
    }
    if (!columns.has(Role.DATE)) {
      give(columns, Role.DAYS, c -> c.any(CalendarColumns::isDays));
      give(columns, Role.DAYS, c -> !c.numeric());
    }
    if (clocked) {
      findDecimalHours(columns);
    }
  }

  /** Calendars export each end of a stretch as a date and a time, and name no days of the week. */
  private static void findEnds(ColumnRoles columns) {
    Part part = columns.table.part();
    List<Column> dates =
        columns.table.columns(
            c ->
                c.any(Dates::isShaped)
                    && c.all(cell -> Dates.isShaped(cell) && !cell.contains(":")));
    List<Role> titles = dates.stream().map(c -> byTitle(Part.CLOSED, c.title())).toList();
    if (titles.equals(List.of(Role.FROM, Role.TO))
        && dates.stream().allMatch(columns::isOpen)
        && !columns.table.columns(c -> holdsTimes(part, c)).isEmpty()
        && (part != Part.HOURS
            || columns
                .table
                .columns(
                    c -> titled(c, Role.DAYS) || (!c.numeric() && c.any(CalendarColumns::isDays)))
                .isEmpty())) {
      give(columns, Role.DATE, dates.get(0)::equals);
      give(columns, Role.END_DATE, dates.get(1)::equals);
    }
  }

  private static boolean holdsTimes(Part part, Column column) {
    boolean titled = List.of(Role.FROM, Role.TO).contains(byTitle(part, column.title()));
    return !column.any(Dates::isShaped)
        && column.any(cell -> TimeOfDay.isClear(cell) || (titled && HOUR.matcher(cell).matches()));
  }

  private static boolean isOnlyDates(ColumnRoles columns, Column column) {
    return columns.table.columns(c -> c.any(Dates::isShaped)).equals(List.of(column));
  }

  /** In a table of hours, dates under "Start date" say when a shift holds. */
  private static void findDates(ColumnRoles columns) {
    Predicate<Column> dates = c -> c.any(Dates::isShaped) && c.all(Dates::isShaped);
    give(columns, Role.DAYS, c -> titled(c, Role.DAYS));
    Optional<Column> days = columns.first(Role.DAYS);
    Predicate<Column> date = c -> titled(c, Role.DATE);
    give(columns, Role.DAYS, date.and(c -> c.any(cell -> !Dates.isShaped(cell) && isDays(cell))));
    give(columns, Role.DATE, date.and(c -> days.stream().allMatch(it -> agree(c, it))));
    give(columns, Role.VALID_FROM, c -> titled(c, Role.VALID_FROM));
    give(columns, Role.VALID_TO, c -> titled(c, Role.VALID_TO));
    if (columns.table.columns(c -> holdsTimes(Part.HOURS, c)).size() > 1) {
      give(columns, Role.VALID_FROM, dates.and(c -> titled(c, Role.FROM)));
      give(columns, Role.VALID_TO, dates.and(c -> titled(c, Role.TO)));
    }
  }

  /** Beside several days of the week, a date is not the one day of its row. */
  private static boolean agree(Column dates, Column days) {
    return IntStream.range(0, dates.size())
        .filter(row -> !Vocabulary.isBlank(dates.cell(row)) && !Vocabulary.isBlank(days.cell(row)))
        .allMatch(row -> Weekdays.runs(days.cell(row)).equals(List.of(List.of(days.cell(row)))));
  }

  /** A length is a break only beside its beginning. */
  private static void findBreaks(ColumnRoles columns) {
    for (Role role : List.of(Role.BREAK_FROM, Role.BREAK_TO)) {
      columns.open().stream().filter(c -> titled(c, role)).forEach(c -> columns.put(c, role));
    }
    int unended = columns.having(Role.BREAK_FROM).size() - columns.having(Role.BREAK_TO).size();
    unended -= columns.having(Role.BREAK).size();
    for (Column column : columns.open()) {
      if (titled(column, Role.BREAK) && (column.any(HoursTable::isSpans) || unended-- > 0)) {
        columns.put(column, Role.BREAK);
      }
    }
  }

  /** 16.5 and 7.75 are hardly 16:50 and 7:75, but 6.25 alone may well be 6:25. */
  private static void findDecimalHours(ColumnRoles columns) {
    List<Column> broken =
        CLOCKED.stream()
            .flatMap(role -> columns.having(role).stream())
            .filter(c -> c.any(CalendarColumns::isFraction))
            .toList();
    List<String> cells =
        broken.stream().flatMap(Column::filled).filter(CalendarColumns::isFraction).toList();
    if (cells.stream().allMatch(QUARTER.asMatchPredicate())
        && !cells.stream().allMatch(cell -> cell.endsWith("25"))) {
      Measure hours = new Measure(Unit.HOURS, Basis.PLAIN);
      broken.stream()
          .filter(c -> !columns.isGiven(c))
          .forEach(c -> columns.put(c, new Meaning(columns.roleOf(c), "", hours)));
    }
  }

  public static boolean isFraction(String cell) {
    return Numbers.isNumber(cell) && !Numbers.isDigits(cell);
  }

  /** Whether a cell names days of the week, in any language. */
  public static boolean isDays(String cell) {
    try {
      return !Days.parse(cell, List.of()).isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static boolean titled(Column column, Role role) {
    return byTitle(Part.HOURS, column.title()) == role;
  }

  private static void give(ColumnRoles columns, Role role, Predicate<Column> fits) {
    if (role != Role.IGNORE && columns.table.part().roles().contains(role) && !columns.has(role)) {
      columns.open().stream().filter(fits).findFirst().ifPresent(c -> columns.put(c, role));
    }
  }
}
