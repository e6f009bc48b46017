package tropic.io.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import tropic.clock.Stretch;
import tropic.clock.TimeOfDay;
import tropic.io.calendar.DayTimes;
import tropic.io.calendar.Hours;
import tropic.io.finding.Kind;
import tropic.io.finding.ReadingError;
import tropic.io.finding.Remedy;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.text.GuardedText;
import tropic.io.value.Dates;
import tropic.io.value.Days;
import tropic.io.value.Durations;
import tropic.io.value.Numbers;
import tropic.io.words.Basis;
import tropic.io.words.Measure;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.io.words.Vocabulary;
import tropic.model.InvalidInputException;

/** Reads the rows of a table whose From and To are times of day, with their breaks and dates. */
public final class HoursTable {
  private static final int DAY = HoursRow.DAY;

  /** Ten years. A stretch of hours becomes a shift for each of its days. */
  private static final int MOST_DAYS = 3_660;

  private final Part part;
  private final List<Column> columns = new ArrayList<>();
  private final List<Meaning> meanings;
  private final Dates dates;
  private final boolean twelveHours;
  private final Column from;
  private final Column to;

  /** The cells of days, which together tell the language. */
  private final List<String> allDays;

  /** A break by its two ends, or by its beginning and its length in seconds. */
  private record Break(Column column, List<String> ends, long seconds) {}

  public HoursTable(
      Part part, List<Column> columns, List<Meaning> meanings, Dates dates, boolean twelveHours) {
    this.part = part;
    this.meanings = meanings;
    this.dates = dates;
    this.twelveHours = twelveHours;
    IntStream.range(0, columns.size())
        .forEach(c -> this.columns.add(columns.get(c).in(meanings.get(c).unit())));
    if (having(Role.DATE).isEmpty()) {
      needed(Role.DAYS);
    }
    from = needed(Role.FROM);
    to = needed(Role.TO);
    allDays =
        having(Role.DAYS).stream()
            .flatMap(Column::filled)
            .filter(cell -> !Dates.isShaped(cell))
            .distinct()
            .toList();
  }

  /** Whether a cell holds whole breaks, as 10:00-10:15, 12:00-12:30 does. */
  public static boolean isSpans(String cell) {
    List<String> ends = Hours.ends(cell);
    return !ends.isEmpty() && ends.stream().allMatch(end -> TimeOfDay.parse(end).isPresent());
  }

  public int size() {
    return from.size();
  }

  public HoursRow row(int row) {
    if (part == Part.HOURS
        && from.cell(row).isEmpty()
        && to.cell(row).isEmpty()
        && laterDays(row).isPresent()) {
      throw from.errorAt(
          row,
          Kind.HOURS
              .error("The row has dates and no times, so its days may be open or closed.")
              .mend("Write 00:00 and 24:00 for whole days of work, or off twice."));
    }
    List<Stretch> open = isOff(row) ? List.of() : open(row);
    String machines = machines(having(Role.MACHINE_NAME).stream().findFirst(), row);
    Column when =
        filled(Role.DATE, row)
            .or(() -> having(Role.DAYS).stream().findFirst())
            .orElseGet(() -> needed(Role.DATE));
    LocalDate first = day(Role.VALID_FROM, row, cell -> Hours.firstDay(cell, dates));
    LocalDate last = day(Role.VALID_TO, row, cell -> Hours.lastDay(cell, dates));
    if (having(Role.DATE).contains(when) || Dates.isShaped(when.cell(row))) {
      LocalDate date = when.read(row, cell -> dates.start(cell).toLocalDate());
      Set<DayOfWeek> days = Set.of(date.getDayOfWeek());
      if (date.isBefore(first)
          || date.isAfter(last)
          || filled(Role.DAYS, row)
              .filter(c -> c != when && !days(c, row).equals(days))
              .isPresent()) {
        throw when.errorAt(
            row,
            Kind.HOURS
                .error("%q does not fit the row's other days or dates.", when.cell(row))
                .mend("Give a row either its one date, or its days of the week."));
      }
      return new HoursRow(
          days,
          true,
          date,
          date.plusDays(isOff(row) ? laterDays(row).orElse(0L) : 0),
          open,
          machines,
          when.place(row));
    }
    HoursRow weekly =
        new HoursRow(days(when, row), false, first, last, open, machines, when.place(row));
    when.read(row, cell -> weekly.hours()); // a shift checks itself, and its error needs a place
    return weekly;
  }

  static String machines(Optional<Column> names, int row) {
    return names
        .map(column -> column.cell(row))
        .filter(cell -> !Vocabulary.isBlank(cell) && !Term.ALL_MACHINES.matches(cell))
        .map(GuardedText::unguard)
        .orElse("");
  }

