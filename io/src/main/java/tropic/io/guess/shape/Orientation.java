package tropic.io.guess.shape;

import java.util.List;
import java.util.stream.Stream;
import tropic.io.finding.Findings;
import tropic.io.finding.Kind;
import tropic.io.finding.Remedy;
import tropic.io.guess.given.Options;
import tropic.io.layout.Role;
import tropic.io.layout.Shape;
import tropic.io.table.Column;
import tropic.io.table.Table;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary.NameRank;

/** Tells by its labels whether the rows of a table are jobs or machines. */
final class Orientation {
  /** A line seldom has so many machines, and only half as many jobs. */
  private static final int MANY_ROWS = 10;

  /** So many labels show what the rest are. */
  private static final int SAMPLE = 200;

  private Orientation() {}

  static Shaping of(Table table, Options options, Findings findings) {
    Column first = table.first();
    List<Column> rest = table.columns().subList(1, table.columns().size());
    List<String> titles = rest.stream().limit(SAMPLE).map(Column::title).toList();
    List<String> labels = first.filled().limit(SAMPLE).toList();
    boolean labelled =
        !rest.isEmpty() && (!first.numeric() || (table.hasHeader() && isCorner(first)));
    boolean jobRows = mostly(Term.NUMBERED_MACHINE, titles) || mostly(Term.NUMBERED_JOB, labels);
    boolean machineRows =
        first.isTitled(Term.MACHINES_BY_JOBS)
            || first.isTitled(Term.MACHINE_TITLE)
            || (first.isTitled(Term.STEP_TITLE) && !first.numeric())
            || mostly(Term.NUMBERED_JOB, titles)
            || mostly(Term.MACHINE_LABEL, labels);
    if (options.rows == Shape.MACHINES) {
      return new Shaping(labelled ? Shape.MACHINES : Shape.UNNAMED_MACHINES, false);
    } else if (options.rows == null && labelled && machineRows && !jobRows) {
      findings.note(
          Kind.TABLE,
          "The labels show that each row is a machine; if not, use %s.",
          Remedy.of("--rows", Shape.JOBS));
      return new Shaping(Shape.MACHINES, false);
    } else if (options.rows != null
        || jobRows
        || (!labelled && table.hasHeader())
        || titlesShowJobs(table, rest, options)) {
      return Shaping.JOBS;
    } else if (labelled && table.size() >= Math.max(MANY_ROWS, 2 * rest.size())) {
      findings.note(
          Kind.TABLE,
          "Each row was taken as a job; if it is a machine, use %s.",
          Remedy.of("--rows", Shape.MACHINES));
      return Shaping.JOBS;
    }
    return new Shaping(Shape.JOBS, true);
  }

  private static boolean titlesShowJobs(Table table, List<Column> rest, Options options) {
    return table.first().heading().headsNames(NameRank.ROW_NUMBER)
        || table.first().isTitled(Term.PRODUCT_TITLE)
        || rest.stream()
            .anyMatch(c -> c.heading().headsNames(NameRank.ITEM) || c.titled() != Role.IGNORE)
        || table.columns().stream()
            .anyMatch(c -> options.columns.keySet().stream().anyMatch(c.title()::equalsIgnoreCase))
        || 2 * rest.stream().filter(c -> !c.heading().ending().isEmpty()).count() > rest.size();
  }

  private static boolean isCorner(Column first) {
    return first.title().isEmpty()
        || first.heading().key().matches("jobs?")
        || Stream.of(Term.MACHINE_TITLE, Term.MACHINES_BY_JOBS, Term.JOBS_BY_MACHINES)
            .anyMatch(first::isTitled);
  }

  private static boolean mostly(Term term, List<String> labels) {
    return 2 * labels.stream().filter(term::names).count() > labels.size();
  }
}
