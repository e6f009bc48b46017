package tropic.web.solve;

import java.time.Duration;
import tropic.web.store.Ids;

/** The state of one solve. It holds no shop, so a finished one takes almost no room. */
public final class Solve {
  private final String id = Ids.id();
  private SolveView view = SolveView.withoutPlan(id, "queued", null);
  private volatile boolean stopped;

  public String id() {
    return id;
  }

  public synchronized SolveView view() {
    return view;
  }

  /** The next state that differs from one that was seen; the same if none comes in time. */
  public synchronized SolveView after(SolveView seen, Duration patience)
      throws InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    while (view.equals(seen) && end - System.nanoTime() > 0) {
      wait(1 + (end - System.nanoTime()) / 1_000_000);
    }
    return view;
  }

  /** Ends it with the best order so far. One that has not begun gives its first order. */
  public void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  synchronized void publish(SolveView next) {
    view = next;
    notifyAll();
  }
}
