package tropic.io.guess.sheets;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropic.clock.TimeOfDay;
import tropic.io.cells.Row;
import tropic.io.cells.Sheet;
import tropic.io.finding.Findings;
import tropic.io.guess.columns.CalendarColumns;
import tropic.io.guess.columns.MachineColumns;
import tropic.io.guess.columns.OrderColumns;
import tropic.io.guess.frame.FrameGuess;
import tropic.io.guess.given.ColumnNames;
import tropic.io.guess.given.Options;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.value.Dates;
import tropic.io.value.KnownNames;
import tropic.io.value.Numbers;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;

/** Knows the sheet of a further table: by its name if its titles fit too, or by its cells. */
public final class PartSheets {
  private static final Pattern FIGURE = Pattern.compile("^\\d|\\d{4}-|\\d:\\d");

  /** A unit such as min/pc is looked for in this many cells. */
  private static final int SAMPLE = 1000;

  private static final List<Role> ENDS = List.of(Role.FROM, Role.TO);

  private PartSheets() {}

  /** Hours or closures, if every row under the titles has their shape. */
  public static Optional<Part> byShape(Sheet sheet) {
    List<Row> body =
        sheet.rows().stream().dropWhile(row -> count(row, FIGURE.asPredicate()) == 0).toList();
    if (body.isEmpty() || body.stream().anyMatch(row -> count(row, Numbers::isNumber) > 0)) {
      return Optional.empty();
    } else if (body.stream().allMatch(row -> count(row, TimeOfDay::isClear) == 2)) {
      return Optional.of(Part.HOURS);
    }
    return Optional.of(Part.CLOSED)
        .filter(part -> body.stream().allMatch(row -> count(row, Dates::isShaped) > 0));
  }

  private static long count(Row row, Predicate<String> test) {
    return row.cells().stream().filter(test).count();
  }

  public static boolean fits(Part part, Sheet sheet) {
    List<Role> roles =
        FrameGuess.titlesOfList(sheet.rows()).stream()
            .flatMap(row -> row.cells().stream())
            .map(
                it ->
                    part.isOfCalendar() ? CalendarColumns.byTitle(part, it) : Heading.of(it).role())
            .toList();
    return sheet.rows().size() > 1
        && switch (part) {
          case JOBS, PRODUCTS -> sheet.rowsOfNumbers(1) > 0;
          case DETAILS ->
              Stream.of(Role.DUE, Role.RELEASE, Role.WEIGHT, Role.AFTER).anyMatch(roles::contains);
          case HOURS ->
              (roles.containsAll(ENDS) && (roles.contains(Role.DAYS) || roles.contains(Role.DATE)))
                  || ENDS.stream()
                      .allMatch(end -> Collections.frequency(roles, end) == 2) // a date and a time
                  || listsShifts(sheet);
          case EXTRA -> roles.containsAll(ENDS);
          case CLOSED -> roles.contains(Role.FROM);
          case CALENDAR -> !roles.isEmpty() && !roles.contains(Role.IGNORE);
        };
  }

  /** Whether its titles name both orders and their products. */
  public static boolean listsOrders(Table table) {
    return !table.columns(c -> c.heading().headsNames(Vocabulary.NameRank.ORDER)).isEmpty()
        && !table.columns(c -> c.isTitled(Term.PRODUCT_TITLE)).isEmpty();
  }

  /** Whether a sheet of any name has a row for each product that another orders. */
  static boolean suppliesAll(Sheet products, Sheet orders, Options options) {
    KnownNames known =
        new KnownNames(
            products.rows().stream().filter(Row::hasNumber).map(Row::label).toList(), "product");
    Predicate<Column> supplied =
        c -> c.isTitled(Term.PRODUCT_TITLE) && c.all(cell -> known.find(cell).isPresent());
    return FrameGuess.glance(orders, options)
            .filter(it -> listsOrders(it) && !it.columns(supplied).isEmpty())
            .isPresent()
        && ordersFrom(orders, products, options);
  }

  /**
   * Whether each row under a sheet's titles has days and two times of day, whatever they are
   * called.
   */
  private static boolean listsShifts(Sheet sheet) {
    List<Row> body = sheet.rows().subList(1, sheet.rows().size());
    return count(sheet.rows().get(0), FIGURE.asPredicate()) == 0
        && body.stream()
            .allMatch(
                row ->
                    count(row, TimeOfDay::isClear) == 2 && count(row, CalendarColumns::isDays) > 0);
  }

  /** Whether a sheet with no times has a row with a date or a quantity for each job of another. */
  public static boolean describes(Sheet details, Sheet jobs, Options options) {
    Table table = FrameGuess.glance(details.first(SheetGuess.SAMPLE), options).orElse(null);
    Predicate<Column> names = c -> c.heading().headsNames(Vocabulary.NameRank.ORDER);
    if (table == null
        || !ownTimes(table.columns()).isEmpty()
        || table
            .columns(c -> c.titled() == Role.DUE || c.isTitled(Term.QUANTITY_TITLE))
            .isEmpty()) {
      return false;
    }
    List<Set<String>> listed =
        table.columns(names.and(Column::isDistinct)).stream()
            .map(c -> c.filled().collect(Collectors.toSet()))
            .toList();
    return FrameGuess.glance(jobs.first(SheetGuess.SAMPLE), options).stream()
        .flatMap(it -> it.columns(names).stream())
        .anyMatch(c -> listed.stream().anyMatch(it -> c.variety() > 0 && c.all(it::contains)));
  }

  private static List<Column> ownTimes(List<Column> open) {
    return MachineColumns.find(open, true, false, new Findings()).stream()
        .filter(c -> c.heading().showsTimes() || !Term.QUANTITY_HINT.isIn(c.heading().key()))
        .toList();
  }

  /** Whether a sheet lists orders of these products, and has no times of its own. */
  static boolean ordersFrom(Sheet orders, Sheet products, Options options) {
    Table table = FrameGuess.glance(orders, options).orElse(null);
    if (table == null
        || OrderColumns.product(table.columns(), products.rows().stream().map(Row::label).toList())
            .isEmpty()) {
      return false;
    }
    Map<Column, Meaning> chosen = ColumnNames.chosen(table, options);
    List<Column> open =
        table.columns(c -> chosen.getOrDefault(c, Meaning.of(Role.TIME)).role() == Role.TIME);
    List<Column> times = ownTimes(open);
    Stream<String> cells =
        products.rows().stream().flatMap(row -> row.cells().stream()).limit(SAMPLE);
    // The one column of numbers may be the quantity, under a title in another language.
    return times.isEmpty()
        || (times.size() == 1
            && !times.get(0).heading().showsTimes()
            && cells.anyMatch(cell -> Heading.of(cell).measure().basis().needsQuantity()));
  }
}
