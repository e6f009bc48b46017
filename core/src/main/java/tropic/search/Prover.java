package tropic.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tropic.bound.Family;
import tropic.bound.Relaxation;

/** Raises the lower bound past the root's, by a proof for each rung of a {@link Ladder}. */
final class Prover {
  private final Run run;
  private final Roots roots;
  private final Ladder ladder;
  private final long memory;
  private final Optional<Cluster> cluster;
  private List<Expander> expanders = List.of();
  private @Nullable Family family;
  private @Nullable Proof proof;
  private boolean stuck;

  Prover(Run run, Roots roots, Ladder ladder, long memory, Optional<Cluster> cluster) {
    this.run = run;
    this.roots = roots;
    this.ladder = ladder;
    this.memory = memory;
    this.cluster = cluster;
  }

  /** Whether the proof under way would end the solve, and was foretold to fit. */
  boolean closing() {
    return ladder.closing() && !stuck;
  }

  /** Whether no proof fits in the memory, so that the bound stays where it is. */
  boolean stuck() {
    return stuck;
  }

  /** Works for about this effort, and for one step at least. The roots must have been climbed. */
  void advance(double effort) {
    Budget budget = run.budget();
    double until = budget.spent() + effort;
    while (budget.spent() <= until && !stuck && !run.over()) {
      long nodes = budget.nodes();
      double began = budget.spent();
      if (proof == null) {
        proof = begin(ladder.nextTarget());
      } else {
        proof.step();
      }
      ladder.count(budget.nodes() - nodes, budget.spent() - began);
      if (proof.finished()) {
        ladder.finish(proof.target());
        proof = null;
      } else if (proof.overflows()) {
        stuck = true;
        proof = null;
      }
    }
  }

  /** The low rungs are too short to be worth a cluster. */
  private Proof begin(long target) {
    Expander expander = expanders().get(0);
    Branch root = expander.expandRoot(roots.of(family()).hint(), run.incumbent().cut(target));
    run.budget().count(expander.takeNodes());
    List<Branch> open = root == null || root.harvest(run.incumbent()) ? List.of() : List.of(root);
    if (cluster.isPresent() && ladder.closing() && !open.isEmpty()) {
      return new ClusterProof(run, cluster.get(), family(), open.get(0), target);
    }
    return LocalProof.from(run, this::expanders, open, target, memory);
  }

  /** A resumed proof keeps its family, whose hints its branches hold. */
  private Family family() {
    if (family == null || !roots.has(family)) {
      family = roots.strongest();
    }
    return family;
  }

  private List<Expander> expanders() {
    if (expanders.isEmpty()) {
      Supplier<Relaxation> maker = roots.of(family()).maker();
      // Each thread makes its own, so that no two share a cache line.
      expanders =
          run.crew()
              .map(
                  run.crew().size(),
                  hand -> new Expander(run.problem(), maker.get(), run.budget()::halted));
    }
    return expanders;
  }

  void write(DataOutput out) throws IOException {
    ladder.write(out);
    if (proof instanceof LocalProof local && !run.incumbent().proved()) {
      out.writeBoolean(true);
      out.writeUTF(String.valueOf(family));
      local.write(out);
    } else {
      out.writeBoolean(false);
    }
  }

  /** Goes on from what was written. Hints of a family that this release lacks are dropped. */
  void read(DataInput in) throws IOException {
    ladder.read(in);
    if (!ladder.leave() && in.readBoolean()) {
      family = Family.labelled(in.readUTF()).orElse(null);
      BranchCodec codec = new BranchCodec(run.problem(), family != null);
      proof = LocalProof.read(run, this::expanders, in, codec, memory);
    }
  }
}
