package tropic.plant.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.plant.Plan;

/**
 * The first operations of each machine, with starts that no completion of them can be under. The
 * stages are filled one after the other. Operations are numbered by stage, then job.
 */
final class PartialPlan {
  private final Plant plant;

  /** The stage that is being filled. */
  int stage;

  /** By operation: its machine or none, and the job before it there. */
  final int[] machine;

  private final int[] before;
  private final int[] start;

  /** The starts if no machine ever closed, which show a circle at once. */
  private final int[] bareStart;

  /** The operations so far, as they were added. */
  private final int[] added;

  private int size;

  /** By machine: its last job, how many it has, and when it is free or -1 once it takes no more. */
  final int[] last;

  final int[] counts;
  final int[] free;

  /** By job: the stage after its last operation so far, and when it can go on. */
  final int[] next;

  final int[] arrivals;

  PartialPlan(Plant plant) {
    this.plant = plant;
    machine = new int[plant.stages * plant.jobs];
    Arrays.fill(machine, Plant.NONE);
    before = new int[machine.length];
    start = new int[machine.length];
    bareStart = new int[machine.length];
    added = new int[machine.length];
    last = new int[plant.machines];
    Arrays.fill(last, Plant.NONE);
    counts = new int[plant.machines];
    free = plant.available.clone();
    next = new int[plant.jobs];
    arrivals = plant.release.clone();
  }

  void copy(PartialPlan other) {
    stage = other.stage;
    size = other.size;
    System.arraycopy(other.machine, 0, machine, 0, machine.length);
    System.arraycopy(other.before, 0, before, 0, machine.length);
    System.arraycopy(other.start, 0, start, 0, machine.length);
    System.arraycopy(other.bareStart, 0, bareStart, 0, machine.length);
    System.arraycopy(other.added, 0, added, 0, size);
    System.arraycopy(other.last, 0, last, 0, last.length);
    System.arraycopy(other.counts, 0, counts, 0, last.length);
    System.arraycopy(other.free, 0, free, 0, last.length);
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.arrivals, 0, arrivals, 0, next.length);
  }

  boolean waits(int job) {
    return next[job] <= stage && plant.visits(job, stage);
  }

  /** The job that a machine of this stage began with; it has one. */
  int firstJob(int k) {
    int job = last[k];
    while (before[stage * plant.jobs + job] != Plant.NONE) {
      job = before[stage * plant.jobs + job];
    }
    return job;
  }

  /** When a job would start if a machine took it next, and nothing else held it back. */
  int startOn(int job, int k) {
    return plant.start(last[k], job, k, free[k], arrivals[job]);
  }

  /**
   * Puts a job next on a machine, and says whether the operations can still be timed.
   *
   * @param bare the plant with no closed time
   */
  boolean append(int job, int k, Plant bare, int horizon) {
    int operation = stage * plant.jobs + job;
    machine[operation] = k;
    before[operation] = last[k];
    start[operation] = startOn(job, k);
    bareStart[operation] = 0;
    added[size++] = operation;
    last[k] = job;
    counts[k]++;
    next[job] = stage + 1;
    if (!plant.tied && !plant.hasPrecedence) {
      note(operation);
      return true;
    } else if ((plant.closes && !settle(bare, bareStart, horizon))
        || !settle(plant, start, horizon)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      note(added[i]);
    }
    return true;
  }

  /** Brings the job's arrival and the machine's date up to an operation, if it is their last. */
  private void note(int operation) {
    int job = operation % plant.jobs;
    int k = machine[operation];
    if (operation / plant.jobs + 1 == next[job]) {
      arrivals[job] = plant.arrival(job, k, start[operation], plant.end(job, k, start[operation]));
    }
    if (last[k] == job && free[k] >= 0) {
      free[k] = freed(plant, start, operation);
    }
  }

  /** With no closed time, starts that still rise after a pass for each operation never rest. */
  private boolean settle(Plant rules, int[] starts, int horizon) {
    for (int pass = 0; rules.closes || pass <= size; pass++) {
      boolean rose = false;
      for (int i = 0; i < size; i++) {
        int earliest = earliest(rules, starts, added[i]);
        if (earliest > horizon) {
          return false;
        }
        rose |= earliest > starts[added[i]];
        starts[added[i]] = earliest;
      }
      if (!rose) {
        return true;
      }
    }
    return false;
  }

  private int earliest(Plant rules, int[] starts, int operation) {
    int job = operation % plant.jobs;
    int k = machine[operation];
    int row = operation - job;
    int earlier = neighbour(operation, -plant.jobs);
    int later = neighbour(operation, plant.jobs);
    int time =
        Math.max(
            starts[operation], earlier < 0 ? plant.release[job] : arrival(rules, starts, earlier));
    time = later < 0 ? time : Math.max(time, rules.latestLead(job, k, starts[later]));
    for (int other : plant.predecessors[job]) {
      time =
          machine[row + other] == Plant.NONE
              ? time
              : Math.max(time, rules.end(other, machine[row + other], starts[row + other]));
    }
    int previous = before[operation];
    return rules.start(
        previous,
        job,
        k,
        previous == Plant.NONE ? plant.available[k] : freed(rules, starts, row + previous),
        time);
  }

  private int arrival(Plant rules, int[] starts, int operation) {
    int job = operation % plant.jobs;
    return rules.arrival(
        job,
        machine[operation],
        starts[operation],
        rules.end(job, machine[operation], starts[operation]));
  }

  /** A job that has no next operation yet holds its machine at least until it could start one. */
  private int freed(Plant rules, int[] starts, int operation) {
    int job = operation % plant.jobs;
    int later = neighbour(operation, plant.jobs);
    int end = rules.end(job, machine[operation], starts[operation]);
    return rules.free(
        job,
        machine[operation],
        end,
        later < 0 ? arrival(rules, starts, operation) : starts[later]);
  }

  /** The same job's nearest operation in one direction, or -1. */
  private int neighbour(int operation, int step) {
    for (int at = operation + step; at >= 0 && at < machine.length; at += step) {
      if (machine[at] != Plant.NONE) {
        return at;
      }
    }
    return -1;
  }

  /** Once all stages are filled. */
  Plan plan() {
    int[][] sequences = new int[plant.machines][];
    Arrays.setAll(
        sequences,
        k ->
            Arrays.stream(added, 0, size)
                .filter(it -> machine[it] == k)
                .map(it -> it % plant.jobs)
                .toArray());
    IntStream byStart =
        Arrays.stream(added, 0, size)
            .boxed()
            .sorted(Comparator.comparingInt(it -> start[it]))
            .mapToInt(it -> it % plant.jobs);
    return Plan.of(plant, sequences, byStart.distinct().toArray(), arrivals.clone());
  }
}
