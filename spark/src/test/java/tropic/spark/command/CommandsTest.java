package tropic.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tropic.Result;
import tropic.Solver;
import tropic.cli.console.Console;
import tropic.cli.console.Interrupt;
import tropic.io.ShopReader;
import tropic.model.Objective;
import tropic.spark.Connection;
import tropic.spark.LocalSpark;

/** The commands, on a Spark in this process. */
@Timeout(300)
class CommandsTest {
  private static final int TA001_OPTIMUM = 14_033;
  private static final int TA011_OPTIMUM = 20_911;

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console =
      new Console(
          InputStream.nullInputStream(),
          new PrintStream(out, true, UTF_8),
          new PrintStream(err, true, UTF_8),
          UTF_8,
          false,
          new Interrupt());
  private Connection spark = new Connection(LocalSpark.conf());

  @AfterEach
  void close() {
    spark.close();
  }

  @Test
  void worksWhereTheClusterAsksForKryo() throws IOException {
    SparkConf kryo =
        LocalSpark.conf()
            .set("spark.serializer", KryoSerializer.class.getName())
            .set("spark.kryo.registrationRequired", "true");
    spark = new Connection(kryo);
    JsonNode result = solve(0, "--fix-first=18,4"); // as an optimal order begins, to save time
    assertThat(err()).contains("Layer 3:");
    assertThat(result.get("lowerBound").asInt()).isEqualTo(TA011_OPTIMUM);
    assertThat(batch(0, "ta001").at("/0/value").asInt()).isEqualTo(TA001_OPTIMUM);
  }

  @Test
  void provesAMakespanFromBothEnds() throws IOException {
    JsonNode result =
        run(
            new SparkSolveCommand(console, spark),
            0,
            Stream.of("ta020", "--objective", "makespan"));
    assertThat(err()).contains("Layer 3:");
    assertThat(List.of(result.get("value").asInt(), result.get("lowerBound").asInt()))
        .containsOnly(1591);
  }

  @Test
  void carriesThePlanningRulesAndASecondObjective() throws IOException {
    Path file =
        Path.of(
            System.getProperty("tropic.root", ".."), "cli/src/test/resources/format-2/shop.json");
    Result local =
        Solver.builder()
            .then(Objective.MAKESPAN)
            .noTimeLimit()
            .build()
            .solve(new ShopReader().read(file).shop());
    List<String> args = List.of(file.toString(), "--then", "makespan");
    JsonNode solved = run(new SparkSolveCommand(console, spark), 0, args.stream());
    assertThat(err()).contains("Layer 3:");
    for (JsonNode remote : List.of(solved, batch(0, args.toArray(String[]::new)).get(0))) {
      assertThat(remote.get("formatVersion").asInt()).isEqualTo(2);
      assertThat(remote.get("lowerBound").decimalValue()).isEqualByComparingTo(local.value());
      assertThat(remote.at("/then/value").decimalValue())
          .isEqualByComparingTo(local.then().orElseThrow().value());
      assertThat(remote.findValuesAsText("Customer")).contains("Müller & Söhne");
    }
  }

