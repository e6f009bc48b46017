package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropic.Result;
import tropic.io.ShopReader;
import tropic.io.StoredPlan;
import tropic.model.FlowShop;
import tropic.model.Objective;

/**
 * Races another program on the makespan. A shell runs its command.
 *
 * <p>{@code PeerRace "COMMAND" NUMBER...} races proofs, whole process against whole process. Each
 * of Taillard's numbers takes the place of {}, and the command must print the optimum.
 *
 * <p>{@code PeerRace plans "COMMAND" METHOD,... SECONDS FILE...} races plans within a time limit.
 * The file takes the place of {}, and {method}, {seconds} and {plan} are filled in too. The command
 * must write JSON with {@code sequences} to {plan}, and print its makespan last. That plan is timed
 * again. Tropic runs on two threads in a warm JVM.
 */
public final class PeerRace {
  private PeerRace() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = List.of(args);
    if (args.length > 4 && args[0].equals("plans")) {
      racePlans(args[1], List.of(args[2].split(",", -1)), args[3], words.subList(4, args.length));
    } else if (args.length > 1 && !args[0].equals("plans")) {
      raceProofs(args[0], words.subList(1, args.length));
    } else {
      throw new IllegalArgumentException(
          "Give COMMAND NUMBER..., or plans COMMAND METHOD,... SECONDS FILE...");
    }
  }

  private static void raceProofs(String command, List<String> numbers)
      throws IOException, InterruptedException {
    Checkout tropic = Checkout.here();
    tropic.bench(List.of("ta001", "--objective", "makespan")); // builds it
    double logarithms = 0;
    for (String number : numbers) {
      String name = String.format(Locale.ROOT, "ta%03d", Integer.parseInt(number));
      long began = System.nanoTime();
      String output = run(command.replace("{}", number));
      long between = System.nanoTime();
      Checkout.Outcome ours =
          tropic.bench(List.of(name, "--objective", "makespan", "--time-limit", "none")).get(0);
      double theirs = (between - began) / 1e9;
      double seconds = (System.nanoTime() - between) / 1e9;
      if (!Pattern.compile("\\b" + ours.value() + "\\b").matcher(output).find()) {
        throw new IllegalStateException(
            "The peer did not prove " + ours.value() + " for " + name + ":\n" + output);
      }
      logarithms += Math.log(theirs / seconds);
      Trials.print(
          "%s: peer %.1f s, Tropic %.1f s, %.1f times as fast",
          name, theirs, seconds, theirs / seconds);
    }
    Trials.print("Geometric mean: %.1f times as fast", Math.exp(logarithms / numbers.size()));
  }

  private static void racePlans(
      String command, List<String> methods, String seconds, List<String> files)
      throws IOException, InterruptedException {
    Duration limit = Trials.limit(Double.parseDouble(seconds));
    Trials.warmOnPlants(limit);
    Trials.header(
        Stream.concat(Stream.of("Instance", "Tropic"), methods.stream()).toArray(String[]::new));
    double[] overs = new double[methods.size()];
    double longest = 0;
    for (String file : files) {
      FlowShop shop = new ShopReader().read(Path.of(file)).shop();
      Result ours = Trials.solve(shop, Objective.MAKESPAN, limit);
      String filled = command.replace("{seconds}", seconds).replace("{}", quoted(file));
      StringJoiner cells = new StringJoiner(" | ");
      for (int i = 0; i < methods.size(); i++) {
        long began = System.nanoTime();
        long theirs = makespanOf(filled.replace("{method}", methods.get(i)), shop);
        longest = Math.max(longest, (System.nanoTime() - began) / 1e9);
        Trials.check(file, ours, 0, theirs);
        overs[i] += Trials.over((double) theirs, ours.value().doubleValue()) / files.size();
        cells.add(Long.toString(theirs));
      }
      Trials.print("| %s | %s | %s |", Path.of(file).getFileName(), ours.value(), cells);
    }
    Trials.print(
        "| Mean over Tropic | | %s |%n%nThe peer's longest run took %.1f s.",
        Arrays.stream(overs)
            .mapToObj(over -> String.format(Locale.ROOT, "%+.2f%%", over))
            .collect(Collectors.joining(" | ")),
        longest);
  }

  /** The makespan of the plan that a command writes, which may be under the one that it prints. */
  static long makespanOf(String command, FlowShop shop) throws IOException, InterruptedException {
    Path plan = Files.createTempFile("plan", ".json");
    try {
      String[] words =
          run(command.replace("{plan}", quoted(plan.toString()))).strip().split("\\s+", -1);
      long claimed = Long.parseLong(words[words.length - 1]);
      long timed =
          StoredPlan.read(plan, shop).schedule().value(Objective.MAKESPAN).longValueExact();
      if (timed > claimed) {
        throw new IllegalStateException(
            "The peer claims " + claimed + ", but its plan takes " + timed + ": " + command);
      }
      return timed;
    } finally {
      Files.deleteIfExists(plan);
    }
  }

  private static String quoted(String path) {
    return "'" + path.replace("'", "'\\''") + "'";
  }

  private static String run(String command) throws IOException, InterruptedException {
    Process peer = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
    String output = new String(peer.getInputStream().readAllBytes(), UTF_8);
    if (peer.waitFor() != 0) {
      throw new IOException("This failed: " + command + "\n" + output);
    }
    return output;
  }
}
