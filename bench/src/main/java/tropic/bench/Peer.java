package tropic.bench;

import java.time.Duration;
import java.util.List;
import tropic.Result;
import tropic.model.FlowShop;

/**
 * Races proofs against {@link CpSat}, both on two threads in one warm JVM. Usage: {@code Peer
 * [SET]}.
 */
public final class Peer {
  private static final Duration LIMIT = Duration.ofMinutes(1);
  private static final int WARM_UPS = 100;

  private Peer() {}

  public static void main(String[] args) {
    List<FlowShop> shops = Shops.named(args.length > 0 ? args[0] : "setups15x10");
    // Warmed on other shops than those that are timed.
    Shops.named("setups14x" + WARM_UPS).forEach(Trials::prove);
    double theirs = 0;
    double ours = 0;
    for (FlowShop shop : shops) {
      Result result = Trials.prove(shop);
      CpSat.Answer answer = CpSat.solve(shop, result.objective(), LIMIT);
      long optimum = result.value().longValueExact();
      if (answer.value() < optimum || (answer.proved() && answer.value() > optimum)) {
        throw new IllegalStateException(optimum + " against " + answer);
      }
      theirs += answer.seconds();
      ours += Trials.seconds(result);
      Trials.print(
          "optimum %d: Tropic %.3f s, CP-SAT %.1f s%s",
          optimum,
          Trials.seconds(result),
          answer.seconds(),
          answer.proved() ? "" : " and no proof");
    }
    Trials.print(
        "In all: Tropic %.3f s, CP-SAT %.1f s, %.0f times as fast", ours, theirs, theirs / ours);
  }
}
