package tropic.plant.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.RandomPlants;
import tropic.Rounds;
import tropic.circuit.Plant;
import tropic.model.Closure;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.WorkCalendar;
import tropic.plant.EqualStages;
import tropic.plant.Goal;
import tropic.plant.Goals;
import tropic.plant.Orders;
import tropic.plant.Plan;

/** Each fast way to time a plan, against the plain one. */
class FastPathsTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", Rounds.of(300)));
  }

  private static Random random(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void timingWhatChangedGivesThePlainTimes(long seed) {
    Random random = random(seed);
    FlowShop shop =
        seed % 2 == 0
            ? Goals.families(random, 2 + random.nextInt(25), 4, 5)
            : RandomPlants.any(seed, 14, Double.MAX_VALUE);
    Goal goal = Goals.of(shop, Objective.TOTAL_COMPLETION);
    Plant plant = goal.plant();
    Plan start = Goals.byRules(goal);
    Lists lists =
        random.nextBoolean()
            ? Lists.of(goal, start, seed % 3 == 0)
            : Lists.dispatching(goal, start.lists()[0], seed % 3 == 0);
    Plan first = lists.timedPlan();
    if (!lists.dispatched) {
      assertThat(first.completions()).isEqualTo(start.completions());
    }
    Moves moves = new Moves(plant, lists, new SplittableRandom(seed));
    for (int move = 0; move < 40; move++) {
      if (moves.make()) {
        if (!plant.hasPrecedence) {
          lists.time(random.nextInt(plant.jobs));
        }
        if (lists.time(plant.jobs) && random.nextBoolean()) {
          lists.keep();
        } else {
          moves.undo();
        }
      }
    }
    Plan plan = lists.plan();
    assertThat(plan.completions())
        .isEqualTo(goal.cost().completions(Goals.schedule(shop, plant, plan)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theQuickTimingChoosesTheMachinesOfThePlainOne(long seed) {
    Random random = random(seed);
    Goal goal = Goals.of(Goals.families(random, 20, 3, 7), Objective.MAKESPAN);
    Plant plant = goal.plant();
    assertThat(QuickTiming.suits(goal)).isTrue();
    StageList before = new StageList(plant.jobs);
    int[] free = IntStream.range(0, plant.jobs).map(job -> Plant.NONE).toArray();
    for (int stage = 0; stage < plant.stages; stage++) {
      StageList quick = new StageList(plant.jobs);
      System.arraycopy(
          Orders.sorted(plant.jobs, job -> job * 7 % plant.jobs), 0, quick.jobs, 0, plant.jobs);
      StageList plain = new StageList(plant.jobs);
      plain.copy(quick);
      int cut = random.nextInt(plant.jobs);
      new QuickTiming(plant, seed % 2 == 0).time(stage, quick, 0, cut, before, free);
      new QuickTiming(plant, seed % 2 == 0).time(stage, quick, cut, plant.jobs, before, free);
      new Decoder(goal, seed % 2 == 0).time(stage, plain, 0, plant.jobs, before, free);
      assertThat(quick).usingRecursiveComparison().isEqualTo(plain);
      before = plain;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePipelineTimesItsListsAsThePlainRulesDo(long seed) {
    Random random = random(seed);
    FlowShop shop = Goals.equalMachines(random, 1 + random.nextInt(30), 5, 8);
    Goal goal = Goals.of(shop, Objective.MAKESPAN);
    Pipeline pipeline = new Pipeline(EqualStages.of(goal).orElseThrow());
    int[] order = IntStream.range(0, goal.plant().jobs).toArray();
    int makespan = pipeline.dispatch(order);
    int[][] lists =
        IntStream.range(0, goal.plant().stages)
            .mapToObj(stage -> stage == 0 ? order : pipeline.leaving(stage - 1))
            .toArray(int[][]::new);
    Plan plan = Lists.of(goal, lists).timedPlan();
    assertThat(goal.cost().of(goal.cost().completions(Goals.schedule(shop, goal.plant(), plan))))
        .isEqualTo(makespan);
    assertThat(
            Arrays.stream(pipeline.leaving(lists.length - 1))
                .map(job -> plan.completions()[job])
                .toArray())
        .isSorted();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlanFromTheMirrorIsNoLonger(long seed) {
    Random random = random(seed);
    Goal goal =
        Goals.of(Goals.equalMachines(random, 1 + random.nextInt(30), 5, 6), Objective.MAKESPAN);
    EqualStages shop = EqualStages.of(goal).orElseThrow();
    Plan start = Goals.byRules(goal);
    int inMirror =
        new Pipeline(shop.mirrored())
            .dispatch(Orders.sorted(shop.jobs(), job -> -start.completions()[job]));
    Plan plan = new OrderAnnealing(goal, shop, start, true, new SplittableRandom(seed)).best();
    assertThat(goal.cost().of(plan.completions())).isLessThanOrEqualTo(inMirror);
  }

  /** The sum that the moves keep up to date is the one that a sweep finds afresh. */
  @ParameterizedTest
  @MethodSource("seeds")
  void sweepsPriceEachMoveExactly(long seed) {
    Random random = random(seed);
    Goal goal =
        Goals.of(Goals.equalMachines(random, 1 + random.nextInt(30), 5, 4), Objective.MAKESPAN);
    EqualStages shop = EqualStages.of(goal).orElseThrow();
    PathSweeps sweeps = new PathSweeps(goal, shop, Goals.byRules(goal), new SplittableRandom(seed));
    sweeps.cool(shop.meanWork(), shop.meanWork() / 10);
    for (int sweep = 0; sweep < 5; sweep++) {
      assertThat(sweeps.sweep(3)).isCloseTo(sweeps.sweep(0), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sharedClosedTimeChangesNoCost(long seed) {
    Random random = random(seed);
    FlowShop.Builder builder = Goals.equalMachines(random, 12, 3, 3).toBuilder();
    List<Job> jobs = builder.build().jobs();
    builder.clearJobs();
    jobs.forEach(job -> builder.job(job.release(random.nextInt(200)).due(random.nextInt(500))));
    FlowShop shop =
        builder
            .calendar(
                WorkCalendar.NONE.closed(
                    new Closure(random.nextInt(50), 50 + random.nextInt(100), List.of()),
                    new Closure(160, 161 + random.nextInt(200), List.of())))
            .build();
    for (Objective objective : Objective.values()) {
      Goal goal = Goals.of(shop, objective);
      Goal open = goal.inWorkingTime();
      assertThat(open.plant().closes).isFalse();
      Plan plan = Goals.byRules(open);
      assertThat(goal.cost().of(Lists.of(goal, plan, false).timedPlan().completions()))
          .isEqualTo(open.cost().of(plan.completions()));
    }
  }
}
