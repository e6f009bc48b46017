package tropic.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tropic.circuit.Problem;

/** Runs one part of the search alone, with no limit and no incumbent. */
final class Runs {
  private Runs() {}

  /** A prover whose roots are climbed. */
  static Prover prover(Run run, long memory, Optional<Cluster> cluster) {
    Roots roots = new Roots(run);
    roots.glance();
    roots.climb(Double.MAX_VALUE, Double.MAX_VALUE);
    return new Prover(run, roots, new Ladder(run, 1), memory, cluster);
  }

  static Incumbent with(Problem problem, int threads, Consumer<Run> part) {
    return with(problem, threads, () -> false, part);
  }

  static Incumbent with(Problem problem, int threads, BooleanSupplier cancel, Consumer<Run> part) {
    Incumbent incumbent = new Incumbent(problem);
    Budget budget = new Budget(Budget.UNLIMITED, Budget.UNLIMITED, cancel);
    try (Crew crew = new Crew(threads)) {
      part.accept(new Run(problem, incumbent, budget, crew, 1 << 28, 0, 1, () -> {}));
    }
    return incumbent;
  }
}
