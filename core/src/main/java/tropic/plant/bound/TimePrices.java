package tropic.plant.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.grid.Grid;
import tropic.plant.Orders;
import tropic.plant.Plan;

/**
 * A lower bound on a sum over the jobs, by Lagrangian relaxation of the machines' capacity (Luh and
 * Hoitomt 1993). Each machine has a price for each stretch of its time. Every job alone takes its
 * cheapest {@link Routes route}, and what all the machines' time is worth is taken off.
 *
 * <p>The prices rise where the routes crowd. They begin on a coarse grid of time, which is quick,
 * and the step is halved from level to level.
 */
public final class TimePrices implements DualBound {
  /** How many steps the best plan lasts on the first level, at least, and on any, at most. */
  private static final int FEWEST_STEPS = 96;

  private static final int MOST_STEPS = 1 << 14;

  /** A price holds for so many steps. */
  private static final int WIDTH = 2;

  /** The last level must have room for so many passes. */
  private static final int FEWEST_PASSES = 6;

  private static final double FIRST_STRIDE = 0.2;
  private static final double LATER_STRIDE = 0.02;

  private final Plant plant;
  private final PlantCost cost;
  private final List<Pool> pools;
  private final int horizon;
  private final long parts;
  private final int lastStep;
  private int step;
  private Routes routes;

  /** Its prices are by pool, then cell. */
  private Ascent ascent;

  /** The nodes for this level and those to come, as this one began. */
  private long nodesLeft;

  private long bound;
  private boolean done;

  /**
   * @param plan a good one, which gives the first prices, and shows how far they are needed
   * @param nodes about how many it may take in all
   */
  TimePrices(Plant plant, PlantCost cost, Plan plan, long nodes) {
    int end = plant.worked(Arrays.stream(plan.completions()).max().orElseThrow());
    this.plant = plant;
    this.cost = cost;
    nodesLeft = nodes;
    pools = Pool.of(plant);
    step = Integer.highestOneBit(Math.max(1, end / FEWEST_STEPS));
    int cell = step * WIDTH;
    horizon = Math.min(Grid.CAPACITY / 4, end + end / 4) / cell * cell + cell;
    double highest = Arrays.stream(cost.weight).asDoubleStream().sum() + 1;
    parts = (long) (LARGEST / (highest * horizon));
    lastStep = finestStep(end, nodes);
    routes = new Routes(plant, cost, pools, horizon, step, parts);
    double[] limits = new double[pools.size() * (horizon / cell)];
    Arrays.fill(limits, highest);
    ascent = new Ascent(firstPrices(plan, cell), limits, FIRST_STRIDE);
    done = parts == 0;
  }

  /**
   * At the busiest stage, a machine's time is worth the weight of the jobs still to come, unless
   * due dates count.
   */
  private double[] firstPrices(Plan plan, int cell) {
    int[][] sequences = plan.sequences(plant);
    IntToDoubleFunction load =
        k -> Arrays.stream(sequences[k]).mapToDouble(job -> plant.work(job, k)).sum();
    int busiest =
        Orders.sorted(
            plant.stages,
            stage ->
                -IntStream.range(plant.first[stage], plant.first[stage + 1])
                    .mapToDouble(load)
                    .average()
                    .orElseThrow())[0];
    int cells = horizon / cell;
    double[] prices = new double[pools.size() * cells];
    for (int p = 0; p < pools.size() && !cost.usesDueDates; p++) {
      Pool pool = pools.get(p);
      for (int k = pool.machine();
          pool.stage() == busiest && k < pool.machine() + pool.count();
          k++) {
        long time = pool.available();
        for (int job : sequences[k]) {
          time += plant.work(job, k);

          for (int c = 0; c < Math.min(cells, time / cell); c++) {
            prices[p * cells + c] += (double) cost.weight[job] / pool.count();
          }
        }
      }
    }
    return prices;
  }

  private int finestStep(int end, long nodes) {
    double pairs =
        pools.stream()
            .mapToLong(
                pool ->
                    IntStream.range(0, plant.jobs)
                        .filter(job -> plant.takes(job, pool.machine()))
                        .count())
            .sum();
    int finest = step;
    while (finest > 1
        && end / finest < MOST_STEPS / 2
        && 2 * pairs * end / finest * FEWEST_PASSES * levels(finest / 2)
            < (double) nodes * STEPS_A_NODE) {
      finest /= 2;
    }
    return finest;
  }

  /** How many levels there are from this one down to some step. */
  private int levels(int finest) {
    return 1 + Integer.numberOfTrailingZeros(step / finest);
  }

  @Override
  public boolean done() {
    return done;
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public long pass(long target) {
    long began = routes.tried;
    int cell = step * WIDTH;
    int cells = horizon / cell;
    double[] overload = new double[ascent.prices.length];
    long sum = 0;
    price(ascent.prices);
    for (int p = 0; p < pools.size(); p++) {
      sum -= pools.get(p).count() * routes.worth(p, 0);
      Arrays.fill(overload, p * cells, (p + 1) * cells, -(double) pools.get(p).count() * cell);
    }
    for (int job = 0; job < plant.jobs; job++) {
      sum += routes.cheapest(job);
      addLoad(job, cell, overload);
    }
    bound = Math.max(bound, -Math.floorDiv(routes.rounding() - sum, parts));
    ascent.step((double) sum / parts, overload, (double) target);
    routes.tried += overload.length + (long) plant.jobs * plant.stages;
    long nodes = 1 + (routes.tried - began) / STEPS_A_NODE;
    if (ascent.hasSettled() || routes.tried / STEPS_A_NODE >= nodesLeft / levels(lastStep)) {

      refine();
    }
    return nodes;
  }

  private void price(double[] prices) {
    int cells = prices.length / pools.size();
    for (int p = 0; p < pools.size(); p++) {
      routes.price(p, Arrays.copyOfRange(prices, p * cells, (p + 1) * cells), WIDTH);
    }
  }

  /** The bound for the nodes of a proof, by the best prices; empty if there are none. */
  public Optional<PricedRest> rest() {
    price(ascent.best);
    return parts == 0 ? Optional.empty() : Optional.of(new PricedRest(plant, routes));
  }

  private void addLoad(int job, int cell, double[] overload) {
    for (int stage = 0; stage < plant.stages; stage++) {
      int p = routes.taken[job][stage];
      if (p != Plant.NONE) {
        int start = routes.starts[job][stage] * step;
        int to = Math.min(horizon, start + routes.held(pools.get(p), job));
        for (int from = Math.max(0, start - routes.lead(pools.get(p), job));
            from < to;
            from += cell - from % cell) {
          overload[p * (horizon / cell) + from / cell] += Math.min(to - from, cell - from % cell);
        }
      }
    }
  }

  private void refine() {
    done = step == lastStep;
    if (!done) {
      nodesLeft -= routes.tried / STEPS_A_NODE;
      step /= 2;
      routes = new Routes(plant, cost, pools, horizon, step, parts);
      ascent = ascent.doubled(LATER_STRIDE);
    }
  }
}
