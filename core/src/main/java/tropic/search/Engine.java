package tropic.search;

import java.util.Map;
import tropic.bound.PathFlow;
import tropic.circuit.Problem;

/**
 * The default method. It divides the budget between the {@link Improver} and the {@link Prover}:
 * nearly all to the proof while that is foretold to fit, and else nearly all to better orders.
 */
public final class Engine {
  /** Longer budgets are planned in periods that start at this effort, and grow. */
  private static final double FIRST_PERIOD = 60;

  private final Run run;
  private final Budget budget;
  private final Improver improver;
  private final Prover prover;

  private Engine(Run run) {
    this.run = run;
    budget = run.budget();
    improver = new Improver(run, run.memory() / 3);
    prover = new Prover(run, Math.min(run.memory() * 2 / 3, budget.collectableBytes()));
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

  /**
   * Searches until the run is over. The incumbent then has an order and a bound, however soon.
   *
   * @param prove whether to go past the root bound; if not, and with no limit, one period ends it
   */
  public static void solve(Run run, boolean prove) {
    run.incumbent().offer(Improver.firstOrder(run.problem()));
    new Engine(run).search(prove);
  }

  /** By name: each relaxation's bound at the root, within about half of the budget. */
  public static Map<String, Long> rootBounds(Run run) {
    run.incumbent().offer(Improver.firstOrder(run.problem()));
    Engine engine = new Engine(run);
    engine.prover.glance();
    engine.improver.prepare(0.05 * engine.period()); // the ascent aims at the incumbent
    Map<String, Long> bounds = engine.prover.climb(0.45 * engine.period());
    engine.prover.tour(0.5 * engine.period()).ifPresent(bound -> bounds.put("pair-tour", bound));
    return bounds;
  }

  private void search(boolean prove) {
    prover.glance();
    budget.reserveForLastStep();
    prover.tour(0.5 * period());
    if (run.over()) {
      return;
    }
    improver.prepare(0.08 * period());
    if (run.over()) {
      return;
    }
    prover.climb(0.04 * period());
    if (!run.over()) {
      prover.walks().ifPresent(walks -> improver.challenge(walks, 0.02 * period()));
    }
    do {
      double period = period();
      double until = budget.spent() + period;
      if (prove) {
        prove(period);
      }
      if (!run.over() && !(prover.closing() && budget.left() > period)) {
        improver.spend(Math.min(budget.left(), Math.max(0.1 * period, until - budget.spent())));
      }
    } while (!run.over() && (prove || (Double.isFinite(budget.left()) && !improver.exhausted())));
  }

  /** Proves, and between steps lets the beam catch up, since a better incumbent cuts more. */
  private void prove(double period) {
    double began = budget.spent();
    while (!run.over() && !prover.stuck()) {
      double used = budget.spent() - began;
      double left = (prover.closing() ? 0.85 : 0.06) * period - used;
      if (left <= 0) {
        return;
      }
      improver.widen(Math.min(left, budget.spent()) * 0.1);
      prover.advance(Math.min(left, 0.01 + 0.2 * used));
    }
  }

  private double period() {
    return Math.min(budget.left(), Math.max(FIRST_PERIOD, 3 * budget.spent()));
  }
}
