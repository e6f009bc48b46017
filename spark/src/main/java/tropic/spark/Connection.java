package tropic.spark;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;

/**
 * The driver's Spark context, started on first use. A context may fail to start, or stop at any
 * moment. Every such failure becomes an {@link IOException}, so a caller can still give its result.
 * Any thread may start it, and {@link #close} waits for a start that is under way.
 */
public final class Connection implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final SparkConf conf;
  private volatile @Nullable JavaSparkContext context;
  private @Nullable IOException startFailure;

  public Connection(SparkConf submitted) {
    // Kryo cannot write records, and would gain nothing: nearly all that we send is byte arrays.
    conf =
        submitted
            .clone()
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.app.name", "Tropic");
  }

  /** Starts the context on the first call. A start that has failed is not tried again. */
  public synchronized JavaSparkContext start() throws IOException {
    if (startFailure != null) {
      throw startFailure;
    }
    if (context == null) {
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception e) { // Scala throws checked exceptions without declaring them
        startFailure = failure("Spark could not start.", e);
        throw startFailure;
      }
    }
    return context;
  }

  /** Makes calls to Spark, any of which may find that the context has stopped. */
  public <T> T call(Function<JavaSparkContext, T> calls) throws IOException {
    JavaSparkContext started = start();
    try {
      return calls.apply(started);
    } catch (Exception e) {
      throw clusterFailure(e);
    }
  }

  /**
   * A job's result, if it has one. Once {@code over} is true, an unfinished job is cancelled and
   * gives nothing.
   */
  public <T> Optional<T> await(Future<T> job, BooleanSupplier over) throws IOException {
    while (job.isDone() || !over.getAsBoolean()) {
      try {
        return Optional.ofNullable(job.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        // A job that is submitted just as the context stops may never end.
        if (start().sc().isStopped() && !over.getAsBoolean()) {
          throw clusterFailure(e);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        if (over.getAsBoolean()) {
          break; // Ctrl-C stops Spark too, and is no failure
        }
        throw clusterFailure(Optional.ofNullable(e.getCause()).orElse(e));
      }
    }
    job.cancel(true);
    return Optional.empty();
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }

  private IOException clusterFailure(Throwable cause) {
    return context != null && context.sc().isStopped()
        ? new IOException("The cluster failed. Spark has stopped, and its log says why.", cause)
        : failure("The cluster failed.", cause);
  }

  private static IOException failure(String what, Throwable cause) {
    return new IOException(what + " " + cause.toString().lines().findFirst().orElse(""), cause);
  }
}
