package tropic.io.check;

import java.util.List;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.evidence.OperationGrid;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.guess.shape.OperationRoles;
import tropic.io.guess.shape.Pairing;
import tropic.io.layout.Role;
import tropic.io.layout.Shape;
import tropic.io.layout.Staging;
import tropic.io.table.Column;
import tropic.io.table.Route;
import tropic.io.text.Phrases;
import tropic.io.words.Term;

/** Doubts about what a table's rows are, and about the route that they give. */
final class ShapeRules {
  private static final Remedy AS_JOBS = Remedy.of("--rows", Shape.JOBS);

  private ShapeRules() {}

  static void rowsOrMachines(Draft draft, Doubts doubts) {
    if (draft.shaping().unsure()) {
      doubts
          .say("Each row was taken as a job, and not as a machine.")
          .about(draft.framing().sheet(), AS_JOBS, Remedy.of("--rows", Shape.MACHINES));
    }
  }

  static void operationsOrJobs(Draft draft, Doubts doubts) {
    Pairing pairing = draft.shaping().pairing().orElse(null);
    if (pairing == null) {
      return;
    }
    OperationRoles roles = pairing.roles();
    Column machine = roles.machine();
    Text reading =
        Text.of("one operation, of a job in %s on a machine in %s", roles.job(), machine);
    if (!pairing.isTaken()) {
      doubts
          .say("Each row was taken as a job, but it may be %s.", reading)
          .about(machine, AS_JOBS, roles.remedy());
    } else if (!pairing.otherTimes().isEmpty()) {
      OperationRoles other = new OperationRoles(roles.job(), machine, pairing.otherTimes().get(0));
      doubts
          .say("The times were taken from %s, and not from %s.", roles.time(), other.time())
          .about(roles.time(), roles.remedy(), other.remedy());
    } else if (!pairing.asked() && !pairing.titled() && !pairing.clear()) {
      doubts
          .say("Each row was taken as %s, and not as a job.", reading)
          .about(machine, roles.remedy(), AS_JOBS);
    } else if (pairing.reversible()) {
      OperationRoles other = new OperationRoles(machine, roles.job(), roles.time());
      doubts
          .say("Each row was taken as %s, which gives no more jobs than machines.", reading)
          .about(machine, roles.remedy(), other.remedy());
    }
  }

  /** Two rows of one job with the same step are likely to be alternatives. */
  static void sharedStep(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    for (Column step : columns.guessed(Role.STEP)) {
      if (step.filled().count() == step.size()
          && OperationGrid.of(columns).filter(it -> it.sharesStep(step)).isPresent()) {
        doubts
            .say(
                "Some job has two rows with the same %s, as with parallel machines. The job was sent to both.",
                step)
            .about(step, step.as(Role.STEP), step.as(Role.STAGE));
      }
    }
  }

  /** Exports list an operation again for each of its components. */
  static void repeatedOperation(Draft draft, Doubts doubts) {
    for (Column step : draft.columns().guessed(Role.STEP)) {
      if (OperationGrid.of(draft.columns())
          .filter(it -> it.operations(step) < step.size())
          .isPresent()) {
        doubts
            .say(
                "Rows with the same job, %s and machine were taken as one operation, which is listed again for each component, say. If their times add up, put the sum in one row.",
                step)
            .about(step, step.as(Role.STEP));
      }
    }
  }

  /** A table of each line's time at each step has no jobs. */
  static void linesAsJobs(Draft draft, Doubts doubts) {
    for (Column names :
        draft.isOfOperations() ? draft.columns().guessed(Role.NAME) : List.<Column>of()) {
      if (names.isTitled(Term.MACHINE_HINT) || names.isTitled(Term.STEP_TITLE)) {
        doubts
            .say(
                "%s was taken as the names of jobs or products, though its title suggests steps or machines. If the times are by line and step, give each product its own rows, with the columns Product, Stage, Machine and Time.",
                names.subject())
            .about(names, names.as(Role.NAME));
      }
    }
  }

  static void openRoute(Route route, Doubts doubts) {
    if (route.open()) {
      doubts
          .say(
              "The rows leave the order of some machines open, and it was taken as %s. They may be parallel machines, of which a job takes one.",
              route.machines())
          .about(
              route.column(),
              Remedy.of("--machines", Phrases.list(route.machines())),
              Remedy.all(
                  route.sideBySide().stream()
                      .map(group -> Staging.remedy(group, route.machines()))));
    }
  }
}
