package tropic.io.guess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tropic.io.layout.Basis;
import tropic.io.layout.Field;
import tropic.io.layout.Meaning;
import tropic.io.layout.Measure;
import tropic.io.layout.Role;
import tropic.io.layout.TableLayout;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;

/**
 * The meanings of a table's columns while they are guessed. It begins with what the options and a
 * saved layout say; a column is open until it has a meaning.
 */
final class ColumnMeanings {
  final Table table;
  final Options options;
  final Notes notes = new Notes();

  /** The columns whose meaning is no guess. */
  final Set<Column> settled;

  private final Map<Column, Meaning> meanings = new HashMap<>();
  private final Map<Column, String> reasons = new HashMap<>();
  private List<String> machines = List.of();

  ColumnMeanings(Table table, Options options) {
    this.table = table;
    this.options = options;
    options.ignore.forEach(
        asked -> meanings.put(Choices.named(table, asked, "--ignore"), Meaning.IGNORE));
    options.columns.forEach(
        (asked, meaning) -> meanings.put(Choices.named(table, asked, "--column"), meaning));
    if (options.layout != null) {
      fit(options.layout);
    }
    settled = new HashSet<>(meanings.keySet());
    refuseOtherRoles(table.sheet().part().roles());
  }

  private void fit(TableLayout saved) {
    Map<Column, Field> fitted = Choices.fit(table, saved, meanings.keySet());
    for (Column column : table.columns()) {
      Field field = fitted.get(column);
      if (meanings.putIfAbsent(column, field == null ? Meaning.IGNORE : field.meaning()) == null) {
        reasons.put(column, field == null ? "not in the layout" : field.why());
        if (field == null && column.numeric()) {
          notes.doubt(
              Choices.doubt(
                  table,
                  column,
                  "The layout does not have " + column.label() + ", whose numbers were left out.",
                  Role.IGNORE,
                  Role.TIME));
        }
      }
    }
  }

  void refuseOtherRoles(List<Role> roles) {
    meanings.forEach(
        (column, meaning) -> Choices.refuseOthers(table, column, meaning.role(), roles));
  }

  void put(Column column, Meaning meaning) {
    meanings.put(column, meaning);
  }

  void putIfAbsent(Column column, Meaning meaning) {
    meanings.putIfAbsent(column, meaning);
  }

  void leaveOut(Column column, String why) {
    meanings.put(column, Meaning.IGNORE);
    reasons.put(column, why);
  }

  void setMachines(List<String> machines) {
    this.machines = machines;
  }

  List<String> machines() {
    return machines;
  }

  List<Field> fields() {
    return table.columns().stream()
        .map(c -> new Field(table.at(c), c.title(), withUnit(c), reasons.getOrDefault(c, "")))
        .toList();
  }

  /** The places, from the left, of the columns with a role. */
  List<Integer> position(Role role) {
    return IntStream.range(0, table.columns().size())
        .filter(c -> roleOf(table.columns().get(c)) == role)
        .boxed()
        .toList();
  }

  /** What the titles and the options say that this table's times are for. */
  List<Basis> titledBases() {
    return table.columns().stream()
        .filter(
            c ->
                roleOf(c) == Role.TIME
                    || (!meanings.containsKey(c) && !OrderColumns.isExplained(c)))
        .map(c -> withUnit(c, meanings.getOrDefault(c, Meaning.of(Role.TIME))).measure().basis())
        .toList();
  }

  Meaning withUnit(Column column) {
    return withUnit(column, meaningOf(column));
  }

  /** A unit that the user did not give comes from the title. */
  private Meaning withUnit(Column column, Meaning meaning) {
    if (!meaning.role().hasUnit()) {
      return meaning;
    }
    Measure titled = Heading.of(column.title()).measure();
    Measure own = meaning.measure();
    Basis basis = own.equals(Measure.NONE) ? titled.basis() : own.basis();
    if (meaning.role() != Role.TIME) {
      basis = Basis.PLAIN;
    } else if (basis == Basis.PLAIN && options.perPiece) {
      basis = Basis.PIECE;
    }
    return new Meaning(
        meaning.role(),
        meaning.machine(),
        new Measure(own.unit() == null ? titled.unit() : own.unit(), basis));
  }

  boolean isOpen(Column column) {
    return !meanings.containsKey(column);
  }

  List<Column> open() {
    return table.columns().stream().filter(this::isOpen).toList();
  }

  Optional<Column> first(Role role) {
    return table.columns().stream().filter(c -> roleOf(c) == role).findFirst();
  }

  List<Column> having(Role role) {
    return table.columns().stream().filter(c -> roleOf(c) == role).toList();
  }

  Role roleOf(Column column) {
    return meaningOf(column).role();
  }

  Meaning meaningOf(Column column) {
    return meanings.getOrDefault(column, Meaning.IGNORE);
  }
}
