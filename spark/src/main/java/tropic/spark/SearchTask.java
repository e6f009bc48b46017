package tropic.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import tropic.Method;
import tropic.Solver;
import tropic.circuit.Task;
import tropic.model.InvalidInputException;
import tropic.proof.Cluster;

/**
 * One search of a round, on an executor.
 *
 * @param deadline in milliseconds of the epoch, since a task may start late: while its executor
 *     starts, or after another was lost
 */
record SearchTask(
    Broadcast<Recipe> recipe,
    Cluster.Round round,
    long deadline,
    CollectionAccumulator<Found> found)
    implements VoidFunction<Integer> {
  /** A search that must repeat cannot depend on its executor's heap. */
  private static final long REPEATED_MEMORY = 64 << 20;

  record Found(int search, Map<String, List<String>> sequences) implements Serializable {}

  @Override
  public void call(Integer search) {
    Task task = recipe.value().task();
    Solver.Builder solver =
        TaskSlots.solver()
            .method(Method.HEURISTIC)
            .objective(task.objective())
            .pin(round.pins())
            .startFromPlan(round.plan())
            .seed(round.seed() + search);
    long millis = Math.min(deadline - System.currentTimeMillis(), (long) (1000 * round.seconds()));
    if (round.repeats()) {
      solver.workLimit(round.nodes() * TaskContext.get().cpus()).memoryLimit(REPEATED_MEMORY);
    } else if (millis > 0) {
      solver.timeLimit(Duration.ofMillis(millis));
    } else {
      return;
    }
    try {
      found.add(new Found(search, solver.build().solve(task.shop()).sequences()));
    } catch (InvalidInputException e) {
      // With no plan to start from, a search may find none that keeps the pins.
      if (!round.plan().isEmpty()) {
        throw e;
      }
    }
  }
}
