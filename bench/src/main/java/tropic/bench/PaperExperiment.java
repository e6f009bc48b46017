package tropic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tropic.MaxPlusOptions;
import tropic.Result;
import tropic.Solver;
import tropic.Status;
import tropic.TreeCount;
import tropic.bench.PaperRuns.Run;
import tropic.io.Generator;
import tropic.model.FlowShop;

/**
 * Reproduces Tables 1 and 2 of Vo, Fouillet and Lenté (2014). Usage: {@code PaperExperiment
 * [MINUTES [FOLDER]]}. Run again, it goes on from the log in the folder.
 *
 * <p>The minutes are of solving in all. Algorithm 1 has one thread, so each core takes an instance.
 */
public final class PaperExperiment {
  static final List<Integer> SIZES = List.of(7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20);
  static final List<Double> KS = List.of(0.3, 0.5, 0.8);
  static final int INSTANCES = 30;

  static final String ENGINE = "engine";
  static final String ROOT = "root";
  static final String EVERY_NODE = "every-node";
  static final String SLB = "slb";

  /** Times have a long tail, and one instance must not take the whole allowance. */
  private static final Duration LONGEST_SOLVE = Duration.ofMinutes(2);

  private final PaperRuns runs;

  private PaperExperiment(PaperRuns runs) {
    this.runs = runs;
  }

  public static void main(String[] args) throws IOException {
    double seconds = 60 * (args.length > 0 ? Double.parseDouble(args[0]) : 60);
    Path folder = Path.of(args.length > 1 ? args[1] : "target/paper");
    PaperRuns runs = new PaperRuns(folder.resolve("runs.csv"));
    PaperExperiment experiment = new PaperExperiment(runs);
    experiment.run(ENGINE, Double.POSITIVE_INFINITY);
    experiment.run(ROOT, 0.3 * seconds);
    experiment.run(EVERY_NODE, 0.4 * seconds);
    experiment.run(SLB, 0.25 * seconds);
    PaperTables tables = new PaperTables(runs);
    Files.writeString(folder.resolve("tables.md"), tables.markdown());
    Files.writeString(folder.resolve("times.svg"), tables.plot());
    System.out.print(tables.markdown());
    System.err.println("The tables, the plot and the log are in " + folder + ".");
  }

  /** Takes the sizes in turn, with fewer instances once thirty would not fit in what is left. */
  private void run(String method, double allowance) {
    for (int seed = 0; seed < 20; seed++) {
      solver(method).build().solve(Generator.paperClass(9, 0.5).generate(-seed)); // for the JIT
    }
    double mean = 0;
    for (int jobs : SIZES) {
      double growth = method.equals(SLB) ? jobs : jobs == 20 ? 10 : 3.3;
      double left =
          allowance - seconds(runs.where(run -> run.method().equals(method) && run.jobs() < jobs));
      double fitting = left / (KS.size() * mean * growth);
      // A size that cannot be done in full leaves half of the time to the next.
      int count =
          fitting >= INSTANCES ? INSTANCES : (int) Math.min(fitting, Math.max(1, fitting / 2));
      if (count <= 0) {
        return;
      }
      IntStream shops = IntStream.range(0, count * KS.size());
      (method.equals(ENGINE) ? shops : shops.parallel())
          .forEach(i -> solve(method, jobs, KS.get(i % KS.size()), 1 + i / KS.size()));
      List<Run> done = runs.where(run -> run.method().equals(method) && run.jobs() == jobs);
      mean = seconds(done) / done.size();
      System.err.printf(
          Locale.ROOT, "%s, %d jobs: %d a class, mean %.3f s%n", method, jobs, count, mean);
    }
  }

  private void solve(String method, int jobs, double k, int seed) {
    if (!runs.where(
            run ->
                run.method().equals(method)
                    && run.jobs() == jobs
                    && run.k() == k
                    && run.seed() == seed)
        .isEmpty()) {
      return;
    }
    FlowShop shop = shop(jobs, k, seed);
    Result result = solver(method).timeLimit(LONGEST_SOLVE).build().solve(shop);
    double seconds = Trials.seconds(result);
    runs.add(
        new Run(
            method,
            jobs,
            k,
            seed,
            result.status() == Status.OPTIMAL,
            result.value().longValueExact(),
            seconds,
            result.tree().map(TreeCount::visitedPercent).orElse(0.0),
            result.tree().map(TreeCount::generatedPercent).orElse(0.0)));
    if (seconds > 5) {
      System.err.printf(
          Locale.ROOT,
          "  %s, %d jobs, k = %s, instance %d: %.0f s%n",
          method,
          jobs,
          k,
          seed,
          seconds);
    }
  }

  static FlowShop shop(int jobs, double k, int instance) {
    return Generator.paperClass(jobs, k)
        .generate(100_000L * jobs + 1000 * Math.round(10 * k) + instance);
  }

  private static Solver.Builder solver(String method) {
    MaxPlusOptions options = new MaxPlusOptions();
    return switch (method) {
      case EVERY_NODE -> Solver.builder().maxPlus(options);
      case ROOT -> Solver.builder().maxPlus(options.upperBoundAtRootOnly());
      case SLB -> Solver.builder().maxPlus(options.upperBoundAtRootOnly().simpleBound());
      default -> Solver.builder().threads(2);
    };
  }

  private static double seconds(List<Run> some) {
    return some.stream().mapToDouble(Run::seconds).sum();
  }
}
