package tropic.io.guess;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tropic.io.Doubt;
import tropic.io.calendar.Dates;
import tropic.io.layout.Basis;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.read.KnownNames;
import tropic.io.read.Notes;
import tropic.io.read.Numbers;
import tropic.io.read.Words;
import tropic.io.table.Heading;
import tropic.io.table.Quantities;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;
import tropic.model.InvalidInputException;

/** Finds the columns of an order book: the quantity, the product, and those that are only kept. */
final class OrderColumns {
  /** The surest first. */
  private static final List<Pattern> QUANTITY_TITLES =
      List.of(
          Pattern.compile(
              "(?:(?:order|ordered|job|lot|batch|open|no of|number of) )?(?:quantity|qty|pieces|pcs|units|menge|anzahl|stuck|stuckzahl|stk"
                  + "|cantidad|quantite|quantita|quantidade|qte|qta|qtde?|ilosc|szt|sztuk)(?: (?!per |price|cost).*)?|(?:lot|batch|order) size"),
          Pattern.compile("amount|count|volume"));

  private static final Pattern PRODUCT_TITLE =
      Pattern.compile(
          "(?:product|item|part|article|sku|material|artikel|produkt|produit|producto)(?: .*)?");

  private final ColumnMeanings columns;
  private final Table table;
  private final Notes notes;

  /** Whether no other table can hold the jobs' quantities and dates. */
  private final boolean alone;

  OrderColumns(ColumnMeanings columns, boolean details) {
    this.columns = columns;
    table = columns.table;
    notes = columns.notes;
    alone = !details && table.sheet().part() == Part.JOBS;
  }

  static boolean isProductTitle(String title) {
    return Vocabulary.is(PRODUCT_TITLE, title);
  }

  /**
   * By its title. Where the times need one, it may also be the only column of numbers that nothing
   * else explains.
   */
  void findQuantity(List<Column> open, List<Basis> bases) {
    if (table.sheet().part() == Part.PRODUCTS || columns.first(Role.QUANTITY).isPresent()) {
      return;
    }
    boolean needed = bases.stream().anyMatch(Basis::needsQuantity);
    boolean byNumbers = needed && alone && !columns.options.perPiece;
    List<Column> plain = open.stream().filter(c -> Heading.of(c.title()).isPlain()).toList();
    for (Pattern title : needed ? QUANTITY_TITLES : QUANTITY_TITLES.subList(0, 1)) {
      List<Column> titled =
          plain.stream()
              .filter(
                  c -> Vocabulary.is(title, c.title()) && c.filled().anyMatch(Numbers::mayBeNumber))
              .toList();
      if (!titled.isEmpty()) {
        take(titled.get(0), needed && titled.size() > 1 ? titled.get(1) : null);
        return;
      }
    }
    List<Column> numbers =
        plain.stream()
            .filter(
                c ->
                    byNumbers
                        && !c.title().isEmpty()
                        && c.numeric()
                        && !isExplained(c)
                        && !MachineColumns.isStated(c))
            .toList();
    if (numbers.size() > 1) {
      throw new InvalidInputException(
          "The times are for one piece, and the quantities could be in: "
              + Words.some(numbers.stream().map(Column::label).toList())
              + ".",
          "Name their column with --column \"TITLE=quantity\". If these are all machines, name the machines with --machines.");
    } else if (numbers.size() == 1) {
      Column column = numbers.get(0);
      take(column, null);
      notes.doubt(
          Choices.doubt(
              table,
              column,
              column.label() + " was taken as the quantities.",
              Role.QUANTITY,
              Role.INFO));
    }
  }

  private void take(Column quantity, @Nullable Column rival) {
    Meaning meaning = Meaning.of(Role.QUANTITY);
    columns.put(quantity, meaning);
    if (rival != null) {
      notes.doubt(
          new Doubt(
              "The quantities were taken from "
                  + quantity.label()
                  + ", and not from "
                  + rival.label()
                  + ".",
              quantity.cells().toString(),
              Choices.option(table, quantity, meaning),
              Choices.option(table, rival, meaning)));
    }
  }

  /** For times of which nothing says whether they are for one piece. */
  private void doubtPlainTimes() {
    boolean batches = columns.first(Role.TRANSFER_BATCH).isPresent();
    columns
        .first(Role.QUANTITY)
        .filter(column -> !(batches && columns.settled.contains(column)))
        .filter(column -> !column.filled().allMatch("1"::equals))
        .ifPresent(
            column ->
                notes.doubt(
                    new Doubt(
                        "The times were taken as those of whole jobs, and were not multiplied by "
                            + column.label()
                            + ".",
                        column.cells().toString(),
                        Choices.option(
                            table, column, Meaning.of(batches ? Role.QUANTITY : Role.INFO)),
                        List.of("--per-piece"))));
  }

