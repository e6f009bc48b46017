package tropic.plant.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;

/**
 * A lower bound on the plans that go on from some state, in whole numbers. It belongs to one
 * thread.
 *
 * <p>First each job goes through the rest of the plant alone. Then each stage is taken as equal
 * machines, on which a job has its shortest time, its earliest start and its shortest way to the
 * end. These count in working time, in which closed time costs nothing. Changeovers count as 0.
 */
public final class PlantBound {
  /** A weighted sum is bounded as so many plain sums at most, over the jobs above each weight. */
  private static final int MOST_LEVELS = 6;

  private final Plant plant;
  private final PlantCost cost;
  private final long[] levels;

  /** By stage, then job: its shortest time there, and the least from its end there to its last. */
  private final int[][] work;

  private final int[][] tails;

  /** By stage, then job, in working time: its earliest start and end; -1 if it is not to come. */
  private final int[][] heads;

  private final int[][] ends;

  /** By job: when it is complete if it meets no other. */
  private final int[] alone;

  /** Scratch rows, for the jobs that one stage's bound is about and for its machines. */
  private final long[] times;

  private final long[] soonest;
  private final long[] limits;
  private final long[] begins;
  private final long[] openings;

  public PlantBound(Plant plant, PlantCost cost) {
    this.plant = plant;
    this.cost = cost;
    long[] weights = Arrays.stream(cost.weight).filter(it -> it > 0).distinct().sorted().toArray();
    int count = Math.min(MOST_LEVELS, weights.length);
    levels =
        IntStream.range(0, count).mapToLong(i -> weights[i * weights.length / count]).toArray();
    work = new int[plant.stages][plant.jobs];
    tails = new int[plant.stages][plant.jobs];
    IntStream.range(0, plant.jobs).forEach(this::measure);
    heads = new int[plant.stages][plant.jobs];
    ends = new int[plant.stages][plant.jobs];
    alone = new int[plant.jobs];
    times = new long[plant.jobs];
    soonest = new long[plant.jobs];
    limits = new long[plant.jobs];
    begins = new long[plant.jobs];
    openings = new long[plant.machines];
  }

  private void measure(int job) {
    int rest = 0;
    for (int stage = plant.stages - 1; stage >= 0; stage--) {
      work[stage][job] = plant.leastWork(job, stage);
      tails[stage][job] =
          rest + plant.able(job, stage).map(k -> plant.leastLag(job, k)).min().orElse(0);
      rest +=
          plant
              .able(job, stage)
              .map(k -> plant.work(job, k) + plant.leastLag(job, k))
              .min()
              .orElse(0);
    }
  }

  /** For all plans. */
  public long atRoot() {
    return of(0, new int[plant.jobs], plant.release, plant.available, Long.MAX_VALUE);
  }

  /** By job, after {@link #atRoot}: its earliest start at a stage, in working time. */
  int[] heads(int stage) {
    return heads[stage].clone();
  }

  /** By job: the least working time from its end at a stage to its last. */
  int[] tails(int stage) {
    return tails[stage].clone();
  }

  /** After {@link #atRoot}: what a job costs if it meets no other. */
  long cost(int job) {
    return cost.of(job, alone[job]);
  }

  /**
   * The bound; once it reaches a cut, any value from there on.
   *
   * @param stage the first that has operations to come
   * @param next by job: the first stage at which it has no operation yet
   * @param arrivals by job: when it can start there, or when it is complete
   * @param free by machine; -1 for one that takes no more jobs
   */
  public long of(int stage, int[] next, int[] arrivals, int[] free, long cut) {
    for (int job = 0; job < plant.jobs; job++) {
      if (!runAlone(job, stage, next[job], arrivals[job], free)) {
        return Long.MAX_VALUE;
      }
    }
    long apart = cost.of(alone);
    long bound = apart;
    for (int s = stage; s < plant.stages && bound < cut; s++) {
      bound =
          Math.max(
              bound,
              cost.form == PlantCost.Form.MAXIMUM ? makespan(s, free) : apart + crowding(s, free));
    }
    return bound;
  }

