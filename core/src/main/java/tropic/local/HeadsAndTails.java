package tropic.local;

import java.util.Arrays;
import tropic.circuit.JobCircuit;
import tropic.circuit.Problem;
import tropic.circuit.Tails;

/**
 * An order timed from both ends, for the makespan (Taillard, 1990). What the last order shares with
 * the next is not timed again. For one thread.
 */
final class HeadsAndTails {
  private final Step step;

  /** By count of jobs: the dates after that prefix, and the tail of that suffix. */
  private final int[][] heads;

  private final long[][] tails;
  private final int[] timed;
  private int size;

  HeadsAndTails(Problem problem, Step step) {
    this.step = step;
    heads = new int[problem.jobs() + 1][problem.slots()];
    heads[0] = problem.circuit().initialDates();
    Tails backward = new Tails(problem.circuit());
    tails = new long[heads.length][];
    Arrays.setAll(tails, count -> backward.newTail());
    timed = new int[problem.jobs()];
  }

  /** Turns to the first so many jobs of an order. */
  void time(int[] order, int newSize) {
    int shared = Math.min(newSize, size);
    int prefix = 0;
    while (prefix < shared && order[prefix] == timed[prefix]) {
      prefix++;
    }
    int suffix = 0;
    while (suffix < shared && order[newSize - 1 - suffix] == timed[size - 1 - suffix]) {
      suffix++;
    }
    System.arraycopy(order, 0, timed, 0, newSize);
    size = newSize;
    for (int count = prefix; count < size; count++) {
      step.run(heads[count], job(count - 1), order[count], heads[count + 1]);
    }
    for (int count = suffix; count < size; count++) {
      step.prepend(order[size - 1 - count], job(size - count), tails[count], tails[count + 1]);
    }
  }

  /** The job at a place; no job beyond the ends. */
  int job(int place) {
    return place < 0 || place >= size ? JobCircuit.NO_JOB : timed[place];
  }

  /** The dates that the job at a place finds. Never write to them. */
  int[] head(int place) {
    return heads[place];
  }

  /** The tail of the jobs from a place on. Never write to it. */
  long[] tail(int place) {
    return tails[size - place];
  }

  /** The makespan with one job in the stead of those from one place to before another. */
  long with(int job, int from, int to) {
    return step.between(heads[from], job(from - 1), job, job(to), tail(to));
  }
}
