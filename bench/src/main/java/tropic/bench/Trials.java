package tropic.bench;

import java.time.Duration;
import java.util.Locale;
import tropic.Result;
import tropic.Solver;
import tropic.io.Generator;
import tropic.model.FlowShop;
import tropic.model.Objective;

/** How the benchmarks solve and print. */
final class Trials {
  private Trials() {}

  static Result prove(FlowShop shop) {
    return Solver.builder().noTimeLimit().threads(2).build().solve(shop);
  }

  static Result solve(FlowShop shop, Duration limit) {
    return Solver.builder().timeLimit(limit).threads(2).build().solve(shop);
  }

  static Result solve(FlowShop shop, Objective objective, Duration limit) {
    return Solver.builder().objective(objective).timeLimit(limit).threads(2).build().solve(shop);
  }

  /** Compiles the search for plants, on other shops than those that are timed. */
  static void warmOnPlants(Duration limit) {
    Duration each = Duration.ofMillis(Math.min(1000, limit.toMillis() / 4));
    FlowShop equal = Shops.equalMachines(new Generator(40, 6).generate(1), 3);
    solve(equal, Objective.MAKESPAN, each);
    for (int jobs : new int[] {9, 40}) {
      Generator generator =
          new Generator(jobs, 6).weights(9).dueDates(99).changeovers(30).families(3);
      FlowShop unequal =
          generator.generate(1).toBuilder().stage("A", "M1", "M2").stage("B", "M4", "M5").build();
      solve(unequal, Objective.WEIGHTED_COMPLETION, each);
      solve(unequal, Objective.WEIGHTED_TARDINESS, each);
    }
  }

  static Duration limit(double seconds) {
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  /** In percent; 0 is not over 0. */
  static double over(double value, double reference) {
    return value == reference ? 0 : 100 * (value / reference - 1);
  }

  /** Fails unless two sources agree: neither's lower bound may be above the other's value. */
  static void check(String name, Result ours, long theirBound, long theirValue) {
    if (ours.lowerBound().doubleValue() > theirValue || ours.value().doubleValue() < theirBound) {
      throw new IllegalStateException(
          "A bound is above a value on %s, %s: Tropic has %s to %s, against %s to %s."
              .formatted(
                  name, ours.objective(), ours.lowerBound(), ours.value(), theirBound, theirValue));
    }
  }

  /** Begins a Markdown table, whose columns after the first hold numbers. */
  static void header(String... titles) {
    print("%n| %s |%n|---|%s", String.join(" | ", titles), "--:|".repeat(titles.length - 1));
  }

  static double seconds(Result result) {
    return result.elapsed().toNanos() / 1e9;
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be one more dependency
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