  private boolean runAlone(int job, int stage, int next, int arrival, int[] free) {
    int time = arrival;
    for (int s = stage; s < plant.stages; s++) {
      int head = Integer.MAX_VALUE;
      int end = head;
      int onward = head;
      for (int k = plant.first[s]; s >= next && k < plant.first[s + 1]; k++) {
        if (plant.takes(job, k) && free[k] >= 0) {
          int start = plant.start(Plant.NONE, job, k, free[k], time);
          int stop = plant.end(job, k, start);
          head = Math.min(head, start);
          end = Math.min(end, stop);
          onward = Math.min(onward, plant.arrival(job, k, start, stop));
        }
      }
      boolean comes = head < Integer.MAX_VALUE;
      if (!comes && s >= next && plant.visits(job, s)) {
        return false;
      }
      heads[s][job] = comes ? plant.worked(head) : -1;
      ends[s][job] = comes ? plant.worked(end) : -1;
      time = comes ? onward : time;
    }
    alone[job] = time;
    return true;
  }

  /** However many machines are used, each has a first job and a last. */
  private long makespan(int stage, int[] free) {
    int count = gather(stage, 0);
    int machines = open(stage, free, count);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += times[i];
    }
    long bound = count == 0 ? 0 : Long.MAX_VALUE;
    for (int used = 1; used <= machines; used++) {
      sum += openings[used - 1] - limits[count - used];
      bound = Math.min(bound, -Math.floorDiv(-sum, used));
    }
    return bound;
  }

  /** What the jobs that meet at a stage must cost more than they do alone. */
  private long crowding(int stage, int[] free) {
    long more = 0;
    for (int level = 0; level < levels.length; level++) {
      int count = gather(stage, levels[level]);
      int machines = open(stage, free, count);
      long apart = 0;
      long fixed = 0;
      for (int job = 0; job < plant.jobs; job++) {
        if (counts(stage, job, levels[level])) {
          apart +=
              cost.form == PlantCost.Form.COUNT
                  ? cost.of(job, alone[job])
                  : cost.delay(job, alone[job]);
          fixed += tails[stage][job];
        }
      }
      long together = byPlace(count, machines);
      together =
          cost.usesDueDates ? together : Math.max(together, shortestFirst(count, machines) + fixed);
      more +=
          (levels[level] - (level == 0 ? 0 : levels[level - 1])) * Math.max(0, together - apart);
    }
    return more;
  }

  private boolean counts(int stage, int job, long weight) {
    return heads[stage][job] >= 0 && cost.weight[job] >= weight;
  }

  /** Fills the scratch rows, each sorted by itself, and counts the jobs. */
  private int gather(int stage, long weight) {
    int count = 0;
    for (int job = 0; job < plant.jobs; job++) {
      if (counts(stage, job, weight)) {
        times[count] = work[stage][job];
        begins[count] = heads[stage][job];
        soonest[count] = ends[stage][job];
        limits[count++] = (long) cost.workedDue[job] - tails[stage][job];
      }
    }
    Arrays.sort(times, 0, count);
    Arrays.sort(begins, 0, count);
    Arrays.sort(soonest, 0, count);
    Arrays.sort(limits, 0, count);
    return count;
  }

  /** The i-th machine to begin does so no sooner than the i-th is free, and the i-th job there. */
  private int open(int stage, int[] free, int jobs) {
    int machines = 0;
    for (int k = plant.first[stage]; k < plant.first[stage + 1]; k++) {
      if (free[k] >= 0) {
        openings[machines++] = plant.worked(free[k]);
      }
    }
    Arrays.sort(openings, 0, machines);
    machines = Math.min(machines, jobs);
    for (int i = 0; i < machines; i++) {
      openings[i] = Math.max(openings[i], begins[i]);
    }
    return machines;
  }

  /** The i-th job to end does so no sooner than the machines have had room for the i shortest. */
  private long byPlace(int count, int machines) {
    long sum = 0;
    long total = 0;
    int used = 0;
    int onTime = 0;
    for (int i = 0; i < count; i++) {
      total += times[i];
      while (used < Math.min(machines, i + 1) && (used == 0 || total > used * openings[used])) {
        total += openings[used++];
      }
      soonest[i] = Math.max(soonest[i], -Math.floorDiv(-total, used));
      sum += Math.max(0, soonest[i] - limits[i]);
    }
    for (int i = 0; i < count; i++) {
      onTime += soonest[onTime] <= limits[i] ? 1 : 0;
    }
    return cost.form == PlantCost.Form.COUNT ? count - onTime : sum;
  }

  /** The least sum of ends on equal machines, which the shortest job first gives. */
  private long shortestFirst(int count, int machines) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int earliest = 0;
      for (int k = 1; k < machines; k++) {
        earliest = openings[k] < openings[earliest] ? k : earliest;
      }
      openings[earliest] += times[i];
      sum += openings[earliest];
    }
    return sum;
  }
}
