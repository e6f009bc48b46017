package tropic.bound;

import java.util.function.BooleanSupplier;
import tropic.circuit.JobCircuit;
import tropic.circuit.Problem;

/**
 * The makespan where jobs are rigid, as under no-wait. A job then ends a fixed time after the one
 * before, so the makespan is the length of a tour, and the tour solver gives a bound and an order.
 */
public final class PairTour {
  private static final int MOST_JOBS = 1000;

  private final int jobs;
  private final TourSolver tours;

  public PairTour(Problem problem) {
    jobs = problem.jobs();
    tours = new TourSolver(jobs + 1);
    JobCircuit circuit = problem.circuit();
    int[] wires = circuit.newWires();
    for (int job = 0; job < jobs; job++) {
      int[] dates = circuit.initialDates();
      long end = circuit.append(dates, JobCircuit.NO_JOB, job, wires);
      tours.distance[0][job + 1] = end;
      for (int next = 0; next < jobs; next++) {
        tours.distance[job + 1][next + 1] =
            circuit.run(dates, 0, /* before= */ job, next, wires) - end;
      }
    }
  }

  public static boolean suits(Problem problem) {
    return problem.finalWeight() > 0
        && problem.circuit().rigid()
        && problem.jobs() <= MOST_JOBS
        && (long) problem.jobs() * problem.slots() <= 50 * MOST_JOBS;
  }

  /** The least makespan or, if halted first, a lower bound on it. */
  public long solve(BooleanSupplier halted) {
    return tours.solve(jobs + 1, halted);
  }

  /** The best order that the last solve met. */
  public int[] order() {
    int[] order = new int[jobs];
    for (int position = 0, city = tours.best[0]; city != 0; city = tours.best[city]) {
      order[position++] = city - 1;
    }
    return order;
  }
}
