package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static tropic.bench.PaperExperiment.ENGINE;
import static tropic.bench.PaperExperiment.EVERY_NODE;
import static tropic.bench.PaperExperiment.INSTANCES;
import static tropic.bench.PaperExperiment.ROOT;
import static tropic.bench.PaperExperiment.SIZES;
import static tropic.bench.PaperExperiment.SLB;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import tropic.bench.PaperRuns.Run;

/** Sets the logged runs beside the paper's figures. */
final class PaperTables {
  private final PaperRuns runs;

  /** Rows of jobs, k, percentage of nodes, seconds, and seconds with SLB. */
  private final List<List<String>> paper;

  PaperTables(PaperRuns runs) throws IOException {
    this.runs = runs;
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("paper-tables.txt"))) {
      paper =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> List.of(line.split(" ", -1)))
              .toList();
    }
  }

  String markdown() {
    StringBuilder nodes =
        new StringBuilder(
            """
            ### Table 1: nodes, as a percentage of the whole tree

            | Jobs | k | Paper | Visited | Generated | Generated, PR4 at the root | Generated, SLB |
            |--:|--:|--:|--:|--:|--:|--:|
            """);
    StringBuilder times =
        new StringBuilder(
            """
            ### Table 2: mean seconds

            | Jobs | k | Paper | Paper, SLB | Algorithm 1 | PR4 at the root | SLB | Default engine |
            |--:|--:|--:|--:|--:|--:|--:|--:|
            """);
    for (List<String> row : paper) {
      nodes.append(
          line(
              row,
              percent(Double.parseDouble(row.get(2))),
              cell(row, EVERY_NODE, Run::visited, true),
              cell(row, EVERY_NODE, Run::generated, true),
              cell(row, ROOT, Run::generated, true),
              cell(row, SLB, Run::generated, true)));
      times.append(
          line(
              row,
              row.get(3),
              row.get(4),
              cell(row, EVERY_NODE, Run::seconds, false),
              cell(row, ROOT, Run::seconds, false),
              cell(row, SLB, Run::seconds, false),
              cell(row, ENGINE, Run::seconds, false)));
    }
    return "%s\n%s\nA count in brackets is that of the instances, where it is under %s. All %s optima of Algorithm 1 equal the default engine's.\n"
        .formatted(
            nodes,
            times,
            INSTANCES,
            runs.where(run -> run.proved() && !run.method().equals(ENGINE)).size());
  }

  String plot() {
    Plot plot = new Plot("Mean time to a proof: 3 machines with setups", "Jobs", "Seconds", SIZES);
    plot.add(
        "Paper, 2014 hardware",
        paper.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Integer.valueOf(row.get(0)),
                    TreeMap::new,
                    Collectors.averagingDouble(row -> Double.parseDouble(row.get(3))))));
    plot.add("Algorithm 1, SLB", means(SLB));
    plot.add("Algorithm 1", means(EVERY_NODE));
    plot.add("PR4 at the root only", means(ROOT));
    plot.add("Default engine", means(ENGINE));
    return plot.svg();
  }

  private Map<Integer, Double> means(String method) {
    return runs.where(run -> run.method().equals(method)).stream()
        .collect(
            Collectors.groupingBy(
                Run::jobs, TreeMap::new, Collectors.averagingDouble(Run::seconds)));
  }

  private String cell(
      List<String> row, String method, ToDoubleFunction<Run> figure, boolean percent) {
    List<Run> some =
        runs.where(
            run ->
                run.method().equals(method)
                    && run.jobs() == Integer.parseInt(row.get(0))
                    && run.k() == Double.parseDouble(row.get(1)));
    if (some.isEmpty()) {
      return "";
    }
    double mean = some.stream().mapToDouble(figure).average().orElseThrow();
    return (some.stream().allMatch(Run::proved) ? "" : ">")
        + (percent ? percent(mean) : new BigDecimal(mean, new MathContext(2)).toPlainString())
        + (some.size() < INSTANCES ? " (" + some.size() + ")" : "");
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, value < 0.1 ? "%.1e" : "%.2g", value).replace("e-0", "e-");
  }

  private static String line(List<String> row, String... cells) {
    return "| " + row.get(0) + " | " + row.get(1) + " | " + String.join(" | ", cells) + " |\n";
  }
}
