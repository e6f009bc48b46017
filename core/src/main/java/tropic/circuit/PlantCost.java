package tropic.circuit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import tropic.grid.Grid;
import tropic.model.FlowShop;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.model.ShopSteps;

/** An objective over the completion times of a {@link Plant}'s jobs. Immutable. */
public final class PlantCost {
  /** How the jobs' delays make up the cost. */
  public enum Form {
    SUM,
    MAXIMUM,
    COUNT
  }

  public final Form form;
  public final boolean usesDueDates;

  /** By job. */
  public final long[] weight;

  /** By job, in working time; 0 for an objective with no due dates, so that all of it is delay. */
  public final int[] workedDue;

  private final int[] due;
  private final Plant plant;
  private final Grid costs;

  public PlantCost(FlowShop shop, Plant plant, Objective objective) {
    this.plant = plant;
    ShopSteps steps = shop.steps();
    form =
        objective == Objective.MAKESPAN
            ? Form.MAXIMUM
            : objective == Objective.LATE_JOBS ? Form.COUNT : Form.SUM;
    usesDueDates = objective.usesDueDates();
    weight = shop.jobs().stream().mapToLong(job -> steps.weight(job, objective)).toArray();
    due =
        shop.jobs().stream()
            .mapToLong(steps::due)
            .mapToInt(it -> !usesDueDates || it < 0 ? -1 : plant.ticks.of(it))
            .toArray();
    workedDue = Arrays.stream(due).map(it -> it < 0 ? 0 : plant.worked(it)).toArray();
    costs = steps.costs(objective);
  }

  private PlantCost(PlantCost other, Plant open) {
    plant = open;
    form = other.form;
    usesDueDates = other.usesDueDates;
    weight = other.weight;
    workedDue = other.workedDue;
    due =
        IntStream.range(0, open.jobs)
            .map(job -> other.due[job] < 0 ? -1 : workedDue[job])
            .toArray();
    costs = other.costs;
  }

  /** The same objective, for {@link Plant#inWorkingTime}. */
  public PlantCost inWorkingTime(Plant open) {
    return new PlantCost(this, open);
  }

  /** The working time by which a job that is complete at an instant is late. */
  public int delay(int job, int completion) {
    return completion <= due[job] ? 0 : plant.worked(completion) - workedDue[job];
  }

  /** One job's part of the cost. */
  public long of(int job, int completion) {
    if (form == Form.COUNT) {
      return completion > due[job] ? 1 : 0;
    }
    return weight[job] * delay(job, completion);
  }

  /** The least that this is for a job that is complete after so much working time. */
  public long ofWorked(int job, int worked) {
    int delay = Math.max(0, worked - workedDue[job]);
    return form == Form.COUNT ? Math.min(1, delay) : weight[job] * delay;
  }

  public long of(int[] completions) {
    long cost = 0;
    for (int job = 0; job < plant.jobs; job++) {
      long own = of(job, completions[job]);
      cost = form == Form.MAXIMUM ? Math.max(cost, own) : cost + own;
    }
    return cost;
  }

  /** A cost in the user's units. */
  public BigDecimal value(long cost) {
    return form == Form.COUNT ? BigDecimal.valueOf(cost) : plant.ticks.cost(cost, costs);
  }

  /** By job: when it is complete in a schedule of the plant's shop, by the plain timing. */
  public int[] completions(Schedule schedule) {
    FlowShop shop = schedule.shop();
    int[] completions = new int[plant.jobs];
    for (int position = 0; position < completions.length; position++) {
      long steps = shop.steps().grid().steps(schedule.completion(position).doubleValue());
      completions[shop.indexOf(schedule.job(position).name())] = plant.ticks.of(steps);
    }
    return completions;
  }
}