  private Set<DayOfWeek> days(Column column, int row) {
    return column.read(row, cell -> Days.parse(cell, allDays));
  }

  private LocalDate day(Role role, int row, Function<String, LocalDate> reader) {
    return filled(role, row).map(it -> it.read(row, reader)).orElseGet(() -> reader.apply(""));
  }

  public boolean isOff(int row) {
    return isOff(from.cell(row)) && isOff(to.cell(row));
  }

  private static boolean isOff(String cell) {
    return Vocabulary.isBlank(cell) || Term.DAY_OFF.matches(cell);
  }

  /** Whether a row runs from 0:00 to 0:00, which many write for a day off. */
  public boolean isZeros(int row) {
    return !isOff(row)
        && filled(Role.END_DATE, row).isEmpty()
        && Dates.timeOfDay(time(from, row)).isZero()
        && Dates.timeOfDay(time(to, row)).isZero();
  }

  /** From, the breaks' times and To, of a row that is no day off. */
  public DayTimes times(int row) {
    List<String> texts = new ArrayList<>(List.of(time(from, row)));
    breaks(row).forEach(each -> texts.addAll(each.ends));
    texts.add(time(to, row));
    return DayTimes.of(texts);
  }

  private List<Stretch> open(int row) {
    List<LocalTime> times = times(row).on(twelveHours);
    LocalTime last = times.get(times.size() - 1);
    long begin = times.get(0).toSecondOfDay();
    long end =
        laterDays(row)
            .map(
                days ->
                    days * DAY
                        + Math.max(
                            last.toSecondOfDay(), Dates.timeOfDay(time(to, row)).toSeconds()))
            .orElse(from(begin + 1, last));
    if (end <= begin) {
      throw to.errorAt(
          row,
          Kind.HOURS
              .error("The row ends no later than it begins.")
              .mend("Correct its dates or its times. A whole day runs from 00:00 to 24:00."));
    }
    List<Stretch> pauses = new ArrayList<>();
    int next = 1;
    for (Break each : breaks(row)) {
      long first = from(begin, times.get(next++));
      Stretch pause =
          new Stretch(
              first, each.ends.size() > 1 ? from(first, times.get(next++)) : first + each.seconds);
      if (pause.to() > end || pause.length() == end - begin) {
        throw each.column.errorAt(
            row,
            Kind.HOURS
                .error(
                    "The break from %s to %s does not lie inside its shift, from %s to %s.",
                    clock(pause.from()), clock(pause.to()), clock(begin), clock(end))
                .mend("Write its times from 00:00 to 24:00, or empty its cells."));
      }
      pauses.add(pause);
    }
    return Stretch.gaps(pauses, begin, end);
  }

  /** How many days after its date a row ends, if it has an end date. */
  private Optional<Long> laterDays(int row) {
    Function<String, LocalDate> day = cell -> dates.start(cell).toLocalDate();
    return filled(Role.END_DATE, row)
        .map(
            end -> {
              long days =
                  ChronoUnit.DAYS.between(needed(Role.DATE).read(row, day), end.read(row, day));
              if (days < 0 || days > MOST_DAYS) {
                throw end.errorAt(
                    row,
                    Kind.HOURS
                        .error(
                            "%q is before the row's first date, or over %s days after it.",
                            end.cell(row), MOST_DAYS)
                        .mend("Correct the date."));
              }
              return days;
            });
  }

  /** Whether a row that spans several dates could mean the same hours on each of them. */
  public boolean mayBeDaily(int row) {
    if (isOff(row)) {
      return false;
    }
    long length =
        Dates.timeOfDay(time(to, row)).minus(Dates.timeOfDay(time(from, row))).toSeconds();
    return length % DAY != 0 && laterDays(row).orElse(0L) > (length < 0 ? 1 : 0);
  }

  /** The first instant, from one on, at which the clock shows a time. */
  private static long from(long seconds, LocalTime time) {
    return seconds + Math.floorMod(time.toSecondOfDay() - seconds, DAY);
  }

  private static LocalTime clock(long seconds) {
    return LocalTime.ofSecondOfDay(seconds % DAY);
  }

