package tropic.io.guess;

import java.util.List;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.table.Heading;
import tropic.io.table.Table.Column;

/** Gives open columns the roles that their titles name, such as a due date or a machine's setup. */
final class TitledRoles {
  private TitledRoles() {}

  static void assign(ColumnMeanings columns, List<String> machines, List<Column> times) {
    MachineTitles titles = new MachineTitles(machines);
    List<Column> open = columns.open();
    for (Column column : open) {
      byTitle(
          columns,
          column,
          MachineColumns.shortRole(column, open, times).orElse(Heading.of(column.title()).role()),
          open,
          titles);
    }
    for (Column column : columns.table.columns()) {
      Meaning meaning = columns.meaningOf(column);
      if (meaning.role() != Role.TIME && !meaning.machine().isEmpty()) {
        columns.put(column, meaning.on(titles.find(column, meaning)));
      }
    }
  }

  private static void byTitle(
      ColumnMeanings columns, Column column, Role role, List<Column> open, MachineTitles titles) {
    String subject = Heading.of(column.title()).subject();
    if (!role.perMachine() && role != Role.IGNORE) {
      ofJob(columns, column, role, open);
    } else if (role.perMachine() && role != Role.TIME && !titles.isAboutNoMachine(subject)) {
      columns.put(column, Meaning.of(role).on(subject));
      if (subject.isEmpty()) {
        String text =
            column.title()
                + " was taken to hold for every "
                + (role.isLag() ? "stage" : "machine")
                + ", and not to be a machine.";
        columns.notes.doubt(Choices.doubt(columns.table, column, text, role, Role.TIME));
      }
    }
  }

  /** A role with one value a job. The user's choice of another column wins over a title. */
  static void ofJob(ColumnMeanings columns, Column column, Role role, List<Column> open) {
    if (columns.having(role).stream().anyMatch(columns.settled::contains)
        || (role == Role.FAMILY && !column.equals(MachineColumns.family(open)))) {
      return;
    }
    columns.put(column, Meaning.of(role));
  }
}
