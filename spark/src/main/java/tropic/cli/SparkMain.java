package tropic.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import tropic.Delegation;

/** The entry point for spark-submit. It lies in the command's package, whose options it shares. */
public final class SparkMain {
  private @Nullable JavaSparkContext spark;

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
                console, solver -> Delegation.toSpark(solver, this::connect, console::note)));
    commands.put("batch", console -> new BatchCommand(console, this::connect));
    int code = Main.run(commands, args);
    if (spark != null) {
      spark.close();
    }
    return code;
  }

  /** Called once, when the input is known to be good. */
  private JavaSparkContext connect() {
    spark = new JavaSparkContext(new SparkConf().setAppName("Tropic"));
    return spark;
  }
}
