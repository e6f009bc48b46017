package tropic.circuit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.Objective;
import tropic.model.Schedule;

/**
 * What is to be solved, in the user's terms; the way to the engine's numbers, and back.
 *
 * @param fixed the names of the jobs that must come first
 */
public record Task(FlowShop shop, Objective objective, List<String> fixed) {
  private static final long MOST_BUFFER_DATES = 5_000_000;

  public Task {
    checkBuffers(shop);
    checkFixed(shop, fixed);
    if (objective.usesDueDates() && shop.jobs().stream().allMatch(job -> job.due().isEmpty())) {
      throw new InvalidInputException(
          "The objective is " + objective + ", but no job has a due date.",
          "Give the jobs due dates, or choose another objective.");
    }
  }

  /**
   * The same by the objective that breaks its ties. If none is asked for, lateness gets early
   * completion: many plans have nothing late.
   */
  public Optional<Task> then(@Nullable Objective asked) {
    if (asked == objective) {
      throw new InvalidInputException(
          "The second objective is " + asked + ", and so is the first.",
          "Choose another to break the ties, or none.");
    }
    return asked == null && !objective.usesDueDates()
        ? Optional.empty()
        : Optional.of(
            new Task(shop, Objects.requireNonNullElse(asked, shop.defaultObjective()), fixed));
  }

  /** The fixed jobs, as the shop numbers them. */
  public int[] fixedJobs() {
    return fixed.stream().mapToInt(shop::indexOf).toArray();
  }

  public Problem newProblem() {
    return new Problem(shop, objective).after(fixedJobs());
  }

  /** Times the order by the plain rules, and refuses to return a result that they contradict. */
  public Schedule retime(Problem problem, int[] jobs, long cost, long bound) {
    Schedule schedule = Schedule.of(shop, names(problem, jobs));
    if (schedule.value(objective).compareTo(problem.value(cost)) != 0 || bound > cost) {
      throw new IllegalStateException(
          "The search claims %s with a bound of %s, but its order comes to %s."
              .formatted(problem.value(cost), problem.value(bound), schedule.value(objective)));
    }
    return schedule;
  }

  /** The names of an order of the search, after the fixed jobs. */
  public List<String> names(Problem problem, int[] jobs) {
    return Arrays.stream(problem.shopOrder(jobs))
        .mapToObj(job -> shop.jobs().get(job).name())
        .toList();
  }

  private static void checkFixed(FlowShop shop, List<String> fixed) {
    Set<String> placed = new HashSet<>();
    for (String name : fixed) {
      for (String earlier : shop.jobs().get(shop.indexOf(name)).predecessors()) {
        if (!placed.contains(earlier)) {
          throw new InvalidInputException(
              "The jobs to fix first break a rule: job \"%s\" must come after \"%s\"."
                  .formatted(name, earlier),
              "Fix \"%s\" too, before \"%s\".".formatted(earlier, name));
        }
      }
      placed.add(name);
    }
  }

  /** A label carries a date for each place of a buffer that can fill up. */
  private static void checkBuffers(FlowShop shop) {
    int jobs = shop.jobs().size();
    long places =
        IntStream.range(0, shop.machines().size())
            .mapToLong(k -> shop.bufferAfter(k).orElse(0))
            .filter(size -> size < jobs)
            .sum();
    if (places * jobs > MOST_BUFFER_DATES) {
      throw new InvalidInputException(
          "The buffers have %s places in all, and the limit for %s jobs is %s."
              .formatted(places, jobs, MOST_BUFFER_DATES / jobs),
          "Make the largest buffers unlimited: so many places are seldom full.");
    }
  }
}
