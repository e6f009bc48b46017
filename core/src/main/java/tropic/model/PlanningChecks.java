package tropic.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tropic.clock.OpenTime;
import tropic.grid.Grid;

/** Refuses a shop whose skips, overlaps or hours leave some order without a schedule. */
final class PlanningChecks {
  private final FlowShop shop;
  private final List<String> machines;

  private PlanningChecks(FlowShop shop) {
    this.shop = shop;
    machines = shop.machines();
  }

  static void check(FlowShop shop) {
    PlanningChecks checks = new PlanningChecks(shop);
    boolean holds = shop.holdsMachines() && !shop.hasOvertaking();
    if (shop.hasOvertaking()) {
      IntStream.range(0, shop.machines().size()).forEach(checks::refuseRulesOfOneOrder);
    }
    Map<OpenTime, OpenTime> weeks = new HashMap<>();
    List<OpenTime> ordinary =
        IntStream.range(0, shop.machines().size())
            .mapToObj(k -> weeks.computeIfAbsent(shop.openTime(k), OpenTime::ordinary))
            .toList();
    long[] longest = ordinary.stream().mapToLong(OpenTime::longestStretch).toArray();
    for (Job job : shop.jobs()) {
      if (holds) {
        checks.refuseSkips(job);
      }
      if (job.overlaps()) {
        checks.checkOverlaps(job);
      }
      if (!shop.calendar().shifts().isEmpty()) {
        checks.checkFits(job, ordinary, longest);
      }
    }
    if (shop.calendar().hasHoursForSomeDates()) {
      IntStream.range(0, shop.machines().size()).forEach(checks::checkHoursSuffice);
    }
  }

  /** Refuses hours that run out before a machine can have done its work in any order. */
  private void checkHoursSuffice(int machine) {
    ShopSteps steps = shop.steps();
    WorkCalendar calendar = shop.calendar();
    double end = calendar.hoursEnd(machines.get(machine)).orElse(Double.MAX_VALUE);
    long work =
        shop.jobs().stream()
            .filter(
                job ->
                    job.visits(machine)
                        && shop.machinesOf(shop.stageOf(machine)).filter(job::visits).count() == 1)
            .mapToLong(job -> steps.setup(job, machine) + steps.work(job, machine))
            .sum();
    OpenTime open = shop.openTime(machine);
    if (open.after(0, work) > steps.grid().steps(end)) {
      throw new InvalidInputException(
          "%s has %s of work, and is open for only %s until its hours run out %s."
              .formatted(
                  machines.get(machine),
                  length(work),
                  length(open.worked(steps.grid().steps(end))),
                  end > 0
                      ? "on " + calendar.clockAt(end).minusSeconds(1).toLocalDate()
                      : "before the start"),
          "Make its shifts valid for longer, or give it shifts with no last day. A machine with shifts of its own keeps only those.");
    }
  }

  private void refuseRulesOfOneOrder(int machine) {
    Blocking rule = shop.blockingAfter(machine);
    int places = shop.bufferAfter(machine).orElse(0);
    if (places > 0 || rule == Blocking.RCB || rule == Blocking.RCB_STAR) {
      throw new InvalidInputException(
          "After %s there is %s, which Tropic does not plan with %s."
              .formatted(
                  machines.get(machine),
                  places > 0 ? "a buffer of " + places : "the rule " + rule,
                  shop.hasParallelMachines() ? "several machines at a stage" : "overtaking"),
          "Use the rule RSb, or let any number of jobs wait there.");
    }
  }

  private void refuseSkips(Job job) {
    for (int k = 0; k < machines.size(); k++) {
      if (!job.visits(k)) {
        throw new InvalidInputException(
            "Job \"%s\" skips %s, in a shop with blocking or buffers, where a job passes every machine."
                .formatted(job.name(), machines.get(k)),
            "Write 0 for its time there.");
      }
    }
  }

  private void checkOverlaps(Job job) {
    for (int k : job.route()) {
      shop.followers(job, k).forEach(next -> checkOverlap(job, k, next));
    }
  }

