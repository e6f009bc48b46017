package tropic.plant.anneal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.plant.Goal;
import tropic.plant.Pins;
import tropic.plant.Plan;

/**
 * A plan in the making: a list of the jobs for each stage, and some choices of machine. A move
 * changes a trial, which is timed from the first place that changed in each stage, and is then kept
 * or dropped.
 */
public final class Lists {
  private final Plant plant;
  private final Pins pins;
  private final Decoder decoder;
  private final StageTiming timing;

  /** By stage. */
  final StageList[] current;

  /** By stage: the trial's list, which is the current one where the trial has changed nothing. */
  final StageList[] trial;

  private final StageList[] spare;

  /** By stage, then job: its place in the current list. */
  final int[][] places;

  /** By stage, then job: its machine, or none to leave that to the {@link StageTiming}. */
  final int[][] chosen;

  /** By stage: the first place at which the trial differs. */
  private final int[] changed;

  /** Whether the later stages take the jobs as they arrive or, if those are tied, in one order. */
  final boolean dispatched;

  private final int[] keys;

  /** In place of the stage before the first. */
  private final StageList entry;

  /** Whether the latest timing found a plan, and whether the current lists are one. */
  private boolean timedWell;

  private boolean valid;

  /** How many operations have been timed. */
  long timed;

  private Lists(Goal goal, boolean dispatched, boolean thrifty) {
    plant = goal.plant();
    pins = goal.pins();
    this.dispatched = dispatched;
    decoder = new Decoder(goal, thrifty);
    timing = QuickTiming.suits(goal) ? new QuickTiming(plant, thrifty) : decoder;
    current =
        Stream.generate(() -> new StageList(plant.jobs))
            .limit(plant.stages)
            .toArray(StageList[]::new);
    spare =
        Stream.generate(() -> new StageList(plant.jobs))
            .limit(plant.stages)
            .toArray(StageList[]::new);
    trial = current.clone();
    places = new int[plant.stages][plant.jobs];
    chosen = new int[plant.stages][plant.jobs];
    Arrays.stream(chosen).forEach(row -> Arrays.fill(row, Plant.NONE));
    changed = new int[plant.stages];
    Arrays.fill(changed, plant.jobs);
    keys = new int[plant.jobs];
    entry = new StageList(plant.jobs);
    System.arraycopy(plant.release, 0, entry.arrivals, 0, plant.jobs);
  }

  /** One order, with no choice of machines. It is still to be timed. */
  public static Lists dispatching(Goal goal, int[] order, boolean thrifty) {
    Lists lists = new Lists(goal, true, thrifty);
    int[] first = goal.pins().leading(goal.plant(), order);
    lists.fill(stage -> first);
    return lists;
  }

  /** A list for each stage, with no choice of machines. They are still to be timed. */
  static Lists of(Goal goal, int[][] jobs) {
    Lists lists = new Lists(goal, goal.plant().tied, false);
    lists.fill(stage -> jobs[stage]);
    return lists;
  }

  /**
   * The same for a plan. A machine stays chosen only where the job would take another by itself.
   */
  public static Lists of(Goal goal, Plan plan, boolean thrifty) {
    Lists lists = new Lists(goal, goal.plant().tied, thrifty);
    lists.fill(stage -> plan.lists()[stage]);
    for (int stage = 0; stage < goal.plant().stages; stage++) {
      if (goal.plant().tied || !lists.isWindowed(stage)) {
        lists.chosen[stage] = plan.machines()[stage].clone();
      }
      if (!goal.plant().tied) {
        lists.chooseWhereNeeded(stage, plan.machines()[stage]);
      }
    }
    return lists;
  }

  private void fill(IntFunction<int[]> jobs) {
    for (int stage = 0; stage < plant.stages; stage++) {
      System.arraycopy(jobs.apply(stage), 0, change(stage, 0).jobs, 0, plant.jobs);
    }
  }

  private void chooseWhereNeeded(int stage, int[] machines) {
    StageList list = trial[stage];
    for (int i = 0; isWindowed(stage) && i < plant.jobs; i++) {
      int job = list.jobs[i];
      timing.time(stage, list, i, i + 1, before(stage), chosen[stage]);
      if (list.machines[job] != machines[job]) {
        chosen[stage][job] = machines[job];
        timing.time(stage, list, i, i + 1, before(stage), chosen[stage]);
      }
    }
    timing.time(stage, list, 0, plant.jobs, before(stage), chosen[stage]);
  }

