package tropic.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tropic.Method;
import tropic.Solver;
import tropic.io.read.Words;
import tropic.model.InvalidInputException;
import tropic.model.Objective;

/** The options of every command that solves. */
final class SearchOptions {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = {
        "total-completion, weighted-completion, makespan, tardiness or weighted-tardiness.",
        "Default: weighted-completion if a weight is not 1, else total-completion."
      })
  private @Nullable String objective;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Such as 10 (seconds), 30s, 5m, 2h or none. Default: 30s.")
  private @Nullable String timeLimit;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "Stop once the order is surely this near the optimum, such as 0.5%%.")
  private @Nullable String gap;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one a core.")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "Of the local search. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--work-limit",
      paramLabel = "NODES",
      description = "Stop by a count of nodes in place of the clock, so that runs repeat exactly.")
  private @Nullable Long workLimit;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default) improves and proves; heuristic only improves.")
  private String method = Method.AUTO.toString();

  Solver.Builder solver(Console console) {
    Solver.Builder solver = Solver.builder().seed(seed).method(method());
    if (objective != null) {
      solver.objective(Objective.parse(objective));
    }
    if (timeLimit != null) {
      Amounts.duration("--time-limit", timeLimit)
          .ifPresentOrElse(solver::timeLimit, solver::noTimeLimit);
    }
    if (gap != null) {
      solver.gap(Amounts.fraction("--gap", gap));
    }
    if (threads != null) {
      solver.threads(threads);
    }
    if (workLimit != null) {
      solver.workLimit(workLimit);
    }
    return solver.cancelWhen(console.interrupt()::raised);
  }

  private Method method() {
    List<String> labels = Arrays.stream(Method.values()).map(Method::toString).toList();
    if (!labels.contains(method)) {
      throw new InvalidInputException(
          "--method: " + Words.quote(method) + " is no method.",
          "Use one of: " + String.join(", ", labels) + ".");
    }
    return List.of(Method.values()).get(labels.indexOf(method));
  }
}
