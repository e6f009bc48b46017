package tropic.local;

import tropic.circuit.Precedence;
import tropic.circuit.Problem;
import tropic.circuit.Tails;

/**
 * Insertion for the makespan, by {@link HeadsAndTails}: O(nm) for all places, under any constraint.
 */
final class TailInsertion implements Insertion {
  private final Precedence precedence;
  private final Step step;
  private final Tails backward;
  private final HeadsAndTails timed;
  private final int[] dates;
  private long cost;

  TailInsertion(Problem problem) {
    precedence = problem.precedence();
    step = Step.of(problem);
    backward = new Tails(problem.circuit());
    timed = new HeadsAndTails(problem, step);
    dates = new int[problem.slots()];
  }

  @Override
  public int insert(int[] order, int size, int job, int near) {
    timed.time(order, size);
    int first = precedence.firstPlace(order, size, job);
    int last = precedence.lastPlace(order, size, job);
    int best = last;
    cost = Long.MAX_VALUE;
    long bestSum = Long.MAX_VALUE;
    for (int place = first; place <= last; place++) {
      long makespan = timed.with(job, place, place);
      if (makespan <= cost) {
        // Many places tie. The one that leaves most slack gives later moves the most room.
        long sum = place == size ? Long.MAX_VALUE : sumOfPaths(job, place);
        if (makespan < cost || sum < bestSum) {
          cost = makespan;
          bestSum = sum;
          best = place;
        }
      }
    }
    Insertion.put(order, size, job, best);
    return size + 1;
  }

  private long sumOfPaths(int job, int place) {
    step.run(timed.head(place), timed.job(place - 1), job, dates);
    return backward.sumOfPaths(dates, job, timed.job(place), timed.tail(place));
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long workAPlace() {
    return 3L * step.work();
  }
}
