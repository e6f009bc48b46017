package tropic.proof;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import tropic.bound.Family;
import tropic.bound.Flows;
import tropic.bound.PairTour;
import tropic.bound.PairWalk;
import tropic.bound.PathFlow;
import tropic.bound.Relaxation;
import tropic.circuit.Problem;
import tropic.search.Budget;
import tropic.search.Run;

/** Raises the lower bound at the root, by each family that suits, and so finds the strongest. */
public final class RootBounds {
  /** What a look at the clock counts as, while a family fills its tables. */
  private static final int TABLE_NODES = 256;

  private final Run run;
  private final Problem problem;
  private final Budget budget;
  private final Map<Family, RootBound> roots = new EnumMap<>(Family.class);

  public RootBounds(Run run) {
    this.run = run;
    problem = run.problem();
    budget = run.budget();
  }

  /** A first bound. */
  public void addQuickest() {
    add(Family.quickest(problem), Double.POSITIVE_INFINITY);
  }

  /** Solves the tour that the problem may be, and returns its bound. */
  public OptionalLong tour(double effort) {
    if (!PairTour.suits(problem) || budget.halted()) {
      return OptionalLong.empty();
    }
    double until = budget.spent() + effort;
    // Many equal jobs give the tour endless ties, which the layered proof handles well.
    long mostNodes = budget.nodes() + 50L * problem.jobs() * problem.jobs();
    PairTour tour = new PairTour(problem);
    long bound = tour.solve(() -> tick(problem.jobs(), until) || budget.nodes() > mostNodes);
    run.incumbent().offer(tour.order());
    run.incumbent().raise(bound);
    return OptionalLong.of(bound);
  }

  /** Climbs every family, after a {@link #addQuickest}, and returns their bounds by label. */
  public Map<String, Long> climb(double effort, double effortWithPairs) {
    double began = budget.spent();
    for (Family family : Family.values()) {
      if (!roots.containsKey(family) && !budget.halted()) {
        add(family, began + 10 * effort);
      }
    }
    double until = began + (roots.containsKey(Family.PAIR) ? effortWithPairs : effort);
    Family slowest =
        roots.keySet().stream()
            .filter(family -> family != Family.PAIR_TABLES)
            .reduce((a, b) -> b)
            .orElseThrow();
    Map<String, Long> bounds = new LinkedHashMap<>();
    roots.forEach(
        (family, root) -> {
          boolean last = family == slowest;
          climb(root, last ? until : budget.spent() + 0.2 * effort);
          bounds.put(family.toString(), root.bound());
        });
    return bounds;
  }

  /** Of equals, the later family, which gains more on the way down. */
  Family strongest() {
    return roots.keySet().stream()
        .filter(family -> family != Family.PAIR_TABLES)
        .reduce((a, b) -> of(a).bound() > of(b).bound() ? a : b)
        .orElseThrow();
  }

  boolean has(Family family) {
    return roots.containsKey(family);
  }

  RootBound of(Family family) {
    return Objects.requireNonNull(roots.get(family));
  }

  /** The priced walks of the whole job set, if they gave the strongest bound. */
  public Optional<PairWalk> walks() {
    if (strongest() == Family.PAIR && of(Family.PAIR).maker().get() instanceof PairWalk walks) {
      recall(Family.PAIR, walks);
      walks.solve();
      return Optional.of(walks);
    }
    return Optional.empty();
  }

  /** The best flows that were found for the whole job set, if path flow suits it. */
  public Optional<Flows> flows() {
    if (problem.jobs() > 1
        && has(Family.PATH_FLOW)
        && of(Family.PATH_FLOW).maker().get() instanceof PathFlow flow) {
      recall(Family.PATH_FLOW, flow);
      return Optional.of(flow.flows());
    }
    return Optional.empty();
  }

  private void recall(Family family, Relaxation relaxation) {
    relaxation.open(IntStream.range(0, problem.jobs()).toArray(), problem.jobs());
    relaxation.learn(of(family).hint(), problem.jobs(), 1);
  }

  private void add(Family family, double until) {
    family
        .maker(problem, run.memory() / 4, () -> tick(TABLE_NODES, until))
        .map(maker -> new RootBound(problem, maker))
        .ifPresent(
            root -> {
              roots.put(family, root);
              run.incumbent().raise(root.bound());
            });
  }

  private void climb(RootBound root, double until) {
    while (!root.settled() && budget.spent() < until && !run.over()) {
      root.climb(run.incumbent().cost());
      budget.count(problem.jobs());
      run.incumbent().raise(root.bound());
    }
  }

  /** Counts a step of some long work, and says whether to give that work up. */
  private boolean tick(int nodes, double until) {
    budget.count(nodes);
    return run.over() || budget.spent() > until;
  }
}
