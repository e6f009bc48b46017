package tropic.plant.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropic.circuit.Plant;

/**
 * Equal machines of one stage, which share their prices on time. A pool's own time is how long it
 * has been open.
 *
 * @param machine the first of them
 * @param leads by job: the least time that a machine is busy before the job starts
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Pool(int stage, int machine, int count, int available, int[] leads) {
  static List<Pool> of(Plant plant) {
    List<Pool> pools = new ArrayList<>();
    for (int stage = 0; stage < plant.stages; stage++) {
      for (int first = plant.first[stage], end; first < plant.first[stage + 1]; first = end) {
        end = first + 1;
        while (end < plant.first[stage + 1] && plant.areTwins(first, end)) {
          end++;
        }
        int available = Arrays.stream(plant.available, first, end).min().orElseThrow();
        pools.add(
            new Pool(
                stage,
                first,
                end - first,
                plant.ownTime(first, plant.worked(available)),
                leads(plant, first)));
      }
    }
    return pools;
  }

  /** A first job has no changeover, but nothing else uses the time before it. */
  private static int[] leads(Plant plant, int machine) {
    int[] counts = new int[plant.kindCount];
    IntStream.range(0, plant.jobs)
        .filter(job -> plant.takes(job, machine))
        .forEach(job -> counts[plant.kind(job)]++);
    int[] least = new int[plant.kindCount];
    Arrays.setAll(
        least,
        kind ->
            IntStream.range(0, least.length)
                .filter(before -> counts[before] > (before == kind ? 1 : 0))
                .map(before -> plant.changeover(machine, before, kind))
                .min()
                .orElse(0));
    return IntStream.range(0, plant.jobs)
        .map(job -> plant.preparation(Plant.NONE, job, machine) + least[plant.kind(job)])
        .toArray();
  }
}
