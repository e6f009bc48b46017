package tropic.plant.anneal;

import java.util.Arrays;
import tropic.circuit.Plant;

/** One stage of a plan in the making: the order in which it takes all jobs, and their times. */
final class StageList {
  /** First to last, also those that skip the stage. */
  final int[] jobs;

  /** By job: its machine, or {@link Plant#NONE} if it skips the stage. */
  final int[] machines;

  /**
   * By job: when it leaves its machine free, which is its turn at the next stage if that is
   * dispatched. A job that skips the stage keeps its turn. One that skips the first stage gets the
   * turn of the job before it, since it would else pass all others.
   */
  final int[] frees;

  /** By job: when it gets to the next stage. */
  final int[] arrivals;

  StageList(int count) {
    jobs = new int[count];
    machines = new int[count];
    frees = new int[count];
    arrivals = new int[count];
  }

  void copy(StageList other) {
    System.arraycopy(other.jobs, 0, jobs, 0, jobs.length);
    System.arraycopy(other.machines, 0, machines, 0, jobs.length);
    System.arraycopy(other.frees, 0, frees, 0, jobs.length);
    System.arraycopy(other.arrivals, 0, arrivals, 0, jobs.length);
  }

  /** Fills in, for a range of machines, the last job that each has before some place. */
  void lastJobs(int place, int first, int end, int[] last) {
    Arrays.fill(last, first, end, Plant.NONE);
    for (int i = place - 1, open = end - first; i >= 0 && open > 0; i--) {
      int machine = machines[jobs[i]];
      if (machine != Plant.NONE && last[machine] == Plant.NONE) {
        last[machine] = jobs[i];
        open--;
      }
    }
  }

  /**
   * Sorts a part by some times, by insertion, and returns the first place that may have changed.
   */
  int sort(int[] times, int from, int to) {
    int first = from;
    for (int i = from; i < to; i++) {
      int job = jobs[i];
      int place = i;
      for (; place > 0 && times[jobs[place - 1]] > times[job]; place--) {
        jobs[place] = jobs[place - 1];
      }
      jobs[place] = job;
      first = Math.min(first, place);
    }
    return first;
  }

  void swap(int one, int other) {
    int job = jobs[one];
    jobs[one] = jobs[other];
    jobs[other] = job;
  }

  /** Gathers the marked jobs of a range, in their order, around the job at a place within it. */
  void gather(boolean[] marked, int from, int to, int place, boolean behind, int[] scratch) {
    int count = 0;
    int next = from;
    int cut = behind ? place + 1 : place;
    for (int i = from; i < to; i++) {
      scratch[count] = jobs[i];
      count += marked[jobs[i]] ? 1 : 0;
    }
    for (int i = from; i < cut; i++) {
      if (!marked[jobs[i]]) {
        jobs[next++] = jobs[i];
      }
    }
    for (int i = to - 1, back = to; i >= cut; i--) {
      if (!marked[jobs[i]]) {
        jobs[--back] = jobs[i];
      }
    }
    System.arraycopy(scratch, 0, jobs, next, count);
  }
}
