package tropic.io.guess.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import tropic.io.finding.Remedy;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.Heading;
import tropic.io.words.Basis;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary;
import tropic.io.words.Vocabulary.NameRank;

/** The columns that make a table one with a row an operation. */
public record OperationRoles(Column job, Column machine, Column time) {
  static Optional<OperationRoles> byTitles(List<Column> open, Map<Role, Column> given) {
    Optional<Column> job =
        Optional.ofNullable(given.get(Role.NAME))
            .or(
                () ->
                    open.stream()
                        .filter(c -> c.heading().headsNames(NameRank.ROW_NUMBER))
                        .min(Comparator.comparing(c -> Vocabulary.nameRank(c.title()))));
    Optional<Column> machine =
        Optional.ofNullable(given.get(Role.MACHINE_NAME))
            .or(
                () ->
                    first(
                        open, c -> c.isTitled(Term.MACHINE_TITLE) && !c.isTitled(Term.STEP_TITLE)))
            .or(
                () ->
                    first(open, c -> c.isTitled(Term.STEP_TITLE) && repeats(c))
                        .map(step -> first(open, c -> namesMachines(c, step)).orElse(step)));
    Optional<Column> time =
        Optional.ofNullable(given.get(Role.TIME)).or(() -> first(open, c -> isTime(c.heading())));
    return job.isPresent() && machine.isPresent()
        ? time.map(it -> new OperationRoles(job.get(), machine.get(), it))
        : Optional.empty();
  }

  /** The options that say so. */
  public Remedy remedy() {
    return job.as(Role.NAME).and(machine.as(Role.MACHINE_NAME)).and(time.as(Role.TIME));
  }

  private static boolean isTime(Heading heading) {
    return heading.role() == Role.TIME
        ? heading.subject().isEmpty() || Term.VARIANT.names(heading.subject())
        : heading.role() == Role.IGNORE
            && (Term.TIME_TITLE.names(heading.subject())
                || (heading.measure().basis() != Basis.PLAIN
                    && heading.subject().equals(heading.title())));
  }

  /** As "Machine required" does beside "Step". */
  private static boolean namesMachines(Column column, Column step) {
    return Term.MACHINE_HINT.isIn(column.heading().key())
        && !column.numeric()
        && (step.numeric() || step.all(Term.NUMBERED_MACHINE::names))
        && column.filled().count() == column.size()
        && repeats(column);
  }

  private static boolean repeats(Column column) {
    return column.variety() > 1 && column.variety() < column.filled().count();
  }

  private static Optional<Column> first(List<Column> open, Predicate<Column> test) {
    return open.stream().filter(test).findFirst();
  }
}
