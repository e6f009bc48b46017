package tropic.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tropic.circuit.Plant;

/** The jobs that each machine must begin with. Immutable. */
public final class Pins {
  /** By machine. */
  final int[][] first;

  /** By stage, then job: the machine that it is pinned to, or {@link Plant#NONE}. */
  public final int[][] machines;

  /** By stage: its pinned jobs, each after those that it must wait for there. */
  public final int[][] lists;

  public Pins(Plant plant, int[][] first) {
    this.first = first;
    Plan pinned = Plan.of(plant, first, IntStream.range(0, plant.jobs).toArray(), new int[0]);
    machines = pinned.machines();
    lists = new int[plant.stages][];
    Arrays.setAll(
        lists,
        stage ->
            Arrays.stream(pinned.lists()[stage])
                .filter(job -> machines[stage][job] != Plant.NONE)
                .toArray());
  }

  public boolean isEmpty() {
    return Arrays.stream(first).allMatch(jobs -> jobs.length == 0);
  }

  /** The job that a machine must take once it has had so many; none if it is free to take any. */
  public int next(int machine, int count) {
    return count < first[machine].length ? first[machine][count] : Plant.NONE;
  }

  /** The same order, led by the pinned jobs as far as one order can hold them. */
  public int[] leading(Plant plant, int[] order) {
    List<List<Integer>> needs = new ArrayList<>();
    Arrays.stream(plant.predecessors)
        .forEach(own -> needs.add(new ArrayList<>(Arrays.stream(own).boxed().toList())));
    for (int[] jobs : first) {
      IntStream.range(1, jobs.length).forEach(i -> needs.get(jobs[i]).add(jobs[i - 1]));
    }
    int[] all =
        IntStream.concat(Arrays.stream(lists).flatMapToInt(Arrays::stream), Arrays.stream(order))
            .toArray();
    return Orders.pulled(all, job -> needs.get(job).stream().mapToInt(it -> it));
  }
}
