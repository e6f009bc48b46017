package tropic.lag;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tropic.bound.Flows;
import tropic.circuit.JobCircuit;
import tropic.circuit.Problem;
import tropic.search.Run;

/**
 * Bounds and proves the total completion time by the lag network; docs/method.md has the argument.
 *
 * <p>A step commutes with a shift of all dates, so a prefix matters only through its <i>lags</i>:
 * its dates less the first one. A network has a node for each position and lag vector, and an arc
 * for each job, and every order is a walk of exactly its cost. Prices stand in for the rule that a
 * walk takes each job once. It pays where the lag vectors are few: on up to three machines, or on
 * more with coarse times or blocking.
 */
public final class LagProver {

  /** The width of the beam over the network, for each job. */
  private static final int WIDTH_A_JOB = 30;

  private final Run run;
  private final long memory;
  private final Meter meter;
  private final Optional<Scale> scale;
  private @Nullable Networks networks;
  private @Nullable LagProof proof;

  /** What a checkpoint held, until the network has been built again. */
  private @Nullable Snapshot saved;

  private double forecast;
  private boolean stuck;

  /** A prover that holds at most so many bytes. */
  public LagProver(Run run, long memory) {
    this.run = run;
    this.memory = memory;
    meter = new Meter(run);
    scale = suits(run.problem()) ? Scale.of(run.problem()) : Optional.empty();
  }

  /** Whether every job weighs the same, and has a max-plus matrix. */
  public static boolean suits(Problem problem) {
    JobCircuit circuit = problem.circuit();
    return problem.jobs() > 1
        && problem.jobs() <= Stage.MOST_JOBS
        && problem.weighsPositions()
        && problem.weight(0) == 1
        && problem.proportional()
        && problem.shiftable()
        && !circuit.remembersLastJob()
        && !circuit.hasSkips();
  }

  /**
   * The effort that the network should take, from the present incumbent. Infinite if it would take
   * more than is given, or more than the memory; that takes little time to find. The other methods
   * need a call of this first.
   *
   * @param flows the root's best
   */
  public double forecast(Flows flows, double mostEffort) {
    if (scale.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    networks = new Networks(run, scale.get(), flows, meter, memory);
    try {
      forecast = networks.forecast(mostEffort);
    } catch (Meter.Stopped over) {
      forecast = Double.POSITIVE_INFINITY;
    }
    return forecast;
  }

  /** Whether the network or its proof has turned out too large for the memory. */
  public boolean stuck() {
    return stuck;
  }

  /** Works for about this effort. The first call builds the network, however long that takes. */
  public void advance(double effort) {
    double until = run.budget().spent() + effort;
    try {
      while (!stuck && run.budget().spent() <= until && !run.over()) {
        if (proof == null || proof.finished()) {
          begin();
        } else if (proof.overflows()) {
          stuck = true;
          proof = null;
        } else {
          proof.step();
        }
      }
    } catch (Meter.Stopped over) {
      // The caller sees that the run is over.
    }
  }

  /**
   * The bound at the root, after an ascent of about this effort; empty if no network was built in
   * time.
   */
  public OptionalLong rootBound(double effort) {
    try {
      build(networks().roughPrices(forecast), run.incumbent().goal(0))
          .ifPresent(made -> climb(made, effort));
    } catch (Meter.Stopped over) {
      // What was reached is still a bound.
    }
    return proof == null || proof.current().bound() == -Scale.NEVER
        ? OptionalLong.empty()
        : OptionalLong.of(
            Math.min(run.incumbent().cost(), scale.orElseThrow().toCost(proof.current().bound())));
  }

  private void begin() {
    long goal = run.incumbent().goal(run.gap());
    Snapshot resumed = saved;
    Optional<LagProof> made =
        build(resumed == null ? networks().roughPrices(forecast) : resumed.prices(), goal);
    stuck = made.isEmpty();
    if (made.isPresent()) {
      // With a smaller gap than before, labels that were dropped may be of interest again.
      if (resumed != null
          && resumed.target() >= goal
          && !resumed.parts().stream().allMatch(part -> part.ancestry().isEmpty())) {
        made.get().restore(resumed.parts());
        saved = null;
        made.get().report();
      } else {
        saved = null;
        climb(made.get(), Networks.ascentEffort(forecast));
        made.get().dive(WIDTH_A_JOB * run.problem().jobs());
      }
    }
  }

  private Optional<LagProof> build(int[] prices, long target) {
    Scale units = scale.orElseThrow();
    Optional<LagProof> made =
        networks()
            .exact(prices, units.ofCost(target))
            .map(network -> new LagProof(run, units, meter, memory, target, prices, network));
    proof = made.orElse(null);
    return made;
  }

  private void climb(LagProof made, double effort) {
    networks().climb(made.current(), made.firstPrices(), made.cut(), effort, made::report);
  }

  private Networks networks() {
    return Objects.requireNonNull(networks);
  }

  /** Whether there is an open proof to {@link #write}, or to go on with. */
  public boolean isOpen() {
    return !run.incumbent().proved() && (saved != null || (proof != null && !proof.finished()));
  }

  public void write(DataOutput out) throws IOException {
    (saved != null ? saved : Objects.requireNonNull(proof).snapshot()).write(out);
  }

  public void read(DataInput in) throws IOException {
    saved = Snapshot.read(in);
  }
}