  /** For a table whose times come from another, and which seems to have some of its own. */
  void doubtOwnTimes(List<Column> open, List<String> machines) {
    KnownNames known = new KnownNames(machines, "machine");
    for (Column column : open) {
      if (column.numeric()
          && (known.find(Vocabulary.machineName(column.title())).isPresent()
              || Heading.of(column.title()).measure().basis() != Basis.PLAIN)) {
        notes.doubt(
            new Doubt(
                column.label()
                    + " seems to hold times, but the plan takes all its times from another table. If these should count, move them there.",
                column.cells().toString(),
                Choices.option(table, column, Meaning.of(Role.INFO)),
                List.of()));
      }
    }
  }

  /** The column that names the most products; if none names any, one with such a title. */
  static Optional<Column> product(List<Column> open, List<String> products) {
    KnownNames known = new KnownNames(products, "product");
    Map<Column, Long> hits = new HashMap<>();
    open.stream()
        .filter(c -> Heading.of(c.title()).role() == Role.IGNORE)
        .filter(c -> isProductTitle(c.title()) || !Vocabulary.is(Vocabulary.NO_MACHINE, c.title()))
        .forEach(c -> hits.put(c, c.filled().filter(cell -> known.find(cell).isPresent()).count()));
    return open.stream()
        .filter(c -> hits.getOrDefault(c, 0L) > 0 || isProductTitle(c.title()))
        .max(
            Comparator.comparing(
                    (Column c) -> isProductTitle(c.title()) && hits.getOrDefault(c, 0L) > 0)
                .thenComparing(c -> hits.getOrDefault(c, 0L)));
  }

  /** Keeps columns as the jobs' info, but no sums, no percentages and nothing hidden. */
  void keep(List<Column> open, List<Basis> bases) {
    Set<String> titles = new HashSet<>();
    for (Column column : open) {
      if (!column.title().isEmpty()
          && column.filled().findAny().isPresent()
          && !Vocabulary.is(Vocabulary.TOTAL, column.title())
          && !ColumnChecks.isPercentTitle(column)
          && !column.filled().allMatch(cell -> cell.endsWith("%"))
          && !table.hides(column)
          && titles.add(column.title())) {
        columns.put(column, Meaning.of(Role.INFO));
        if (columns.first(Role.AFTER).isEmpty()) {
          columns
              .first(Role.NAME)
              .ifPresent(names -> JobReferences.doubt(table, column, names, notes));
        }
        if (alone
            && columns.first(Role.DUE).isEmpty()
            && column.filled().allMatch(Dates::isShaped)) {
          notes.doubt(
              Choices.doubt(
                  table,
                  column,
                  column.label() + " holds dates, and was not taken as the due dates.",
                  Role.INFO,
                  Role.DUE));
        }
      }
    }
    if (columns.options.layout == null && bases.stream().allMatch(Basis.PLAIN::equals)) {
      doubtPlainTimes();
    }
  }

  /** Whether a title says that its numbers are no machine's times. */
  static boolean isExplained(Column column) {
    Heading heading = Heading.of(column.title());
    return (heading.role() != Role.IGNORE && heading.role() != Role.TIME)
        || Vocabulary.is(Vocabulary.NO_MACHINE, heading.subject())
        || Vocabulary.is(Vocabulary.TOTAL, column.title())
        || Vocabulary.nameRank(column.title()) < Vocabulary.NO_NAME
        || ColumnChecks.isPercentTitle(column);
  }

  static boolean mayHoldTimes(Column column) {
    return !isExplained(column)
        && column.filled().anyMatch(cell -> Quantities.isQuantity(cell) || Numbers.isError(cell));
  }

  /** In a table of operations: whether the rows of each job agree in a column. */
  static boolean isSameForJob(Column column, Column names) {
    Map<String, String> values = new HashMap<>();
    String name = "";
    for (int row = 0; row < names.size(); row++) {
      name = names.cell(row).isEmpty() ? name : names.cell(row);
      String cell = column.cell(row);
      if (!cell.isEmpty() && !values.computeIfAbsent(name, key -> cell).equals(cell)) {
        return false;
      }
    }
    return true;
  }
}
