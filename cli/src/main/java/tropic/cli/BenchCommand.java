package tropic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tropic.Result;
import tropic.Solver;
import tropic.StopReason;
import tropic.io.write.WholeFile;
import tropic.model.InvalidInputException;

@Command(
    name = "bench",
    description = "Solve a set of instances, and compare each with its best known value.",
    footer = {"", "Example:  tropic bench ta031-ta060 --time-limit 10s -o results.csv"})
final class BenchCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("ta(\\d{3})(?:-|\\.\\.)(?:ta)?(\\d{3})");

  private final Console console;

  @Parameters(
      paramLabel = "INSTANCES",
      arity = "1..*",
      description = "Files, folders, built-in names, or ranges such as ta001-ta020.")
  private List<String> sources = new ArrayList<>();

  @Option(names = "--csv", description = "Print CSV in place of the table.")
  private boolean csv;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Also write the CSV to a file, after each instance.")
  private @Nullable Path output;

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ShopOptions input = new ShopOptions();

  BenchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Solver.Builder solver = search.solver(console);
    List<String> files = new ArrayList<>();
    for (String source : sources) {
      files.addAll(expand(source));
    }
    if (output != null) {
      Paths.checkWritable(output, files);
    }
    List<ShopOptions.Named> shops =
        files.stream().flatMap(file -> input.readAll(file, console).stream()).toList();
    BenchTable table = new BenchTable(shops.stream().map(ShopOptions.Named::name).toList());
    console.print(csv ? BenchTable.CSV_HEADER : table.header());
    console.interrupt().watch();
    for (ShopOptions.Named shop : shops) {
      Result result;
      try (ProgressPrinter progress = new ProgressPrinter(console)) {
        result =
            solver
                .onProgress(console.terminal() ? progress : unused -> {})
                .build()
                .solve(shop.shop());
      }
      if (result.stopReason() == StopReason.INTERRUPTED) {
        break;
      }
      BenchTable.Line line = table.add(shop.name(), result);
      console.print(csv ? line.csv() : table.text(line));
      save(table);
    }
    if (!csv) {
      console.print(table.summary());
    }
    return 0;
  }

  private void save(BenchTable table) throws IOException {
    if (output != null) {
      try {
        WholeFile.write(output, out -> out.write(table.csv().getBytes(UTF_8)));
      } catch (IOException e) {
        throw Paths.unwritten(output, e);
      }
    }
  }

  private static List<String> expand(String source) throws IOException {
    Matcher range = RANGE.matcher(source);
    List<String> names = List.of(source);
    if (range.matches()) {
      names =
          IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
              .mapToObj(number -> String.format(Locale.ROOT, "ta%03d", number))
              .toList();
    } else if (Files.isDirectory(Paths.of(source))) {
      try (Stream<Path> files = Files.list(Paths.of(source))) {
        names =
            files
                .filter(
                    file ->
                        Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
                .map(Path::toString)
                .sorted()
                .toList();
      }
    }
    if (names.isEmpty()) {
      throw new InvalidInputException(
          source + ": This holds no instance.",
          "Name files, or a rising range such as ta001-ta020.");
    }
    return names;
  }
}
