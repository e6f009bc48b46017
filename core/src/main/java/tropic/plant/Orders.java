package tropic.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;

/** Orders of a plant's jobs that keep their rules of precedence. */
public final class Orders {
  /** Jobs of one kind are run together within windows of so many of the order. */
  private static final int WINDOW = 24;

  private Orders() {}

  /** The rules of thumb that a search starts from. */
  public static List<int[]> byRules(Plant plant, PlantCost cost) {
    double[] load = new double[plant.jobs];
    double[] slope = new double[plant.jobs];
    for (int job = 0; job < plant.jobs; job++) {
      for (int stage = 0; stage < plant.stages; stage++) {
        double share = (double) plant.leastWork(job, stage) / plant.width(stage);
        load[job] += share;
        slope[job] += share * (plant.stages - 1 - 2 * stage);
      }
    }
    List<IntToDoubleFunction> keys =
        List.of(
            job -> job,
            job -> load[job] / cost.weight[job],
            job -> cost.workedDue[job] + load[job] / (1 + cost.weight[job]),
            job -> plant.release[job] + load[job],
            job -> slope[job]);
    List<int[]> orders = new ArrayList<>();
    for (IntToDoubleFunction key : keys) {
      int[] order = sorted(plant.jobs, key);
      orders.add(allowed(plant, order));
      if (plant.hasChangeovers) {
        int[] grouped =
            sorted(
                plant.jobs,
                at -> Math.floor((double) at / WINDOW) * plant.jobs + plant.kind(order[at]));
        orders.add(allowed(plant, Arrays.stream(grouped).map(at -> order[at]).toArray()));
      }
    }
    return orders;
  }

  /** The numbers under a count, by a key. */
  public static int[] sorted(int count, IntToDoubleFunction key) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(it -> it)
        .toArray();
  }

  /** The same order, with each job's predecessors pulled before it. */
  public static int[] allowed(Plant plant, int[] order) {
    return pulled(order, job -> Arrays.stream(plant.predecessors[job]));
  }

  /** The same for one stage, where each job also follows the one before it on its machine. */
  static int[] merged(Plant plant, int[] order, int[] before, int[] machines) {
    return pulled(
        order,
        job ->
            IntStream.concat(
                IntStream.of(before[job]).filter(it -> it != Plant.NONE),
                Arrays.stream(plant.predecessors[job])
                    .filter(
                        it ->
                            before[it] != job
                                && machines[it] != Plant.NONE
                                && machines[job] != Plant.NONE
                                && machines[it] != machines[job])));
  }

  /** The same for any needs. Those that go in a circle are cut where it closes. */
  public static int[] pulled(int[] order, IntFunction<IntStream> needs) {
    IntStream.Builder done = IntStream.builder();
    BitSet seen = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    for (int root : order) {
      for (int next = seen.get(root) ? Plant.NONE : root; next != Plant.NONE || !path.isEmpty(); ) {
        if (next == Plant.NONE) {
          done.add(path.pop());
        } else {
          seen.set(next);
          path.push(next);
        }
        next =
            path.isEmpty()
                ? Plant.NONE
                : needs
                    .apply(path.element())
                    .filter(it -> !seen.get(it))
                    .findFirst()
                    .orElse(Plant.NONE);
      }
    }
    return done.build().toArray();
  }
}
