package tropic.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One walk of simulated annealing: random moves, each kept if it adds less to the cost than a
 * random allowance. For one thread.
 */
abstract class AnnealingWalk {
  /** Quantiles of the exponential distribution, which spare each trial a logarithm. */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 1024).mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024)).toArray();

  final SplittableRandom random;
  private final int[] best;
  private long bestCost;

  AnnealingWalk(int jobs, long seed) {
    random = new SplittableRandom(seed);
    best = new int[jobs];
  }

  /** The present order, and its cost. */
  abstract int[] order();

  abstract long cost();

  abstract void moveTo(int[] order);

  /** The unit of temperatures, for the present order. */
  abstract double scale();

  /** Tries a move or a few, and returns the rough count of operations that it took. */
  abstract long tryMove(double temperature);

  final void restart(int[] order) {
    moveTo(order);
    remember();
  }

  /** The best order since the last restart. */
  final int[] best() {
    return best;
  }

  /** Tries moves for about so many operations, and returns how many they took. */
  final long walk(double temperature, long work) {
    long done = 0;
    while (done < work) {
      done += tryMove(temperature);
      if (cost() < bestCost) {
        remember();
      }
    }
    return done;
  }

  final long allowance(double temperature) {
    return (long) (temperature * ALLOWANCES[random.nextInt(ALLOWANCES.length)]);
  }

  private void remember() {
    bestCost = cost();
    System.arraycopy(order(), 0, best, 0, best.length);
  }
}