  /** The trial's list of a stage, to be changed from a place on. */
  StageList change(int stage, int place) {
    if (trial[stage] == current[stage]) {
      trial[stage] = spare[stage];
      trial[stage].copy(current[stage]);
    }
    changed[stage] = Math.min(changed[stage], place);
    return trial[stage];
  }

  /** Whether a part of a stage's list can be timed without the rest. */
  boolean isWindowed(int stage) {
    return !plant.tied && !plant.hasPrecedence && pins.lists[stage].length == 0;
  }

  /**
   * Times the trial, and says whether it is a plan.
   *
   * @param until the place before which each list is timed; only all of them give true times
   */
  boolean time(int until) {
    timedWell = plant.tied ? timeJobs() : timeStages(until);
    return timedWell;
  }

  private boolean timeJobs() {
    timed += (long) plant.jobs * plant.stages;
    for (int stage = 0; stage < plant.stages; stage++) {
      System.arraycopy(trial[0].jobs, 0, change(stage, 0).jobs, 0, plant.jobs);
    }
    return decoder.jobs(trial, chosen);
  }

  private boolean timeStages(int until) {
    for (int stage = 0; stage < plant.stages; stage++) {
      if (changed[stage] < until) {
        StageList list = change(stage, isWindowed(stage) ? changed[stage] : 0);
        if (dispatched && stage > 0) {
          sortByArrival(stage, until);
        }
        timed += until - changed[stage];
        if (!timing.time(stage, list, changed[stage], until, before(stage), chosen[stage])) {
          return false;
        }
        passOn(stage, until);
      }
    }
    return true;
  }

  private StageList before(int stage) {
    return stage == 0 ? entry : trial[stage - 1];
  }

  private void sortByArrival(int stage, int until) {
    int[] times = trial[stage - 1].frees;
    if (plant.hasPrecedence) {
      int[] before = trial[stage - 1].jobs;
      System.arraycopy(before, 0, trial[stage].jobs, 0, plant.jobs);
      for (int job : before) {
        keys[job] = times[job];
        for (int other : plant.predecessors[job]) {
          keys[job] = Math.max(keys[job], keys[other]);
        }
      }
      times = keys;
    }
    changed[stage] = trial[stage].sort(times, changed[stage], until);
  }

  /** The next stage changes from the first job that now leaves this one at another time. */
  private void passOn(int stage, int until) {
    if (stage + 1 < plant.stages) {
      StageList now = trial[stage];
      StageList was = current[stage];
      int[] next = places[stage + 1];
      int first = changed[stage + 1];
      for (int i = changed[stage]; i < until; i++) {
        int job = now.jobs[i];
        if (next[job] < first
            && (now.arrivals[job] != was.arrivals[job] || now.frees[job] != was.frees[job])) {
          first = next[job];
        }
      }
      changed[stage + 1] = first;
    }
  }

  /** Makes the trial, which was timed in full, the current plan. */
  void keep() {
    valid = timedWell;
    for (int stage = 0; stage < plant.stages; stage++) {
      if (trial[stage] != current[stage]) {
        spare[stage] = current[stage];
        current[stage] = trial[stage];
        for (int i = changed[stage]; i < plant.jobs; i++) {
          places[stage][current[stage].jobs[i]] = i;
        }
      }
    }
    drop();
  }

  void drop() {
    System.arraycopy(current, 0, trial, 0, plant.stages);
    Arrays.fill(changed, valid ? plant.jobs : 0);
  }

  /** By job, in the trial. */
  int[] completions() {
    return trial[plant.stages - 1].arrivals;
  }

  /** Times and keeps the trial, and returns it; null if it is no plan. */
  public @Nullable Plan timedPlan() {
    time(plant.jobs);
    keep();
    return valid ? plan() : null;
  }

  /** The current plan. */
  Plan plan() {
    int[][] lists = new int[plant.stages][];
    for (int stage = 0; stage < plant.stages; stage++) {
      int[] pinned = pins.machines[stage];
      IntStream others =
          Arrays.stream(current[stage].jobs).filter(job -> pinned[job] == Plant.NONE);
      lists[stage] =
          plant.tied || pins.lists[stage].length == 0
              ? current[stage].jobs.clone()
              : IntStream.concat(Arrays.stream(pins.lists[stage]), others).toArray();
    }
    return new Plan(
        lists,
        Arrays.stream(current).map(it -> it.machines.clone()).toArray(int[][]::new),
        current[plant.stages - 1].arrivals.clone());
  }
}
