package tropic.plant.bound;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.plant.EqualStages;
import tropic.plant.Goal;
import tropic.plant.Plan;

/** Raises the {@link DualBound}s that suit a plant, one after the other, within some work. */
public final class DualBounds {
  /** The part of the work for {@link Batches}, where some stage has changeovers. */
  private static final double BATCHES = 0.5;

  /** So many of the busiest stages get their {@link Ramps}. */
  private static final int MOST_RAMPS = 3;

  /** A stage's bound is given up if it is under this part of the best after so many passes. */
  private static final double HOPELESS = 0.85;

  private static final int TRIAL_PASSES = 6;

  /** One of a stage is stopped after its nodes. The other shares them out by itself. */
  private record Task(String name, long nodes, Supplier<DualBound> start) {}

  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Map<String, Long> bounds = new LinkedHashMap<>();
  private @Nullable DualBound open;
  private @Nullable TimePrices prices;
  private long spent;
  private int passes;

  /** The plan is any good one. It guides the prices, and the bounds do not rest on it. */
  public DualBounds(Goal goal, Plan plan, long nodes) {
    Plant plant = goal.plant();
    PlantCost cost = goal.cost();
    PlantBound load = new PlantBound(plant, cost);
    long root = load.atRoot();
    bounds.put("stage-load", root);
    EqualStages.of(goal.inWorkingTime()).ifPresent(shop -> addRamps(shop, root, nodes));
    int[] stages =
        IntStream.range(0, plant.stages)
            .filter(stage -> Batches.suits(plant, cost, stage))
            .toArray();
    long forBatches = stages.length == 0 ? 0 : (long) (BATCHES * nodes);
    if (cost.form != PlantCost.Form.MAXIMUM) {
      tasks.add(
          new Task(
              "time-prices",
              Long.MAX_VALUE,
              () -> new TimePrices(plant, cost, plan, nodes - forBatches)));
    }
    for (int stage : stages) {
      // Most stages are soon given up.
      long own = 1 + forBatches / Math.min(2, stages.length);
      tasks.add(new Task("batches", own, () -> new Batches(plant, cost, load, stage, plan, own)));
    }
  }

  private void addRamps(EqualStages shop, long root, long nodes) {
    List<Ramps> all =
        IntStream.range(0, shop.stages()).mapToObj(stage -> new Ramps(shop, stage, root)).toList();
    all.stream()
        .sorted(Comparator.comparingLong(Ramps::bound).reversed())
        .limit(MOST_RAMPS)
        .forEach(ramps -> tasks.add(new Task("ramps", nodes / MOST_RAMPS, () -> ramps)));
  }

  public boolean done() {
    return tasks.isEmpty();
  }

  /** Present once the prices on time are found. */
  public Optional<TimePrices> prices() {
    return Optional.ofNullable(prices);
  }

  /** The best of them. */
  public long bound() {
    return Collections.max(bounds.values());
  }

  /** By name, for those that have begun. */
  public Map<String, Long> bounds() {
    return bounds;
  }

  /** Works for about so many nodes, towards the cost of the best plan. */
  public void run(long nodes, long target, BooleanSupplier halted) {
    for (long left = nodes; left > 0 && !done() && !halted.getAsBoolean(); ) {
      Task task = tasks.element();
      DualBound dual = open == null ? task.start.get() : open;
      open = dual;
      long work = dual.done() ? 0 : dual.pass(target);
      left -= work;
      spent += work;
      bounds.merge(task.name, dual.bound(), Math::max);
      boolean hopeless =
          !(dual instanceof TimePrices)
              && ++passes >= TRIAL_PASSES
              && dual.bound() < HOPELESS * bound();
      if (dual.done() || hopeless || spent >= task.nodes || bound() >= target) {
        prices = dual instanceof TimePrices found ? found : prices;
        tasks.remove();
        open = null;
        spent = 0;
        passes = 0;
      }
    }
  }
}
