package tropic.bench;

import java.util.List;
import java.util.stream.IntStream;
import tropic.Solver;
import tropic.model.FlowShop;

/**
 * Proves a set on one thread and on two, by turns. It also runs two one-thread solves side by side,
 * which shows the most that the machine can give. Usage: {@code Threads SET}.
 */
public final class Threads {
  private Threads() {}

  public static void main(String[] args) {
    List<FlowShop> shops = Shops.named(args[0]);
    time(shops.get(0), 2, 1);
    double one = 0;
    double two = 0;
    double sideBySide = 0;
    for (FlowShop shop : shops) {
      one += time(shop, 1, 1);
      two += time(shop, 2, 1);
      sideBySide += time(shop, 1, 2);
    }
    Trials.print(
        "One thread %.1f s, two %.1f s: %.2f times as fast. Two solves side by side: %.2f",
        one, two, one / two, 2 * one / sideBySide);
  }

  private static double time(FlowShop shop, int threads, int copies) {
    Solver solver = Solver.builder().noTimeLimit().threads(threads).build();
    long began = System.nanoTime();
    IntStream.range(0, copies).parallel().forEach(copy -> solver.solve(shop));
    return (System.nanoTime() - began) / 1e9;
  }
}
