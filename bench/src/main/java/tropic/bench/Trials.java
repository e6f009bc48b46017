package tropic.bench;

import java.time.Duration;
import java.util.Locale;
import tropic.Result;
import tropic.Solver;
import tropic.model.FlowShop;

/** How the benchmarks solve and print. */
final class Trials {
  private Trials() {}

  static Result prove(FlowShop shop) {
    return Solver.builder().noTimeLimit().threads(2).build().solve(shop);
  }

  static Result solve(FlowShop shop, Duration limit) {
    return Solver.builder().timeLimit(limit).threads(2).build().solve(shop);
  }

  static double seconds(Result result) {
    return result.elapsed().toNanos() / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be one more dependency
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
