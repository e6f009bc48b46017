package tropic.io.guess.columns;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import tropic.io.finding.Kind;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.value.Durations;
import tropic.io.value.KnownNames;
import tropic.io.value.Numbers;
import tropic.io.words.Basis;
import tropic.io.words.Term;
import tropic.io.words.Unit;

/** Finds the columns of an order book: the quantity, the product, and those that are only kept. */
public final class OrderColumns {
  private final ColumnRoles columns;
  private final Table table;

  /** Whether no other table can hold the jobs' quantities. */
  private final boolean alone;

  OrderColumns(ColumnRoles columns, boolean details) {
    this.columns = columns;
    table = columns.table;
    alone = !details && table.part() == Part.JOBS;
  }

  /** Those with the surest title for a quantity. Vaguer ones count only if the times need one. */
  public static List<Column> titledQuantities(List<Column> open, boolean needed) {
    List<Column> plain =
        open.stream().filter(c -> c.heading().isPlain() && c.any(Numbers::mayBeNumber)).toList();
    // "Batch size" gives way to "Qty".
    List<Column> sure =
        plain.stream()
            .filter(c -> c.isTitled(Term.QUANTITY_TITLE))
            .sorted(Comparator.comparing(c -> c.isTitled(Term.VAGUE_LOAD_SIZE)))
            .toList();
    return sure.isEmpty() && needed
        ? plain.stream().filter(c -> c.isTitled(Term.AMOUNT)).toList()
        : sure;
  }

  /** By its title or, where the times need one, as the only numbers that nothing else explains. */
  void findQuantity(List<Column> open, List<Basis> bases) {
    if (table.part() == Part.PRODUCTS || columns.has(Role.QUANTITY)) {
      return;
    }
    boolean needed = bases.stream().anyMatch(Basis::needsQuantity);
    List<Column> titled = titledQuantities(open, needed);
    if (!titled.isEmpty()) {
      columns.put(titled.get(0), Role.QUANTITY);
    } else if (needed && alone && !columns.options.perPiece) {
      List<Column> numbers =
          open.stream()
              .filter(c -> c.heading().isPlain() && !c.title().isEmpty() && c.numeric())
              .filter(c -> !c.heading().showsNoTimes() && !c.heading().showsTimes())
              .toList();
      if (numbers.size() > 1) {
        throw Kind.COLUMN
            .error("The times are for one piece, and the quantities could be in: %s.", numbers)
            .mend(
                "Name their column with {--column \"TITLE=quantity\"}. If these are all machines, name the machines with {--machines}.");
      }
      numbers.forEach(column -> columns.putUnsure(column, Role.QUANTITY));
    }
  }

  /** "Batch size" is the size of a load if a time is for one, and the quantity is elsewhere. */
  void findLoadSize(List<Basis> bases) {
    if (bases.contains(Basis.LOT)
        && !columns.has(Role.LOAD_SIZE)
        && (columns.has(Role.QUANTITY) || table.part() == Part.PRODUCTS)) {
      columns.open().stream()
          .filter(c -> c.isTitled(Term.VAGUE_LOAD_SIZE) && c.numeric())
          .findFirst()
          .ifPresent(c -> columns.put(c, Role.LOAD_SIZE));
    }
  }

  /** The column that names the most products; if none names any, one with such a title. */
  public static Optional<Column> product(List<Column> open, List<String> products) {
    KnownNames known = new KnownNames(products, "product");
    Map<Column, Long> hits = new HashMap<>();
    for (Column c : open) {
      boolean may =
          c.titled() == Role.IGNORE
              && (c.isTitled(Term.PRODUCT_TITLE) || !c.isTitled(Term.NO_MACHINE));
      long named =
          may || c.titled() == Role.FAMILY
              ? c.filled().filter(cell -> known.find(cell).isPresent()).count()
              : 0;
      // "Type" is the product only if all its cells are.
      hits.put(c, may || named == c.size() ? named : 0);
    }
    Function<Column, Long> found = c -> hits.getOrDefault(c, 0L);
    Comparator<Column> titled =
        Comparator.comparing(c -> c.isTitled(Term.PRODUCT_TITLE) && found.apply(c) > 0);
    return open.stream()
        .filter(c -> found.apply(c) > 0 || c.isTitled(Term.PRODUCT_TITLE))
        .max(titled.thenComparing(found).thenComparing(c -> c.titled() != Role.FAMILY));
  }

  /** Keeps some open columns as the jobs' info, but no sums, no percentages and nothing hidden. */
  void keep(Predicate<Column> wanted) {
    Set<String> titles = new HashSet<>();
    for (Column column : columns.open()) {
      if (wanted.test(column)
          && !column.title().isEmpty()
          && !column.isTitled(Term.TOTAL_TITLE)
          && !column.heading().isPercent()
          && !column.all(cell -> cell.endsWith("%"))
          && !table.hides(column)
          && titles.add(column.title())) {
        columns.put(column, Role.INFO);
      }
    }
  }

  public static boolean mayHoldTimes(Column column) {
    return !column.heading().showsNoTimes()
        && column.any(cell -> Durations.isQuantity(cell) || Numbers.isError(cell));
  }

  /**
   * Refuses a column that gives each row its own unit; capital letters alone are grades. A saved
   * layout does not excuse it, since its units may have been all alike when that was saved.
   */
  public static void refuseUnits(ColumnRoles columns) {
    for (Column column :
        columns.table.columns(c -> columns.roleOf(c) == Role.INFO || columns.isOpen(c))) {
      if (column.all(cell -> Unit.likely(cell) != null)
          && column.filled().map(Unit::likely).distinct().count() > 1
          && !column.all(cell -> cell.matches("[A-Z]"))) {
        throw Kind.UNIT
            .error(
                "%s gives the rows different units of time: %s.",
                column.subject(), column.filled().distinct().toList())
            .mend(
                "Write the unit in each time's own cell, as in \"2 h\" and \"12 min\", and remove this column. If the times are all in one unit, use %s.",
                column.as(Role.IGNORE))
            .at(column.home());
      }
    }
  }
}
