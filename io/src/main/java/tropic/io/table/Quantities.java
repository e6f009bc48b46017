package tropic.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.io.calendar.Dates;
import tropic.io.layout.Basis;
import tropic.io.layout.Unit;
import tropic.io.read.Notes;
import tropic.io.read.Numbers;
import tropic.io.read.Range;
import tropic.io.read.Words;
import tropic.io.table.Table.Column;
import tropic.model.InvalidInputException;
import tropic.model.TimeUnit;

/**
 * Reads a table's numbers and durations in one unit. It looks at all of them first, since one cell
 * can show the decimal mark or the unit for the rest.
 */
public final class Quantities {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,6})?))?");
  private static final Pattern HOURS_MINUTES =
      Pattern.compile("(\\d{1,9}) ?h ?([0-5]?\\d) ?(?:m|min)?()");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}?[\\d.]) ?([A-Za-z]{1,8}\\.?)");

  private static final Pattern PIECES =
      Pattern.compile("(?i)(?<=\\d) ?(pcs?|pieces?|units?|ea|stk|st|szt|x)\\.?$");

  static final String PLAIN_NUMBER = "";

  private final Set<Character> marks = new HashSet<>();

  /** The columns of counts in which neither a cell nor the user shows that there are fractions. */
  private final Set<Range> wholeCounts = new HashSet<>();

  /** The units that titles and cells name. */
  private final EnumSet<Unit> named = EnumSet.noneOf(Unit.class);

  private final @Nullable Character mark;
  private final Unit unit;
  private final @Nullable Unit given;
  private final boolean known;
  private @Nullable Unit clockUnit;

  /**
   * Surveys the columns that are used.
   *
   * @param counts the columns whose numbers are no times
   * @param asked the decimal mark that the user gave
   */
  Quantities(
      List<Column> columns,
      List<Column> counts,
      char separator,
      @Nullable Character asked,
      UnitChoice choice,
      Notes notes) {
    given = choice.plain();
    for (Column column : counts) {
      List<Character> shown =
          column.filled().map(Numbers::markOf).filter(Objects::nonNull).toList();
      marks.addAll(shown);
      if (asked == null && shown.isEmpty()) {
        wholeCounts.add(column.cells());
      }
    }
    for (Column column : columns) {
      Unit titled = column.unit();
      if (titled != null) {
        named.add(titled);
      }
      column
          .filled()
          .filter(cell -> !Numbers.isDigits(cell))
          .distinct()
          .forEach(cell -> survey(CountedTime.of(cell).duration(), titled));
    }
    // With no sign either way, 1.234 is a decimal unless the separator suggests decimal commas.
    boolean commas =
        Stream.concat(columns.stream(), counts.stream())
            .flatMap(Column::filled)
            .anyMatch(cell -> cell.indexOf(',') >= 0 && !Dates.isShaped(cell));
    if (marks.isEmpty() && separator != ';' && !commas) {
      marks.add('.');
    }
    mark = asked != null ? asked : marks.size() == 1 ? marks.iterator().next() : null;
    EnumSet<Unit> all = EnumSet.copyOf(named);
    if (clockUnit != null) {
      all.add(clockUnit);
    }
    if (given != null) {
      all.add(given);
    }
    known = !all.isEmpty();
    unit = known ? choice.of(all.iterator().next()) : Unit.MINUTES;
    if (clockUnit != null && !named.equals(EnumSet.of(Unit.SECONDS))) {
      notes.add(
          "Durations such as 1:30 were read as hours:minutes, and plain numbers as "
              + plainUnit()
              + ".");
    }
    if (named.size() == 1 && given == null) {
      assumeUnit(columns, notes);
    }
    if (all.size() > 1 || clockUnit != null || (known && !all.contains(unit))) {
      notes.add("All times are given in " + unit + ".");
    }
  }

  /**
   * Says where the table's one unit was assumed. A lone "2 h" among plain numbers means another.
   */
  private void assumeUnit(List<Column> columns, Notes notes) {
    List<String> bare = new ArrayList<>();
    for (Column column : columns) {
      if (column.unit() == null
          && column.filled().anyMatch(cell -> Numbers.isNumber(cell) && !cell.equals("0"))) {
        bare.add(column.label());
        for (int row = 0; row < column.size() && plainUnit() != Unit.MINUTES; row++) {
          String cell = column.cell(row);
          if (isQuantity(cell) && !Numbers.isNumber(cell) && clock(cell) == null) {
            throw column.errorAt(
                row,
                new InvalidInputException(
                    Words.quote(cell) + " has a unit, and other numbers of its column have none.",
                    "Name their unit in the column's title, such as \"Bake (min)\"."));
          }
        }
      }
    }
    if (!bare.isEmpty()) {
      notes.add(
          "Numbers with no unit were taken as "
              + plainUnit()
              + ", in: "
              + Words.some(bare)
              + ". A title such as \"Bake (min)\" names another.");
    }
  }

  /** Whether a cell looks like a number or a duration. */
  public static boolean isQuantity(String cell) {
    return Numbers.mayBeNumber(cell)
        && (Numbers.isNumber(cell) || isDuration(CountedTime.of(cell).duration()));
  }

  /** Whether a text is a number with a unit of time, or is written as on a clock. */
  static boolean isDuration(String cell) {
    if (clock(cell) != null) {
      return true;
    }
    Matcher match = WITH_UNIT.matcher(cell);
    return match.matches()
        && Numbers.isNumber(match.group(1))
        && Unit.named(match.group(2)) != null;
  }

  /**
   * A cell's number, or its duration in minutes, for a look at the table's arithmetic. NaN if it
   * has none.
   */
  public static double rough(String cell, char mark) {
    if (!isQuantity(cell)) {
      return Vocabulary.isBlank(cell) || Vocabulary.isSkip(cell) ? 0 : Double.NaN;
    }
    try {
      if (Numbers.isNumber(cell)) {
        return Numbers.amount(cell, mark);
      }
      String duration = CountedTime.of(cell).duration();
      Matcher clock = clock(duration);
      Matcher match = WITH_UNIT.matcher(duration);
      if (clock != null || !match.matches()) {
        return clock == null ? Double.NaN : seconds(clock, null) / 60;
      }
      return Numbers.amount(match.group(1), mark) * Unit.parse(match.group(2)).seconds / 60;
    } catch (InvalidInputException e) {
      return Double.NaN; // reading the cell will name its fault
    }
  }

  double rough(String cell) {
    return rough(cell, mark == null ? '.' : mark);
  }

  /** How a number or a duration is written: the same text for the same unit. */
  static String notation(String cell) {
    if (Numbers.isNumber(cell)) {
      return PLAIN_NUMBER;
    }
    Matcher match = WITH_UNIT.matcher(cell);
    return clock(cell) == null && match.matches() ? Unit.parse(match.group(2)).name() : "clock";
  }

  /** A cell's time, be it for one piece or for the whole job. */
  double duration(Column column, int row) {
    try {
      return time(CountedTime.of(column.cell(row)).duration(), column.unit());
    } catch (InvalidInputException e) {
      throw placed(column, row, e);
    }
  }

  /** A cell's time for a whole job, in the table's unit. */
  double time(Column column, int row) {
    try {
      return time(column.cell(row), column.unit());
    } catch (InvalidInputException e) {
      throw placed(column, row, e);
    }
  }

  /** A lag, which is negative where operations overlap. */
  double signedTime(Column column, int row) {
    String cell = column.cell(row);
    return cell.matches("[-\u2212]\\d.*")
        ? -column.read(row, text -> time(text.substring(1), column.unit()))
        : time(column, row);
  }

  /** The time for some pieces, at a cell's rate. */
  double timeAtRate(Column column, int row, double pieces) {
    double rate = number(column, row);
    if (rate == 0) {
      throw column.errorAt(
          row,
          new InvalidInputException(
              "At a rate of 0 the job never ends.",
              "Write skip if it does not go to this machine."));
    }
    return convert(pieces, Objects.requireNonNull(column.unit())) / rate;
  }

  /** A number of pieces, perhaps before a word such as pcs. */
  double count(Column column, int row) {
    if (Vocabulary.isBlank(column.cell(row))) {
      throw column.strayAt(
          row,
          new InvalidInputException("The job has no quantity.", "Write its number of pieces."));
    }
    String number = PIECES.matcher(column.cell(row)).replaceFirst("");
    // 1.200 pieces are seldom 1.2, even where the times have decimal points.
    boolean unclear =
        mark != null && number.indexOf(mark) >= 0 && wholeCounts.contains(column.cells());
    return column.read(row, cell -> Numbers.amount(number, unclear ? null : mark));
  }

  /** Null if nothing names one, or if it is days. */
  @Nullable TimeUnit shopUnit() {
    return Stream.of(TimeUnit.values())
        .filter(each -> known && each.seconds() == unit.seconds)
        .findFirst()
        .orElse(null);
  }

  /** A cell's plain number. */
  double number(Column column, int row) {
    try {
      return Numbers.amount(column.cell(row), mark);
    } catch (InvalidInputException e) {
      throw placed(column, row, e);
    }
  }

  /** A formula's error stands for a number that the shop needs, so it is not to be left out. */
  private static InvalidInputException placed(Column column, int row, InvalidInputException error) {
    return Numbers.isError(column.cell(row))
        ? column.errorAt(row, error)
        : column.strayAt(row, error);
  }

  private double time(String cell, @Nullable Unit titled) {
    if (Numbers.isNumber(cell) || !isQuantity(cell)) {
      double amount = Numbers.amount(cell, mark);
      if (titled == null && given == null && named.size() > 1 && amount > 0) {
        throw new InvalidInputException(
            Words.quote(cell) + " has no unit, in a table of " + named + ".",
            "Name the column's unit in its title, such as \"Bake (min)\".");
      }
      return convert(amount, titled == null ? plainUnit() : titled);
    }
    CountedTime counted = CountedTime.of(cell);
    if (counted.basis() == Basis.PIECE) {
      throw new InvalidInputException(
          Words.quote(cell) + " is for one piece, in a column of times for whole jobs.",
          "Write the time of the whole job. Or, for processing times, end the title in (min/pc).");
    }
    Matcher clock = clock(counted.duration());
    if (clock != null) {
      return seconds(clock, titled) / unit.seconds;
    }
    Matcher match = WITH_UNIT.matcher(counted.duration());
    Unit own = match.matches() ? Unit.named(match.group(2)) : null;
    return convert(Numbers.amount(match.group(1), mark), own == null ? unit : own);
  }

  private void survey(String cell, @Nullable Unit titled) {
    Matcher clock = clock(cell);
    Matcher match = WITH_UNIT.matcher(cell);
    Unit own = clock == null && match.matches() ? Unit.named(match.group(2)) : null;
    Character shown = Numbers.markOf(own == null ? cell : match.group(1));
    if (clock != null) {
      clockUnit =
          clockUnit == Unit.SECONDS || seconds(clock, titled) % 60 != 0
              ? Unit.SECONDS
              : Unit.MINUTES;
    } else if (own != null) {
      named.add(own);
    }
    if (shown != null) {
      marks.add(shown);
    }
  }

  private Unit plainUnit() {
    return given != null ? given : named.isEmpty() ? Unit.MINUTES : named.iterator().next();
  }

  private double convert(double amount, Unit from) {
    return from == unit ? amount : amount * from.seconds / unit.seconds;
  }

  /** Two parts are hours and minutes, but in a column of seconds minutes and seconds. */
  private static double seconds(Matcher clock, @Nullable Unit titled) {
    double front = Double.parseDouble(clock.group(1)) * 60 + Double.parseDouble(clock.group(2));
    String last = clock.group(3);
    if (last == null && titled == Unit.SECONDS) {
      return front;
    }
    return front * 60
        + (last == null || last.isEmpty() ? 0 : Double.parseDouble(last.replace(',', '.')));
  }

  private static @Nullable Matcher clock(String cell) {
    Matcher match = (cell.indexOf(':') >= 0 ? CLOCK : HOURS_MINUTES).matcher(cell);
    return match.matches() ? match : null;
  }
}
