package tropic.plant.bound;

import java.util.Arrays;
import java.util.List;
import tropic.plant.EqualStages;

/**
 * A lower bound on the makespan of {@link EqualStages}, by one stage: its machines share its load,
 * and the idle time of a {@link Ramp} at each end of the plan.
 */
final class Ramps implements DualBound {
  private final long load;
  private final int width;
  private final List<Ramp> ends;

  /** Each window lies within its half of a makespan that no plan is under, so they never meet. */
  Ramps(EqualStages shop, int stage, long makespan) {
    load = Arrays.stream(shop.work()[stage]).asLongStream().sum();
    width = shop.widths()[stage];
    ends =
        List.of(
            new Ramp(shop, stage, makespan / 2),
            new Ramp(shop.mirrored(), shop.stages() - 1 - stage, makespan / 2));
  }

  @Override
  public long pass(long target) {
    return 1
        + ends.stream().filter(ramp -> !ramp.done()).mapToLong(Ramp::pass).sum() / STEPS_A_NODE;
  }

  @Override
  public long bound() {
    return -Math.floorDiv(-load - ends.stream().mapToLong(Ramp::idle).sum(), width);
  }

  @Override
  public boolean done() {
    return ends.stream().allMatch(Ramp::done);
  }
}
