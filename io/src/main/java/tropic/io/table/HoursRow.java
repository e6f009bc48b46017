package tropic.io.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tropic.clock.Stretch;
import tropic.io.calendar.Hours;
import tropic.io.calendar.Period;
import tropic.io.calendar.When;
import tropic.io.finding.Place;
import tropic.model.DatedShift;
import tropic.model.Shift;

/**
 * One row of a table whose From and To are times of day.
 *
 * @param once whether it has a date, which is then its first day, and its last too unless it is off
 *     for several
 * @param open what its breaks leave, in seconds since its day began; none for a day off
 * @param machines their names as one text; empty for all
 */
public record HoursRow(
    Set<DayOfWeek> days,
    boolean once,
    LocalDate firstDay,
    LocalDate lastDay,
    List<Stretch> open,
    String machines,
    Place place) {
  static final int DAY = 86_400;

  /** What follows a break after midnight is a shift of the next day. */
  List<Hours> hours() {
    return open.stream()
        .flatMap(HoursRow::byDays)
        .map(part -> new Hours(dated(part), machines, place))
        .toList();
  }

  /** A shift lasts a day at most. */
  private static Stream<Stretch> byDays(Stretch part) {
    return LongStream.iterate(part.from(), from -> from < part.to(), from -> from + DAY)
        .mapToObj(from -> new Stretch(from, Math.min(part.to(), from + DAY)));
  }

  private DatedShift dated(Stretch part) {
    long late = part.from() / DAY;
    return new Shift(
            days.stream().map(day -> day.plus(late)).collect(Collectors.toSet()),
            LocalTime.ofSecondOfDay(part.from() % DAY),
            LocalTime.ofSecondOfDay(part.to() % DAY),
            List.of())
        .valid(later(firstDay, late), later(lastDay, late));
  }

  /** The earliest date and the last of 9999 stand for no limit, and so stay. */
  private static LocalDate later(LocalDate day, long days) {
    return day.equals(LocalDate.MIN) || day.getYear() >= 9999 ? day : day.plusDays(days);
  }

  /** Of a row with a date. If it has no times, it stands for whole days. */
  List<Period> periods(boolean opens) {
    return (open.isEmpty()
            ? List.of(new Stretch(0, DAY * (1 + lastDay.toEpochDay() - firstDay.toEpochDay())))
            : open)
        .stream()
            .map(it -> new Period(opens, at(it.from()), at(it.to()), machines, place))
            .toList();
  }

  private When at(long seconds) {
    return When.of(firstDay.atStartOfDay().plusSeconds(seconds));
  }

  /** Whether both hold on some date. */
  boolean meets(HoursRow other) {
    return days.stream().anyMatch(other.days::contains)
        && !firstDay.isAfter(other.lastDay)
        && !lastDay.isBefore(other.firstDay);
  }

  /** Whether another row holds whenever this one does, and is open longer. */
  public boolean liesWithin(HoursRow other) {
    return !open.isEmpty()
        && !open.equals(other.open)
        && other.days.containsAll(days)
        && !firstDay.isBefore(other.firstDay)
        && !lastDay.isAfter(other.lastDay)
        && open.stream().allMatch(it -> Stretch.gaps(other.open, it.from(), it.to()).isEmpty());
  }
}
