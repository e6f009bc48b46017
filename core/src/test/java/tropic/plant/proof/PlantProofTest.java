package tropic.plant.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.EveryPlan;
import tropic.RandomPlants;
import tropic.Rounds;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.model.FlowShop;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.plant.Goal;
import tropic.plant.Goals;
import tropic.plant.Pins;

/** In a solve, the annealing finds a small shop's optimum first, and would hide a lost branch. */
class PlantProofTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", Rounds.of(1_000)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsTheOptimumByItself(long seed) {
    FlowShop shop = RandomPlants.any(seed + 5_000, 5, 1_500);
    Plant plant = new Plant(shop);
    List<Schedule> plans = EveryPlan.possible(shop);
    Random random = new Random(seed);
    Schedule some = plans.get(random.nextInt(plans.size()));
    int[][] pins = new int[plant.machines][];
    Arrays.setAll(
        pins,
        k ->
            Arrays.stream(sequence(some, k))
                .limit(seed % 3 == 0 ? random.nextInt(3) : 0)
                .toArray());
    List<Schedule> kept =
        plans.stream()
            .filter(
                plan ->
                    IntStream.range(0, pins.length)
                        .allMatch(k -> begins(sequence(plan, k), pins[k])))
            .toList();
    for (Objective objective : Objective.values()) {
      PlantCost cost = new PlantCost(shop, plant, objective);
      BigDecimal optimum =
          kept.stream().map(it -> it.value(objective)).min(Comparator.naturalOrder()).orElseThrow();
      PlantProof proof = new PlantProof(new Goal(plant, cost, new Pins(plant, pins)));
      if (seed % 2 == 0) {
        // Few nodes leave the prices on a coarse grid.
        Goals.bounds(Goals.of(shop, objective), 1 << random.nextInt(12))
            .prices()
            .ifPresent(proof::use);
      }
      proof.run(Long.MAX_VALUE, Long.MAX_VALUE);
      assertThat(cost.value(cost.of(proof.best().completions())))
          .as("%s", objective)
          .isEqualByComparingTo(optimum);
    }
  }

  private static int[] sequence(Schedule plan, int machine) {
    return plan.positionsOn(machine).stream()
        .mapToInt(position -> plan.shop().indexOf(plan.job(position).name()))
        .toArray();
  }

  private static boolean begins(int[] sequence, int[] first) {
    return sequence.length >= first.length
        && Arrays.equals(sequence, 0, first.length, first, 0, first.length);
  }
}
