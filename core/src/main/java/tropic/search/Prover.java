package tropic.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.bound.MachineLoad;
import tropic.bound.PairTable;
import tropic.bound.PairTour;
import tropic.bound.PairWalk;
import tropic.bound.PathFlow;
import tropic.bound.Relaxation;
import tropic.bound.WeightSplit;
import tropic.circuit.Pairs;
import tropic.circuit.Problem;

/**
 * Raises the lower bound: first at the root, then by a ladder of proofs with rising targets.
 *
 * <p>A proof that finds nothing within its target lifts the bound past it. Effort grows about
 * exponentially with the target, so two rungs also foretell the cost of the whole proof. Once that
 * fits in the budget, the ladder is left for the one proof that settles the matter.
 */
final class Prover {
  /** How many times the nodes of a rung the next should take. */
  private static final double GROWTH = 5;

  private static final double EFFORT_A_SET = 1e-4;

  /** What a thousand sets of the pair table count as. */
  private static final int PAIR_NODES = 256;

  private final Run run;
  private final Incumbent incumbent;
  private final long memory;
  private final Map<String, RootBound> roots = new LinkedHashMap<>();
  private final List<Expander> expanders = new ArrayList<>();
  private float[] rootHint = {};
  private @Nullable Supplier<Relaxation> kind;
  private @Nullable Proof proof;

  private long rungNodes;
  private double rungEffort;
  private long lastTarget;
  private long lastNodes;
  private long stride;
  private boolean lastRung;
  private boolean stuck;

  Prover(Run run, long memory) {
    this.run = run;
    this.memory = memory;
    incumbent = run.incumbent();
  }

  /** A first bound, at the cost of a few sorts. */
  void glance() {
    Problem problem = run.problem();
    if (problem.finalWeight() > 0) {
      add("machine-load", () -> new MachineLoad(problem));
    } else {
      add("weight-split", () -> new WeightSplit(problem));
    }
  }

  /** Solves the tour that the problem may be, and returns its bound. */
  OptionalLong tour(double effort) {
    Budget budget = run.budget();
    if (!PairTour.suits(run.problem()) || budget.halted()) {
      return OptionalLong.empty();
    }
    double until = budget.spent() + effort;
    // Many equal jobs give the tour endless ties, which the layered proof takes in its stride.
    long mostNodes = budget.nodes() + 50L * run.problem().jobs() * run.problem().jobs();
    PairTour tour = new PairTour(run.problem());
    long bound = tour.solve(() -> tick(run.problem().jobs(), until) || budget.nodes() > mostNodes);
    incumbent.offer(tour.order());
    incumbent.raise(bound);
    return OptionalLong.of(bound);
  }

  /** Climbs each relaxation at the root, takes the strongest for the proof, and returns all. */
  Map<String, Long> climb(double effort) {
    Problem problem = run.problem();
    double until = run.budget().spent() + effort;
    if (PathFlow.suits(problem) && !run.budget().halted()) {
      add("path-flow", () -> new PathFlow(problem));
    }
    Pairs.of(problem.circuit(), run.budget()::halted)
        .ifPresent(pairs -> addPair(pairs, until + 10 * effort));
    // Walks need hundreds of rounds, and repay them with a gap of a third.
    double end = until + (roots.containsKey("pair") ? 2 * effort : 0);
    Map<String, Long> bounds = new LinkedHashMap<>();
    roots.forEach(
        (name, root) -> {
          // The later relaxations are the stronger, and the slower.
          boolean last = bounds.size() == roots.size() - 1;
          climb(root, last ? end : run.budget().spent() + 0.2 * effort);
          bounds.put(name, root.bound());
        });

    RootBound best =
        roots.values().stream().reduce((a, b) -> a.bound() > b.bound() ? a : b).orElseThrow();
    rootHint = best.hint();
    kind = best.kind();
    roots.clear();
    lastTarget = incumbent.bound();
    stride = Math.max(1, (incumbent.cost() - incumbent.bound()) / problem.jobs() * 2);
    return bounds;
  }

  private void addPair(Pairs pairs, double until) {
    Problem problem = run.problem();

    if (problem.weighsPositions()) {
      add("pair", () -> new PairWalk(problem, pairs));
    } else {
      PairTable.of(problem, pairs, run.memory() / 4, () -> tick(PAIR_NODES, until))
          .ifPresent(table -> add("pair", table::newRelaxation));
    }
  }

  /** The priced walks of the whole job set, if they gave the strongest bound. */
  Optional<PairWalk> walks() {
    if (Objects.requireNonNull(kind).get() instanceof PairWalk walk) {
      int jobs = run.problem().jobs();
      walk.open(IntStream.range(0, jobs).toArray(), jobs);
      walk.learn(rootHint, jobs, 1);
      walk.solve();
      return Optional.of(walk);
    }
    return Optional.empty();
  }

  /** Counts a step of some long work, and says whether to give that work up. */
  private boolean tick(int nodes, double until) {
    run.budget().count(nodes);
    return run.over() || run.budget().spent() > until;
  }

  private void add(String name, Supplier<Relaxation> maker) {
    RootBound root = new RootBound(run.problem(), maker);
    roots.put(name, root);
    incumbent.raise(root.bound());
  }

  private void climb(RootBound root, double until) {
    while (!root.settled() && run.budget().spent() < until && !run.over()) {
      root.climb(incumbent.cost());
      run.budget().count(run.problem().jobs());
      incumbent.raise(root.bound());
    }
  }

  /** Whether the proof under way would end the solve, and was foretold to fit. */
  boolean closing() {
    return lastRung;
  }

  /** Whether no proof fits in the memory, so that the bound stays where it is. */
  boolean stuck() {
    return stuck;
  }

  /** Works for about this effort, and for one step at least. */
  void advance(double effort) {
    Budget budget = run.budget();
    double until = budget.spent() + effort;
    while (budget.spent() <= until && !stuck && !run.over()) {
      long nodes = budget.nodes();
      double began = budget.spent();
      while (expanders.size() < run.crew().size()) {
        expanders.add(
            new Expander(run.problem(), Objects.requireNonNull(kind).get(), budget::halted));
      }
      if (proof == null) {
        proof =
            new Proof(run, expanders, rootHint, lastRung ? goal() : lastTarget + stride, memory);
      } else {
        proof.step();
      }
      rungNodes += budget.nodes() - nodes;
      rungEffort += budget.spent() - began;
      if (proof.finished()) {

        planAfter(proof.target());
        proof = null;
      } else if (proof.overflows()) {
        stuck = true;
        lastRung = false;
        proof = null;
      }
    }
  }

  /** The least target whose proof is sure to end the solve. */
  private long goal() {
    return incumbent.cost() - 1 - incumbent.allowance(run.gap());
  }

  private void planAfter(long target) {
    double growth = Math.log(Math.max(1.5, (double) rungNodes / Math.max(1, lastNodes)));
    double slope = growth / Math.max(1, target - lastTarget);
    stride = (long) Math.max(1, Math.min(2.0 * stride, Math.log(GROWTH) / slope));
    // The growth slows as the target rises, so the straight line is discounted.
    double foretold = rungEffort * Math.exp(0.7 * slope * (goal() - target));
    // On few jobs, the count of job sets is the better limit.
    foretold = Math.min(foretold, Math.scalb(EFFORT_A_SET, run.problem().jobs()));
    lastRung = (rungNodes > 10_000 && foretold < run.budget().left()) || target + stride >= goal();
    lastTarget = target;
    lastNodes = rungNodes;
    rungNodes = 0;
    rungEffort = 0;
  }
}
