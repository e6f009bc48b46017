package tropic.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** Ctrl-C. Once a search has begun, it holds the JVM's exit until the best so far is written. */
final class Interrupt {
  private volatile boolean raised;
  private volatile boolean searching;

  boolean raised() {
    return raised;
  }

  void raise() {
    raised = true;
  }

  /** From here on the command watches {@link #raised}, and has something worth waiting for. */
  void watch() {
    searching = true;
  }

  int guard(IntSupplier command) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable onExit =
        () -> {
          raise();
          if (searching) {
            done.join();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(onExit));
    try {
      return command.getAsInt();
    } finally {
      done.complete(true);
    }
  }
}
