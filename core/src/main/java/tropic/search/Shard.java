package tropic.search;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import tropic.bound.Family;
import tropic.bound.Relaxation;
import tropic.circuit.Problem;

/**
 * Expands some job sets of one layer, on a {@link Cluster}'s worker. The same parcels in the same
 * order give the same bytes, so a lost shard can be made again.
 */
public final class Shard {
  /**
   * What a shard came to.
   *
   * @param bound the least of its live children's; the largest long if none lives
   * @param order the best whole order that it found, or an empty one
   */
  public record Outcome(long sets, long nodes, long bound, List<Integer> order)
      implements Serializable {}

  private static final long GROUP_BYTES = 32 << 20;

  private final Problem problem;
  private final Expander expander;
  private final Parcels made;

  /** A shard whose children go to so many shards of the next layer. */
  public Shard(Problem problem, Family family, int nextShards) {
    this.problem = problem;
    Relaxation relaxation = family.maker(problem, Long.MAX_VALUE, () -> false).orElseThrow().get();
    expander = new Expander(problem, relaxation, () -> false);
    made = new Parcels(nextShards);
  }

  /** Expands the children in some parcels, which must be all of their sets in this layer. */
  public Outcome expand(List<byte[]> parcels, long cut) {
    List<Branch> arrived = Parcels.unpack(problem, parcels);
    List<Group> groups = Group.of(arrived, 0, 1, Group.limitFor(problem, GROUP_BYTES), () -> false);
    Incumbent found = new Incumbent(problem);
    long bound = Long.MAX_VALUE;
    for (Group group : groups) {
      Branch branch = expander.expand(group, cut);
      if (branch != null && !branch.harvest(found)) {
        bound = Math.min(bound, branch.bound);
        made.add(branch);
      }
    }
    List<Integer> order = Arrays.stream(found.order()).boxed().toList();
    return new Outcome(groups.size(), expander.takeNodes(), bound, order);
  }

  /** By shard of the next layer: what this one has for it. */
  public List<byte[]> parcels() {
    return made.take();
  }
}