  @Test
  void aSmallPlantIsProvedWithoutSparkOrInABatchsTask() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("plant.json"),
                """
    {"machines": ["P1", "P2", "Cut"], "stages": [{"name": "Print", "machines": ["P1", "P2"]}],
     "jobs": [{"name": "A", "processing": [8, 9, 1]}, {"name": "B", "processing": [null, 2, 3]}]}""")
            .toString();
    Connection broken = new Connection(LocalSpark.conf().setMaster("nonsense"));
    JsonNode solved = run(new SparkSolveCommand(console, broken), 0, Stream.of(file));
    assertThat(err()).doesNotContain("Spark", "Round");
    for (JsonNode result : List.of(solved, batch(0, file).get(0))) {
      assertThat(result.get("lowerBound").asInt()).isEqualTo(14);
      assertThat(result.get("sequences"))
          .hasToString("{\"P1\":[\"A\"],\"P2\":[\"B\"],\"Cut\":[\"B\",\"A\"]}");
    }
  }

  @Test
  void doubtsReachTheResults() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("odd.csv"), "Job,Mix,Zz\nRye,3,900\nBun,7,740\nPie,4,1310\n")
            .toString();
    JsonNode list = batch(0, file, "ta001");
    assertThat(list.at("/0/doubts/0/text").asText()).contains("Zz");
    assertThat(list.get(1).has("doubts")).isFalse();
    assertThat(run(new SparkSolveCommand(console, spark), 0, Stream.of(file)).get("doubts"))
        .isEqualTo(list.at("/0/doubts"));
  }

  @Test
  void keepsTheBestOrderIfSparkCannotStart() throws IOException {
    spark = new Connection(LocalSpark.conf().setMaster("nonsense"));
    keepsTheBestOrder("tropic: Spark could not start.");
  }

  @Test
  void keepsTheBestPlanIfSparkCannotStart() throws IOException {
    spark = new Connection(LocalSpark.conf().setMaster("nonsense"));
    JsonNode result = solve(1, "--overtaking");
    assertThat(err()).containsOnlyOnce("tropic: Spark could not start.").doesNotContain("goes on");
    assertThat(result.get("status").asText()).isEqualTo("feasible");
    assertThat(result.get("sequences")).hasSize(10);
  }

  @Test
  void keepsTheBestOrderIfSparkStopsBeforeTheProof() throws IOException {
    spark.start().stop();
    keepsTheBestOrder("tropic: The cluster failed. Spark has stopped");
  }

  @Test
  void keepsTheBestOrderIfSparkStopsDuringTheProof() throws Exception {
    SparkContext context = spark.start().sc();
    // Spark refuses to be stopped by a listener's thread, or by one that a listener starts.
    Semaphore secondLayer = new Semaphore(0);
    Thread stopper =
        new Thread(
            () -> {
              secondLayer.acquireUninterruptibly();
              context.stop();
            });
    stopper.setDaemon(true);
    stopper.start();
    context.addSparkListener(
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            if (job.jobId() == 1) {
              secondLayer.release();
            }
          }
        });
    keepsTheBestOrder("tropic: The cluster failed. Spark has stopped");
    assertThat(err()).contains("Layer 1:");
    stopper.join();
  }

  @Test
  void keepsABatchsFinishedResultsIfTheRestFails() throws IOException {
    SparkContext context = spark.start().sc();
    afterAJob(context::cancelAllJobs);
    keepsTheFinishedResult("The cluster failed.");
  }

  @Test
  void keepsABatchsFinishedResultsOnCtrlC() throws IOException {
    afterAJob(console.interrupt()::raise);
    keepsTheFinishedResult("The batch was interrupted.");
  }

  @Test
  void showsSparksExampleInTheHelpOfSolve() {
    assertThat(new CommandLine(new SparkSolveCommand(console, spark)).getUsageMessage())
        .contains("Find the best order", "--time-limit", "spark-submit")
        .doesNotContain("tropic solve");
  }

  private void keepsTheBestOrder(String message) throws IOException {
    JsonNode result = solve(1);
    assertThat(err()).containsOnlyOnce(message).doesNotContain("\tat ");
    assertThat(result.get("status").asText()).isEqualTo("feasible");
    assertThat(result.get("value").asInt()).isBetween(TA011_OPTIMUM, TA011_OPTIMUM * 101 / 100);
    assertThat(out.toString(UTF_8)).contains("Order: ");
  }

  /** The first instance is far too large to prove, so the second ends first. */
  private void keepsTheFinishedResult(String error) throws IOException {
    JsonNode list = batch(1, "ta061", "ta001");
    assertThat(list.at("/0/error").asText()).startsWith(error);
    assertThat(list.at("/1/value").asInt()).isEqualTo(TA001_OPTIMUM);
  }

  private void afterAJob(Runnable action) throws IOException {
    spark
        .start()
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobEnd(SparkListenerJobEnd job) {
                action.run();
              }
            });
  }

  private JsonNode solve(int code, String... options) throws IOException {
    return run(
        new SparkSolveCommand(console, spark),
        code,
        Stream.concat(Stream.of("ta011"), Stream.of(options)));
  }

  private JsonNode batch(int code, String... instances) throws IOException {
    return run(new BatchCommand(console, spark), code, Stream.of(instances));
  }

  /** What the command wrote to its output file. */
  private JsonNode run(Object command, int code, Stream<String> given) throws IOException {
    Path output = folder.resolve("output.json");
    List<String> args = new ArrayList<>(given.toList());
    args.addAll(List.of("--time-limit", "none", "-o", output.toString()));
    assertThat(new CommandLine(command).execute(args.toArray(String[]::new)))
        .as(this::err)
        .isEqualTo(code);
    return new ObjectMapper().readTree(output.toFile());
  }

  private String err() {
    return err.toString(UTF_8);
  }
}
