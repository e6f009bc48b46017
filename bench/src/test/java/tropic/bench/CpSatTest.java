package tropic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tropic.Result;
import tropic.Solver;
import tropic.Status;
import tropic.io.Generator;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Objective;

/** Another solver, on another model, must prove the same optima. */
class CpSatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "setups",
        "removals",
        "min-lags",
        "max-lags",
        "availability",
        "releases",
        "changeovers",
        "families",
        "buffers",
        "RSb",
        "RCb*",
        "RCb",
        "no-wait",
        "mixed"
      })
  void agreesUnderEachConstraint(String constraint) {
    agree(shop(constraint, 8, 1), Objective.TOTAL_COMPLETION);
    for (Objective objective : Objective.values()) {
      agree(shop(constraint, 6, 2), objective);
    }
  }

  private static void agree(FlowShop shop, Objective objective) {
    Result result = Solver.builder().objective(objective).noTimeLimit().build().solve(shop);
    CpSat.Answer answer = CpSat.solve(shop, objective, Duration.ofMinutes(5));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.proved()).isTrue();
    assertThat(result.value().longValueExact()).as("%s", objective).isEqualTo(answer.value());
  }

  private static FlowShop shop(String constraint, int jobs, int seed) {
    Generator generator = new Generator(jobs, 4).weights(9).dueDates(200);
    switch (constraint) {
      case "setups" -> generator.setups(50);
      case "removals" -> generator.removals(50);
      case "min-lags" -> generator.minLags(50);
      case "max-lags" -> generator.maxLags(20);
      case "availability" -> generator.availability(200);
      case "releases" -> generator.releases(300);
      case "changeovers" -> generator.changeovers(50);
      case "families" -> generator.changeovers(50).families(3);
      case "mixed" -> generator.setups(20).removals(20).maxLags(60).releases(99).changeovers(20);
      default -> {}
    }
    FlowShop shop = generator.generate(seed);
    return switch (constraint) {
      case "RSb", "RCb*", "RCb", "no-wait" -> Shops.under(constraint, shop);
      case "buffers" ->
          shop.toBuilder().bufferAfter("M1", 1).bufferAfter("M2", 0).bufferAfter("M3", 2).build();
      case "mixed" ->
          shop.toBuilder().blockingAfter("M1", Blocking.RCB).bufferAfter("M3", 1).build();
      default -> shop;
    };
  }
}
