package tropic.proof;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import tropic.bound.Family;

/**
 * Other machines, which hold a layer of a proof in chunks and run a {@link Shard} on each part. For
 * a shop with overtaking, they search for plans instead.
 */
public interface Cluster {

  /**
   * What the searches of one round share. One of its two limits is 0.
   *
   * @param plan the sequences to start from; empty if no plan is known yet
   * @param pins by machine: the jobs that it must begin with, the task's fixed jobs included
   * @param seed the first search's; each further one takes the next number
   * @param seconds from now until all searches must end
   * @param nodes the work for each thread of a search, in a round that must repeat exactly
   */
  record Round(
      Map<String, List<String>> plan,
      Map<String, List<String>> pins,
      long seed,
      double seconds,
      long nodes)
      implements Serializable {
    public boolean repeats() {
      return nodes > 0;
    }
  }

  /** Takes a first layer of one shard, in place of what it held. */
  void begin(Family family, byte[] chunk);

  /**
   * Replaces the layer by the next.
   *
   * @param over asked often, on the caller's thread: whether to give up
   * @return what each shard came to; nothing if it gave up
   */
  Optional<List<Shard.Outcome>> expand(long cut, BooleanSupplier over);

  /**
   * Runs a search for a better plan on each worker. It is called beside the solve's own thread.
   *
   * @param over asked often: whether to give up
   * @return the sequences of each search that finished, in the order of their seeds; none from a
   *     cluster that only proves
   */
  default List<Map<String, List<String>>> search(Round round, BooleanSupplier over) {
    return List.of();
  }
}
