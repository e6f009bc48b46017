package tropic.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import tropic.bound.PathFlow;
import tropic.circuit.Ends;
import tropic.circuit.Problem;
import tropic.lag.LagProver;
import tropic.proof.Cluster;
import tropic.proof.Prover;
import tropic.proof.RootBounds;
import tropic.search.Budget;
import tropic.search.FirstOrder;
import tropic.search.Run;

/**
 * The default method. It divides the budget between the {@link Improver} and the {@link Prover}:
 * nearly all to the proof while that is estimated to fit, and else nearly all to better orders.
 */
public final class Engine {

  /** The format of checkpoints that begins with a proof over the lag network. */
  private static final int LAG_FORMAT = 3;

  private final Run run;
  private final Budget budget;
  private final Improver improver;
  private final RootBounds roots;
  private final Prover prover;
  private final LagProver lags;
  private final LagChoice lagChoice;
  private final boolean alone;
  private final double reach;

  /**
   * An engine for one run.
   *
   * @param lasting whether its state is saved, so that a later run can go on
   */
  public Engine(Run run, Optional<Cluster> cluster, boolean lasting) {
    this.run = run;
    budget = run.budget();
    improver = new Improver(run, run.memory() / 3);
    roots = new RootBounds(run);
    reach = lasting || cluster.isPresent() ? TimeShares.LONG_REACH : 1;
    long memory = Math.min(proofMemory(run), budget.collectableBytes());
    prover = new Prover(run, roots, reach, memory, cluster);
    lags = new LagProver(run, proofMemory(run));
    lagChoice = new LagChoice(run, improver, roots, prover, lags);
    alone = cluster.isEmpty();
    run.incumbent().offer(FirstOrder.of(run.problem()));
  }

  /** How many threads fit in a memory, whose working arrays may take a quarter as much again. */
  public static int threadsFor(Problem problem, long memory) {
    long jobs = problem.jobs();
    long wires = problem.circuit().gates().wires();
    long assignment = PathFlow.suits(problem) ? 4 * jobs * jobs : 0;
    return (int)
        Math.max(
            1, Math.min(Integer.MAX_VALUE, memory / 4 / (assignment + (24 * jobs + 2048) * wires)));
  }

  /** The bytes of whichever proof runs. The beam has the rest. */
  static long proofMemory(Run run) {
    return run.memory() * 2 / 3;
  }

  /** Whether the lag network would be tried for a problem, were there no cluster. */
  public static boolean triesLags(Problem problem) {
    return LagChoice.mayPay(problem);
  }

  /** Writes the open part of the proof. Only between steps, as in {@link Run#afterStep}. */
  public void write(DataOutput out) throws IOException {
    if (lags.isOpen()) {
      lags.write(out);
    }
    prover.write(out);
  }

  /** The oldest format of checkpoints that can hold what {@link #write} would write now. */
  public int formatVersion() {
    return lags.isOpen() ? LAG_FORMAT : prover.writesEnds() ? 2 : 1;
  }

  /** Takes up what was written for the same problem. Only before {@link #solve}. */
  public void read(DataInput in, int formatVersion) throws IOException {
    if (formatVersion == LAG_FORMAT) {
      lags.read(in);
    }
    prover.read(in);
  }

  /** By label: each family's bound at the root, within about half of the budget. */
  public Map<String, Long> rootBounds() {
    roots.addQuickest();
    improver.prepare(TimeShares.ORDER_FOR_BOUNDS * TimeShares.period(budget));
    Map<String, Long> bounds =
        roots.climb(
            TimeShares.BOUNDS * TimeShares.period(budget),
            TimeShares.BOUNDS * TimeShares.period(budget));
    roots
        .tour(TimeShares.TOUR * TimeShares.period(budget))
        .ifPresent(bound -> bounds.put("pair-tour", bound));
    lagChoice
        .bound(TimeShares.LAG_BOUND * TimeShares.period(budget))
        .ifPresent(bound -> bounds.put("lag-network", bound));
    return bounds;
  }

  /**
   * Searches until the run is over. The incumbent then has an order and a bound, however soon.
   *
   * @param prove whether to go past the root bound; if not, and with no limit, one period ends it
   */
  public void solve(boolean prove) {
    roots.addQuickest();
    budget.reserveForLastStep();
    roots.tour(TimeShares.TOUR * TimeShares.period(budget));
    if (run.over()) {
      return;
    } else if (Ends.suit(run.problem()) && !run.problem().circuit().couplesNeighbours()) {
      new EndsEngine(run, improver, roots, prover, reach).solve(prove);
      return;
    }
    improver.prepare(TimeShares.GUIDES * TimeShares.period(budget));
    if (run.over()) {
      return;
    }
    roots.climb(
        TimeShares.ROOT * TimeShares.period(budget),
        TimeShares.ROOT_WITH_PAIRS * TimeShares.period(budget));
    if (!run.over()) {
      roots
          .walks()
          .ifPresent(
              walks ->
                  improver.tryPairGuide(walks, TimeShares.PAIR_GUIDE * TimeShares.period(budget)));
    }
    boolean byLags = prove && alone && lagChoice.pays();
    do {
      double period = TimeShares.period(budget);
      double until = budget.spent() + period;
      if (byLags) {
        lags.advance(budget.left() > period ? period : TimeShares.FINAL_PROOF * period);
        byLags = !lags.stuck();
      }
      if (prove && !byLags) {
        prove(period);
      }
      if (!run.over() && !((byLags || prover.closing()) && budget.left() > period)) {
        double rest = Math.max(TimeShares.LEAST_IMPROVEMENT * period, until - budget.spent());
        improver.spend(Math.min(budget.left(), rest));
      }
    } while (!run.over() && (prove || (Double.isFinite(budget.left()) && !improver.exhausted())));
  }

  /** Proves, and between steps lets the beam catch up, since a better incumbent cuts more. */
  private void prove(double period) {
    double began = budget.spent();
    while (!run.over() && !prover.stuck()) {
      double used = budget.spent() - began;
      double left =
          (prover.closing() ? TimeShares.FINAL_PROOF : TimeShares.TRIAL_PROOFS) * period - used;
      if (left <= 0) {
        return;
      }
      improver.takeTurnWith(prover, left, used);
    }
  }
}
