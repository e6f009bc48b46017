package tropic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import tropic.web.solve.Solve;
import tropic.web.solve.SolveView;
import tropic.web.store.Refusal;

/**
 * Sends a solve's progress as server-sent events. Each listener takes a thread, so they are few.
 */
final class Events {
  static final int MOST_LISTENERS = 16;

  /** Only a write shows that a listener has gone, so a quiet solve is sent again. */
  private static final Duration REPEAT = Duration.ofSeconds(2);

  private final Semaphore places = new Semaphore(MOST_LISTENERS);

  void send(Solve solve, Context context) throws InterruptedException {
    if (!places.tryAcquire()) {
      throw new Refusal(
          429,
          MOST_LISTENERS + " streams of events are open.",
          "Close one, or ask for the solve's state from time to time.");
    }
    try {
      context.contentType("text/event-stream");
      OutputStream out = context.res().getOutputStream();
      SolveView view = solve.view();
      for (; !view.isOver(); view = solve.after(view, REPEAT)) {
        write("progress", view, out);
      }
      write("end", view, out);
    } catch (IOException e) {
      // The listener has gone, and the solve goes on.
    } finally {
      places.release();
    }
  }

  private static void write(String event, SolveView view, OutputStream out) throws IOException {
    out.write(
        ("event: " + event + "\ndata: " + new String(Json.bytes(view), UTF_8) + "\n\n")
            .getBytes(UTF_8));
    out.flush();
  }
}
