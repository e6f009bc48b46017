package tropic.proof;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import tropic.search.Incumbent;
import tropic.search.Run;

/**
 * Sets the rising targets of a series of proofs.
 *
 * <p>A proof that finds nothing within its target lifts the bound past it. Effort grows about
 * exponentially with the target, so two proofs also give an estimate of the whole proof. Once that
 * fits in the budget, the target goes straight to the one that ends the solve.
 */
final class Targets {
  /** How many times the nodes of one proof the next should take. */
  private static final double GROWTH = 5;

  private final Run run;
  private final double reach;

  private long lastTarget;
  private long lastNodes;

  /** From the last target to the next; 0 before the first. */
  private long stride;

  private long nodes;
  private double effort;
  private boolean closing;

  /** The effort of the whole proof, as far as the proofs so far can tell. */
  private double estimate = Double.POSITIVE_INFINITY;

  /** Targets that go to the whole proof if it takes at most {@code reach} times the budget left. */
  Targets(Run run, double reach) {
    this.run = run;
    this.reach = reach;
  }

  long nextTarget() {
    Incumbent incumbent = run.incumbent();
    if (stride == 0) {
      lastTarget = incumbent.bound();
      stride = Math.max(1, (incumbent.cost() - incumbent.bound()) / run.problem().jobs() * 2);
    }
    return closing ? goal() : lastTarget + stride;
  }

  /** Whether the present proof would end the solve, and was estimated to fit. */
  boolean closing() {
    return closing;
  }

  /** Notes some work on the present proof. */
  void count(long moreNodes, double moreEffort) {
    nodes += moreNodes;
    effort += moreEffort;
  }

  /** Notes a finished proof, of a kind that takes about so much effort for a set of jobs. */
  void finish(long target, double effortASet) {
    double growth = StrictMath.log(Math.max(1.5, (double) nodes / Math.max(1, lastNodes)));
    double slope = growth / Math.max(1, target - lastTarget);
    stride = (long) Math.max(1, Math.min(2.0 * stride, StrictMath.log(GROWTH) / slope));
    // The growth slows as the target rises, so the straight line is discounted.
    double line = effort * StrictMath.exp(0.7 * slope * (goal() - target));
    // On few jobs, the count of job sets is the better limit.
    double sets = Math.scalb(effortASet, run.problem().jobs());
    estimate = nodes > 10_000 ? Math.min(line, sets) : Double.POSITIVE_INFINITY;
    closing = fits() || target + stride >= goal();
    lastTarget = target;
    lastNodes = nodes;
    nodes = 0;
    effort = 0;
  }

  /**
   * Gives up a lower target if a new run has the budget for the whole proof, and says whether it
   * did.
   */
  boolean leave() {
    boolean leaves = !closing && fits();
    closing |= leaves;
    return leaves;
  }

  /**
   * The effort that the whole proof should take, or infinity if nothing shows it yet. A proof that
   * overruns shows that it was wrong.
   */
  double estimate() {
    return closing && effort > 3 * estimate ? Double.POSITIVE_INFINITY : estimate;
  }

  private boolean fits() {
    return estimate < reach * run.budget().left();
  }

  private long goal() {
    return run.incumbent().goal(run.gap());
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(lastTarget);
    out.writeLong(lastNodes);
    out.writeLong(stride);
    out.writeLong(nodes);
    out.writeDouble(effort);
    out.writeDouble(estimate);
    out.writeBoolean(closing);
  }

  void read(DataInput in) throws IOException {
    lastTarget = in.readLong();
    lastNodes = in.readLong();
    stride = in.readLong();
    nodes = in.readLong();
    effort = in.readDouble();
    estimate = in.readDouble();
    closing = in.readBoolean();
  }
}
