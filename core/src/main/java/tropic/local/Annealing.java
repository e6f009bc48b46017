package tropic.local;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import tropic.circuit.Ends;
import tropic.circuit.Problem;
import tropic.search.Budget;
import tropic.search.Run;

/**
 * Simulated annealing, with a walk on each thread. It cools from the incumbent again and again,
 * since a walk settles early on the broad shape of its order, and a longer cooling seldom changes
 * that.
 */
public final class Annealing {
  /** The rough count of operations of a walk in one step: a millisecond or two. */
  private static final long STEP_WORK = 2_000_000;

  /** So many operations count as a node. */
  private static final long NODE_WORK = 1000;

  /**
   * The effort that one cooling needs: for each pair of jobs, and for the makespan each machine
   * too.
   */
  private static final double EFFORT_A_PAIR = 1e-4;

  private static final double EFFORT_A_PAIR_AND_MACHINE = 9e-5;

  /**
   * Temperatures, in units of {@link AnnealingWalk#scale}. A walk that starts hot forgets its
   * order.
   */
  private static final double HOT = 0.15;

  private static final double WARM = 0.03;
  private static final double COLD = 0.01;

  /** The makespan's walks do all their work between these two. */
  private static final double MELTS = 0.12;

  private static final double FREEZES = 0.05;

  /**
   * The part of the effort for a last cooling that starts warm, and so stays near the incumbent.
   */
  private static final double WARM_PART = 0.15;

  private final Run run;
  private final SplittableRandom seeds;

  public Annealing(Run run) {
    this.run = run;
    seeds = new SplittableRandom(run.seed());
  }

  /**
   * Whether the cost is a tardiness that is convex in the dates, or a makespan that is much like a
   * tour.
   */
  public static boolean suits(Problem problem) {
    return (problem.hasDueDates() && problem.proportional() && problem.jobs() > 1)
        || (Ends.suit(problem) && problem.circuit().couplesNeighbours());
  }

  /** Whether a walk that forgets its order has the time to find one as good as the beam's. */
  public boolean canCool(double effort) {
    return (1 - WARM_PART) * effort >= coolingEffort();
  }

  private double coolingEffort() {
    Problem problem = run.problem();
    return (problem.hasDueDates()
            ? EFFORT_A_PAIR
            : EFFORT_A_PAIR_AND_MACHINE * problem.circuit().machines())
        * problem.jobs()
        * problem.jobs();
  }

  public void polish(double effort) {
    if (run.over()) {
      return;
    }
    Budget budget = run.budget();
    double began = budget.spent();
    List<AnnealingWalk> walks = Stream.generate(this::newWalk).limit(run.pool().size()).toList();
    double hotEffort = (1 - WARM_PART) * effort;
    boolean tardiness = run.problem().hasDueDates();
    int coolings = (int) Math.max(tardiness ? 1 : 0, hotEffort / coolingEffort());
    for (int done = 0; done < coolings && !run.over(); done++) {
      cool(
          walks,
          tardiness ? HOT : MELTS,
          tardiness ? COLD : FREEZES,
          began + hotEffort * (done + 1) / coolings);
    }
    cool(walks, tardiness ? WARM : FREEZES, COLD, began + effort);
  }

  private AnnealingWalk newWalk() {
    return run.problem().hasDueDates()
        ? new TardinessWalk(run.problem(), seeds.nextLong())
        : new MakespanWalk(run.problem(), seeds.nextLong());
  }

  private void cool(List<AnnealingWalk> walks, double from, double to, double until) {
    Budget budget = run.budget();
    double began = budget.spent();
    if (began >= until || run.over()) {
      return;
    }
    run.pool().run(walks.size(), thread -> walks.get(thread).restart(run.incumbent().order()));
    double scale = walks.get(0).scale();
    do {
      double progress = (budget.spent() - began) / (until - began);
      double temperature = scale * from * StrictMath.pow(to / from, progress);
      List<Long> work =
          run.pool().map(walks.size(), thread -> walks.get(thread).walk(temperature, STEP_WORK));
      budget.count(work.stream().mapToLong(each -> each / NODE_WORK).sum());
      walks.forEach(walk -> run.incumbent().offer(walk.best()));
    } while (budget.spent() < until && !run.over());
  }
}
