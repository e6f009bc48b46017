package tropic.circuit;

import java.util.Arrays;
import tropic.circuit.Wiring.Term;
import tropic.grid.Grid;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Job;

/** Writes a shop's constraints as one circuit. The engine knows them in no other way. */
final class Rules {
  private final FlowShop shop;
  private final Ticks ticks;
  private final int machines;
  private final int[][] processing;
  private final Wiring wiring;
  private final Term[] start;
  private int nextSlot;

  private Rules(FlowShop shop, Ticks ticks) {
    this.shop = shop;
    this.ticks = ticks;
    machines = shop.machines().size();
    processing = new int[machines][];
    Arrays.setAll(processing, k -> ticks.row(job -> job.processingOn(k)));
    int slots = machines;
    for (int k = 0; k < machines; k++) {
      slots += Math.max(0, buffer(shop, k));
    }
    wiring = new Wiring(shop.jobs().size(), slots);
    start = new Term[machines];
    nextSlot = machines;
  }

  static Wiring wire(FlowShop shop, Ticks ticks, Changeovers changeovers) {
    Rules rules = new Rules(shop, ticks);
    for (int k = 0; k < rules.machines; k++) {
      rules.startEarliest(k, changeovers.least(k));
    }
    for (int k = rules.machines - 2; k >= 0; k--) {
      rules.limitWait(k);
    }
    for (int k = 0; k < rules.machines; k++) {
      rules.free(k);
    }
    rules.wiring.completion(rules.end(rules.machines - 1));
    return rules.wiring;
  }

  /** A job starts when the machine is set up and the job has arrived. */
  private void startEarliest(int k, int[] leastChangeover) {
    Term ready = wiring.date(k).plus(ticks.row(job -> job.setupOn(k))).plus(leastChangeover);
    if (k > 0) {
      start[k] = wiring.max(ready, end(k - 1).plus(ticks.row(job -> job.minLagAfter(k - 1))));
    } else if (shop.jobs().stream().anyMatch(job -> job.release() > 0)) {
      start[k] = wiring.max(ready, wiring.origin().plus(ticks.row(Job::release)));
    } else {
      // A gate of its own lets a sum fold into it, which spares the next gate a row of weights.
      start[k] = shop.blockingAfter(k) == Blocking.NONE ? wiring.max(ready, ready) : ready;
    }
  }

  /** A job starts later if it would else wait too long for the next machine. */
  private void limitWait(int k) {
    int[] maxLag = ticks.row(job -> job.maxLagAfter(k));
    long limited = Arrays.stream(maxLag).filter(lag -> lag < Grid.CAPACITY).count();
    Term pulled = start[k + 1].minus(processing[k]).minus(maxLag);
    if (Arrays.equals(maxLag, ticks.row(job -> job.minLagAfter(k)))) {
      start[k] = pulled;
    } else if (limited == maxLag.length) {
      start[k] = wiring.max(start[k], pulled);
    } else if (limited > 0) {
      start[k] = wiring.maxForSome(start[k], pulled, job -> maxLag[job] < Grid.CAPACITY);
    }
  }

  private void free(int k) {
    wiring.output(k, leave(k).plus(ticks.row(job -> job.removalOn(k))));
  }

  private Term leave(int k) {
    return switch (shop.blockingAfter(k)) {
      case RSB -> start[k + 1];
      case RCB_STAR -> end(k + 1);
      case RCB -> k + 2 < machines ? start[k + 2] : end(k + 1);
      case NONE ->
          buffer(shop, k) < 0 ? end(k) : buffer(shop, k) == 0 ? start[k + 1] : enterBuffer(k);
    };
  }

  /** A buffer of b keeps the last b starts on the next machine: the oldest makes room. */
  private Term enterBuffer(int k) {
    Term carried = start[k + 1];
    for (int place = 0; place < buffer(shop, k); place++) {
      wiring.output(nextSlot, carried);
      carried = wiring.date(nextSlot++);
    }
    return wiring.max(end(k), carried);
  }

  /** The buffer after a machine, or -1 if it can never be full. */
  static int buffer(FlowShop shop, int k) {
    int places = shop.bufferAfter(k).orElse(-1);
    return places < shop.jobs().size() ? places : -1;
  }

  private Term end(int k) {
    return start[k].plus(processing[k]);
  }
}
