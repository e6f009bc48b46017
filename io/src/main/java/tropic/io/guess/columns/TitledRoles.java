package tropic.io.guess.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tropic.io.finding.Kind;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.text.GuardedText;
import tropic.io.value.Numbers;
import tropic.io.words.Basis;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;

/** Gives open columns the roles that their titles name, such as a due date or a machine's setup. */
final class TitledRoles {
  private final List<String> names;

  /** The machines' names as other titles would say them: "Cut setup" goes with "Cut time". */
  private final List<String> keys;

  /** A title may name a stage, and then holds for all its machines. */
  private final List<String> stages;

  private TitledRoles(List<String> names, List<String> stages) {
    this.stages = stages;
    this.names = names;
    keys = names.stream().map(TitledRoles::key).toList();
  }

  static void assign(
      ColumnRoles columns, List<String> machines, List<String> stages, List<Basis> bases) {
    boolean loads = bases.contains(Basis.LOT);
    TitledRoles titles = new TitledRoles(machines, stages);
    List<Column> open = columns.open();
    List<Column> others = Stream.concat(open.stream(), columns.times().stream()).toList();
    for (Column column : open) {
      Role role = MachineColumns.shortRole(column, others).orElse(column.titled());
      String subject = column.heading().subject();
      if (!role.perMachine() && role != Role.IGNORE) {
        ofJob(columns, column, role, open);
      } else if (role.isDuration()
          ? role != Role.TIME && !titles.isAboutNoMachine(subject)
          : role.perMachine()
              && (titles.has(subject) || (subject.isEmpty() && role == Role.LOAD_SIZE && loads))) {
        columns.put(column, Meaning.of(role).on(subject));
      }
    }
    for (Column column : columns.table.columns()) {
      Meaning meaning = columns.meaningOf(column);
      if (meaning.role() != Role.TIME && !meaning.machine().isEmpty()) {
        columns.put(column, meaning.on(titles.machine(column, meaning)));
      }
    }
  }

  /** A role with one value a job. The user's choice of another column wins over a title. */
  static void ofJob(ColumnRoles columns, Column column, Role role, List<Column> open) {
    if (columns.having(role).stream().noneMatch(columns::isGiven)
        && (role != Role.FAMILY || family(open).equals(Optional.of(column)))) {
      columns.put(column, role);
    }
  }

  /** Of columns such as Type, Group and Family, the one that says family, or else the first. */
  private static Optional<Column> family(List<Column> open) {
    return open.stream()
        .filter(c -> c.titled() == Role.FAMILY)
        .min(
            Comparator.comparing(
                c -> Stream.of(c.heading().key().split(" ", -1)).noneMatch(Term.FAMILY::matches)));
  }

  /** That which "Cut setup" or "Max wait before Bake" speaks of; for a lag, the one before it. */
  private String machine(Column column, Meaning meaning) {
    String subject = meaning.machine();
    boolean lag = meaning.role().isLag();
    String key = key(subject);
    String name = names.contains(subject) ? subject : GuardedText.unguard(subject);
    int found = names.contains(name) ? names.indexOf(name) : keys.indexOf(key);
    Optional<String> stage = stages.stream().filter(name::equalsIgnoreCase).findFirst();
    if (found < 0 && stage.isPresent()) {
      return stage.get();
    }
    int number =
        Numbers.isDigits(key) && key.length() < 7
            ? Integer.parseInt(key)
            : Vocabulary.machineNumber(key);
    for (int k = 0; k < keys.size() && found < 0; k++) {
      int own = Vocabulary.machineNumber(keys.get(k));
      found =
          (lag && namesStepAfter(k, key)) || number == (own == Integer.MAX_VALUE ? k + 1 : own)
              ? k
              : -1;
    }
    List<String> longer = keys.stream().filter(own -> own.startsWith(key + " ")).toList();
    if (found < 0 && longer.size() != 1) {
      throw Kind.COLUMN
          .error("%q names no machine of: %s.", column, names)
          .mend(
              "Title it like \"%s %s\", leave it out with {--ignore}, or name it in {--machines}.",
              names.get(0), lag ? "min lag" : "setup")
          .plus(
              " Or give its machine, as in {--column \"%s=%s\"}. If it is a machine itself, use %s.",
              column.title(), meaning.on(names.get(0)), column.as(Role.TIME))
          .at(column.home());
    }
    return names.get(found < 0 ? keys.indexOf(longer.get(0)) : found);
  }

  private boolean namesStepAfter(int k, String key) {
    String own = keys.get(k);
    String next = k + 1 < keys.size() ? keys.get(k + 1) : "";
    return !next.isEmpty()
        && List.of(own + " " + next, own + " to " + next, "before " + next, (k + 1) + " " + (k + 2))
            .contains(key);
  }

  private boolean has(String subject) {
    return keys.contains(key(GuardedText.unguard(subject)))
        || stages.stream().anyMatch(subject::equalsIgnoreCase);
  }

  /** As in "Setup cost" and "Total setup". */
  private boolean isAboutNoMachine(String subject) {
    return !keys.contains(Vocabulary.key(subject))
        && (Term.NO_MACHINE.names(subject) || Vocabulary.isTotal(subject));
  }

  private static String key(String name) {
    return Vocabulary.key(name).replaceFirst(" (time|run)$", "");
  }
}
