package tropic.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tropic.circuit.Problem;

/** Lowers the incumbent: it races a few guides, widens the best one's beam, and polishes. */
final class Improver {
  private static final int ROUNDS = 200;
  private static final double EVEN_PART = 0.3;
  private static final double SOFTNESS = 0.7;
  private static final int RACE_WIDTH = 64;
  private static final int WIDENING = 4;

  private final Run run;
  private final Problem problem;
  private final Beam beam;
  private final LocalSearch localSearch;
  private final List<Guide> guides = new ArrayList<>();
  private int width = RACE_WIDTH;

  Improver(Run run, long memory) {
    this.run = run;
    problem = run.problem();
    beam = new Beam(run, memory);
    localSearch = new LocalSearch(run);
  }

  /** Smith's rule on the jobs' mean times: a fair order at the cost of a sort. */
  static int[] firstOrder(Problem problem) {
    double[] ratios = new double[problem.jobs()];
    for (int job = 0; job < ratios.length; job++) {
      ratios[job] = problem.loads().meanHold(job) / Math.max(1e-9, problem.weight(job));
    }
    return IntStream.range(0, ratios.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(problem::due).thenComparingDouble(job -> ratios[job]))
        .mapToInt(job -> job)
        .toArray();
  }

  /** Makes the guides, within about this effort. */
  void prepare(double effort) {
    int[] order = firstOrder(problem);
    Guide even = new Smoothing(problem, order, 1, SOFTNESS).guide();
    guides.add(even);
    if (run.over() || beam.search(even, 1, Double.POSITIVE_INFINITY) == Long.MAX_VALUE) {
      return;
    }
    double began = run.budget().spent();
    Smoothing smoothing = new Smoothing(problem, order, EVEN_PART, SOFTNESS);
    int rounds = Math.min(ROUNDS, 4 * problem.jobs());
    double progress = 0;
    for (int round = 1; progress < 1 && !run.over(); round++) {
      smoothing.refine(progress);
      run.budget().count(problem.jobs());
      progress = Math.max((double) round / rounds, (run.budget().spent() - began) / effort);
      if (progress >= guides.size() / 2.0) {
        guides.add(smoothing.guide()); // the halfway one is softer, and safe from oscillation
      }
    }
    race(effort / 2);
  }

  /** Sorts the guides by the orders that a narrow beam finds with them. */
  private void race(double effort) {
    width = Math.min(RACE_WIDTH, Math.max(8, beam.widthFor(effort)));
    Map<Guide, Long> costs = new HashMap<>();
    Collections.reverse(guides);
    for (Guide guide : guides) {
      costs.put(guide, run.over() ? Long.MAX_VALUE : beam.search(guide, width, 2 * effort));
    }
    // A narrow beam is a noisy judge, so the finished guide is only beaten by a clear margin.
    costs.computeIfPresent(guides.get(0), (guide, cost) -> cost - cost / 200);
    guides.sort(Comparator.comparing(guide -> costs.getOrDefault(guide, Long.MAX_VALUE)));
  }

  /** Whether the beam held every label that it met, so that nothing is left to try. */
  boolean exhausted() {
    return !beam.filled();
  }

  /** One wider pass, if it fits in this effort. */
  void widen(double effort) {
    if (beam.filled() && width < beam.widest() && beam.widthFor(effort) >= WIDENING * width) {
      width *= WIDENING;
      beam.search(guides.get(0), width, 2 * effort);
    }
  }

  /** Spends this effort on the widest pass that it allows, and on polishing. */
  void spend(double effort) {
    Budget budget = run.budget();
    double until = budget.spent() + effort;
    for (int before = 0; before != width; ) {
      before = width;
      widen(effort / 32);
    }
    double pass = 0.96 * (until - budget.spent());
    if (beam.filled() && beam.widthFor(pass) > width) {
      width = beam.widthFor(pass);
      beam.search(guides.get(0), beam.widest(), pass);
    }
    if (!exhausted()) {
      localSearch.polish(until - budget.spent());
    }
  }
}