  /** The first Break from ends at the first Break to, and so on; the rest take the lengths. */
  private List<Break> breaks(int row) {
    List<Break> breaks = new ArrayList<>();
    List<Column> begins = having(Role.BREAK_FROM);
    List<Column> ends = having(Role.BREAK_TO);
    int clocked = ends.size();
    for (Column column : having(Role.BREAK)) {
      if (!column.any(HoursTable::isSpans)) {
        ends.add(column);
      } else if (!isNone(column.cell(row))) {
        breaks.addAll(spans(column, row));
      }
    }
    for (int i = 0; i < Math.max(begins.size(), ends.size()); i++) {
      boolean begun = i < begins.size() && !Vocabulary.isBlank(begins.get(i).cell(row));
      boolean ended = i < ends.size() && !Vocabulary.isBlank(ends.get(i).cell(row));
      if (begun && ended) {
        Column begin = begins.get(i);
        breaks.add(
            i < clocked
                ? new Break(begin, List.of(time(begin, row), time(ends.get(i), row)), 0)
                : new Break(begin, List.of(time(begin, row)), seconds(ends.get(i), row)));
      } else if (begun || (ended && !isNone(ends.get(i).cell(row)))) {
        throw halfBreak(begun ? begins.get(i) : ends.get(i), row);
      }
    }
    // Exports write 0:00 to 0:00 where there is no break.
    breaks.removeIf(it -> it.seconds == 0 && Set.copyOf(it.ends).size() == 1);
    return breaks;
  }

  /** Whether a cell says that there is no break. */
  public static boolean isNone(String cell) {
    return Vocabulary.isBlank(cell) || cell.matches("[0:.,]+");
  }

  private static List<Break> spans(Column column, int row) {
    if (!isSpans(column.cell(row))) {
      throw halfBreak(column, row);
    }
    List<String> ends = Hours.ends(column.cell(row));
    return IntStream.range(0, ends.size() / 2)
        .mapToObj(i -> new Break(column, ends.subList(2 * i, 2 * i + 2), 0))
        .toList();
  }

  private static ReadingError halfBreak(Column column, int row) {
    return column.errorAt(
        row,
        Kind.HOURS
            .error("%q does not say when the break begins and ends.", column.cell(row))
            .mend(
                "Give it the columns Break from and Break to, or write it as 12:00-12:30 under Break."));
  }

  private long seconds(Column column, int row) {
    String cell = column.cell(row);
    Unit unit = column.unit();
    if (isNone(cell)) {
      return 0;
    } else if (!Durations.isQuantity(cell)) {
      throw halfBreak(column, row);
    } else if (!Numbers.isNumber(cell)) {
      return Math.round(Durations.rough(cell.replace(',', '.'), '.') * 60);
    } else if (unit == null) {
      throw column.errorAt(
          row,
          Kind.UNIT
              .error("The break's length, %s, has no unit.", cell)
              .mend("Give it with %s or %s.", in(column, Unit.MINUTES), in(column, Unit.HOURS)));
    }
    return Math.round(column.read(row, HoursTable::number) * unit.seconds);
  }

  /**
   * A time of day as text. With no unit, 6.25 could be 06:25, 06:15, or a cell that lost its
   * format.
   */
  private String time(Column column, int row) {
    String cell = column.cell(row);
    Unit unit = column.unit();
    if (cell.isEmpty()
        && filled(Role.END_DATE, row).isPresent()
        && (column == from || column == to)) {
      return column == from ? "00:00" : "24:00";
    } else if (!Numbers.isNumber(cell) || (Numbers.isDigits(cell) && unit != Unit.DAYS)) {
      column.read(row, DayTimes::time);
      return cell;
    }
    double number = column.read(row, HoursTable::number);
    if (unit != Unit.HOURS && unit != Unit.DAYS) {
      throw column.errorAt(
          row,
          Kind.HOURS
              .error("%q is no clear time of day.", cell)
              .mend(
                  number < 1
                      ? "Write it with a colon, such as 06:30. If 0.5 is noon, use %s."
                      : "Write it with a colon, such as 06:30. If 6.5 is 06:30, use %s.",
                  in(column, number < 1 ? Unit.DAYS : Unit.HOURS)));
    }
    long minutes = Math.round(number * unit.seconds / 60);
    String text = minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
    column.read(row, any -> DayTimes.time(minutes > DAY / 60 ? cell : text));
    return text;
  }

  private static double number(String cell) {
    return Numbers.amount(cell.replace(',', '.'), '.');
  }

  private Remedy in(Column column, Unit unit) {
    Role role = meanings.get(columns.indexOf(column)).role();
    return column.as(new Meaning(role, "", new Measure(unit, Basis.PLAIN)));
  }

  private List<Column> having(Role role) {
    List<Column> found = new ArrayList<>();
    IntStream.range(0, columns.size())
        .filter(c -> meanings.get(c).role() == role)
        .forEach(c -> found.add(columns.get(c)));
    return found;
  }

  private Optional<Column> filled(Role role, int row) {
    return having(role).stream().filter(it -> !Vocabulary.isBlank(it.cell(row))).findFirst();
  }

  private Column needed(Role role) {
    return having(role).stream().findFirst().orElseThrow(() -> missing(part, role));
  }

  static InvalidInputException missing(Part part, Role role) {
    return Kind.HOURS
        .error("The table of %s has no column with the role %s.", part, role)
        .mend("Add one, or name it with {--column \"%sTITLE=%s\"}.", part.scope(), role);
  }
}
