package tropic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tropic.Result;
import tropic.Status;
import tropic.io.Generator;

/**
 * How the time of a proof grows with the jobs, on ten random shops a size, with five minutes for
 * each. Usage: {@code Growth PLOT.svg}.
 */
public final class Growth {
  private static final Duration LIMIT = Duration.ofMinutes(5);
  private static final int SHOPS = 10;
  private static final List<Integer> SIZES = List.of(15, 20, 30, 40, 50, 70, 100);

  private final Plot plot = new Plot("The time of a proof", "Jobs", "Median seconds", SIZES);

  private Growth() {}

  public static void main(String[] args) throws IOException {
    Growth growth = new Growth();
    Shops.named("setups14x50").forEach(Trials::prove);
    growth.measure("10 machines", "none", 20, jobs -> new Generator(jobs, 10));
    growth.measure("5 machines, RSb", "RSb", 30, jobs -> new Generator(jobs, 5));
    growth.measure("5 machines, weights", "none", 30, jobs -> new Generator(jobs, 5).weights(10));
    growth.measure("3 machines, setups", "none", 70, jobs -> Generator.paperClass(jobs, 0.5));
    growth.measure(
        "2 machines, setups", "none", 100, jobs -> new Generator(jobs, 2).times(1, 100).setups(50));
    growth.measure(
        "5 machines, times to 8", "none", 40, jobs -> new Generator(jobs, 5).times(1, 8));
    growth.measure("5 machines, no-wait", "no-wait", 40, jobs -> new Generator(jobs, 5));
    Files.writeString(Path.of(args[0]), growth.plot.svg());
  }

  private void measure(String label, String rule, int mostJobs, IntFunction<Generator> kind) {
    Map<Integer, Double> medians = new TreeMap<>();
    for (int jobs : SIZES.subList(0, SIZES.indexOf(mostJobs) + 1)) {
      List<Result> results =
          IntStream.rangeClosed(1, SHOPS)
              .mapToObj(
                  seed -> Trials.solve(Shops.under(rule, kind.apply(jobs).generate(seed)), LIMIT))
              .toList();
      double[] times = results.stream().mapToDouble(Trials::seconds).sorted().toArray();
      medians.put(jobs, (times[SHOPS / 2 - 1] + times[SHOPS / 2]) / 2);
      Trials.print(
          "%s, %d jobs: %d proved, median %.2f s, slowest %.2f s",
          label,
          jobs,
          results.stream().filter(result -> result.status() == Status.OPTIMAL).count(),
          medians.get(jobs),
          times[SHOPS - 1]);
    }
    plot.add(label, medians);
  }
}
