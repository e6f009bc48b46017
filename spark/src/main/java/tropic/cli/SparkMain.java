package tropic.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import tropic.Delegation;
import tropic.spark.SparkCluster;

/** The entry point for spark-submit. It lies in the command's package, whose options it shares. */
public final class SparkMain {
  private @Nullable JavaSparkContext spark;
  private boolean failed;

  private SparkMain() {}

  public static void main(String[] args) {
    int code = new SparkMain().run(args);
    // Some cluster managers take any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  private int run(String[] args) {
    Map<String, Function<Console, Object>> commands = new LinkedHashMap<>();
    commands.put(
        "solve",
        console ->
            new SolveCommand(
                console, solver -> Delegation.toSpark(solver, this::connect, listener(console))));
    commands.put("batch", console -> new BatchCommand(console, this::connect));
    int code = Main.run(commands, args);
    if (spark != null) {
      spark.close();
    }
    return failed ? Main.FAILURE : code;
  }

  private SparkCluster.Listener listener(Console console) {
    return new SparkCluster.Listener() {
      @Override
      public void note(String text) {
        console.note(text);
      }

      @Override
      public void fail(IOException failure) {
        console.note("tropic: " + failure.getMessage());
        failed = true;
        console.interrupt().raise();
      }
    };
  }

  /** Called once, when the input is known to be good. */
  private JavaSparkContext connect() {
    spark = new JavaSparkContext(new SparkConf().setAppName("Tropic"));
    return spark;
  }
}
