package tropic.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the labels of a depth came about. Immutable.
 *
 * @param links by label: its parent's number above its last job
 * @param before that of the parents; null at the root
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Trail(int[] links, @Nullable Trail before) {
  long bytes() {
    return 4L * links.length + (before == null ? 0 : before.bytes());
  }

  /** A label's jobs, in their order. */
  int[] prefix(int label, int depth) {
    int[] prefix = new int[depth];
    int link = links[label];
    Trail trail = before;
    for (int position = depth - 1; trail != null; position--, trail = trail.before) {
      prefix[position] = Stage.job(link);
      link = trail.links[Stage.target(link)];
    }
    return prefix;
  }

  /** By depth from 1: the links of these labels and of their ancestors alone, numbered anew. */
  List<int[]> ancestry() {
    List<int[]> layers = new ArrayList<>();
    int[] layer = links;
    for (Trail trail = before; trail != null; trail = trail.before) {
      int[] all = trail.links;
      BitSet used = new BitSet(all.length);
      Arrays.stream(layer).forEach(link -> used.set(Stage.target(link)));
      int[] parents = used.stream().toArray();
      layers.add(
          Arrays.stream(layer)
              .map(
                  link ->
                      Stage.arc(Arrays.binarySearch(parents, Stage.target(link)), Stage.job(link)))
              .toArray());
      layer = Arrays.stream(parents).map(parent -> all[parent]).toArray();
    }
    Collections.reverse(layers);
    return layers;
  }
}
