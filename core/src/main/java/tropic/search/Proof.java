package tropic.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Problem;

/**
 * Finds the best order that costs at most a target and less than the incumbent, or shows that there
 * is none. It can pause after any step.
 *
 * <p>It advances layer by layer, so that all prefixes of one job set meet, and dominate each other.
 * When the next layer outgrows its part of the memory, what there is of it is finished first, depth
 * first. That loses some dominance and nothing else.
 *
 * <p>Invariant: some best order within the cut, if there is one, extends a child on the stack.
 */
final class Proof {
  /** The rough count of operations that a hand gets in one step: some milliseconds' worth. */
  private static final long STEP_WORK = 3_000_000;

  /** Fewer branches than this are not worth a thread to group them. */
  private static final int LEAST_SHARD = 512;

  /** The bytes that a dive may take past its memory. */
  private static final long SLACK = 4 << 20;

  private final Run run;
  private final Problem problem;
  private final List<Expander> expanders;
  private final long target;
  private final long memory;
  private final int groupLimit;
  private final Deque<Slice> stack = new ArrayDeque<>();

  Proof(Run run, List<Expander> expanders, float[] rootHint, long target, long memory) {
    this.run = run;
    this.expanders = expanders;
    this.target = target;
    this.memory = memory;
    problem = run.problem();
    long labelBytes = problem.jobs() * (4L * problem.slots() + 32);
    groupLimit = (int) Math.max(1, Math.min(8192, memory / 8 / expanders.size() / labelBytes));
    Branch root = expanders.get(0).expandRoot(rootHint, cut());
    if (root != null && !harvest(root)) {
      stack.push(new Slice(Group.of(List.of(root), 0, 1, groupLimit, () -> false), root.bytes));
    }
    report();
  }

  boolean finished() {
    return stack.isEmpty();
  }

  /** Whether even a dive of one group at a time outgrows the memory, as on thousands of jobs. */
  boolean overflows() {
    return held() > memory + SLACK;
  }

  long target() {
    return target;
  }

  /** Expands a few groups of the deepest slice, on all threads. */
  void step() {
    Slice slice = stack.element();
    @Nullable Branch[] made = new Branch[batch(slice)];
    long cut = cut();
    AtomicInteger next = new AtomicInteger();
    run.crew()
        .run(
            Math.min(made.length, expanders.size()),
            hand -> {
              while (!run.budget().halted()) {
                int i = next.getAndIncrement();
                if (i >= made.length) {
                  break;
                }
                made[i] = expanders.get(hand).expand(slice.peek(i), cut);
              }
            });
    slice.finish(Math.min(made.length, next.get()));
    for (Branch branch : made) {
      if (branch != null && !harvest(branch)) {
        slice.add(branch);
      }
    }
    descend(slice);
    report();
  }

  private int batch(Slice slice) {
    if (held() > memory) {
      return 1;
    }
    long work = 0;
    int count = 0;
    long jobs = slice.peek(0).arrivals.get(0).branch().ends.length;
    long most = Math.min(STEP_WORK * expanders.size(), memory / 32);
    while (count < slice.remaining() && (work < most || count < expanders.size())) {
      work += (slice.peek(count++).size() + jobs) * jobs * problem.slots();
    }
    return count;
  }

  /** Turns to the branches made so far, if the slice is done or they have filled their room. */
  private void descend(Slice slice) {
    long room = (memory - held()) / 2;
    if (slice.remaining() > 0 && slice.madeBytes() <= room) {
      return;
    }
    List<Group> groups = slice.made().isEmpty() ? List.of() : group(slice.made());
    if (run.budget().halted()) {
      return; // the groups may be too few, so the branches stay where their bound still counts
    }
    if (slice.remaining() == 0) {
      stack.pop();
    }
    if (!groups.isEmpty()) {
      stack.push(new Slice(groups, slice.madeBytes()));
      slice.clearMade();
    }
  }

  private List<Group> group(List<Branch> branches) {
    int shards = Math.min(expanders.size(), 1 + branches.size() / LEAST_SHARD);
    List<Group> groups = new ArrayList<>();
    run.crew()
        .map(shards, shard -> Group.of(branches, shard, shards, groupLimit, run.budget()::halted))
        .forEach(groups::addAll);
    return groups;
  }

  /** Offers the whole orders of a branch that has one job left, and says whether it was one. */
  private boolean harvest(Branch branch) {
    if (branch.ends.length > 1) {
      return false;
    }
    int[] order = new int[problem.jobs()];
    branch.free.list(order);
    order[branch.depth] = order[0];
    for (int label : branch.parents) {
      for (int position = 0; position < branch.depth; position++) {
        order[position] = branch.prefixes[label * branch.depth + position];
      }
      run.incumbent().offer(order);
    }
    return true;
  }

  private long held() {
    return stack.stream().mapToLong(Slice::bytes).sum();
  }

  private long cut() {
    return Math.min(target, run.incumbent().cost() - 1);
  }

  private void report() {
    expanders.forEach(expander -> run.budget().count(expander.takeNodes()));
    long open = stack.stream().mapToLong(Slice::bound).min().orElse(Long.MAX_VALUE);
    run.incumbent().raise(Math.min(open, cut() + 1));
  }
}
