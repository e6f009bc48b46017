package tropic.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tropic.beam.Beam;
import tropic.beam.guide.Guide;
import tropic.beam.guide.Smoothing;
import tropic.beam.guide.Smoothing.Blend;
import tropic.bound.PairWalk;
import tropic.circuit.JobCircuit;
import tropic.circuit.Problem;
import tropic.local.Annealing;
import tropic.local.LocalSearch;
import tropic.proof.Prover;
import tropic.search.Budget;
import tropic.search.FirstOrder;
import tropic.search.Run;

/**
 * Lowers the incumbent: it compares a few guides, widens the best one's beam, and runs the local
 * search.
 */
final class Improver {
  private static final int ROUNDS = 200;
  private static final int TURNS = 3;
  private static final int TRIAL_WIDTH = 64;
  private static final int WIDENING = 4;

  /** The pair bound ranks worse alone than blended, with this part, into the best other guide. */
  private static final double WALKS_PART = 0.4;

  private final Run run;
  private final Problem problem;
  private final boolean makespan;
  private final Beam beam;
  private final LocalSearch localSearch;
  private final Annealing annealing;
  private final List<Guide> guides = new ArrayList<>();
  private int width = TRIAL_WIDTH;
  private double polished;

  Improver(Run run, long memory) {
    this.run = run;
    problem = run.problem();
    makespan = problem.finalWeight() > 0;
    beam = new Beam(run, memory);
    localSearch = new LocalSearch(run);
    annealing = new Annealing(run);
  }

  /** Makes the guides, within about this effort. */
  void prepare(double effort) {
    if (problem.countsLateJobs()) {
      localSearch.polish(effort / 8); // no guide suits a count
      return;
    }
    int[] order = FirstOrder.of(problem);
    Guide even = new Smoothing(problem, order, Blend.EVEN).guide();
    guides.add(even);
    if (run.over() || beam.search(even, 1, Double.POSITIVE_INFINITY) == Long.MAX_VALUE) {
      return;
    }
    List<Blend> blends = blends();
    blends.forEach(blend -> smooth(order, blend, effort / blends.size()));
    compareGuides(TimeShares.GUIDE_COMPARISON * effort);
  }

  /** The last is preferred when narrow beams cannot tell them apart. */
  private List<Blend> blends() {
    if (makespan) {
      return List.of(Blend.SOFT, Blend.TIGHT, Blend.USUAL);
    }
    return problem.hasDueDates()
        ? List.of(Blend.FEW_LATE, Blend.USUAL, Blend.SOME_LATE)
        : List.of(Blend.USUAL);
  }

  private void smooth(int[] order, Blend blend, double effort) {
    if (run.over()) {
      return;
    }
    double began = run.budget().spent();
    Smoothing smoothing = new Smoothing(problem, order, blend);
    int rounds = Math.min(ROUNDS, 4 * problem.jobs());
    double progress = 0;
    for (int round = 1; progress < 1 && !run.over(); round++) {
      smoothing.refine(progress);
      run.budget().count(problem.jobs());
      double before = progress;
      progress = Math.max((double) round / rounds, (run.budget().spent() - began) / effort);
      if (progress >= (before < 0.5 ? 0.5 : 1)) {
        guides.add(smoothing.guide()); // the halfway one is softer, and safe from oscillation
      }
    }
  }

  /** Compares a guide from priced walks with the best so far. */
  void tryPairGuide(PairWalk walks, double effort) {
    Guide guide = guides.get(0).towards(walks, WALKS_PART);
    long ours = beam.search(guide, width, effort);
    long theirs = beam.search(guides.get(0), width, effort);

    guides.add(ours <= theirs ? 0 : 1, guide);
  }

  /** Sorts the guides by the orders that a narrow beam finds with them. */
  private void compareGuides(double effort) {
    width = Math.min(TRIAL_WIDTH, Math.max(8, beam.widthFor(effort)));
    Map<Guide, Long> costs = new HashMap<>();
    Collections.reverse(guides);
    for (Guide guide : guides) {
      costs.put(guide, run.over() ? Long.MAX_VALUE : beam.search(guide, width, 2 * effort));
    }
    // A narrow beam is noisy, so on a sum another guide must beat the finished one by 0.5%.
    costs.computeIfPresent(guides.get(0), (guide, cost) -> makespan ? cost : cost - cost / 200);
    guides.sort(Comparator.comparing(guide -> costs.getOrDefault(guide, Long.MAX_VALUE)));
  }

