package tropic;

import java.util.ArrayList;
import java.util.List;

/** What is done between the steps of a search, on the solve's own thread. */
final class Pulse implements Runnable {
  private final List<Runnable> chores = new ArrayList<>();

  void add(Runnable chore) {
    chores.add(chore);
  }

  @Override
  public void run() {
    chores.forEach(Runnable::run);
  }
}
