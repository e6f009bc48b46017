package tropic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tropic.Result;
import tropic.Solver;
import tropic.bound.Family;
import tropic.io.Generator;
import tropic.model.FlowShop;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.proof.Cluster;
import tropic.proof.Shard;

/** The rounds of a plant's search, on a Spark in this process. */
@Timeout(300)
class SearchRoundsTest implements SparkCluster.Listener {
  private static final Objective OBJECTIVE = Objective.MAKESPAN; // not the shop's own
  private static final List<String> FIXED = List.of("7", "2");
  private static final FlowShop SHOP = plant();

  /** Of the three rounds. The second has no time to find anything but the plan that it is given. */
  private static final long[] NODES = {200_000, 1, 3_000_000};

  private final List<IOException> failures = new ArrayList<>();

  private static FlowShop plant() {
    FlowShop line = new Generator(60, 6).changeovers(60).families(12).generate(1);
    return line.toBuilder()
        .stage("First", line.machines().subList(0, 2))
        .stage("Second", line.machines().subList(2, 4))
        .stage("Third", line.machines().subList(4, 6))
        .build();
  }

  /** Gives the executors far more work than the driver, and keeps what they find. */
  private record Watched(Cluster spark, List<List<Schedule>> found) implements Cluster {
    @Override
    public void begin(Family family, byte[] chunk) {
      spark.begin(family, chunk);
    }

    @Override
    public Optional<List<Shard.Outcome>> expand(long cut, BooleanSupplier over) {
      return spark.expand(cut, over);
    }

    @Override
    public List<Map<String, List<String>>> search(Round round, BooleanSupplier over) {
      List<Map<String, List<String>>> plans =
          spark.search(
              new Round(round.plan(), round.pins(), round.seed(), 0, NODES[found.size()]), over);
      found.add(plans.stream().map(plan -> Schedule.of(SHOP, plan)).toList());
      return plans;
    }
  }

  @Test
  void sharesAndReturnsThePlansOfTheExecutors() throws IOException {
    try (Connection spark = new Connection(LocalSpark.conf())) {
      List<List<Schedule>> found = new ArrayList<>();
      Result result = solve(spark, found);
      assertThat(failures).isEmpty();
      assertThat(found).hasSize(3).allMatch(round -> round.size() == 2);
      assertThat(found.get(0).get(0).sequences()).isNotEqualTo(found.get(0).get(1).sequences());

      BigDecimal shared = best(found.get(0)).value(OBJECTIVE);
      assertThat(shared).isLessThan(driver().build().solve(SHOP).value());
      assertThat(found.get(1)).allMatch(plan -> plan.value(OBJECTIVE).compareTo(shared) <= 0);
      assertThat(result.value()).isLessThan(shared);
      assertThat(result.sequences()).isEqualTo(best(found.get(2)).sequences());
      assertThat(solve(spark, new ArrayList<>()).sequences()).isEqualTo(result.sequences());

      spark.start().stop();
      assertThat(solve(spark, new ArrayList<>()).value()).isGreaterThan(shared);
      assertThat(failures.get(0)).hasMessageContaining("Spark has stopped");
    }
  }

  private static Solver.Builder driver() {
    return Solver.builder().objective(OBJECTIVE).fixFirst(FIXED).threads(1).workLimit(500);
  }

  private Result solve(Connection spark, List<List<Schedule>> found) {
    return driver()
        .cluster(task -> new Watched(new SparkCluster(spark, task, this), found))
        .build()
        .solve(SHOP);
  }

  private static Schedule best(List<Schedule> plans) {
    return plans.stream().min(Comparator.comparing(plan -> plan.value(OBJECTIVE))).orElseThrow();
  }

  @Override
  public void note(String text) {}

  @Override
  public void fail(IOException failure) {
    failures.add(failure);
  }
}
