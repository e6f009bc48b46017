package tropic.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import tropic.Solver;

/**
 * How many tasks an executor runs at once, and so what a solve in one of them may use.
 *
 * <p>Spark has no call for this, and {@code spark.executor.cores} is not enough. Local mode ignores
 * it. Where it is unset, an executor has one core on YARN and Kubernetes, and as many as its worker
 * could spare on a standalone cluster. But each of these managers starts it with {@code --cores N}.
 */
public final class TaskSlots {
  private static final Pattern LOCAL_MASTER = Pattern.compile("local(?:\\[(\\d+|\\*).*])?");
  private static final Pattern CORES_ARGUMENT = Pattern.compile(" --cores (\\d+)");

  private TaskSlots() {}

  /** A solver that keeps to the calling task's cores, and to its share of half of the heap. */
  public static Solver.Builder solver() {
    TaskContext task = TaskContext.get();
    long memory = Runtime.getRuntime().maxMemory() / 2 / ofThisExecutor();
    return Solver.builder()
        .threads(task.cpus())
        .memoryLimit(memory)
        .cancelWhen(task::isInterrupted);
  }

  /** Of the executor that runs the calling task. */
  static int ofThisExecutor() {
    int cores =
        cores(
            SparkEnv.get().conf(),
            System.getProperty("sun.java.command", ""),
            Runtime.getRuntime().availableProcessors());
    return Math.max(1, cores / TaskContext.get().cpus());
  }

  static int cores(SparkConf conf, String commandLine, int hostCores) {
    Matcher local = LOCAL_MASTER.matcher(conf.get("spark.master", ""));
    if (local.matches()) {
      String threads = local.group(1);
      return threads == null ? 1 : threads.equals("*") ? hostCores : Integer.parseInt(threads);
    }
    Matcher argument = CORES_ARGUMENT.matcher(commandLine);
    return argument.find()
        ? Integer.parseInt(argument.group(1))
        : conf.getInt("spark.executor.cores", hostCores);
  }
}
