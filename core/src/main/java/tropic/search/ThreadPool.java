package tropic.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** The threads of one solve, of which the caller's is the first. None outlives {@link #close}. */
public final class ThreadPool implements AutoCloseable {
  private final int size;
  private final List<Thread> threads = new ArrayList<>();
  private final ExecutorService pool;

  public ThreadPool(int size) {
    this.size = size;
    pool = Executors.newFixedThreadPool(Math.max(1, size - 1), this::newThread);
  }

  public int size() {
    return size;
  }

  /** Runs a task once for each thread from 0, all at once, and waits for them. */
  public void run(int threads, IntConsumer task) {
    map(
        threads,
        thread -> {
          task.accept(thread);
          return thread;
        });
  }

  /** The same, with each thread's result. */
  public <T> List<T> map(int threads, IntFunction<T> task) {
    List<CompletableFuture<T>> others = new ArrayList<>();
    for (int thread = 1; thread < threads; thread++) {
      int own = thread;
      others.add(CompletableFuture.supplyAsync(() -> task.apply(own), pool));
    }
    List<T> results = new ArrayList<>(List.of(task.apply(0)));
    try {
      others.forEach(other -> results.add(other.join()));
      return results;
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
  }

  /** Work on the items from one index to before another. */
  public interface Range {
    void run(int thread, int from, int to);
  }

  /** How many threads are worth waking for so many items, if each should get some at least. */
  public int threadsFor(long items, int least) {
    return (int) Math.max(1, Math.min(size, items / least));
  }

  /** Gives each of {@link #threadsFor} these items an equal range of them, and waits. */
  public void split(int items, int least, Range task) {
    int count = threadsFor(items, least);
    run(
        count,
        thread ->
            task.run(
                thread,
                (int) ((long) items * thread / count),
                (int) ((long) items * (thread + 1) / count)));
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "tropic-" + (threads.size() + 1));
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  @Override
  public void close() {
    pool.shutdown();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
