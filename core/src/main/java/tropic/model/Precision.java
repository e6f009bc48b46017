package tropic.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import tropic.grid.Grid;

/** Picks the grids on which a shop's times and weights are counted. */
final class Precision {
  private Precision() {}

  static Grid ofWeights(List<Job> jobs) {
    return Grid.fitting(
        action -> jobs.forEach(job -> action.accept(job.weight())),
        jobs.stream().mapToDouble(Job::weight).sum(),
        jobs.size());
  }

  static Grid ofTimes(List<Job> jobs, double[] availableAt, double[][][] changeover) {
    double horizon = horizon(jobs, availableAt, changeover);
    return Grid.fitting(
        action -> {
          Arrays.stream(availableAt).forEach(action);
          Arrays.stream(changeover)
              .flatMap(Arrays::stream)
              .flatMapToDouble(Arrays::stream)
              .forEach(action);
          jobs.forEach(job -> forEachTime(job, availableAt.length, horizon, action));
        },
        horizon,
        5L * jobs.size() * availableAt.length + 1);
  }

  /** A date that no schedule passes: that of running one job at a time, after every release. */
  private static double horizon(List<Job> jobs, double[] availableAt, double[][][] changeover) {
    double start = Arrays.stream(availableAt).max().orElse(0);
    double work = 0;
    for (Job job : jobs) {
      start = Math.max(start, job.release());
      for (int k = 0; k < availableAt.length; k++) {
        work += job.setupOn(k) + job.processingOn(k) + job.removalOn(k);
        work += k > 0 ? job.minLagAfter(k - 1) : 0;
      }
    }
    double longest =
        Arrays.stream(changeover)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElse(0);
    return start + work + longest * jobs.size();
  }

  private static void forEachTime(Job job, int machines, double horizon, DoubleConsumer action) {
    action.accept(job.release());
    job.due().ifPresent(action);
    for (int k = 0; k < machines; k++) {
      action.accept(job.processingOn(k));
      action.accept(job.setupOn(k));
      action.accept(job.removalOn(k));
      if (k > 0) {
        action.accept(job.minLagAfter(k - 1));
        action.accept(job.maxLagAfter(k - 1) < horizon ? job.maxLagAfter(k - 1) : 0);
      }
    }
  }
}
