package tropic.cli.console;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import tropic.Result;
import tropic.Status;
import tropic.io.output.sheet.Csv;
import tropic.io.output.sheet.Page;

/** The results of a benchmark, as a table for people and as CSV. */
public final class BenchTable {
  private static final List<String> COLUMNS =
      List.of(
          "instance",
          "jobs",
          "machines",
          "objective",
          "status",
          "value",
          "lower_bound",
          "gap_percent",
          "seconds",
          "nodes",
          "best_known",
          "over_best_percent",
          "order");

  public static final String CSV_HEADER = String.join(",", COLUMNS);

  /** One instance's result. */
  public record Line(String name, Result result, Optional<BigDecimal> best) {
    double seconds() {
      return result.elapsed().toMillis() / 1000.0;
    }

    Optional<Double> over() {
      return best.map(known -> 100 * (result.value().doubleValue() / known.doubleValue() - 1));
    }

    public String csv() {
      return Csv.line(cells());
    }

    private List<?> cells() {
      return List.of(
          name,
          result.order().size(),
          result.schedule().shop().machines().size(),
          result.objective(),
          result.status(),
          result.value(),
          result.lowerBound(),
          new BigDecimal(format("%.3f", 100 * result.gap())),
          new BigDecimal(format("%.3f", seconds())),
          result.nodes(),
          best.<Object>map(known -> known).orElse(""),
          over().<Object>map(over -> new BigDecimal(format("%.4f", over))).orElse(""),
          result.schedule().shop().hasOvertaking()
              ? sequences(result)
              : String.join(" ", result.order()));
    }
  }

  private final BestKnown bestKnown = new BestKnown();
  private final List<Line> lines = new ArrayList<>();
  private final String layout;

  public BenchTable(List<String> names) {
    int width = names.stream().mapToInt(name -> shorten(name).length()).max().orElse(0);
    layout = "%-" + Math.max(8, width) + "s %9s %11s %11s %8s %8s %11s %8s";
  }

  public Line add(String name, Result result) {
    Line line = new Line(shorten(name), result, bestKnown.of(shorten(name), result));
    lines.add(line);
    return line;
  }

  public String header() {
    return layout.formatted(
        "instance", "size", "value", "bound", "gap", "seconds", "best known", "over");
  }

  public String text(Line line) {
    Result result = line.result();
    return layout.formatted(
        line.name(),
        result.order().size() + "x" + result.schedule().shop().machines().size(),
        result.value().toPlainString(),
        result.lowerBound().toPlainString(),
        result.status() == Status.OPTIMAL ? "proved" : format("%.2f%%", 100 * result.gap()),
        format("%.2f", line.seconds()),
        line.best().map(BigDecimal::toPlainString).orElse("-"),
        line.over().map(over -> format("%+.3f%%", over)).orElse("-"));
  }

  public String summary() {
    List<Double> overs = lines.stream().flatMap(line -> line.over().stream()).toList();
    String text =
        "%s of %s proved. Means: gap %s, time %s"
            .formatted(
                lines.stream().filter(line -> line.result().status() == Status.OPTIMAL).count(),
                lines.size(),
                format(
                    "%.2f%%", mean(lines.stream().map(line -> 100 * line.result().gap()).toList())),
                format("%.2f s", mean(lines.stream().map(Line::seconds).toList())));
    return text + (overs.isEmpty() ? "." : format(", %+.3f%% over the best known.", mean(overs)));
  }

  /** The lines so far, to write as a file. */
  public Page page() {
    return Page.of("Results", COLUMNS, lines.stream().map(Line::cells).toList());
  }

  /** Each machine's jobs, in the shop's order of the machines, with a bar between machines. */
  public static String sequences(Result result) {
    return result.sequences().values().stream()
        .map(jobs -> String.join(" ", jobs))
        .collect(Collectors.joining("|"));
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElse(0);
  }

  private static String shorten(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
