package tropic.cli;

import java.util.Map;
import java.util.function.Function;
import tropic.cli.command.Commands;
import tropic.cli.console.Console;

/**
 * What differs between the tropic command and its form for Spark.
 *
 * @param commands how to make each, by its name
 * @param footer the end of the general help, as a format: {@code %n} starts a line
 * @param largerHeap a setting that gives the process more heap
 */
public record Program(
    Map<String, Function<Console, Object>> commands, String footer, String largerHeap) {
  static Program tropic() {
    return new Program(
        Commands.all(),
        "%nTry:  tropic serve%n      tropic solve examples/bakery.csv -o plan.html%n      tropic help solve",
        "TROPIC_OPTS=-Xmx8g");
  }
}
