package tropic.bench;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import tropic.Result;
import tropic.Status;

/**
 * Carries Table 2 of the paper on to larger shops, which only the default engine proves. Usage:
 * {@code BeyondThePaper INSTANCES JOBS...}.
 */
public final class BeyondThePaper {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private BeyondThePaper() {}

  public static void main(String[] args) {
    int instances = Integer.parseInt(args[0]);
    Shops.named("setups30x3").forEach(Trials::prove); // for the JIT
    for (String size : List.of(args).subList(1, args.length)) {
      int jobs = Integer.parseInt(size);
      for (double k : PaperExperiment.KS) {
        List<Result> results =
            IntStream.rangeClosed(1, instances)
                .mapToObj(seed -> Trials.solve(PaperExperiment.shop(jobs, k, seed), LIMIT))
                .toList();
        Trials.print(
            "%d jobs, k = %s: %d of %d proved, mean %.2f s, slowest %.2f s",
            jobs,
            k,
            results.stream().filter(result -> result.status() == Status.OPTIMAL).count(),
            instances,
            results.stream().mapToDouble(Trials::seconds).average().orElseThrow(),
            results.stream().mapToDouble(Trials::seconds).max().orElseThrow());
      }
    }
  }
}
