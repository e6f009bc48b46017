package tropic.lag;

import java.util.List;

/**
 * A node for each position and lag vector, and an arc for each job, from some depth to the end.
 * Every order that is still of interest is a walk in it. Immutable.
 *
 * @param stages one for each position from the depth on, and one with no arcs for the end
 */
record Network(int depth, List<Stage> stages, Lags lags) {
  int jobs() {
    return depth + stages.size() - 1;
  }

  Stage stage(int position) {
    return stages.get(position - depth);
  }

  /** The same from a later position on. */
  Network from(int position) {
    return new Network(
        position, List.copyOf(stages.subList(position - depth, stages.size())), lags);
  }

  long arcs() {
    return stages.stream().mapToLong(stage -> stage.arcCount).sum();
  }

  long bytes() {
    return stages.stream().mapToLong(Stage::bytes).sum();
  }
}
