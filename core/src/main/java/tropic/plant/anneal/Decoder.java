package tropic.plant.anneal;

import tropic.circuit.Plant;
import tropic.plant.Goal;
import tropic.plant.Pins;

/** Times lists of jobs under all rules. It allocates nothing, and belongs to one thread. */
final class Decoder implements StageTiming {
  private final Plant plant;
  private final Pins pins;
  private final long workPenalty;

  /** By machine: when it is free, its last job, and how many it has had. */
  private final int[] free;

  private final int[] last;
  private final int[] counts;

  /** By stage, then job: when it ended there. */
  private final int[][] ends;

  /** By job: the number of the latest list that has passed it. */
  private final int[] passed;

  private int turn;

  /** The latest of {@link StageList#frees}. */
  private int pace;

  /** Of the operation that {@link #choose} found. */
  private int start;

  private int end;

  /** Of one job, step by step along its route. */
  private final int[] route;

  private final int[] starts;

  Decoder(Goal goal, boolean thrifty) {
    workPenalty = thrifty ? WORK_PENALTY : 0;
    plant = goal.plant();
    pins = goal.pins();
    free = new int[plant.machines];
    last = new int[plant.machines];
    counts = new int[plant.machines];

    ends = new int[plant.stages][plant.jobs];
    passed = new int[plant.jobs];
    route = new int[plant.stages];
    starts = new int[plant.stages];
  }

  /** For a plant whose jobs are not tied. With pins or precedence, the part must be all. */
  @Override
  public boolean time(int stage, StageList list, int from, int to, StageList before, int[] chosen) {
    clear(plant.first[stage], plant.first[stage + 1]);
    list.lastJobs(from, plant.first[stage], plant.first[stage + 1], last);
    for (int machine = plant.first[stage]; machine < plant.first[stage + 1]; machine++) {
      free[machine] = last[machine] == Plant.NONE ? free[machine] : list.frees[last[machine]];
    }
    pace = from == 0 ? 0 : list.frees[list.jobs[from - 1]];
    int[] pinned = pins.machines[stage];
    for (int job : pins.lists[stage]) {
      if (!operate(stage, list, job, pinned[job], before)) {
        return false;
      }
    }
    for (int i = from; i < to; i++) {
      int job = list.jobs[i];
      if (pinned[job] == Plant.NONE && !operate(stage, list, job, chosen[job], before)) {
        return false;
      }
    }
    return true;
  }

  private boolean operate(int stage, StageList list, int job, int chosen, StageList before) {
    int arrival = before.arrivals[job];
    int ready = plant.hasPrecedence ? afterPredecessors(stage, job, arrival) : arrival;
    int machine = ready < 0 ? Plant.NONE : choose(stage, job, chosen, ready);
    passed[job] = turn;
    if (machine == Plant.NONE) {
      list.arrivals[job] = arrival;
      pace = stage == 0 ? Math.max(pace, arrival) : before.frees[job];
    } else {
      list.arrivals[job] = plant.arrival(job, machine, start, end);
      occupy(stage, job, machine, end, 0);
      pace = free[machine];
    }
    list.machines[job] = machine;
    list.frees[job] = pace;
    return ready >= 0;
  }

  /**
   * Whole jobs in the order of the first list, which can never wait in a circle.
   *
   * @return false if the order breaks a rule of precedence, or a pin
   */
  boolean jobs(StageList[] lists, int[][] chosen) {
    int[] completions = lists[plant.stages - 1].arrivals;
    clear(0, plant.machines);
    for (int job : lists[0].jobs) {
      int steps = route(job, lists, chosen);
      if (steps < 0) {
        return false;
      }
      tie(job, steps);
      for (int step = 0, stage = 0; step < steps; step++) {
        while (lists[stage].machines[job] != route[step]) {
          stage++;
        }
        completions[job] = plant.end(job, route[step], starts[step]);
        occupy(stage, job, route[step], completions[job], step + 1 < steps ? starts[step + 1] : 0);
        lists[stage].frees[job] = free[route[step]];
      }
      passed[job] = turn;
    }
    return true;
  }

  /**
   * Picks a job's machines as if it had no maximum lag, and counts them; -1 if it cannot go now.
   */
  private int route(int job, StageList[] lists, int[][] chosen) {
    int steps = 0;
    int arrival = plant.release[job];
    for (int stage = 0; stage < plant.stages; stage++) {
      int pinned = pins.machines[stage][job];
      int ready = afterPredecessors(stage, job, arrival);
      int machine =
          ready < 0
              ? Plant.NONE
              : choose(stage, job, pinned == Plant.NONE ? chosen[stage][job] : pinned, ready);
      lists[stage].machines[job] = machine;
      if (machine != Plant.NONE) {
        route[steps] = machine;
        starts[steps++] = start;
        arrival = plant.arrival(job, machine, start, end);
      } else if (plant.visits(job, stage)) {
        return -1;
      }
    }
    return steps;
  }

  /** Raises a job's starts until they keep its maximum lags. */
  private void tie(int job, int steps) {
    for (boolean pulled = true; pulled; ) {
      pulled = false;
      for (int step = steps - 2; step >= 0; step--) {
        int least = plant.latestLead(job, route[step], starts[step + 1]);
        pulled |= least > starts[step];
        starts[step] = Math.max(starts[step], least);
      }
      for (int step = 0, arrival = 0; pulled && step < steps; step++) {
        int machine = route[step];
        starts[step] = plant.firstStart(job, machine, Math.max(starts[step], arrival));
        arrival = plant.arrival(job, machine, starts[step], plant.end(job, machine, starts[step]));
      }
    }
  }

  /** -1 if the job must follow one at this stage that has not been there yet. */
  private int afterPredecessors(int stage, int job, int arrival) {
    int ready = arrival;
    for (int other : plant.predecessors[job]) {
      if (plant.visits(other, stage) && plant.visits(job, stage)) {
        if (passed[other] != turn) {
          return -1;
        }
        ready = Math.max(ready, ends[stage][other]);
      }
    }
    return ready;
  }

  /** Sets {@link #start} and {@link #end}, and returns the machine; none if none takes the job. */
  private int choose(int stage, int job, int chosen, int arrival) {
    int best = Plant.NONE;
    long least = Long.MAX_VALUE;
    int to = chosen == Plant.NONE ? plant.first[stage + 1] : chosen + 1;
    for (int machine = chosen == Plant.NONE ? plant.first[stage] : chosen;
        machine < to;
        machine++) {
      int pinned = pins.next(machine, counts[machine]);
      if (plant.takes(job, machine) && (pinned == Plant.NONE || pinned == job)) {
        int begins = plant.start(last[machine], job, machine, free[machine], arrival);
        int ends = plant.end(job, machine, begins);
        long key =
            ends
                + workPenalty * plant.work(job, machine)
                + (long) CHANGEOVER_PENALTY
                    * (plant.preparation(last[machine], job, machine)
                        - plant.preparation(Plant.NONE, job, machine));
        if (key < least) {
          least = key;
          best = machine;
          start = begins;
          end = ends;
        }
      }
    }
    return best;
  }

  private void occupy(int stage, int job, int machine, int until, int nextStart) {
    ends[stage][job] = until;
    free[machine] = plant.free(job, machine, until, nextStart);
    last[machine] = job;
    counts[machine]++;
  }

  private void clear(int from, int to) {
    turn++;
    for (int machine = from; machine < to; machine++) {
      free[machine] = plant.available[machine];
      last[machine] = Plant.NONE;
      counts[machine] = 0;
    }
  }
}
