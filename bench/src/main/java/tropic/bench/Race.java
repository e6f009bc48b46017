package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropic.Result;
import tropic.Solver;
import tropic.model.FlowShop;
import tropic.model.Job;

/**
 * Races proofs against the one-thread prototype of the design, each solver in one JVM for a set.
 * Usage: {@code Race Proto.java RULE SET...}, with the sets of {@link Shops#named}.
 */
public final class Race {
  private static final Pattern LINE =
      Pattern.compile("in ([\\d.]+) s; optimum (\\d+).* ([\\d.]+) s");

  private Race() {}

  public static void main(String[] args) throws IOException {
    for (String set : List.of(args).subList(2, args.length)) {
      List<FlowShop> shops = Shops.named(set);
      double theirs = 0;
      double ours = 0;
      List<String> lines = prototype(args[0], args[1], shops);
      for (int i = 0; i < shops.size(); i++) {
        Result result =
            Solver.builder()
                .noTimeLimit()
                .threads(2)
                .build()
                .solve(Shops.under(args[1], shops.get(i)));
        Matcher line = LINE.matcher(lines.get(i));
        if (!line.find() || new BigDecimal(line.group(2)).compareTo(result.value()) != 0) {
          throw new IllegalStateException(result.value() + " against " + lines.get(i));
        }
        theirs += Double.parseDouble(line.group(1)) + Double.parseDouble(line.group(3));
        ours += result.elapsed().toNanos() / 1e9;
      }
      System.out.printf(
          Locale.ROOT,
          "%s %s: %d proofs, prototype %.1f s, Tropic %.1f s, %.1f times as fast%n",
          set,
          args[1],
          shops.size(),
          theirs,
          ours,
          theirs / ours);
    }
  }

  /** Runs it as its own notes ask: a beam of 1000, and a longer step above five machines. */
  private static List<String> prototype(String source, String rule, List<FlowShop> shops)
      throws IOException {
    List<String> files = new ArrayList<>();
    for (FlowShop shop : shops) {
      Path file = Files.createTempFile("race", ".txt");
      file.toFile().deleteOnExit();
      files.add(Files.writeString(file, text(shop)).toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String step = "-Deta=" + (shops.get(0).machines().size() > 5 ? "0.002" : "0.0007");
    Process process =
        new ProcessBuilder(
                java, step, "-Dlimit=3600", source, String.join(",", files), rule, "1000", "prove")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  private static String text(FlowShop shop) {
    int machines = shop.machines().size();
    StringBuilder text = new StringBuilder(shop.jobs().size() + " " + machines);
    for (int row = 0; row < 2 * machines; row++) {
      for (Job job : shop.jobs()) {
        text.append(' ')
            .append((int) (row < machines ? job.processingOn(row) : job.setupOn(row - machines)));
      }
    }
    return text.toString();
  }
}
