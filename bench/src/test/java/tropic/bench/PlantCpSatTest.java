package tropic.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.Result;
import tropic.Solver;
import tropic.Status;
import tropic.io.Generator;
import tropic.io.ShopReader;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;

/** Plants of 6 to 8 jobs have too many plans to list, so CP-SAT gives their optima. */
class PlantCpSatTest {
  static IntStream seeds() {
    return IntStream.range(0, 18);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void provesTheSameOptimum(int seed) {
    agree(plant(seed / 6, new Random(seed * 7919L)), List.of(Objective.values()).get(seed % 6));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void provesTheSameOptimumOnEqualMachines(Objective objective) {
    FlowShop line = new Generator(6, 3).times(1, 20).weights(4).dueDates(9).generate(1);
    agree(
        new ShopReader().machinesAt("M1", 2).machinesAt("M2", 3).read(line, "line").shop(),
        objective);
  }

  @Test
  void provesTheSameOptimumUnderBlockingWithNoChangeovers() {
    FlowShop line = new Generator(6, 4).times(1, 20).setups(5).generate(1);
    agree(
        line.toBuilder().stage("Pair", "M2", "M3").blockingAfter("M1", Blocking.RSB).build(),
        Objective.TOTAL_COMPLETION);
  }

  @Test
  void refusesARuleThatItDoesNotModel() {
    FlowShop shop =
        new Generator(3, 2).removals(9).generate(1).toBuilder().overtaking(true).build();
    assertThatThrownBy(() -> PlantCpSat.solve(shop, Objective.MAKESPAN, Duration.ofSeconds(1)))
        .hasMessageContaining("removals");
  }

  private static void agree(FlowShop shop, Objective objective) {
    Result result =
        Solver.builder().objective(objective).threads(1).workLimit(100_000_000).build().solve(shop);
    PlantCpSat.Answer answer = PlantCpSat.solve(shop, objective, Duration.ofMinutes(5));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.proved()).isTrue();
    assertThat(result.value().longValueExact()).isEqualTo(answer.value());
  }

  /** The fewer jobs, the more rules. */
  private static FlowShop plant(int rules, Random random) {
    int jobs = 8 - rules;
    FlowShop.Builder shop = FlowShop.builder(4).stage("Pair", "M2", "M3");
    for (int j = 0; j < jobs; j++) {
      double[] work = random.ints(4, 1, 20).asDoubleStream().toArray();
      work[random.nextInt(4)] = random.nextInt(3) == 0 ? Job.SKIP : 10;
      Job job =
          Job.named("J" + j)
              .processing(work)
              .weight(1 + random.nextInt(4))
              .due(20 + random.nextInt(50))
              .release(random.nextInt(15))
              .setup(random.ints(4, 0, 3).asDoubleStream().toArray())
              .minLag(random.ints(3, 0, 4).asDoubleStream().toArray());
      job = rules > 0 && j == jobs - 1 ? job.after("J0") : job;
      shop.job(rules > 1 ? job.maxLag(Job.NO_LIMIT, 8, 12) : job);
    }
    if (rules > 0) {
      double[][][] changeover = new double[4][jobs][];
      Arrays.stream(changeover)
          .forEach(
              table ->
                  Arrays.setAll(table, row -> random.ints(jobs, 0, 6).asDoubleStream().toArray()));
      shop.changeover(changeover);
    }
    return (rules > 1 ? shop.blockingAfter("M1", Blocking.RSB) : shop).build();
  }
}