  /** Whether the beam held every label that it met, so that nothing is left to try. */
  boolean exhausted() {
    return !beam.filled() && !problem.countsLateJobs();
  }

  /** One wider pass, if it fits in this effort. */
  void widen(double effort) {
    if (beam.filled() && width < beam.widest() && beam.widthFor(effort) >= WIDENING * width) {
      width *= WIDENING;
      beam.search(guides.get(0), width, 2 * effort);
    }
  }

  /** Catches up, and then gives a proof a turn, which grows with the effort that it has used. */
  void takeTurnWith(Prover prover, double left, double used) {
    catchUp(Math.min(left, run.budget().spent()) * TimeShares.BEAM_IN_PROOF);
    prover.advance(
        Math.min(left, TimeShares.FIRST_PROOF_TURN + TimeShares.PROOF_TURN_GROWTH * used));
  }

  /** For the makespan the local search gains more than a narrow beam. */
  private void catchUp(double effort) {
    widen(effort);
    if (makespan && polished < TimeShares.BEAM_IN_PROOF * run.budget().spent()) {
      polished += effort;
      localSearch.polish(effort);
    }
  }

  /** Spends this effort on the widest pass that it allows, and on polishing. */
  void spend(double effort) {
    Budget budget = run.budget();
    double until = budget.spent() + effort;
    for (int before = 0; before != width; ) {
      before = width;
      widen(TimeShares.TRIAL_BEAM * effort);
    }
    boolean anneals = Annealing.suits(problem);
    double pass =
        (anneals ? TimeShares.BEAM_BEFORE_ANNEALING : TimeShares.LAST_BEAM)
            * (until - budget.spent());
    if (makespan && problem.priority().isEmpty()) {
      alternate(anneals ? until - annealingShare(until - budget.spent()) : until);
    } else if (beam.filled() && beam.widthFor(pass) > width) {
      width = beam.widthFor(pass);
      beam.search(guides.get(0), beam.widest(), pass);
    }
    if (exhausted()) {
      return;
    }
    if (anneals) {
      annealing.polish(until - budget.spent());
    } else {
      localSearch.polish(until - budget.spent());
    }
  }

  /**
   * Of some effort for the makespan: most if annealing can cool in it, and else enough to polish.
   */
  private double annealingShare(double effort) {
    double most = TimeShares.MAKESPAN_ANNEALING * effort;
    return annealing.canCool(most) ? most : TimeShares.MAKESPAN_POLISH * effort;
  }

  /**
   * For the makespan, a beam fits the middle of an order best, and the local search its end. So
   * they take turns, and each later beam keeps the incumbent's last jobs for its own end.
   */
  private void alternate(double until) {
    Budget budget = run.budget();
    for (int turn = 0; turn < TURNS && !exhausted() && !run.over(); turn++) {
      double part = (until - budget.spent()) / (TURNS - turn + 0.5);
      localSearch.polish((1 - TimeShares.BEAM_IN_TURN) * part);
      int count = Math.min(problem.jobs() / 4, problem.circuit().machines() * turn / 2);
      if (beam.search(
              guides.get(turn % 2), ending(count), beam.widest(), TimeShares.BEAM_IN_TURN * part)
          < Long.MAX_VALUE) {
        localSearch.explore(beam.found());
      }
    }
    if (!exhausted()) {
      localSearch.polish(until - budget.spent());
    }
  }

  /** The incumbent's last jobs, but for any that a twin must follow. */
  private int[] ending(int count) {
    int[] order = run.incumbent().order();
    boolean[] followed = new boolean[order.length];
    IntStream.range(0, order.length)
        .map(problem::twinBefore)
        .filter(twin -> twin != JobCircuit.NO_JOB)
        .forEach(twin -> followed[twin] = true);
    return Arrays.stream(order, order.length - count, order.length)
        .filter(job -> !followed[job])
        .toArray();
  }
}
