package tropic.plant.bound;

import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.grid.Grid;

/**
 * Bounds the plans that go on from some state, by fixed prices on time: what each job pays at least
 * from where it is, less what the machines' remaining time is worth. So idle time and changeovers
 * on a dear machine count in full. It takes a step for each job and machine.
 */
public final class PricedRest {
  private final Plant plant;

  private final Routes routes;
  private final long rounding;

  /** By job, stage and step. */
  private final long[][][] onward;

  /** By job, then stage: whether it needs a machine there. */
  private final boolean[][] stops;

  /** By machine. */
  private final int[] pools;

  PricedRest(Plant plant, Routes routes) {
    this.plant = plant;

    this.routes = routes;
    rounding = routes.rounding();
    onward = IntStream.range(0, plant.jobs).mapToObj(routes::onward).toArray(long[][][]::new);
    stops = new boolean[plant.jobs][plant.stages + 1];
    for (int at = 0; at < plant.jobs * plant.stages; at++) {
      stops[at / plant.stages][at % plant.stages] =
          !routes.passes(at / plant.stages, at % plant.stages);
    }
    pools =
        IntStream.range(0, routes.pools.size())
            .flatMap(p -> IntStream.generate(() -> p).limit(routes.pools.get(p).count()))
            .toArray();
  }

  /** The counts are by machine: how many jobs it has. The rest is as for {@link PlantBound#of}. */
  public long of(int first, int[] next, int[] arrivals, int[] free, int[] counts) {
    long sum = -rounding;
    int firstFree = Grid.CAPACITY;
    for (int k = plant.first[first]; k < plant.machines; k++) {
      if (free[k] >= 0) {
        // A first job is charged for a changeover that it does not have.
        sum -= routes.worth(pools[k], counts[k] == 0 ? 0 : plant.ownTime(k, plant.worked(free[k])));
        firstFree = k < plant.first[first + 1] ? Math.min(firstFree, free[k]) : firstFree;
      }
    }
    for (int job = 0; job < plant.jobs; job++) {
      int stage = Math.max(first, next[job]);
      int time =
          stage == first && stops[job][stage] ? Math.max(firstFree, arrivals[job]) : arrivals[job];
      sum += onward[job][stage][Math.min(routes.steps, plant.worked(time) / routes.step)];
    }
    return -Math.floorDiv(-sum, routes.parts);
  }
}
