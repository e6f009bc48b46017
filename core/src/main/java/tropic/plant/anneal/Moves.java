package tropic.plant.anneal;

import java.util.SplittableRandom;
import tropic.circuit.Plant;

/**
 * Random moves on {@link Lists}. One swaps two jobs, or puts a job or its whole batch beside
 * another, in a run of stages. Or it chooses a job's machine.
 */
final class Moves {
  /** Most moves go only so many places, since few long ones pay. */
  private static final int NEAR = 3;

  private static final int MIDDLE = 10;

  /** One move in so many chooses a machine, and one in so many takes a batch. */
  private static final int CHOICE_ODDS = 4;

  private static final int BATCH_ODDS = 3;

  /** The jobs of a batch stand within so many places of its first. */
  private static final int BATCH_REACH = 16;

  private final Plant plant;
  private final Lists lists;
  private final SplittableRandom random;
  private final int[] batch = new int[BATCH_REACH + 1];
  private final boolean[] marked;
  private final int[] scratch = new int[BATCH_REACH + 2];

  /** The latest move's choice of a machine, if it made one, and the choice before that. */
  private int choiceStage = Plant.NONE;

  private int choiceJob;
  private int choiceBefore;

  /** The place after the last that the latest move changed, in any list. */
  int end;

  Moves(Plant plant, Lists lists, SplittableRandom random) {
    this.plant = plant;
    this.lists = lists;
    this.random = random;
    marked = new boolean[plant.jobs];
  }

  /** Changes the trial, or returns false. */
  boolean make() {
    choiceStage = Plant.NONE;
    end = 0;
    return (plant.stages < plant.machines && random.nextInt(CHOICE_ODDS) == 0) ? choose() : shift();
  }

  void undo() {
    lists.drop();
    if (choiceStage != Plant.NONE) {
      lists.chosen[choiceStage][choiceJob] = choiceBefore;
    }
  }

  private boolean choose() {
    int stage = random.nextInt(plant.stages);
    int job = random.nextInt(plant.jobs);
    int was = lists.chosen[stage][job];
    int machine = random.nextInt(plant.first[stage], plant.first[stage + 1]);
    int next = was == Plant.NONE || random.nextBoolean() ? machine : Plant.NONE;
    if (next == lists.current[stage].machines[job]
        || (next != Plant.NONE && !plant.takes(job, next))) {
      return false;
    }
    choiceStage = stage;
    choiceJob = job;
    choiceBefore = was;
    lists.chosen[stage][job] = next;
    end = lists.places[stage][job] + 1;
    lists.change(stage, end - 1);
    return true;
  }

  private boolean shift() {
    int stage = lists.dispatched ? 0 : random.nextInt(plant.stages);
    boolean whole = lists.dispatched || random.nextInt(3) == 0;
    int first = whole ? 0 : random.nextBoolean() ? stage : random.nextInt(stage + 1);
    int last = lists.dispatched || (!whole && random.nextBoolean()) ? stage : plant.stages - 1;
    int reach = whole && random.nextInt(3) == 0 ? plant.jobs : random.nextBoolean() ? NEAR : MIDDLE;
    int[] jobs = lists.current[stage].jobs;
    int place = random.nextInt(plant.jobs);
    int other =
        jobs[random.nextInt(Math.max(0, place - reach), Math.min(plant.jobs, place + reach + 1))];
    boolean swaps = random.nextBoolean();
    batch[0] = jobs[place];
    int size =
        plant.hasChangeovers && random.nextInt(BATCH_ODDS) == 0
            ? collectBatch(lists.dispatched ? random.nextInt(plant.stages) : stage)
            : 1;
    mark(size, true);
    boolean moves = !marked[other];
    for (int s = first; moves && s <= last; s++) {
      int[] places = lists.places[s];
      int from = places[other];
      int to = from;
      for (int i = 0; i < size; i++) {
        from = Math.min(from, places[batch[i]]);
        to = Math.max(to, places[batch[i]]);
      }
      end = Math.max(end, to + 1);
      if (swaps && size == 1) {
        lists.change(s, from).swap(from, to);
      } else {
        lists
            .change(s, from)
            .gather(marked, from, to + 1, places[other], places[other] > places[batch[0]], scratch);
      }
    }
    mark(size, false);
    return moves;
  }

  /** Adds the jobs of its kind that follow the first on its machine, or lead up to it. */
  private int collectBatch(int stage) {
    StageList list = lists.current[stage];
    int job = batch[0];
    int step = random.nextBoolean() ? 1 : -1;
    int size = 1;
    for (int i = 1, place = lists.places[stage][job] + step;
        i <= BATCH_REACH && place >= 0 && place < plant.jobs;
        i++, place += step) {
      int next = list.jobs[place];
      if (list.machines[next] == list.machines[job]) {
        if (plant.kind(next) != plant.kind(job)) {
          break;
        }
        batch[size++] = next;
      }
    }
    return size;
  }

  private void mark(int size, boolean value) {
    for (int i = 0; i < size; i++) {
      marked[batch[i]] = value;
    }
  }
}
