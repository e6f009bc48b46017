package tropic.bench;

import static tropic.model.Objective.MAKESPAN;
import static tropic.model.Objective.WEIGHTED_COMPLETION;
import static tropic.model.Objective.WEIGHTED_TARDINESS;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tropic.Result;
import tropic.Status;
import tropic.io.ShopReader;
import tropic.io.Taillard;
import tropic.model.FlowShop;
import tropic.model.Objective;

/**
 * Measures shops with stages or overtaking, on two threads in one warm JVM, and prints Markdown. It
 * fails if a bound, of Tropic's or of another source, is above a value.
 */
@Command(name = "Plants")
public final class Plants implements Callable<Integer> {
  private enum Part {
    STAGES,
    PLANTS,
    PROOFS,
    OVERTAKING,
    CPSAT
  }

  /** A shop, with the value to compare with, and the best bound and value that its table knows. */
  private record Case(
      String name, FlowShop shop, Objective objective, long reference, long bound, long best) {
    int jobs() {
      return shop.jobs().size();
    }
  }

  private record Run(Case of, Result result) {
    double value() {
      return result.value().doubleValue();
    }

    double over() {
      return Trials.over(value(), (double) of.reference());
    }

    double gap() {
      return 100 * result.gap();
    }

    boolean proved() {
      return result.status() == Status.OPTIMAL;
    }
  }

  private static final String STAGES_TABLE = "PyJobShop/Experiments";

  /** Of the files that CP-SAT races on by default: the small and the large of each kind. */
  private static final Pattern RACED =
      Pattern.compile("pan-(1|271|541|1171)-|plant-(20|40|60|100)\\.");

