package tropic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tropic.bound.Family;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.proof.Cluster;
import tropic.proof.Cluster.Round;
import tropic.proof.Shard;

/** The rounds of a plant's search, on a cluster in this process. */
@Timeout(60)
class ClusterRoundsTest {
  private static final Objective OBJECTIVE = plant(2).defaultObjective();
  private static final FlowShop SHOP = plant(40);
  private static final long WORK = 2_000;

  /** Far better than what the solves below find by themselves. */
  private static final Result GOOD = solver().workLimit(400_000).build().solve(SHOP);

  private final List<Round> rounds = new CopyOnWriteArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private static FlowShop plant(int jobs) {
    Random random = new Random(1);
    FlowShop.Builder shop =
        FlowShop.builder("A1", "A2", "B", "C1", "C2")
            .stage("A", List.of("A1", "A2"))
            .stage("C", List.of("C1", "C2"));
    for (int job = 0; job < jobs; job++) {
      shop.job(Job.named("J" + job).processing(random.ints(5, 1, 99).asDoubleStream().toArray()));
    }
    return shop.build();
  }

  private static Solver.Builder solver() {
    return Solver.builder().threads(1).workLimit(WORK);
  }

  private Cluster cluster(
      BiFunction<Round, BooleanSupplier, List<Map<String, List<String>>>> searches) {
    return new Cluster() {
      @Override
      public void begin(Family family, byte[] chunk) {
        throw new AssertionError("A plant has no layers.");
      }

      @Override
      public Optional<List<Shard.Outcome>> expand(long cut, BooleanSupplier over) {
        throw new AssertionError("A plant has no layers.");
      }

      @Override
      public List<Map<String, List<String>>> search(Round round, BooleanSupplier over) {
        rounds.add(round);
        return searches.apply(round, over);
      }
    };
  }

  private Result solve(
      Solver.Builder solver,
      BiFunction<Round, BooleanSupplier, List<Map<String, List<String>>>> searches) {
    return solver.onNote(notes::add).cluster(task -> cluster(searches)).build().solve(SHOP);
  }

  private static BigDecimal value(Map<String, List<String>> plan) {
    return Schedule.of(SHOP, plan).value(OBJECTIVE);
  }

  @Test
  void laterRoundsBeginFromThePlanThatAnEarlierOneFound() {
    Map<String, List<String>> poor = Schedule.of(SHOP).sequences();
    solve(solver(), (round, over) -> List.of(poor, rounds.size() == 1 ? GOOD.sequences() : poor));
    assertThat(value(rounds.get(0).plan())).isGreaterThan(GOOD.value());
    assertThat(rounds.subList(1, rounds.size()))
        .isNotEmpty()
        .allMatch(round -> value(round.plan()).compareTo(GOOD.value()) <= 0);
    assertThat(notes).hasSameSizeAs(rounds);
    assertThat(notes.get(0))
        .startsWith("Round 1: ")
        .endsWith(
            "2 searches, from %s to %2$s. The best so far is %2$s."
                .formatted(value(rounds.get(0).plan()), GOOD.value()));
  }

  @Test
  void theLastRoundsPlanIsReturned() {
    solve(solver(), (round, over) -> List.of());
    int last = rounds.size();
    rounds.clear();
    Result result =
        solve(
            solver(),
            (round, over) -> rounds.size() == last ? List.of(GOOD.sequences()) : List.of());
    assertThat(result.sequences()).isEqualTo(GOOD.sequences());
  }

  @Test
  void roundsGrowWithinTheLimitAndHaveSeedsOfTheirOwn() {
    solve(solver().workLimit(100_000), (round, over) -> List.of());
    List<Long> nodes = rounds.stream().map(Round::nodes).toList();
    assertThat(nodes).hasSizeGreaterThan(2).isSorted().doesNotHaveDuplicates();
    assertThat(nodes.stream().mapToLong(it -> it).sum()).isBetween(60_000L, 100_000L);
    assertThat(rounds.stream().map(Round::seed)).doesNotHaveDuplicates();
  }

