package tropic.plant.anneal;

import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.plant.Goal;

/**
 * The fast twin of {@link Decoder}, for a plant with only processing times and changeovers. It
 * picks a machine with no branch: each one's end and number are packed into one int, and the least
 * wins.
 */
final class QuickTiming implements StageTiming {
  private static final int BITS = 4;

  private static final int MOST_MACHINES = 1 << BITS;

  /** Longer than any plan, and short enough to be packed. */
  private static final int NEVER = 1 << 24;

  /** Each thread has a copy of the changeovers. */
  private static final int MOST_CHANGEOVERS = 1 << 20;

  private final Plant plant;
  private final int[] kinds;
  private final int kindCount;
  private final int workFactor;

  /** By stage, then job, then its machines and once more for a skip; {@link #NEVER} if barred. */
  private final int[][] work;

  /** By stage, then its machine, the kind before (or none, last) and the kind. */
  private final int[][] changeovers;

  /** By machine of the stage in hand: when it is free, and its row among the changeovers. */
  private final int[] free = new int[MOST_MACHINES];

  private final int[] rows = new int[MOST_MACHINES];
  private final int[] last;

  QuickTiming(Plant plant, boolean thrifty) {
    workFactor = thrifty ? 1 + WORK_PENALTY : 1;
    this.plant = plant;
    kinds = IntStream.range(0, plant.jobs).map(plant::kind).toArray();
    kindCount = plant.kindCount;
    work = IntStream.range(0, plant.stages).mapToObj(this::work).toArray(int[][]::new);
    changeovers =
        IntStream.range(0, plant.stages).mapToObj(this::changeovers).toArray(int[][]::new);
    last = new int[plant.machines];
  }

  static boolean suits(Goal goal) {
    Plant plant = goal.plant();
    return plant.isBare()
        && goal.pins().isEmpty()
        && (long) plant.kindCount * plant.kindCount * plant.machines <= MOST_CHANGEOVERS
        && plant.horizon() < NEVER / (1 + CHANGEOVER_PENALTY)
        && IntStream.range(0, plant.stages).allMatch(stage -> plant.width(stage) <= MOST_MACHINES);
  }

  private int[] work(int stage) {
    int width = plant.width(stage);
    int[] times = new int[plant.jobs * (width + 1)];
    for (int job = 0, at = 0; job < plant.jobs; job++) {
      for (int k = plant.first[stage]; k < plant.first[stage + 1]; k++) {
        times[at++] = plant.takes(job, k) ? plant.work(job, k) : NEVER;
      }
      times[at++] = plant.visits(job, stage) ? NEVER : 0;
    }
    return times;
  }

  private int[] changeovers(int stage) {
    int[] times = new int[plant.width(stage) * (kindCount + 1) * kindCount];
    for (int k = 0; k < plant.width(stage); k++) {
      for (int at = 0; at < kindCount * kindCount; at++) {
        times[row(k, 0) + at] =
            plant.changeover(plant.first[stage] + k, at / kindCount, at % kindCount);
      }
    }
    return times;
  }

  private int row(int k, int kindBefore) {
    return (k * (kindCount + 1) + kindBefore) * kindCount;
  }

  @Override
  public boolean time(int stage, StageList list, int from, int to, StageList before, int[] chosen) {
    int[] arrivals = before.arrivals;
    int first = plant.first[stage];
    int width = plant.width(stage);
    int[] times = work[stage];
    int[] changes = changeovers[stage];
    list.lastJobs(from, first, first + width, last);
    for (int k = 0; k < width; k++) {
      int job = last[first + k];
      free[k] = job == Plant.NONE ? plant.available[first + k] : list.frees[job];
      rows[k] = row(k, job == Plant.NONE ? kindCount : kinds[job]);
    }
    int pace = from == 0 ? 0 : list.frees[list.jobs[from - 1]];
    for (int i = from; i < to; i++) {
      int job = list.jobs[i];
      int arrival = arrivals[job];
      int kind = kinds[job];
      int at = job * (width + 1);
      if (times[at + width] == 0) {
        list.machines[job] = Plant.NONE;
        list.arrivals[job] = arrival;
        pace = stage == 0 ? Math.max(pace, arrival) : before.frees[job];
        list.frees[job] = pace;
        continue;
      }
      int k =
          chosen[job] == Plant.NONE
              ? choose(width, times, at, changes, kind, arrival)
              : chosen[job] - first;
      pace = Math.max(free[k] + changes[rows[k] + kind], arrival) + times[at + k];
      free[k] = pace;
      rows[k] = row(k, kind);
      list.machines[job] = first + k;
      list.arrivals[job] = pace;
      list.frees[job] = pace;
    }
    return true;
  }

  /** Written out for the first machines, since a loop this short costs more than its body. */
  private int choose(int width, int[] times, int at, int[] changes, int kind, int arrival) {
    if (width == 1) {
      return 0;
    }
    int best =
        Math.min(
            key(0, changes, kind, arrival, times[at]),
            key(1, changes, kind, arrival, times[at + 1]));
    if (width > 2) {
      best = Math.min(best, key(2, changes, kind, arrival, times[at + 2]));
      for (int k = 3; k < width; k++) {
        best = Math.min(best, key(k, changes, kind, arrival, times[at + k]));
      }
    }
    return best & (MOST_MACHINES - 1);
  }

  private int key(int k, int[] changes, int kind, int arrival, int time) {
    int change = changes[rows[k] + kind];
    return (Math.max(free[k] + change, arrival) + workFactor * time + CHANGEOVER_PENALTY * change)
            << BITS
        | k;
  }
}
