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
    long memory = Math.min(run.memory() * 2 / 3, budget.collectableBytes());
    prover = new Prover(run, roots, reach, memory, cluster);
    lags = new LagProver(run, run.memory() * 2 / 3);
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
    improver.prepare(TimeShares.ORDER_FOR_BOUNDS * period());
    Map<String, Long> bounds =
        roots.climb(TimeShares.BOUNDS * period(), TimeShares.BOUNDS * period());
    roots.tour(TimeShares.TOUR * period()).ifPresent(bound -> bounds.put("pair-tour", bound));
    double effort = TimeShares.LAG_BOUND * period();
    if (Double.isFinite(forecastLags(effort))) {
      lags.rootBound(effort / 2).ifPresent(bound -> bounds.put("lag-network", bound));
    }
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
    roots.tour(TimeShares.TOUR * period());
    if (run.over()) {
      return;
    } else if (Ends.suit(run.problem()) && !run.problem().circuit().couplesNeighbours()) {
      solveFromBothEnds(prove);
      return;
    }
    improver.prepare(TimeShares.GUIDES * period());
    if (run.over()) {
      return;
    }
    roots.climb(TimeShares.ROOT * period(), TimeShares.ROOT_WITH_PAIRS * period());
    if (!run.over()) {
      roots
          .walks()
          .ifPresent(walks -> improver.tryPairGuide(walks, TimeShares.PAIR_GUIDE * period()));
    }
    boolean byLags = prove && alone && lagsPay();
    do {
      double period = period();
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

  /**
   * Whether to prove by the lag network. The layered proof goes first, for a moment and then for as
   * long as it is estimated to be the quicker. Meanwhile the beam looks for a good order, without
   * which the network is far larger.
   */
  private boolean lagsPay() {
    if (run.over() || !lagsMayPay(run.problem())) {
      return false;
    } else if (lags.isOpen()) {
      forecastLags(Double.POSITIVE_INFINITY);
      return roots.flows().isPresent();
    }
    proveWhileQuickerThan(TimeShares.LEAST_LAG_EFFORT);
    double forecast = forecastLags(TimeShares.LAG_NETWORK * budget.left());
    if (Double.isInfinite(forecast)) {
      return false;
    }
    proveWhileQuickerThan(forecast);
    improver.spend(TimeShares.ORDER_FOR_LAGS * Math.max(forecast, TimeShares.LEAST_LAG_EFFORT));
    return true;
  }

  /** Under no-wait the pair bound is as strong as the network, and needs none. */
  public static boolean lagsMayPay(Problem problem) {
    return problem.jobs() >= TimeShares.FEWEST_JOBS_FOR_LAGS
        && LagProver.suits(problem)
        && problem.distances().isEmpty();
  }

  private double forecastLags(double mostEffort) {
    return roots
        .flows()
        .map(flows -> lags.forecast(flows, mostEffort))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * A trial that is short beside another method's effort, and more while the whole proof should
   * take less.
   */
  private void proveWhileQuickerThan(double effort) {
    double began = budget.spent();
    while (!run.over()
        && !prover.stuck()
        && budget.spent() - began
            < (prover.estimate() < effort ? 2 : TimeShares.TRIAL_BEFORE_LAGS) * effort) {
      takeProofTurn(TimeShares.TRIAL_BEFORE_LAGS * effort, budget.spent() - began);
    }
  }

  /** Orders and proof take turns that grow, since either may end the solve at any time. */
  private void solveFromBothEnds(boolean prove) {
    EndsImprover ends = new EndsImprover(run, run.memory() / 3);
    ends.begin();
    boolean climbed = false;
    double until = Double.isFinite(budget.left()) ? Double.POSITIVE_INFINITY : period();
    while (!run.over() && (prove || (budget.spent() < until && !ends.exhausted()))) {
      double turn = TimeShares.FIRST_ENDS_TURN + TimeShares.ENDS_TURN_GROWTH * budget.spent();
      double proof = prove && prover.fromBothEnds() ? proofShare() : 0;
      turn = budget.left() < 1.5 * turn ? budget.left() : turn;
      ends.spend((1 - proof) * turn);
      if (proof > 0) {
        prover.advance(proof * turn);
      }
      if (!climbed
          && proof < TimeShares.UNSURE_PROOF
          && budget.spent() > TimeShares.BEFORE_ROOT * period()) {
        climbed = true;
        roots.climb(TimeShares.ROOT * period(), 0);
        if (run.problem().jobs() <= TimeShares.FEW_JOBS && !run.over()) {
          improver.prepare(TimeShares.GUIDES * period());
          improver.spend(TimeShares.FORWARD_BEAM * period());
        }
      }
    }
    if (!climbed && !run.over()) {
      roots.climb(TimeShares.ROOT * period(), 0);
    }
  }

  private double proofShare() {
    double estimate = prover.estimate();
    if (prover.closing()
        && (estimate < reach * budget.left() || Double.isInfinite(budget.left()))) {
      return TimeShares.FINAL_PROOF;
    }
    long gap = run.incumbent().cost() - run.incumbent().bound();
    boolean outOfReach =
        Double.isFinite(estimate)
            ? estimate > TimeShares.OUT_OF_REACH * budget.left()
            : !prover.closing()
                && budget.spent() > TimeShares.BEFORE_WIDE_GAP
                && gap > TimeShares.WIDE_GAP * run.problem().loads().deviation();
    return outOfReach ? TimeShares.TRIAL_PROOFS : TimeShares.UNSURE_PROOF;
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
      takeProofTurn(left, used);
    }
  }

  private void takeProofTurn(double left, double used) {
    improver.catchUp(Math.min(left, budget.spent()) * TimeShares.BEAM_IN_PROOF);
    prover.advance(
        Math.min(left, TimeShares.FIRST_PROOF_TURN + TimeShares.PROOF_TURN_GROWTH * used));
  }

  private double period() {
    return Math.min(
        budget.left(),
        Math.max(TimeShares.FIRST_PERIOD, TimeShares.PERIOD_GROWTH * budget.spent()));
  }
}