  @Test
  void theLastRoundLeavesTimeForItsPlansToComeBack() {
    solve(
        Solver.builder().threads(1).timeLimit(Duration.ofMillis(2500)), (round, over) -> List.of());
    assertThat(rounds.stream().mapToDouble(Round::seconds).sum()).isStrictlyBetween(0.0, 1.5);
  }

  @Test
  void aWorkLimitRepeatsHoweverSlowTheClusterIs() {
    List<Object> runs = new ArrayList<>();
    for (long delay : new long[] {0, 100_000_000}) {
      rounds.clear();
      Result result =
          solve(
              solver().workLimit(20_000),
              (round, over) -> {
                LockSupport.parkNanos(delay);
                Solver.Builder search = solver().seed(round.seed()).workLimit(3 * round.nodes());
                return List.of(search.startFromPlan(round.plan()).build().solve(SHOP).sequences());
              });
      assertThat(rounds).hasSizeGreaterThan(1);
      runs.add(List.of(List.copyOf(rounds), result.sequences(), result.nodes()));
    }
    assertThat(runs.get(1)).isEqualTo(runs.get(0));
  }

  @Test
  void fixedJobsTravelAsPinsAndAPlanThatBreaksThemIsDropped() {
    String late = GOOD.order().get(SHOP.jobs().size() - 1);
    Result result =
        solve(solver().fixFirst(List.of(late)), (round, over) -> List.of(GOOD.sequences()));
    assertThat(rounds.get(0).pins().values()).containsExactly(List.of(late));
    assertThat(result.order()).startsWith(late);
  }

  @Test
  void noRoundRunsWhileTiesAreBroken() {
    solve(solver().workLimit(100_000).then(Objective.MAKESPAN), (round, over) -> List.of());
    assertThat(rounds.stream().mapToLong(Round::nodes).sum()).isBetween(1L, 75_000L);
  }

  @Test
  void aPlantThatIsProvedAtOnceOpensNoCluster() {
    AtomicBoolean opened = new AtomicBoolean();
    Solver.Builder solver =
        solver()
            .workLimit(10_000_000)
            .cluster(
                task -> {
                  opened.set(true);
                  return cluster((round, over) -> List.of());
                });
    assertThat(solver.build().solve(plant(3)).status()).isEqualTo(Status.OPTIMAL);
    assertThat(opened).isFalse();
  }

  @Test
  void aClusterThatNeverStartsDoesNotHoldBackTheResult() {
    for (Solver.Builder solver :
        List.of(solver(), Solver.builder().threads(1).timeLimit(Duration.ofSeconds(3)))) {
      AtomicBoolean opened = new AtomicBoolean();
      CompletableFuture<Cluster> never = new CompletableFuture<>();
      solver
          .cancelWhen(opened::get)
          .cluster(
              task -> {
                opened.set(true);
                return never.join();
              });
      assertThat(solver.build().solve(SHOP).stopReason()).isEqualTo(StopReason.INTERRUPTED);
      never.cancel(true);
    }
  }

  @Test
  void anInterruptEndsTheRoundAndKeepsItsFinishedSearches() {
    AtomicBoolean interrupt = new AtomicBoolean();
    Result result =
        solve(
            solver().cancelWhen(interrupt::get),
            (round, over) -> {
              interrupt.set(true);
              while (!over.getAsBoolean()) {
                Thread.onSpinWait();
              }
              return List.of(GOOD.sequences());
            });
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.value()).isLessThanOrEqualTo(GOOD.value());
    assertThat(rounds).hasSize(1);
  }

  @Test
  void underATimeLimitTheSolveGoesOnBesideARound() {
    List<Long> nodesInRound = new CopyOnWriteArrayList<>();
    Solver.Builder solver =
        Solver.builder()
            .threads(1)
            .noTimeLimit()
            .cancelWhen(() -> nodesInRound.size() > 1)
            .onProgress(
                progress -> {
                  if (!rounds.isEmpty()) {
                    nodesInRound.add(progress.nodes());
                  }
                });
    solve(
        solver,
        (round, over) -> {
          while (!over.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
          }
          return List.of();
        });
    assertThat(rounds).singleElement().matches(round -> !round.repeats());
    assertThat(nodesInRound.get(1)).isGreaterThan(nodesInRound.get(0));
    assertThat(notes).isEmpty();
  }
}
