package tropic.io.layout;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.io.words.Labels;
import tropic.io.words.Term;

/** The tables that a shop may be spread over. */
public enum Part {
  JOBS(null),
  /** The times by product, where the jobs have none. */
  PRODUCTS(Term.PRODUCTS_SHEET),
  /** More columns of the jobs, joined by name. */
  DETAILS(Term.DETAILS_SHEET),
  HOURS(Term.HOURS_SHEET),
  CLOSED(Term.CLOSED_SHEET),
  /** Extra hours. */
  EXTRA(Term.EXTRA_SHEET),
  /** The start, the unit and the unbroken machines. */
  CALENDAR(Term.CALENDAR_SHEET);

  private final @Nullable Term sheetName;

  Part(@Nullable Term sheetName) {
    this.sheetName = sheetName;
  }

  public static Part parse(String label) {
    return Labels.parse(label, Arrays.copyOfRange(values(), 1, values().length), "further table");
  }

  /** The further table that a sheet's name promises. */
  public static Optional<Part> bySheetName(String name) {
    return Stream.of(values())
        .filter(part -> part.sheetName != null && part.sheetName.names(name))
        .findFirst();
  }

  public boolean isOfCalendar() {
    return this == HOURS || this == CLOSED || this == EXTRA || this == CALENDAR;
  }

  /** What leads the name of one of its columns or rows in an option. */
  public String scope() {
    return this == JOBS ? "" : this + ":";
  }

  /** The option that names its sheet. */
  public String sheetOption() {
    return this == JOBS ? "--sheet" : "--" + this + "-sheet";
  }

  /** The roles that its columns may have. */
  public List<Role> roles() {
    return switch (this) {
      case HOURS ->
          List.of(
              Role.DAYS,
              Role.DATE,
              Role.END_DATE,
              Role.FROM,
              Role.TO,
              Role.BREAK_FROM,
              Role.BREAK_TO,
              Role.BREAK,
              Role.VALID_FROM,
              Role.VALID_TO,
              Role.MACHINE_NAME,
              Role.IGNORE);
      case CLOSED, EXTRA ->
          List.of(Role.FROM, Role.TO, Role.DATE, Role.END_DATE, Role.MACHINE_NAME, Role.IGNORE);
      case CALENDAR -> List.of(Role.START, Role.UNIT, Role.UNBROKEN, Role.IGNORE);
      case JOBS, PRODUCTS, DETAILS ->
          List.copyOf(EnumSet.complementOf(EnumSet.range(Role.DAYS, Role.UNBROKEN)));
    };
  }

  @Override
  public String toString() {
    return Labels.of(this);
  }
}
