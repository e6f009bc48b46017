package tropic.spark;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;

/** Waits for Spark's jobs. */
public final class Jobs {
  private Jobs() {}

  /** All items; or nothing, once it is time to give up. */
  public static <T> Optional<List<T>> collect(JavaRDD<T> items, BooleanSupplier over)
      throws IOException {
    JavaFutureAction<List<T>> job = items.collectAsync();
    while (!over.getAsBoolean()) {
      try {
        return Optional.of(job.get(50, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        // Not yet.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        // Ctrl-C stops Spark too, and is no failure.
        if (!over.getAsBoolean()) {
          String reason = String.valueOf(e.getCause()).lines().findFirst().orElse("");
          throw new IOException("The cluster failed. " + reason, e);
        }
      }
    }
    job.cancel(true);
    return Optional.empty();
  }
}
