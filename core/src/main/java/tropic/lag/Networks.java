package tropic.lag;

import java.util.Optional;
import tropic.bound.Flows;
import tropic.circuit.Problem;
import tropic.search.Run;

/**
 * Builds and prices a problem's networks. Times that are divided by a unit give far fewer lag
 * vectors. So coarse networks forecast what the exact one will take, and most of the ascent is done
 * on one.
 */
final class Networks {
  /** The coarse unit, as a part of the deviation of the jobs' times. */
  private static final double COARSE = 0.22;

  /** A coarse network is worth pricing if the exact one has so many times its vectors. */
  private static final double LEAST_SAVING = 5;

  /**
   * For each exact vector and pair of jobs: the effort of building and climbing. For each vector
   * and job: the bytes.
   */
  private static final double EFFORT = 6e-9;

  private static final double BYTES = 24;

  /** Each ascent gets this part of that effort, and at least the other. */
  private static final double ASCENT = 0.07;

  private static final double LEAST_ASCENT = 0.15;
  private static final int MOST_ROUNDS = 200;

  private final Run run;
  private final Problem problem;
  private final Scale scale;
  private final Flows flows;
  private final Meter meter;
  private final long memory;
  private final int unit;

  /** How many exact vectors there should be for each coarse one. */
  private double saving = 1;

  Networks(Run run, Scale scale, Flows flows, Meter meter, long memory) {
    this.run = run;
    problem = run.problem();
    this.scale = scale;
    this.flows = flows;
    this.meter = meter;
    this.memory = memory;
    unit = (int) Math.max(2, Math.round(COARSE * problem.loads().deviation()));
  }

  /**
   * The effort that the exact network should take; infinite, and found early, if that or the memory
   * is too much. The vectors grow as a power of the fineness, which two coarse networks show.
   * Blocking keeps that power low.
   */
  double forecast(double mostEffort) {
    double jobs = problem.jobs();
    double mostVectors = Math.min(mostEffort / (EFFORT * jobs * jobs), memory / (BYTES * jobs));
    int dimensions = problem.slots() - 1;
    double fewer =
        countVectors(2 * unit, mostVectors / StrictMath.pow(2 * unit, Math.min(2, dimensions)));
    double more =
        Double.isInfinite(fewer)
            ? fewer
            : countVectors(unit, mostVectors / StrictMath.pow(unit, Math.min(2, dimensions)));
    double power = Math.min(dimensions, StrictMath.log(more / fewer) / StrictMath.log(2));
    saving = StrictMath.pow(unit, Math.max(0, power));
    return more * saving <= mostVectors
        ? EFFORT * jobs * jobs * more * saving
        : Double.POSITIVE_INFINITY;
  }

  private double countVectors(int inUnit, double most) {
    ArcCosts costs = costs(inUnit);
    NetworkBuilder builder = builder(costs, costs.flowPrices(), roughCut(costs), (long) most);
    return builder.findNodes() ? builder.vectorCount() : Double.POSITIVE_INFINITY;
  }

  /**
   * Prices from the coarse network, or else those of path flow. After a finite {@link #forecast}.
   */
  int[] roughPrices(double forecast) {
    ArcCosts costs = costs(unit);
    int[] prices = costs.flowPrices();
    int cut = roughCut(costs);
    Optional<Network> network =
        saving < LEAST_SAVING
            ? Optional.empty()
            : builder(costs, prices, cut, Long.MAX_VALUE).build();
    return network
        .map(coarse -> new Subproblem(meter, Labels.root(), new Walks(coarse), -Scale.NEVER))
        .map(root -> climb(root, prices, cut, ascentEffort(forecast), () -> {}))
        .orElse(prices);
  }

  /** The network of all orders within a cut, if it fits. */
  Optional<Network> exact(int[] prices, int cut) {
    return builder(costs(1), prices, cut, Long.MAX_VALUE).build();
  }

  static double ascentEffort(double forecast) {
    return Math.max(LEAST_ASCENT, ASCENT * forecast);
  }

  /** Climbs for about an effort, counted in work, and returns the best prices. */
  int[] climb(Subproblem root, int[] prices, int cut, double effort, Runnable afterRound) {
    Ascent ascent = new Ascent(scale, root, prices, cut);
    double work = Meter.workOf(effort);
    do {
      work -= root.work();
      ascent.round();
      afterRound.run();
    } while (work > 0 && !ascent.settled() && ascent.rounds() < MOST_ROUNDS);
    return ascent.finish();
  }

  private ArcCosts costs(int inUnit) {
    return new ArcCosts(problem.circuit(), inUnit, scale, flows);
  }

  /** Rounding mostly spoils a closely fitted order, while others fit as well as it did. */
  private int roughCut(ArcCosts costs) {
    return Math.min(scale.ofCost(run.incumbent().cost()), costs.ofOrder(run.incumbent().order()));
  }

  private NetworkBuilder builder(ArcCosts costs, int[] prices, int cut, long mostVectors) {
    return new NetworkBuilder(meter, scale, costs, prices, cut, mostVectors, memory);
  }
}
