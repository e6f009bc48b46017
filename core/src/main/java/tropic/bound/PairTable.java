package tropic.bound;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import tropic.circuit.Distances;
import tropic.circuit.Problem;

/**
 * The pair bound over subsets, for rigid jobs, where it is exact. Each step of an order delays all
 * the weight behind it, so the cost of a set after a job is
 *
 * <pre>least(S, i) = min over j in S of weight(S) × distance(i, j) + least(S − j, j)</pre>
 *
 * <p>The table takes O(2ⁿn²) time and 2ⁿn ints, and then bounds a child in O(1). Threads share it.
 */
public final class PairTable {
  private static final int MOST_JOBS = 24;

  private final Problem problem;
  private final Distances distances;
  private final int jobs;

  /** By set, then job before. */
  private final int[] least;

  private PairTable(Problem problem, Distances distances) {
    this.problem = problem;
    this.distances = distances;
    jobs = problem.jobs();
    least = new int[jobs * (1 << jobs)];
  }

  /** The table, if the problem has one that fits in the bytes, and it is not halted first. */
  public static Optional<PairTable> of(Problem problem, long bytes, BooleanSupplier halted) {
    int jobs = problem.jobs();
    if (jobs > MOST_JOBS || 4L * jobs * (1 << jobs) > bytes || problem.hasDueDates()) {
      return Optional.empty();
    }
    return problem
        .distances()
        .filter(
            distances ->
                (double) longest(distances, jobs) * jobs * problem.totalWeight()
                    < Integer.MAX_VALUE)
        .map(distances -> new PairTable(problem, distances))
        .filter(table -> table.fill(halted));
  }

  /** A view of the table for one thread. */
  public Relaxation newRelaxation() {
    return new Lookup();
  }

  private static int longest(Distances distances, int jobs) {
    return IntStream.range(0, jobs * jobs)
        .map(pair -> distances.between(pair / jobs, pair % jobs))
        .max()
        .orElse(0);
  }

  private boolean fill(BooleanSupplier halted) {
    int all = (1 << jobs) - 1;
    int[] members = new int[jobs];
    int[] rests = new int[jobs];
    for (int set = 1; set < all; set++) {
      if (set % 1024 == 0 && halted.getAsBoolean()) {
        return false;
      }
      int count = 0;
      int weight = problem.finalWeight();
      for (int bits = set; bits != 0; bits &= bits - 1, count++) {
        members[count] = Integer.numberOfTrailingZeros(bits);
        rests[count] = least[(set ^ Integer.lowestOneBit(bits)) * jobs + members[count]];
        weight += problem.weight(members[count]);
      }
      for (int bits = all & ~set; bits != 0; bits &= bits - 1) {
        int before = Integer.numberOfTrailingZeros(bits);
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < count; i++) {
          best = Math.min(best, weight * distances.between(before, members[i]) + rests[i]);
        }
        least[set * jobs + before] = best;
      }
    }
    return true;
  }

  private final class Lookup implements Relaxation {
    private final int[] free = new int[jobs];
    private int set;
    private long weight;

    @Override
    public void open(int[] list, int count) {
      set = 0;
      weight = problem.finalWeight();
      for (int i = 0; i < count; i++) {
        free[i] = list[i];
        set |= 1 << list[i];
        weight += problem.weight(list[i]);
      }
    }

    @Override
    public long bound(int child, int[] dates, int at) {
      int job = free[child];
      int completion = distances.completion(job, dates[at + problem.circuit().machines() - 1]);
      return (weight - problem.weight(job)) * completion + least[(set ^ (1 << job)) * jobs + job];
    }
  }
}