  /** A proof may take so many times the limit, so that few are cut short. */
  private static final int PROOF_LIMITS = 6;

  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description = "The folder with stages/, plants/ and values/.")
  private Path data = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PART",
      description = "stages, plants, proofs, overtaking or cpsat; by default all.")
  private List<Part> parts = new ArrayList<>();

  @Option(names = "--seconds", description = "The limit of each solve; by default 10.")
  private double seconds = 10;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only instances with this in their names.")
  private @Nullable Pattern only;

  @Option(
      names = "--records",
      paramLabel = "FILE",
      description = "Merge plans that beat the table of stages/ into this file.")
  private @Nullable Path records;

  private final Consumer<Duration> warmUp;

  private Plants(Consumer<Duration> warmUp) {
    this.warmUp = warmUp;
  }

  public static void main(String[] args) {
    System.exit(command(Trials::warmOnPlants).execute(args));
  }

  static CommandLine command(Consumer<Duration> warmUp) {
    return new CommandLine(new Plants(warmUp)).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() throws IOException {
    warmUp.accept(limit());
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      Trials.print("%n## %s", part.name().toLowerCase(Locale.ROOT));
      switch (part) {
        case STAGES -> stages();
        case PLANTS -> plants();
        case PROOFS -> proofs();
        case OVERTAKING -> overtaking();
        case CPSAT -> race();
      }
    }
    return 0;
  }

  private void stages() throws IOException {
    List<Run> runs = table("Best of solvers", stagesCases());
    if (records != null) {
      for (Run run : runs) {
        new Records(records)
            .offer("stages/" + run.of.name, run.result, run.of.reference, STAGES_TABLE);
      }
    }
    Trials.header("Figure", "Value");
    mean("Mean over the table", runs, Run::over);
    mean(
        "The same, with 10 stages",
        where(runs, run -> run.of.shop.stages().size() == 10),
        Run::over);
    worst("Worst", runs, Run::over);
    mean("Mean gap", runs, Run::gap);
    count("Proved", runs, Run::proved);
  }

  private void plants() throws IOException {
    List<Run> sums = where(plantsTable(WEIGHTED_COMPLETION), run -> run.of.jobs() >= 20);
    List<Run> delays = where(plantsTable(WEIGHTED_TARDINESS), run -> run.of.jobs() >= 20);
    Trials.header("With 20 jobs and more", "Value");
    mean("Weighted completion: mean over the prototype", sums, Run::over);
    worst("Worst", sums, Run::over);
    List<Run> bounded = where(sums, run -> run.of.jobs() <= 100);
    worst(
        "Worst gap to 100 jobs, with no changeovers",
        where(bounded, run -> !run.of.shop.hasChangeovers()),
        Run::gap);
    worst(
        "The same, with changeovers",
        where(bounded, run -> run.of.shop.hasChangeovers()),
        Run::gap);
    double ours = figures(delays, Run::value).getSum();
    double theirs = figures(delays, run -> (double) run.of.reference).getSum();
    Trials.print(
        "| Weighted tardiness in total: %.0f against %.0f | %+.2f%% |",
        ours, theirs, Trials.over(ours, theirs));
  }

  private List<Run> plantsTable(Objective objective) throws IOException {
    return table("Prototype's " + objective, where(plantsCases(), it -> it.objective == objective));
  }

  private void overtaking() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CSVRecord row : rows("values/taillard.csv", "instance")) {
      String name = row.get("instance");
      if (name.compareTo("ta020") <= 0) {
        FlowShop shop = Taillard.named(name).orElseThrow().toBuilder().overtaking(true).build();
        long optimum = Long.parseLong(row.get("makespan"));
        cases.add(new Case(name, shop, MAKESPAN, optimum, 0, optimum));
      }
    }
    List<Run> runs = table("Optimum of one order", cases);
    Trials.header("Figure", "Value");
    count("Under the optimum of one order", runs, run -> run.over() < 0);
    count("Over it", runs, run -> run.over() > 0);
    mean("Mean over it", runs, Run::over);
    count("Proved", runs, Run::proved);
  }

  private void proofs() throws IOException {
    Duration limit = limit().multipliedBy(PROOF_LIMITS);
    double ours = 0;
    double theirs = 0;
    Trials.header("Instance", "Objective", "Value", "Tropic", "CP-SAT");
    for (Case it : where(plantsCases(), plant -> plant.jobs() <= 10)) {
      Run run = solve(it, limit);
      PlantCpSat.Answer answer = rival(run, limit);
      ours += Trials.seconds(run.result);
      theirs += answer.seconds();
      Trials.print(
          "| %s | %s | %s | %.2f s%s | %.2f s%s |",
          it.name,
          it.objective,
          run.result.value(),
          Trials.seconds(run.result),
          run.proved() ? "" : ", no proof",
          answer.seconds(),
          answer.proved() ? "" : ", no proof");
    }
    Trials.print("| In all | | | %.2f s | %.2f s |", ours, theirs);
  }

  private void race() throws IOException {
    List<Case> cases = Stream.concat(stagesCases().stream(), plantsCases().stream()).toList();
    Trials.header(
        "Instance",
        "Objective",
        "Tropic",
        "Bound",
        "CP-SAT",
        "Bound",
        "Its hint",
        "CP-SAT over Tropic");
    for (Case it : where(cases, any -> only != null || RACED.matcher(any.name).find())) {
      Run run = solve(it, limit());
      PlantCpSat.Answer answer = rival(run, limit());
      double over = Trials.over((double) answer.value(), run.value());
      Trials.print(
          "| %s | %s | %s | %s | %d | %d | %d | %s |",
          it.name,
          it.objective,
          run.result.value(),
          run.result.lowerBound(),
          answer.value(),
          answer.bound(),
          answer.hint(),
          percent(over));
    }
  }

  private List<Run> table(String reference, List<Case> cases) {
    Trials.header("Instance", reference, "Tropic", "Over", "Bound", "Gap", "Seconds");
    List<Run> runs = new ArrayList<>();
    for (Case it : cases) {
      Run run = solve(it, limit());
      runs.add(run);
      Trials.print(
          "| %s | %d | %s | %s | %s | %s | %.1f |",
          it.name,
          it.reference,
          run.result.value(),
          percent(run.over()),
          run.result.lowerBound(),
          run.proved() ? "proved" : String.format(Locale.ROOT, "%.2f%%", run.gap()),
          Trials.seconds(run.result));
    }
    return runs;
  }

  private static Run solve(Case it, Duration limit) {
    Result result = Trials.solve(it.shop, it.objective, limit);
    Trials.check(it.name, result, it.bound, it.best);
    return new Run(it, result);
  }

  private static PlantCpSat.Answer rival(Run run, Duration limit) {
    PlantCpSat.Answer answer = PlantCpSat.solve(run.of.shop, run.of.objective, limit);
    Trials.check(run.of.name, run.result, answer.bound(), answer.value());
    return answer;
  }

  private List<Case> stagesCases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CSVRecord row : rows("stages/values.csv", "file")) {
      cases.add(
          read(
              "stages",
              row,
              MAKESPAN,
              numbers(row, "best_of_solvers", "prototype_10s"),
              numbers(row, "lower_bound")));
    }
    return cases;
  }

  private List<Case> plantsCases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CSVRecord row : rows("plants/values.csv", "file")) {
      cases.add(
          read(
              "plants",
              row,
              Objective.parse(row.get("objective")),
              numbers(row, "prototype_10s", "cp_sat_20s"),
              numbers(row, "prototype_bound", "cp_sat_bound")));
    }
    return cases;
  }

  /** The first of the known values is the one to compare with. */
  private Case read(
      String folder, CSVRecord row, Objective objective, List<Long> values, List<Long> bounds)
      throws IOException {
    String name = row.get("file");
    FlowShop shop = new ShopReader().read(data.resolve(folder).resolve(name)).shop();
    return new Case(
        name,
        shop,
        objective,
        values.get(0),
        bounds.stream().reduce(0L, Math::max),
        values.stream().reduce(Long.MAX_VALUE, Math::min));
  }

  private List<CSVRecord> rows(String table, String nameColumn) throws IOException {
    try (Reader in = Files.newBufferedReader(data.resolve(table))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
          .filter(row -> only == null || only.matcher(row.get(nameColumn)).find())
          .toList();
    }
  }

  private static List<Long> numbers(CSVRecord row, String... columns) {
    return Stream.of(columns)
        .map(row::get)
        .filter(cell -> !cell.isEmpty())
        .map(Long::valueOf)
        .toList();
  }

  private Duration limit() {
    return Trials.limit(seconds);
  }

  private static void mean(String title, List<Run> runs, ToDoubleFunction<Run> figure) {
    Trials.print(
        "| %s | %s |", title, runs.isEmpty() ? "-" : percent(figures(runs, figure).getAverage()));
  }

  private static void worst(String title, List<Run> runs, ToDoubleFunction<Run> figure) {
    Trials.print(
        "| %s | %s |", title, runs.isEmpty() ? "-" : percent(figures(runs, figure).getMax()));
  }

  private static void count(String title, List<Run> runs, Predicate<Run> test) {
    Trials.print("| %s | %d of %d |", title, where(runs, test).size(), runs.size());
  }

  private static DoubleSummaryStatistics figures(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).summaryStatistics();
  }

  private static <T> List<T> where(List<T> all, Predicate<T> test) {
    return all.stream().filter(test).toList();
  }

  /** Nothing is a percentage over 0. */
  private static String percent(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%+.2f%%", value) : "-";
  }
}
