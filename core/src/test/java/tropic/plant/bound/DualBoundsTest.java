package tropic.plant.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.EveryPlan;
import tropic.RandomPlants;
import tropic.Rounds;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.plant.Goal;
import tropic.plant.Goals;

/** A solve cuts a bound down to its best plan, which would hide one that is too high. */
class DualBoundsTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", Rounds.of(300)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noPlanIsUnderABound(long seed) {
    FlowShop shop = RandomPlants.any(seed + 9_000, 5, 1_500);
    List<Schedule> plans = EveryPlan.possible(shop);
    for (Objective objective : Objective.values()) {
      Goal goal = Goals.of(shop, objective);
      // Few nodes leave the prices on a coarse grid.
      BigDecimal bound = goal.cost().value(Goals.bounds(goal, 1L << seed % 14).bound());
      assertThat(bound)
          .as("%s", objective)
          .isLessThanOrEqualTo(
              plans.stream()
                  .map(plan -> plan.value(objective))
                  .min(Comparator.naturalOrder())
                  .orElseThrow());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noneIsOverTheOptimumWithFamilies(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    FlowShop shop = Goals.families(random, 6, 2, 2);
    for (Objective objective :
        List.of(Objective.WEIGHTED_COMPLETION, Objective.WEIGHTED_TARDINESS, Objective.LATE_JOBS)) {
      Goal goal = Goals.of(shop, objective);
      assertThat(Goals.bounds(goal, 1L << seed % 16).bound())
          .isLessThanOrEqualTo(Goals.optimum(goal));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noneIsOverTheOptimumOnEqualMachines(long seed) {
    Goal goal =
        Goals.of(
            Goals.equalMachines(new Random(seed * 0x9E3779B97F4A7C15L), 7, 3, 3),
            Objective.MAKESPAN);
    assertThat(Goals.bounds(goal, 20_000).bound()).isLessThanOrEqualTo(Goals.optimum(goal));
  }

  @Test
  void aJobOfNoLengthMayShortenAChangeover() {
    double[][] changeovers = {{0, 90, 0}, {90, 0, 90}, {90, 0, 0}};
    FlowShop.Builder shop =
        FlowShop.builder(1).overtaking(true).familyChangeover(List.of("a", "b", "c"), changeovers);
    for (String name : List.of("a1", "a2", "b1", "b2", "c1")) {
      shop.job(Job.named(name).processing(name.equals("c1") ? 0 : 10).family(name.substring(0, 1)));
    }
    Goal goal = Goals.of(shop.build(), Objective.TOTAL_COMPLETION);
    assertThat(goal.cost().value(Goals.bounds(goal, 10_000).bounds().get("batches")))
        .isLessThanOrEqualTo(BigDecimal.valueOf(120));
  }

  @Test
  void eachIsOftenTheBest() {
    Random random = new Random(1);
    List<String> winners = new ArrayList<>();
    for (int round = 0; round < 12; round++) {
      for (Goal goal :
          List.of(
              Goals.of(Goals.families(random, 14, 3, 1), Objective.WEIGHTED_COMPLETION),
              Goals.of(Goals.equalMachines(random, 25, 8, 2), Objective.MAKESPAN))) {
        winners.add(
            Collections.max(
                    Goals.bounds(goal, 30_000).bounds().entrySet(), Map.Entry.comparingByValue())
                .getKey());
      }
    }
    assertThat(winners).contains("time-prices", "batches", "ramps");
  }
}
