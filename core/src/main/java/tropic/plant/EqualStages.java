package tropic.plant;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;

/**
 * The hybrid flow shop of the literature: each stage has equal machines, each job visits all
 * stages, and nothing counts but the processing times and the makespan. It reads the same from its
 * end, as the mirrored shop.
 *
 * @param work by stage, then job
 * @param widths by stage: how many machines it has
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record EqualStages(int[][] work, int[] widths) {
  /** Empty for any other goal. */
  public static Optional<EqualStages> of(Goal goal) {
    Plant plant = goal.plant();
    boolean suits =
        goal.cost().form == PlantCost.Form.MAXIMUM
            && goal.first() == null
            && goal.pins().isEmpty()
            && plant.isBare()
            && !plant.hasChangeovers
            && Stream.of(plant.release, plant.available)
                .flatMapToInt(Arrays::stream)
                .allMatch(time -> time == 0)
            && IntStream.range(0, plant.stages).allMatch(stage -> isEqual(plant, stage));
    if (!suits) {
      return Optional.empty();
    }
    int[][] work = new int[plant.stages][plant.jobs];
    IntStream.range(0, plant.stages)
        .forEach(stage -> Arrays.setAll(work[stage], job -> plant.work(job, plant.first[stage])));
    return Optional.of(
        new EqualStages(work, IntStream.range(0, plant.stages).map(plant::width).toArray()));
  }

  private static boolean isEqual(Plant plant, int stage) {
    int first = plant.first[stage];
    return IntStream.range(0, plant.jobs).allMatch(job -> plant.takes(job, first))
        && IntStream.range(first + 1, plant.first[stage + 1])
            .allMatch(k -> plant.areTwins(first, k));
  }

  public int jobs() {
    return work[0].length;
  }

  public int stages() {
    return work.length;
  }

  /** The scale of all temperatures. */
  public double meanWork() {
    return Math.max(1, Arrays.stream(work).flatMapToInt(Arrays::stream).average().orElseThrow());
  }

  public EqualStages mirrored() {
    int[][] times = new int[stages()][];
    Arrays.setAll(times, stage -> work[stages() - 1 - stage]);
    return new EqualStages(
        times, IntStream.range(0, stages()).map(stage -> widths[stages() - 1 - stage]).toArray());
  }
}
