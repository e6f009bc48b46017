package tropic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tropic.Solver;
import tropic.io.json.JsonOut;
import tropic.io.json.ResultJson;
import tropic.model.InvalidInputException;
import tropic.spark.Jobs;
import tropic.spark.ShopText;

@Command(
    name = "batch",
    description = "Solve each instance in a task of its own, and print a JSON list of the results.",
    footer = {"", "Example:  batch ta031-ta120 --time-limit 10m -o results.json"})
final class BatchCommand implements Callable<Integer> {
  private final Console console;
  private final Supplier<JavaSparkContext> spark;

  @Mixin private final Instances instances = new Instances();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.json",
      description = "Also write the list to a file.")
  private @Nullable Path output;

  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final ShopOptions input = new ShopOptions();

  /**
   * An instance's JSON, and whether that is a result. One refusal must not cost the whole batch.
   */
  private record Answer(String json, boolean solved) implements Serializable {}

  private record Instance(String name, ShopText text, SearchOptions search)
      implements Serializable {
    Answer solve() throws IOException {
      Map<String, Object> json = new LinkedHashMap<>(Map.of("instance", name));
      try {
        json.putAll(ResultJson.of(solver().solve(text.shop())));
      } catch (InvalidInputException e) {
        json.put("error", e.getMessage());
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      JsonOut.write(json, out);
      return new Answer(out.toString(UTF_8).strip(), !json.containsKey("error"));
    }

    /** A solve keeps to its task's part of the executor's cores and heap. */
    private Solver solver() {
      TaskContext task = TaskContext.get();
      Runtime runtime = Runtime.getRuntime();
      int cores =
          SparkEnv.get().conf().getInt("spark.executor.cores", runtime.availableProcessors());
      long memory = runtime.maxMemory() / 2 / Math.max(1, cores / task.cpus());
      return search
          .apply(
              Solver.builder()
                  .threads(task.cpus())
                  .memoryLimit(memory)
                  .cancelWhen(task::isInterrupted))
          .build();
    }
  }

  BatchCommand(Console console, Supplier<JavaSparkContext> spark) {
    this.console = console;
    this.spark = spark;
  }

  @Override
  public Integer call() throws IOException {
    search.solver(console); // a wrong option is refused before the cluster starts
    List<String> files = instances.files();
    if (output != null) {
      Paths.checkWritable(output, files);
    }
    List<Instance> all =
        files.stream()
            .flatMap(file -> input.readAll(file, console).stream())
            .map(named -> new Instance(named.name(), ShopText.of(named.shop()), search))
            .toList();
    List<Answer> answers = solve(all);
    byte[] json =
        answers.stream()
            .map(Answer::json)
            .collect(Collectors.joining(",\n", "[\n", "\n]\n"))
            .getBytes(UTF_8);
    console.out().writeBytes(json);
    if (output != null) {
      Paths.write(output, json);
    }
    if (answers.stream().allMatch(Answer::solved)) {
      return 0;
    }
    console.note("tropic: Some instances were refused. Each has an \"error\" in the list.");
    return Main.BAD_INPUT;
  }

  private List<Answer> solve(List<Instance> all) throws IOException {
    return Jobs.collect(spark.get().parallelize(all, all.size()).map(Instance::solve), () -> false)
        .orElseThrow();
  }
}
