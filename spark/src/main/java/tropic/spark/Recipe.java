package tropic.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Problem;
import tropic.circuit.Task;
import tropic.model.Objective;

/**
 * What an executor needs to build the driver's problem again. It is sent as a broadcast, so the
 * tasks of an executor share one copy, and the shop and the problem, which are immutable, are built
 * once.
 */
final class Recipe implements Serializable {
  private static final long serialVersionUID = 1;

  private final ShopText text;
  private final Objective objective;
  private final List<String> fixed;
  private transient @Nullable Task task;
  private transient @Nullable Problem problem;

  Recipe(Task task) {
    text = ShopText.of(task.shop());
    objective = task.objective();
    fixed = List.copyOf(task.fixed());
  }

  synchronized Task task() {
    if (task == null) {
      task = new Task(text.shop(), objective, fixed);
    }
    return task;
  }

  synchronized Problem problem() {
    if (problem == null) {
      problem = task().newProblem();
    }
    return problem;
  }
}
