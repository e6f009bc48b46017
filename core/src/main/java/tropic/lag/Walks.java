package tropic.lag;

import java.util.Arrays;

/**
 * The cheapest walks from each node of a network to its end, where each arc costs its job's price
 * less. A walk may take a job twice, or never. An order takes each once, so for any prices it costs
 * at least the cheapest walk plus the sum of the prices (Detienne, Sadykov and Tanaka, 2016). A
 * pass costs O(arcs).
 */
final class Walks {
  /** Fewer nodes than this are not worth a thread. */
  private static final int LEAST_RANGE = 2000;

  final Network network;

  /** By position, then node: its {@link Way}. */
  private final long[][] ways;

  private int[] prices;
  private int priceSum;

  Walks(Network network) {
    this(network, new long[network.jobs() + 1][], new int[0]);
    for (int position = network.depth(); position < ways.length; position++) {
      ways[position] = new long[network.stage(position).nodeCount];
    }
    Arrays.fill(ways[network.jobs()], Way.END);
  }

  /** Walks that are known already, at these prices. */
  Walks(Network network, long[][] ways, int[] prices) {
    this.network = network;
    this.ways = ways;
    this.prices = prices;
    priceSum = Arrays.stream(prices).sum();
  }

  /** The same walks from one position later. The two share their arrays. */
  Walks rest() {
    long[][] later = ways.clone();
    later[network.depth()] = new long[0];
    return new Walks(network.from(network.depth() + 1), later, prices);
  }

  int[] prices() {
    return prices;
  }

  int priceSum() {
    return priceSum;
  }

  long[] ways(int position) {
    return ways[position];
  }

  /** Works out the walks at new prices. */
  void price(int[] newPrices, Meter meter) {
    prices = newPrices;
    priceSum = Arrays.stream(prices).sum();
    for (int position = network.jobs() - 1; position >= network.depth(); position--) {
      Stage stage = network.stage(position);
      long[] here = ways[position];
      long[] next = ways[position + 1];
      meter
          .pool()
          .split(
              stage.nodeCount,
              LEAST_RANGE,
              (thread, from, to) -> relax(stage, from, to, next, here));
      meter.count(stage.arcCount);
    }
  }

  private void relax(Stage stage, int from, int to, long[] next, long[] here) {
    int[] first = stage.first;
    int[] arcs = stage.arcs;
    int[] costs = stage.costs;
    int[] price = prices;
    for (int node = from, a = first[from]; node < to; node++) {
      int cheapest = Scale.NEVER;
      int second = Scale.NEVER;
      int bestJob = 0;
      for (int end = first[node + 1]; a != end; a++) {
        int job = Stage.job(arcs[a]);
        int cost = costs[a] - price[job] + Way.without(next[Stage.target(arcs[a])], job);
        bestJob ^= (bestJob ^ job) & ((cost - cheapest) >> 31);
        second = Math.min(second, Math.max(cheapest, cost));
        cheapest = Math.min(cheapest, cost);
      }
      here[node] = Way.of(cheapest, second, bestJob);
    }
  }

  /** The priced cost of the cheapest walk that starts with an arc. */
  private int through(int position, Stage stage, int a) {
    int job = Stage.job(stage.arcs[a]);
    return stage.costs[a]
        - prices[job]
        + Way.without(ways[position + 1][Stage.target(stage.arcs[a])], job);
  }

  /**
   * Takes a weight off each job, as often as the cheapest walk from a node of the first position
   * has it.
   */
  void subtractWalk(int start, int lastJob, double weight, double[] byJob) {
    for (int position = network.depth(), node = start, before = lastJob;
        position < network.jobs();
        position++) {
      Stage stage = network.stage(position);
      int best = -1;
      int least = Integer.MAX_VALUE;
      for (int a = stage.first[node]; a < stage.first[node + 1]; a++) {
        int cost = through(position, stage, a);
        if (cost < least && Stage.job(stage.arcs[a]) != before) {
          least = cost;
          best = a;
        }
      }
      if (best < 0) {
        return;
      }
      before = Stage.job(stage.arcs[best]);
      node = Stage.target(stage.arcs[best]);
      byJob[before] -= weight;
    }
  }
}
