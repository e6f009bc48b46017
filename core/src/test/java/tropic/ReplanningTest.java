package tropic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;

class ReplanningTest {
  @Test
  @Tag("slow")
  void provesTheBestOfTheOrdersThatBeginWithTheFixedJobs() {
    for (int seed = 0; seed < 1500; seed++) {
      FlowShop shop = RandomShops.any(30_000 + seed, 8);
      Objective objective = Plain.objective(seed);
      int[] order = Plain.shuffled(shop.jobs().size(), seed);
      int count = Math.min(order.length, 1 + seed / 5 % 3);
      List<String> fixed = names(order).subList(0, count);
      Solver.Builder solver = Solver.builder().objective(objective).fixFirst(fixed).threads(1);
      long best = Plain.optimum(shop, objective, order, count);
      Result result =
          solver.startFrom(names(Plain.shuffled(order.length, ~seed))).build().solve(shop);
      assertThat(result.order().subList(0, count)).isEqualTo(fixed).isEqualTo(result.fixedFirst());
      assertThat(result.value().longValueExact()).as("seed %d", seed).isEqualTo(best);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      if (seed % 7 == 0) {
        assertThat(solver.build().bound(shop).lowerBound().longValueExact())
            .isLessThanOrEqualTo(best);
      }
    }
  }

  @Test
  void thePapersMethodKeepsFixedJobsToo() {
    for (int seed = 0; seed < 200; seed++) {
      FlowShop shop = RandomShops.withMatrices(seed, 7);
      int[] order = Plain.shuffled(shop.jobs().size(), seed);
      Solver.Builder solver =
          Solver.builder().objective(Objective.TOTAL_COMPLETION).method(Method.MAXPLUS_BB);
      assertThat(
              solver
                  .fixFirst(names(order).subList(0, 1))
                  .build()
                  .solve(shop)
                  .value()
                  .longValueExact())
          .isEqualTo(Plain.optimum(shop, Objective.TOTAL_COMPLETION, order, 1));
    }
  }

  @Test
  void neverReturnsWorseThanItsStartAndHandlesJobsNewAndGone() {
    FlowShop shop = RandomShops.plain(1, 60, 8);
    Result earlier = Solver.builder().workLimit(200_000).build().solve(shop);
    Solver.Builder hasty = Solver.builder().timeLimit(Duration.ZERO);
    assertThat(hasty.build().solve(shop).value()).isGreaterThan(earlier.value());
    assertThat(hasty.startFrom(earlier.order()).build().solve(shop).value())
        .isEqualTo(earlier.value());

    List<String> stale = new ArrayList<>(earlier.order());
    stale.add(3, "gone");
    FlowShop grown =
        shop.toBuilder().job(Job.named("new").processing(1, 1, 1, 1, 1, 1, 1, 1)).build();
    List<String> order =
        Solver.builder().workLimit(1).startFrom(stale).build().solve(grown).order();
    assertThat(order.indexOf("new")).isBetween(0, 10);
    assertThat(order.stream().filter(name -> !name.equals("new")))
        .containsExactlyElementsOf(earlier.order());
  }

  @Test
  void refusesOrdersThatCannotBeMeant() {
    FlowShop shop = RandomShops.plain(1, 3, 2);
    assertThatThrownBy(() -> Solver.builder().fixFirst(List.of("J9")).build().solve(shop))
        .hasMessageContaining("no job \"J9\"");
    assertThatThrownBy(() -> Solver.builder().fixFirst(List.of("J1", "J1")))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> Solver.builder().startFrom(List.of("x")).build().solve(shop))
        .hasMessageContaining("no job of this shop");
  }

  private static List<String> names(int[] order) {
    return Arrays.stream(order).mapToObj(job -> "J" + (job + 1)).toList();
  }
}
