package tropic.circuit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tropic.grid.Grid;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;

/**
 * All that the search sees: a circuit and the cost of completing each job, in whole numbers and
 * without names. Immutable.
 *
 * <p>Every objective is Σ weight × max(0, C − due), plus a final weight times the last C.
 */
public final class Problem {
  private final JobCircuit circuit;
  private final Loads loads;
  private final int[] weight;
  private final int[] due;
  private final int finalWeight;
  private final Grid weightGrid;
  private final long weightSteps;
  private final boolean shiftable;
  private final int[] twinBefore;

  public Problem(FlowShop shop, Objective objective) {
    circuit = new JobCircuit(shop);
    loads = new Loads(circuit);
    weightGrid = Grid.of(objective.usesWeights() ? shop.weightStep() : BigDecimal.ONE);
    finalWeight = objective == Objective.MAKESPAN ? 1 : 0;
    due = circuit.ticks().row(job -> objective.usesDueDates() ? job.due().orElse(Job.NO_LIMIT) : 0);
    long[] steps = new long[jobs()];
    for (int job = 0; job < steps.length; job++) {
      if (finalWeight == 0 && due[job] < Grid.CAPACITY) {
        steps[job] = objective.usesWeights() ? weightGrid.steps(shop.jobs().get(job).weight()) : 1;
      }
    }
    weightSteps = Math.max(1, Arrays.stream(steps).reduce(0, Ticks::gcd));
    weight = Arrays.stream(steps).mapToInt(count -> (int) (count / weightSteps)).toArray();
    shiftable = !circuit.readsOrigin() && !hasDueDates();
    twinBefore = findTwins();
  }

  public JobCircuit circuit() {
    return circuit;
  }

  public Loads loads() {
    return loads;
  }

  public int jobs() {
    return circuit.jobs();
  }

  public int slots() {
    return circuit.slots();
  }

  public int weight(int job) {
    return weight[job];
  }

  public int due(int job) {
    return due[job];
  }

  /** The weight of the last completion, whichever job it is. */
  public int finalWeight() {
    return finalWeight;
  }

  /** The most that delaying every date by one tick can cost. */
  public long totalWeight() {
    return Arrays.stream(weight).asLongStream().sum() + finalWeight;
  }

  public boolean hasDueDates() {
    return Arrays.stream(due).anyMatch(date -> date > 0);
  }

  /** Whether starting a tick earlier on all machines always saves the whole free weight. */
  public boolean shiftable() {
    return shiftable;
  }

  /** An identical job that is taken before this one, which loses nothing; or no job. */
  public int twinBefore(int job) {
    return twinBefore[job];
  }

  /** What a job adds to the cost by completing at a date. */
  public long charge(int job, int completion, boolean last) {
    return (long) weight[job] * Math.max(0, completion - due[job])
        + (last ? (long) finalWeight * completion : 0);
  }

  /** The cost of a whole order. */
  public long cost(int[] order) {
    int[] dates = circuit.initialDates();
    int[] wires = circuit.newWires();
    long cost = 0;
    int before = JobCircuit.NO_JOB;
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      cost += charge(job, circuit.append(dates, before, job, wires), position == order.length - 1);
      before = job;
    }
    return cost;
  }

  /** A cost in the user's units. */
  public BigDecimal value(long cost) {
    return circuit.ticks().cost(cost * weightSteps, weightGrid);
  }

  private int[] findTwins() {
    int[] twins = new int[jobs()];
    Map<Integer, List<Integer>> byHash = new HashMap<>();
    for (int job = 0; job < twins.length; job++) {
      int hash = Objects.hash(weight[job], due[job], Arrays.hashCode(circuit.arcWeights(job)));
      List<Integer> earlier = byHash.computeIfAbsent(hash, key -> new ArrayList<>());
      twins[job] = JobCircuit.NO_JOB;
      for (int i = earlier.size() - 1; i >= 0 && twins[job] == JobCircuit.NO_JOB; i--) {
        int other = earlier.get(i);
        if (weight[other] == weight[job] && due[other] == due[job] && circuit.alike(other, job)) {
          twins[job] = other;
        }
      }
      earlier.add(job);
    }
    return twins;
  }
}
