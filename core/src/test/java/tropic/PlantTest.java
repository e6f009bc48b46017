package tropic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.model.Shift;
import tropic.model.TimeUnit;
import tropic.model.WorkCalendar;

/** The solver on shops with overtaking, against every plan. */
class PlantTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", Rounds.of(400)));
  }

  private static Solver.Builder solver(Objective objective) {
    return Solver.builder().objective(objective).threads(1).workLimit(3_000_000);
  }

  private static List<Objective> objectives(FlowShop shop) {
    boolean dated = shop.jobs().stream().anyMatch(job -> job.due().isPresent());
    return Stream.of(Objective.values()).filter(it -> dated || !it.usesDueDates()).toList();
  }

  private static BigDecimal least(Stream<Schedule> plans, Objective objective) {
    return plans.map(it -> it.value(objective)).min(Comparator.naturalOrder()).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void provesTheBestOfAllPlans(long seed) {
    FlowShop shop = RandomPlants.any(seed, 5, 3_000);
    List<Schedule> plans = EveryPlan.possible(shop);
    for (Objective objective : objectives(shop)) {
      BigDecimal optimum = least(plans.stream(), objective);
      Result result = solver(objective).build().solve(shop);
      assertThat(result.value()).as("%s", objective).isEqualByComparingTo(optimum);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solver(objective).build().bound(shop).lowerBound()).isLessThanOrEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void breaksTiesAmongThePlansThatKeepThePins(long seed) {
    FlowShop shop = RandomPlants.any(~seed, 5, 1_500);
    Random random = new Random(seed);
    List<Schedule> plans = EveryPlan.possible(shop);
    Map<String, List<String>> start = plans.get(random.nextInt(plans.size())).sequences();
    Map<String, List<String>> pins = new HashMap<>();
    start.forEach(
        (machine, jobs) ->
            pins.put(
                machine, jobs.subList(0, random.nextInt(2) * random.nextInt(jobs.size() + 1))));
    List<Objective> objectives = new ArrayList<>(objectives(shop));
    Collections.shuffle(objectives, random);
    List<Schedule> kept = plans.stream().filter(plan -> keeps(plan, pins)).toList();
    BigDecimal optimum = least(kept.stream(), objectives.get(0));

    Solver.Builder solver = solver(objectives.get(0)).then(objectives.get(1)).pin(pins);
    Result result =
        (random.nextBoolean() ? solver.startFromPlan(start) : solver).build().solve(shop);

    assertThat(keeps(result.schedule(), pins)).isTrue();
    assertThat(result.lowerBound()).isEqualByComparingTo(optimum);
    assertThat(result.value()).isEqualByComparingTo(optimum);
    BigDecimal second =
        least(
            kept.stream().filter(it -> it.value(objectives.get(0)).compareTo(optimum) == 0),
            objectives.get(1));
    assertThat(result.then().orElseThrow().value()).isEqualByComparingTo(second);
    assertThat(result.then().orElseThrow().lowerBound()).isEqualByComparingTo(second);
  }

  private static boolean keeps(Schedule plan, Map<String, List<String>> pins) {
    return plan.sequences().entrySet().stream()
        .allMatch(it -> Collections.indexOfSubList(it.getValue(), pins.get(it.getKey())) == 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverEndsWorseThanThePlanThatItStartsFrom(long seed) {
    FlowShop shop = RandomPlants.any(seed, 25, Double.MAX_VALUE);
    Objective objective = objectives(shop).get((int) (seed % objectives(shop).size()));
    Result first = solver(objective).workLimit(5_000).build().solve(shop);
    Result again =
        solver(objective)
            .workLimit(50)
            .seed(2)
            .startFromPlan(first.sequences())
            .build()
            .solve(shop);
    assertThat(again.value()).isBetween(first.lowerBound(), first.value());
    assertThat(solver(objective).workLimit(5_000).build().solve(shop).sequences())
        .isEqualTo(first.sequences());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void timesADispatchedOrderAndItsSequencesAlike(long seed) {
    FlowShop shop = RandomPlants.any(seed, 10, Double.MAX_VALUE);
    Schedule dispatched = Schedule.of(shop);
    assertThat(Schedule.of(shop, dispatched.sequences()).operations())
        .containsExactlyInAnyOrderElementsOf(dispatched.operations());
    Schedule line = Schedule.of(RandomPlans.any(seed, 10));
    assertThat(Schedule.of(line.shop(), line.sequences()).operations())
        .containsExactlyInAnyOrderElementsOf(line.operations());
  }

  private static FlowShop.Builder presses() {
    return FlowShop.builder("Press 1", "Press 2", "Cutter")
        .stage("Print", "Press 1", "Press 2")
        .job(Job.named("Boxes").processing(40, 55, 30))
        .job(Job.named("Lids").processing(Job.SKIP, 20, 10))
        .job(Job.named("Trays").processing(15, 15, 5));
  }

  @Test
  void fixesJobsFirstAtTheFirstStage() {
    Result result =
        solver(Objective.TOTAL_COMPLETION)
            .fixFirst(List.of("Boxes"))
            .build()
            .solve(presses().build());
    assertThat(result.sequences())
        .containsEntry("Press 1", List.of("Boxes"))
        .containsEntry("Cutter", List.of("Lids", "Trays", "Boxes"));
    assertThat(result.order().get(0)).isEqualTo("Boxes");
    assertThat(result.value()).isEqualByComparingTo("140");
  }

  @Test
  void keepsAFixedJobOnItsMachineOfTheEarlierPlan() {
    Result result =
        solver(Objective.TOTAL_COMPLETION)
            .startFromPlan(Map.of("Press 2", List.of("Boxes")))
            .fixFirst(List.of("Boxes"))
            .build()
            .solve(presses().build());
    assertThat(result.sequences()).containsEntry("Press 2", List.of("Boxes", "Lids"));
  }

  @Test
  void resumesFromACheckpoint(@TempDir Path folder) {
    FlowShop shop = presses().build();
    Path file = folder.resolve("plant.checkpoint");
    Result first = solver(Objective.MAKESPAN).checkpoint(file).build().solve(shop);
    Result again = solver(Objective.MAKESPAN).workLimit(1).checkpoint(file).build().solve(shop);
    assertThat(again.lowerBound()).isEqualTo(first.value());
    assertThat(again.status()).isEqualTo(Status.OPTIMAL);
    assertThatThrownBy(
            () ->
                solver(Objective.MAKESPAN)
                    .pin(Map.of("Cutter", List.of("Lids")))
                    .checkpoint(file)
                    .build()
                    .solve(shop))
        .hasMessageContaining("other jobs fixed first");
  }

  @Test
  void aRouteThatCannotKeepItsLagsIsToBeBarred() {
    Set<DayOfWeek> days = Set.of(DayOfWeek.MONDAY);
    FlowShop.Builder shop =
        FlowShop.builder("Cut", "Day", "Early")
            .stage("Pack", "Day", "Early")
            .calendar(
                WorkCalendar.starting(LocalDateTime.of(2027, 3, 1, 0, 0), TimeUnit.MINUTES)
                    .hours(
                        new Shift(
                            days, LocalTime.of(12, 0), LocalTime.of(20, 0), List.of("Cut", "Day")),
                        new Shift(
                            days, LocalTime.of(6, 0), LocalTime.of(10, 0), List.of("Early"))));
    Job job = Job.named("A").processing(10, 10, 10).maxLag(0, 0);
    assertThatThrownBy(() -> shop.job(job).build()).hasMessageContaining("write skip");
    assertThat(
            Schedule.of(shop.clearJobs().job(job.processing(10, 10, Job.SKIP)).build())
                .completion(0))
        .isEqualByComparingTo("740");
  }

  @Test
  void refusesWhatItCannotPlanByName() {
    assertThatThrownBy(() -> presses().overtaking(false).build())
        .hasMessageContaining("Overtaking is turned off");
    assertThatThrownBy(() -> presses().stage("Cut", "Press 2", "Cutter").build())
        .hasMessageContaining("\"Press 2\" is in the stage \"Print\", and again in \"Cut\"");
    assertThatThrownBy(
            () ->
                FlowShop.builder(3)
                    .stage("S", "M1", "M3")
                    .job(Job.named("A").processing(1, 1, 1))
                    .build())
        .hasMessageContaining("M2 stands between M1 and M3");
    assertThatThrownBy(() -> presses().blocking(Blocking.RCB).build())
        .hasMessageContaining("the rule RCb");
    assertThatThrownBy(() -> presses().bufferAfter("Press 2", 2).build())
        .hasMessageContaining("a buffer of 2");
    assertThatThrownBy(
            () -> Solver.builder().method(Method.MAXPLUS_BB).build().solve(presses().build()))
        .hasMessageContaining("several machines at a stage");
    assertThatThrownBy(
            () -> Schedule.of(presses().build(), Map.of("Press 2", List.of("Lids", "Boxes"))))
        .hasMessageContaining("leave out Trays at Print");
    Map<String, List<String>> circle =
        Map.of(
            "Press 2",
            List.of("Lids", "Boxes"),
            "Press 1",
            List.of("Trays"),
            "Cutter",
            List.of("Trays", "Boxes", "Lids"));
    assertThatThrownBy(() -> Schedule.of(presses().blocking(Blocking.RSB).build(), circle))
        .hasMessageContaining("Boxes, Lids wait for each other in a circle");
  }
}
