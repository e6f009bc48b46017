package tropic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;

class PaperMethodTest {
  private static final Objective TOTAL = Objective.TOTAL_COMPLETION;
  private static final MaxPlusOptions PUBLISHED = new MaxPlusOptions();
  private static final MaxPlusOptions WEAK = PUBLISHED.upperBoundAtRootOnly().pr4Starts(1);

  @Test
  @Tag("slow")
  void everyVariantEqualsEveryOrder() {
    List<MaxPlusOptions> variants =
        List.of(PUBLISHED, WEAK, WEAK.simpleBound(), WEAK.boundMachines(List.of("1")));
    for (int seed = 0; seed < 1000; seed++) {
      FlowShop shop = RandomShops.withMatrices(seed, 7);
      long optimum = Plain.optimum(shop, TOTAL);
      for (MaxPlusOptions options : variants) {
        Result result = solver(options).build().solve(shop);
        assertThat(result.value().longValueExact()).as("seed %d", seed).isEqualTo(optimum);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  @Test
  void improvesOnItsRootAndIsValidWhereverItStops() {
    int improved = 0;
    for (int seed = 0; seed < 30; seed++) {
      FlowShop shop = RandomShops.plain(seed, 11, 4);
      long optimum = Solver.builder().build().solve(shop).value().longValueExact();
      assertThat(solver(WEAK).build().solve(shop).value().longValueExact()).isEqualTo(optimum);
      Result early = solver(WEAK).workLimit(1 + 100L * seed).build().solve(shop);
      assertThat(optimum)
          .isBetween(early.lowerBound().longValueExact(), early.value().longValueExact());
      improved += early.value().longValueExact() > optimum ? 1 : 0;
    }
    assertThat(improved).as("else the heuristic hides the search").isGreaterThan(3);
  }

  @Test
  void countsItsTree() {
    FlowShop shop = RandomShops.plain(1, 7, 3);
    TreeCount bounded = solver(PUBLISHED).build().solve(shop).tree().orElseThrow();
    TreeCount simple = solver(PUBLISHED.simpleBound()).build().solve(shop).tree().orElseThrow();
    assertThat(bounded.whole()).isEqualTo(BigInteger.valueOf(13_699));
    assertThat(bounded.visited()).isLessThan(bounded.generated());
    assertThat(simple.generated()).isBetween(10 * bounded.generated(), 13_699L);
    assertThat(simple.generatedPercent() * 136.99 - simple.generated()).isBetween(-0.01, 0.01);
  }

  @Test
  void stopsWithABoundWhenCancelled() {
    Result result =
        solver(PUBLISHED).cancelWhen(() -> true).build().solve(RandomShops.plain(1, 200, 5));
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.lowerBound()).isPositive().isLessThan(result.value());
  }

  @Test
  void aWorkLimitEndsItsHeuristicAndItsToursToo() {
    assertThat(solver(PUBLISHED).workLimit(10).build().solve(RandomShops.plain(1, 500, 20)).nodes())
        .isLessThan(2000);
  }

  @Test
  @Tag("slow")
  void noRootBoundPassesTheOptimum() {
    for (int seed = 0; seed < 500; seed++) {
      FlowShop shop = seed % 2 == 0 ? RandomShops.withMatrices(seed, 6) : RandomShops.any(seed, 6);
      Objective objective = seed % 2 == 0 ? TOTAL : Plain.objective(seed);
      Bounds bounds = Solver.builder().objective(objective).build().bound(shop);
      assertThat(bounds.lowerBound().longValueExact())
          .isLessThanOrEqualTo(Plain.optimum(shop, objective));
      assertThat(bounds.machines().isEmpty()).isEqualTo(bounds.uncovered().isPresent());
    }
  }

  @Test
  void refusesByNameWhatItDoesNotCover() {
    FlowShop.Builder builder = RandomShops.plain(1, 4, 2).toBuilder();
    assertThatThrownBy(
            () -> solver(PUBLISHED).objective(Objective.MAKESPAN).build().solve(builder.build()))
        .hasMessageContaining("the objective makespan");
    builder.bufferAfter("M1", 1).job(Job.named("late").processing(1, 1).release(5));
    assertThatThrownBy(() -> solver(PUBLISHED).build().solve(builder.build()))
        .hasMessageContaining("release dates and limited buffers");
  }

  private static Solver.Builder solver(MaxPlusOptions options) {
    return Solver.builder().objective(TOTAL).maxPlus(options);
  }
}
