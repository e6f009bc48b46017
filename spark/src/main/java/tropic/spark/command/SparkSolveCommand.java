package tropic.spark.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tropic.circuit.Task;
import tropic.cli.Main;
import tropic.cli.command.SolveCommand;
import tropic.cli.console.Console;
import tropic.proof.Cluster;
import tropic.spark.Connection;
import tropic.spark.SparkCluster;

/**
 * The usual solve, with its last proof, or rounds of its search, on Spark. If Spark fails, it ends
 * as it does on Ctrl-C.
 */
@Command(
    name = "solve",
    footer = {"", "Example:  " + SparkMain.SUBMIT + " solve shop.csv --time-limit none"})
final class SparkSolveCommand implements Callable<Integer>, SparkCluster.Listener {
  private final Console console;
  private final Connection spark;
  @Mixin private final SolveCommand solve;
  private volatile boolean failed;

  SparkSolveCommand(Console console, Connection spark) {
    this.console = console;
    this.spark = spark;
    solve = new SolveCommand(console, solver -> solver.cluster(this::open));
  }

  @Override
  public Integer call() throws IOException {
    int code = solve.call();
    return failed ? Main.FAILURE : code;
  }

  /** The input is known to be good by now. The executors start while the driver finds an order. */
  private Cluster open(Task task) {
    try {
      spark.start();
    } catch (IOException e) {
      // With overtaking, a round follows at once and reports it, unless the solve has ended.
      if (!task.shop().hasOvertaking()) {
        report(e);
        console.note("The search goes on without Spark, and stops where it needs the cluster.");
      }
    }
    return new SparkCluster(spark, task, this);
  }

  @Override
  public void note(String text) {
    console.note(text);
  }

  @Override
  public void fail(IOException failure) {
    report(failure);
    console.interrupt().raise();
  }

  private void report(IOException failure) {
    if (!failed) {
      console.note("tropic: " + failure.getMessage());
    }
    failed = true;
  }
}
