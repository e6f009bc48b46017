package tropic.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Tuple2;
import tropic.bound.Family;
import tropic.circuit.Task;
import tropic.proof.Cluster;
import tropic.proof.Shard;

/**
 * Holds each layer of a proof as a shuffle, partitioned by job set. Nothing is cached: Spark keeps
 * a shuffle's files, and makes those of a lost executor again from the layers before.
 *
 * <p>The tasks' reports travel in the shuffle too, in a partition of their own. Fetching it runs
 * the layer, and gives each report exactly once.
 *
 * <p>A round of a search is one job. Its plans come back in an accumulator, which keeps those of
 * the finished tasks if the job is cancelled or fails.
 */
public final class SparkCluster implements Cluster {
  /** Hears how the proof goes, and of a failure in a round, on that round's thread. */
  public interface Listener {
    void note(String text);

    /** Spark has given up. This must end the solve, whose best order is then not lost. */
    void fail(IOException failure);
  }

  /** A task holds its whole partition, and what it makes of it: some ten times these bytes. */
  private static final String SHARD_BYTES = "spark.tropic.partitionBytes";

  /** Fewer bytes than this are not worth a task. */
  private static final long LEAST_SHARD_BYTES = 256 << 10;

  private static final int TASKS_A_CORE = 3;

  /** The next layer's partitions are chosen before its size is known, for this much growth. */
  private static final int GROWTH = 3;

  /** The searches of a round that must repeat, if no setting says how large the cluster is. */
  private static final int REPEATED_SEARCHES = 16;

  private final Connection spark;
  private final Task task;
  private final Listener listener;
  private @Nullable Broadcast<Recipe> recipe;
  private @Nullable Layer layer;

  /** Its messages are asked for with the context, so that only {@link #expand} can fail. */
  private record Layer(
      int depth,
      Family family,
      Function<JavaSparkContext, JavaPairRDD<Integer, Message>> messages,
      long bytes) {}

  /** The next layer's messages, and the job that makes them and fetches the tasks' reports. */
  private record Expansion(
      JavaPairRDD<Integer, Message> messages, Future<List<Tuple2<Integer, Message>>> reports) {}

  public SparkCluster(Connection spark, Task task, Listener listener) {
    this.spark = spark;
    this.task = task;
    this.listener = listener;
  }

  @Override
  public void begin(Family family, byte[] chunk) {
    List<Tuple2<Integer, Message>> first = List.of(new Tuple2<>(0, new Message.Chunk(0, chunk)));
    layer = new Layer(1, family, context -> context.parallelizePairs(first, 1), chunk.length);
  }

  @Override
  public Optional<List<Shard.Outcome>> expand(long cut, BooleanSupplier over) {
    long began = System.nanoTime();
    Layer now = Objects.requireNonNull(layer);
    try {
      Expansion next = spark.call(context -> submit(context, now, cut));
      return spark
          .await(next.reports, over)
          .map(
              messages -> {
                List<Message.Report> reports =
                    messages.stream().map(message -> (Message.Report) message._2()).toList();
                long bytes = reports.stream().mapToLong(Message.Report::bytes).sum();
                layer = new Layer(now.depth + 1, now.family, context -> next.messages, bytes);
                tell(now, reports, (System.nanoTime() - began) / 1e9);
                return reports.stream().map(Message.Report::outcome).toList();
              });
    } catch (IOException e) {
      fail(e, over);
      return Optional.empty();
    }
  }

  @Override
  public List<Map<String, List<String>>> search(Round round, BooleanSupplier over) {
    CollectionAccumulator<SearchTask.Found> found = new CollectionAccumulator<>();
    try {
      Future<Void> job = spark.call(context -> submit(context, round, found));
      spark.await(job, over);
    } catch (IOException e) {
      fail(e, over);
    }
    return found.value().stream()
        .sorted(Comparator.comparingInt(SearchTask.Found::search))
        .map(SearchTask.Found::sequences)
        .toList();
  }

  private void fail(IOException failure, BooleanSupplier over) {
    if (!over.getAsBoolean()) { // Ctrl-C stops Spark too, and is no failure
      listener.fail(failure);
    }
  }

  private Broadcast<Recipe> recipe(JavaSparkContext context) {
    if (recipe == null) {
      recipe = context.broadcast(new Recipe(task));
    }
    return recipe;
  }

  private Future<Void> submit(
      JavaSparkContext context, Round round, CollectionAccumulator<SearchTask.Found> found) {
    long deadline = System.currentTimeMillis() + (long) (1000 * round.seconds());
    context.sc().register(found);
    int searches = searchesFor(context, round);
    return context
        .parallelize(IntStream.range(0, searches).boxed().toList(), searches)
        .foreachAsync(new SearchTask(recipe(context), round, deadline, found));
  }

  /** One for each task slot. A round that must repeat cannot ask which executors are there now. */
  private static int searchesFor(JavaSparkContext context, Round round) {
    boolean steady = context.isLocal() || context.getConf().contains("spark.default.parallelism");
    return round.repeats() && !steady
        ? REPEATED_SEARCHES
        : Math.max(
            1, context.defaultParallelism() / context.getConf().getInt("spark.task.cpus", 1));
  }

  private Expansion submit(JavaSparkContext context, Layer now, long cut) {
    // A search from both ends has few bytes, and much work in each.
    int shards =
        now.family == Family.BOTH_ENDS
            ? TASKS_A_CORE * context.defaultParallelism()
            : shardsFor(context, GROWTH * now.bytes);
    JavaPairRDD<Integer, Message> next =
        now.messages
            .apply(context)
            .mapPartitionsToPair(new ShardTask(recipe(context), now.family, cut, shards))
            .partitionBy(new HashPartitioner(shards + 1));
    return new Expansion(next, partition(next, shards).collectAsync());
  }

  /** One partition, with no task for the others. */
  private static JavaRDD<Tuple2<Integer, Message>> partition(
      JavaPairRDD<Integer, Message> messages, int index) {
    return PartitionPruningRDD.create(messages.rdd(), new Only(index)).toJavaRDD();
  }

  private record Only(Integer index) implements Function1<Object, Object>, Serializable {
    @Override
    public Object apply(Object partition) {
      return index.equals(partition);
    }
  }

  private static int shardsFor(JavaSparkContext context, long bytes) {
    long spread =
        Math.min((long) TASKS_A_CORE * context.defaultParallelism(), 1 + bytes / LEAST_SHARD_BYTES);
    long most = Math.max(LEAST_SHARD_BYTES, context.getConf().getSizeAsBytes(SHARD_BYTES, "16m"));
    return Math.toIntExact(Math.max(spread, bytes / most));
  }

  private void tell(Layer done, List<Message.Report> reports, double seconds) {
    DoubleSummaryStatistics tasks =
        reports.stream().mapToDouble(Message.Report::seconds).summaryStatistics();
    LongSummaryStatistics nodes =
        reports.stream().mapToLong(report -> report.outcome().nodes()).summaryStatistics();
    listener.note(
        String.format(
            Locale.ROOT,
            "Layer %d: %d sets, %.1f MB, %.1f s. %d tasks, %.1f s in all; the largest has %.2f times the mean of nodes.",
            done.depth,
            reports.stream().mapToLong(report -> report.outcome().sets()).sum(),
            done.bytes / 1e6,
            seconds,
            tasks.getCount(),
            tasks.getSum(),
            nodes.getMax() / Math.max(1, nodes.getAverage())));
  }
}
