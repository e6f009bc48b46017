package tropic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import tropic.spark.Recipe;
import tropic.spark.ShopText;
import tropic.spark.SparkCluster;

/** Gives a solver a cluster. It lies in core's package, so that core need export nothing for it. */
public final class Delegation {
  private Delegation() {}

  public static void toSpark(
      Solver.Builder solver, Supplier<JavaSparkContext> spark, SparkCluster.Listener listener) {
    solver.cluster(
        task -> {
          List<Integer> fixed = Arrays.stream(task.fixedJobs()).boxed().toList();
          Recipe recipe = new Recipe(ShopText.of(task.shop()), task.objective(), fixed);
          return new SparkCluster(spark.get(), recipe, listener);
        });
  }
}
