package tropic.io.guess;

import java.util.List;
import java.util.Optional;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;

/** Guesses the columns of a table with no times: orders, details, or a part of the calendar. */
final class ListColumnGuess {
  private final ColumnMeanings columns;
  private final Table table;
  private final Notes notes;
  private final OrderColumns orders;

  /** With details, another table may hold what this one lacks. */
  ListColumnGuess(Table table, Options options, boolean details) {
    this.table = table;
    columns = new ColumnMeanings(table, options);
    notes = columns.notes;
    orders = new OrderColumns(columns, details);
  }

  ColumnMeanings run(Neighbours known) {
    if (table.sheet().part().isOfCalendar()) {
      CalendarColumns.find(columns, known.machines());
      return columns;
    }
    List<Role> roles =
        table.sheet().part().roles().stream()
            .filter(role -> role != Role.TIME && role != Role.MACHINE_NAME && role != Role.STEP)
            .toList();
    columns.refuseOtherRoles(roles);
    findNames(table.sheet().part() == Part.JOBS ? known.products() : List.of());
    orders.findQuantity(columns.open(), known.bases());
    columns.open().forEach(column -> Unmodelled.refuse(table, column));
    TitledRoles.assign(columns, known.machines(), List.of());
    orders.doubtOwnTimes(columns.open(), known.machines());
    orders.keep(columns.open(), known.bases());
    return columns;
  }

  /** Orders that have no names of their own are called by their products, if those differ. */
  private void findNames(List<String> products) {
    List<Column> others =
        columns.open().stream().filter(c -> Vocabulary.nameRank(c.title()) > 1).toList();
    Optional<Column> product =
        products.isEmpty() || !columns.having(Role.PRODUCT).isEmpty()
            ? Optional.empty()
            : OrderColumns.product(others, products);
    product.ifPresent(c -> columns.put(c, Meaning.of(Role.PRODUCT)));
    if (columns.having(Role.NAME).isEmpty()) {
      Optional.ofNullable(NameColumn.find(columns.open(), table, notes))
          .or(() -> product.filter(NameColumn::distinct))
          .ifPresent(c -> columns.put(c, Meaning.of(Role.NAME)));
    }
  }
}
