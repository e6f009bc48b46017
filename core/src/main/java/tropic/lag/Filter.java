package tropic.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Drops each arc whose cheapest walk passes a cut, by a pass forwards. No order within the cut has
 * such an arc.
 */
final class Filter {
  private final Walks walks;
  private final int slack;

  /**
   * At the present position: the nodes that were reached, and by node the priced {@link Way} to it.
   */
  private int[] nodes;

  private long[] reach;

  private Filter(Walks walks, long[] arrivals, int cut) {
    this.walks = walks;
    slack = cut - walks.priceSum();
    nodes = IntStream.range(0, arrivals.length).toArray();
    reach = arrivals;
  }

  /**
   * The walks over the arcs that are left. The first position keeps the numbers of its nodes.
   *
   * @param arrivals by node of the first position: the priced ways to it
   */
  static Walks apply(Walks walks, long[] arrivals, int cut, Meter meter) {
    Network network = walks.network;
    Filter filter = new Filter(walks, arrivals, cut);
    List<Stage> stages = new ArrayList<>();
    long[][] ways = new long[network.jobs() + 1][];
    for (int position = network.depth(); position < ways.length; position++) {
      long[] all = walks.ways(position);
      ways[position] = Arrays.stream(filter.nodes).mapToLong(node -> all[node]).toArray();
      stages.add(
          filter.pass(
              network.stage(position),
              position < network.jobs() ? walks.ways(position + 1) : new long[0]));
      meter.count(3L * network.stage(position).arcCount);
    }
    return new Walks(new Network(network.depth(), stages, network.lags()), ways, walks.prices());
  }

  private Stage pass(Stage stage, long[] onward) {
    int[] prices = walks.prices();
    long[] nextReach = new long[onward.length];
    Arrays.fill(nextReach, Way.NONE);
    Stage kept = new Stage(nodes.length, stage.arcCount);
    for (int node : nodes) {
      for (int a = stage.first[node]; reach[node] != Way.NONE && a < stage.first[node + 1]; a++) {
        int job = Stage.job(stage.arcs[a]);
        int target = Stage.target(stage.arcs[a]);
        int cost = Way.without(reach[node], job) + stage.costs[a] - prices[job];
        if (Way.without(onward[target], job) <= slack - cost) {
          kept.addArc(target, job, stage.costs[a]);
          nextReach[target] = Way.or(nextReach[target], cost, job);
        }
      }
      kept.closeNode(stage.vectors[node]);
    }
    reach = nextReach;
    renumberTargets(kept);
    return Stage.joining(kept);
  }

  /** The targets that were reached keep their order. */
  private void renumberTargets(Stage stage) {
    int[] numbers = new int[reach.length];
    int[] reached = new int[reach.length];
    int count = 0;
    for (int node = 0; node < reach.length; node++) {
      numbers[node] = count;
      reached[count] = node;
      count += reach[node] == Way.NONE ? 0 : 1;
    }
    for (int a = 0; a < stage.arcCount; a++) {
      stage.arcs[a] = Stage.arc(numbers[Stage.target(stage.arcs[a])], Stage.job(stage.arcs[a]));
    }
    nodes = Arrays.copyOf(reached, count);
  }
}