  private void checkOverlap(Job job, int k, int next) {
    double overlap = -job.minLagAfter(k);
    int shorter = job.processingOn(k) <= job.processingOn(next) ? k : next;
    if (overlap > job.processingOn(shorter)) {
      throw new InvalidInputException(
          "The minimum lag of job \"%s\" after %s is %s: an overlap longer than its time of %s on %s."
              .formatted(
                  job.name(),
                  machines.get(k),
                  Grid.plain(-overlap),
                  Grid.plain(job.processingOn(shorter)),
                  machines.get(shorter)),
          "Use a lag of " + Grid.plain(-job.processingOn(shorter)) + " or more.");
    } else if (overlap > 0 && !shop.openTime(k).equals(shop.openTime(next))) {
      throw new InvalidInputException(
          "Job \"%s\" overlaps on %s and %s, whose hours or closures differ."
              .formatted(job.name(), machines.get(k), machines.get(next)),
          "Give the two the same hours and closures, or remove the overlap.");
    }
  }

  /**
   * Each unbroken operation must fit an ordinary week, and so must each run of them that maximum
   * lags tie together.
   */
  private void checkFits(Job job, List<OpenTime> ordinary, long[] longest) {
    JobTiming timing = new JobTiming(shop, job, ordinary::get);
    int[] route = job.route();
    for (int k : route) {
      if (timing.work(k) > longest[k] && shop.isUnbroken(job, k)) {
        throw new InvalidInputException(
            "Job \"%s\" needs %s on %s with no pause, and the longest stretch there is %s."
                .formatted(job.name(), length(timing.work(k)), machines.get(k), length(longest[k])),
            "Give "
                + machines.get(k)
                + " longer hours, split the job, or "
                + (shop.calendar().unbrokenMachines().contains(machines.get(k))
                    ? "let the machine pause."
                    : "remove the maximum lag after it."));
      }
    }
    long week = ordinary.stream().mapToLong(OpenTime::week).max().orElseThrow();
    BitSet begins = new BitSet();
    shop.machinesOf(shop.stageOf(route[0])).filter(job::visits).forEach(begins::set);
    Arrays.stream(route)
        .filter(k -> k + 1 < machines.size() && job.maxLagAfter(k) == Job.NO_LIMIT)
        .flatMap(k -> shop.followers(job, k))
        .forEach(begins::set);
    Arrays.stream(unlike(job, begins.stream()))
        .forEach(k -> checkTied(job, timing, new int[] {k}, longest, week));
  }

  /** Tries every way in which maximum lags can lengthen a run of operations. */
  private void checkTied(Job job, JobTiming timing, int[] tied, long[] longest, long week) {
    int last = tied[tied.length - 1];
    int[] followers = unlike(job, shop.followers(job, last));
    if (followers.length > 0 && job.maxLagAfter(last) != Job.NO_LIMIT) {
      for (int next : followers) {
        checkTied(
            job,
            timing,
            IntStream.concat(Arrays.stream(tied), IntStream.of(next)).toArray(),
            longest,
            week);
      }
    } else if (tied.length > 1 && !timing.settle(new long[machines.size()], tied, week)) {
      throw new InvalidInputException(
          "Job \"%s\" cannot keep its maximum lags from %s to %s at any time of the week. The longest stretches are: %s."
              .formatted(
                  job.name(),
                  machines.get(tied[0]),
                  machines.get(last),
                  Checks.some(
                      Arrays.stream(tied)
                          .filter(k -> longest[k] < Long.MAX_VALUE)
                          .mapToObj(k -> length(longest[k]) + " on " + machines.get(k))
                          .toList())),
          "Give these machines longer hours together, split the job, or raise its maximum lags."
              + (Arrays.stream(tied)
                      .anyMatch(
                          k -> shop.machinesOf(shop.stageOf(k)).filter(job::visits).count() > 1)
                  ? " Each route that a job may take must be possible: to bar it from a machine, write skip for its time there (null in JSON)."
                  : ""));
    }
  }

  /** One of each kind of machine that times the job alike, since the routes multiply. */
  private int[] unlike(Job job, IntStream candidates) {
    Set<List<Object>> seen = new HashSet<>();
    return candidates
        .filter(
            k ->
                !shop.hasParallelMachines()
                    || seen.add(
                        List.of(
                            shop.stageOf(k),
                            shop.openTime(k),
                            shop.isUnbroken(job, k),
                            job.processingOn(k),
                            k + 1 < machines.size()
                                ? List.of(job.minLagAfter(k), job.maxLagAfter(k))
                                : List.of())))
        .toArray();
  }

  private String length(long steps) {
    return shop.steps().grid().value(steps).toPlainString()
        + " "
        + shop.calendar().unit().orElseThrow();
  }
}
