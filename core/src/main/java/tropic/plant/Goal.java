package tropic.plant;

import org.jspecify.annotations.Nullable;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;

/**
 * What one search minimises, and among which plans.
 *
 * @param first while ties are broken: the objective by which a plan may be no worse than the cap
 */
public record Goal(Plant plant, PlantCost cost, Pins pins, @Nullable PlantCost first, long cap) {
  public Goal(Plant plant, PlantCost cost, Pins pins) {
    this(plant, cost, pins, null, 0);
  }

  /** Another objective, among the plans that cost no more than so much by this one. */
  public Goal then(PlantCost second, long most) {
    return new Goal(plant, second, pins, cost, most);
  }

  /**
   * The same goal with the closed time taken out, where all machines share it and it changes no
   * cost. The fast paths need that. Otherwise this goal.
   */
  public Goal inWorkingTime() {
    if (!plant.sharesClosedTime()) {
      return this;
    }
    Plant open = plant.inWorkingTime();
    return new Goal(
        open,
        cost.inWorkingTime(open),
        pins,
        first == null ? null : first.inWorkingTime(open),
        cap);
  }

  /** By how much a plan passes the cap. */
  public long excess(int[] completions) {
    return first == null ? 0 : Math.max(0, first.of(completions) - cap);
  }
}
