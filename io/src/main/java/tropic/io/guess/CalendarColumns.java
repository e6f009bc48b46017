package tropic.io.guess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tropic.io.calendar.Dates;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.read.KnownNames;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;

/** Finds the columns of the tables Hours, Closed and Calendar: by title, or else by their cells. */
final class CalendarColumns {
  private static final Map<Role, Pattern> TITLES =
      Map.of(
          Role.DAYS, Pattern.compile("(week ?)?days?"),
          Role.FROM, Pattern.compile("(from|start|begin|opens?)( date| time)?|date|day"),
          Role.TO, Pattern.compile("(to|end|until|closes?)( date| time)?"),
          Role.MACHINE_NAME, Vocabulary.MACHINE_TITLE,
          Role.START, Pattern.compile("start"),
          Role.UNIT, Pattern.compile("unit"),
          Role.UNBROKEN, Pattern.compile("unbroken"));

  private CalendarColumns() {}

  static Optional<Role> byTitle(Part part, String title) {
    return part.roles().stream()
        .filter(role -> TITLES.containsKey(role) && Vocabulary.is(TITLES.get(role), title))
        .findFirst();
  }

  /** Gives each role that is still free to the first open column that fits. */
  static void find(ColumnMeanings columns, List<String> machines) {
    Part part = columns.table.sheet().part();
    KnownNames known = new KnownNames(machines, "machine");
    for (Role role : part.roles()) {
      give(columns, role, c -> byTitle(part, c.title()).equals(Optional.of(role)));
    }
    if (part == Part.CALENDAR) {
      return;
    }
    give(
        columns,
        Role.MACHINE_NAME,
        c ->
            c.filled()
                .flatMap(cell -> known.split(cell).stream())
                .anyMatch(name -> known.find(name).isPresent()));
    Predicate<Column> timed =
        c ->
            c.filled()
                .anyMatch(
                    cell ->
                        part == Part.HOURS ? cell.matches("\\d+:\\d\\d.*") : Dates.isShaped(cell));
    give(columns, Role.FROM, timed);
    give(columns, Role.TO, timed);
    if (part == Part.HOURS) {
      give(columns, Role.DAYS, c -> !c.numeric());
    }
  }

  private static void give(ColumnMeanings columns, Role role, Predicate<Column> fits) {
    if (role != Role.IGNORE && columns.first(role).isEmpty()) {
      columns.open().stream()
          .filter(fits)
          .findFirst()
          .ifPresent(c -> columns.put(c, Meaning.of(role)));
    }
  }
}
