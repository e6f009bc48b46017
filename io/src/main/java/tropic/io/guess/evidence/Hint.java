package tropic.io.guess.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Heading;
import tropic.io.words.Basis;
import tropic.io.words.Measure;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.io.words.Vocabulary;

/**
 * What some words inside a title suggest that its column holds. It is enough for a doubt, and not
 * for a reading.
 *
 * @param what as a sentence names it
 */
public record Hint(String what, Meaning meaning) {
  /** Words of a title, and whether they count even beside a unit of time. */
  private record Clue(Term words, boolean timed, String what, Role role) {}

  /** The first that fits counts: "Earliest due" is no release. */
  private static final List<Clue> CLUES =
      List.of(
          new Clue(Term.DUE_HINT, true, "due dates", Role.DUE),
          new Clue(Term.SETUP_HINT, true, "setups", Role.SETUP),
          new Clue(Term.REMOVAL_HINT, true, "removals", Role.REMOVAL),
          new Clue(Term.RELEASE_HINT, true, "earliest starts", Role.RELEASE),
          new Clue(Term.WAIT_HINT, true, "waits", Role.IGNORE),
          new Clue(Term.EFFICIENCY, false, "efficiencies", Role.EFFICIENCY),
          new Clue(Term.YIELD, false, "yields", Role.YIELD),
          new Clue(Term.SHARE_HINT, false, "shares", Role.IGNORE),
          new Clue(Term.LOAD_HINT, false, "the pieces in a load", Role.LOAD_SIZE),
          new Clue(Term.SIZE_HINT, false, "sizes of the product", Role.INFO),
          new Clue(Term.QUANTITY_HINT, false, "quantities", Role.QUANTITY),
          new Clue(Term.WEIGHT_HINT, false, "weights", Role.WEIGHT));

  public static Optional<Hint> of(Column column, List<String> machines) {
    Heading heading = column.heading();
    boolean perTime =
        heading.unit() != null && heading.subject().matches("(?i).*\\b" + Term.PER.regex());
    if (heading.measure().basis() == Basis.PLAIN
        && (heading.unit() == null || perTime)
        && Term.RATE_HINT.isIn(heading.key())
        && !Term.SHARE_HINT.isIn(heading.key())) {
      return Optional.of(rates(perTime ? heading.unit() : Unit.HOURS));
    }
    return CLUES.stream()
        .filter(clue -> (clue.timed || heading.unit() == null) && clue.words.isIn(heading.key()))
        .findFirst()
        .map(clue -> new Hint(clue.what, on(clue.role, column, machines)));
  }

  /** As in "Speed (h)", where the title cannot be a machine's name. */
  public static Optional<Hint> ofSpeed(Column column) {
    Heading heading = column.heading();
    return heading.measure().basis() == Basis.PLAIN && Term.RATE_HINT.isIn(heading.key())
        ? Optional.of(rates(heading.unit()))
        : Optional.empty();
  }

  private static Hint rates(@Nullable Unit unit) {
    return new Hint("rates, such as pcs/h", Meaning.time(new Measure(unit, Basis.RATE)));
  }

  /** A role, for the machine that a title names among its words, if there is one. */
  public static Meaning on(Role role, Column column, List<String> machines) {
    String words = " " + column.heading().key() + " ";
    return Meaning.of(role)
        .on(
            machines.stream()
                .filter(name -> role.perMachine() && !name.equals(column.heading().machineName()))
                .filter(name -> words.contains(" " + Vocabulary.key(name) + " "))
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
  }
}
