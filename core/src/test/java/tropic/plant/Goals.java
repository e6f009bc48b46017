package tropic.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.engine.PlantEngine;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.plant.bound.DualBounds;
import tropic.plant.proof.PlantProof;

/** Seeded plants for the fast paths, and goals over them. */
public final class Goals {
  private Goals() {}

  public static Goal of(FlowShop shop, Objective objective) {
    Plant plant = new Plant(shop);
    return new Goal(
        plant, new PlantCost(shop, plant, objective), new Pins(plant, new int[plant.machines][0]));
  }

  public static Plan byRules(Goal goal) {
    BestPlan best = new BestPlan(goal);
    PlantEngine.begin(goal, best, () -> false);
    return best.plan().orElseThrow();
  }

  public static DualBounds bounds(Goal goal, long nodes) {
    Plan plan = byRules(goal);
    DualBounds bounds = new DualBounds(goal, plan, nodes);
    bounds.run(Long.MAX_VALUE, goal.cost().of(plan.completions()) + 1, () -> false);
    return bounds;
  }

  /** By the proof alone, with no prices. */
  public static long optimum(Goal goal) {
    PlantProof proof = new PlantProof(goal);
    proof.run(Long.MAX_VALUE, goal.cost().of(byRules(goal).completions()) + 1);
    return goal.cost().of(proof.best().completions());
  }

  /** By the plain rules. */
  public static Schedule schedule(FlowShop shop, Plant plant, Plan plan) {
    int[][] sequences = plan.sequences(plant);
    Map<String, List<String>> names = new HashMap<>();
    for (int k = 0; k < sequences.length; k++) {
      names.put(
          shop.machines().get(k),
          Arrays.stream(sequences[k]).mapToObj(job -> shop.jobs().get(job).name()).toList());
    }
    return Schedule.of(shop, names);
  }

  public static FlowShop equalMachines(Random random, int jobs, int mostStages, int mostWidth) {
    int[] widths = random.ints(1 + random.nextInt(mostStages), 1, mostWidth + 1).toArray();
    FlowShop.Builder builder = stages(widths);
    int longest = 2 + random.nextInt(60);
    for (int job = 0; job < jobs; job++) {
      builder.job(
          Job.named("J" + job)
              .processing(
                  Arrays.stream(widths)
                      .flatMap(
                          width -> {
                            int time = 1 + random.nextInt(longest);
                            return IntStream.range(0, width).map(k -> time);
                          })
                      .asDoubleStream()
                      .toArray()));
    }
    return builder.build();
  }

  /** With unequal machines, skips, weights, releases and changeovers between families. */
  public static FlowShop families(Random random, int jobs, int mostStages, int mostWidth) {
    int[] widths = random.ints(1 + random.nextInt(mostStages), 1, mostWidth + 1).toArray();
    int machines = Arrays.stream(widths).sum();
    int longest = 5 + random.nextInt(300);
    List<String> families = List.of("a", "b", "c");
    FlowShop.Builder builder = stages(widths);
    double[][][] tables = new double[machines][3][3];
    for (int k = 0; k < machines; k++) {
      double[][] times = tables[k];
      for (int at = 0; at < 9; at++) {
        times[at / 3][at % 3] = at % 4 == 0 && random.nextInt(5) > 0 ? 0 : random.nextInt(longest);
      }
    }
    builder.familyChangeover(families, tables);
    for (int job = 0; job < jobs; job++) {
      double[] times =
          random
              .ints(machines, 0, longest)
              .mapToDouble(time -> random.nextInt(6) == 0 ? Job.SKIP : time)
              .toArray();
      times[random.nextInt(machines)] = 1 + random.nextInt(longest);
      builder.job(
          Job.named("J" + job)
              .processing(times)
              .family(families.get(random.nextInt(3)))
              .weight(1 + random.nextInt(4))
              .release(random.nextInt(3) * random.nextInt(longest / 4))
              .due(random.nextInt(jobs * longest / 2)));
    }
    return builder.build();
  }

  private static FlowShop.Builder stages(int[] widths) {
    FlowShop.Builder builder = FlowShop.builder(Arrays.stream(widths).sum()).overtaking(true);
    for (int stage = 0, first = 1; stage < widths.length; first += widths[stage++]) {
      builder.stage(
          "S" + stage,
          IntStream.range(first, first + widths[stage]).mapToObj(k -> "M" + k).toList());
    }
    return builder;
  }
}
