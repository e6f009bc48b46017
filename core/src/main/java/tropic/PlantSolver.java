package tropic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tropic.circuit.Plant;
import tropic.circuit.PlantCost;
import tropic.circuit.Problem;
import tropic.circuit.Task;
import tropic.engine.Engine;
import tropic.engine.PlantEngine;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.Schedule;
import tropic.plant.BestPlan;
import tropic.plant.Goal;
import tropic.plant.Pins;
import tropic.plant.bound.DualBounds;
import tropic.search.Budget;
import tropic.search.Incumbent;
import tropic.search.Run;
import tropic.search.ThreadPool;

/** One solve of a shop with overtaking. */
final class PlantSolver {
  /** The parts of the limit for one order on a line of single machines, and for breaking ties. */
  private static final double ONE_ORDER = 0.3;

  private static final double SECOND_OBJECTIVE = 0.25;
  private static final double BRIEF_TIE_BREAK = 0.05;

  /** The most effort for one order, and for a tie-break that nobody asked for, by job. */
  private static final double ONE_ORDER_A_JOB = 0.05;

  private static final double BRIEF_A_JOB = 0.01;

  /** The most effort for bounds that are asked for with no solve. */
  private static final double BOUND_EFFORT = 2;

  /** The format of checkpoints that holds a plan. */
  private static final int PLAN_FORMAT = 4;

  private final Solver solver;
  private final PlantTask task;
  private final FlowShop shop;
  private final Budget budget;
  private final BestPlan best;
  private final StepListeners listeners = new StepListeners();

  PlantSolver(Solver solver, Task asked, Budget budget) {
    if (solver.method == Method.MAXPLUS_BB) {
      throw new InvalidInputException(
          "The method " + solver.method + " does not cover " + shop(asked) + ".",
          "Use the default method, which does.");
    }
    this.solver = solver;
    this.budget = budget;
    shop = asked.shop();
    task = new PlantTask(asked, solver.replanning);
    best = new BestPlan(task.goal);
  }

  private static String shop(Task task) {
    return task.shop().hasParallelMachines() ? "several machines at a stage" : "overtaking";
  }

  static Bounds bound(Task asked, Replanning earlier, Budget budget) {
    PlantTask task = new PlantTask(asked, earlier);
    PlantCost cost = task.goal.cost();
    Plant plant = task.goal.plant();
    // The bounds hold for all plans, so any plan may guide them.
    Goal free = new Goal(plant, cost, new Pins(plant, new int[plant.machines][0]));
    BestPlan guide = new BestPlan(free);
    PlantEngine.begin(free, guide, budget::halted);
    DualBounds duals =
        new DualBounds(
            free,
            guide.plan().orElseThrow(),
            (long) (Math.min(BOUND_EFFORT, budget.left() / 2) * Budget.NODES_A_SECOND));
    duals.run(Long.MAX_VALUE, guide.cost(), budget::halted);
    Map<String, BigDecimal> bounds = new LinkedHashMap<>();
    duals.bounds().forEach((name, bound) -> bounds.put(name, cost.value(bound)));
    return new Bounds(asked.objective(), bounds, List.of(), Optional.of(shop(asked)));
  }

  Result solve() {
    Optional<Task> second = task.task.then(solver.then);
    begin();
    // The machines of fixed jobs follow from the shop, unless an earlier plan chose them.
    Map<String, List<String>> pins =
        solver.replanning.plan().isEmpty() ? solver.replanning.pins() : task.pins;
    Optional<Checkpoint> checkpoint =
        solver.saving.map(
            plan -> Checkpoint.open(plan, task.task, pins, new Saved(), solver.notes));
    Recorder recorder =
        new Recorder(task.goal.cost()::value, best::cost, best::bound, budget, this::tell);
    // With pins, there may be no plan yet to tell of.
    listeners.add(() -> best.plan().ifPresent(plan -> recorder.afterStep()));
    checkpoint.ifPresent(open -> listeners.add(open::saveIfDue));
    budget.reserveForLastStep();
    long secondBound = 0;
    Budget own =
        budget.part(
            second.isEmpty() ? 1 : 1 - (solver.then == null ? BRIEF_TIE_BREAK : SECOND_OBJECTIVE),
            Double.POSITIVE_INFINITY);
    try (ThreadPool pool = new ThreadPool(solver.threads);
        ClusterRounds rounds = new ClusterRounds(solver, task, best, own)) {
      listeners.add(rounds::afterStep);
      offerOneOrder(own, pool);
      search(task.goal, best, own, pool);
      rounds.finish();
      if (best.plan().isEmpty()) {
        throw new InvalidInputException(
            "No plan was found that keeps the pins.",
            "Remove some pins, or start from a plan that keeps them.");
      }
      checkpoint.ifPresent(Checkpoint::save);
      if (second.isPresent()) {
        secondBound = breakTies(task.cost(second.get().objective()), pool);
      }
    }
    Schedule schedule = task.retime(best.plan().orElseThrow(), best.bound());
    BigDecimal bound =
        second.map(it -> task.cost(it.objective())).orElse(task.goal.cost()).value(secondBound);
    StopReason reason = Solver.stopReason(best.within(0), best.within(solver.gap), own);
    return new Result(
        schedule,
        task.task.objective(),
        reason,
        recorder.finish(),
        Optional.empty(),
        task.task.fixed(),
        solver.replanning.pins(),
        solver.secondResult(schedule, bound));
  }

  private void begin() {
    Replanning earlier = solver.replanning;
    if (!earlier.start().isEmpty()) {
      earlier.requireSomeJobOf(shop);
      best.offer(
          task.plan(
              earlier.plan().isEmpty()
                  ? task.dispatch(earlier.start())
                  : task.complete(earlier.plan())));
    } else {
      best.offer(
          task.plan(task.pins.isEmpty() ? task.dispatch(List.of()) : task.complete(Map.of())));
    }
    PlantEngine.begin(task.goal, best, budget::halted);
  }

  /**
   * On a line of single machines, overtaking must not end up worse than the search for one order.
   */
  private void offerOneOrder(Budget whole, ThreadPool pool) {
    boolean holds = task.goal.plant().tied && shop.hasSkips();
    if (shop.hasParallelMachines()
        || holds
        || !solver.replanning.pins().isEmpty()
        || best.within(solver.gap)
        || whole.halted()) {
      return;
    }
    Task line =
        new Task(
            shop.toBuilder().overtaking(false).build(), task.task.objective(), task.task.fixed());
    Problem problem = line.newProblem();
    Incumbent order = new Incumbent(problem);
    Budget part = whole.part(ONE_ORDER, ONE_ORDER_A_JOB * shop.jobs().size());
    new Engine(
            new Run(problem, order, part, pool, solver.memory, 0, solver.seed, listeners),
            Optional.empty(),
            false)
        .solve(true);
    whole.count(part.nodes());
    best.offer(
        task.plan(
            Schedule.of(
                shop, Schedule.of(line.shop(), line.names(problem, order.order())).sequences())));
  }

  /** The nodes of a part of the budget count in the whole as they come. */
  private void search(Goal goal, BestPlan found, Budget part, ThreadPool pool) {
    long[] counted = {0};
    Runnable step =
        () -> {
          budget.count(part.nodes() - counted[0]);
          counted[0] = part.nodes();
          listeners.run();
        };
    new PlantEngine(goal, found, part, pool, solver.gap, solver.seed, step)
        .solve(solver.method == Method.AUTO);
    step.run();
  }

  /** Returns the bound on the second objective, among the plans that are no worse by the first. */
  private long breakTies(PlantCost cost, ThreadPool pool) {
    Goal goal = task.goal.then(cost, best.cost());
    BestPlan found = new BestPlan(goal);
    found.offer(best.plan().orElseThrow());
    PlantEngine.begin(goal, found, budget::halted);
    double effort =
        solver.then == null ? BRIEF_A_JOB * shop.jobs().size() : Double.POSITIVE_INFINITY;
    search(goal, found, budget.part(1, effort), pool);
    best.replace(found.plan().orElseThrow());
    return found.bound();
  }

  private void tell(Progress progress) {
    solver.tell(progress, () -> schedule().order(), () -> task.names(best.plan().orElseThrow()));
  }

  private Schedule schedule() {
    return Schedule.of(shop, task.names(best.plan().orElseThrow()), task.task.fixed());
  }

  /** The best plan and the bound. A proof starts again. */
  private final class Saved implements Checkpoint.State {
    @Override
    public int formatVersion() {
      return PLAN_FORMAT;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      for (int[] sequence :
          best.plan()
              .map(it -> it.sequences(task.goal.plant()))
              .orElse(new int[shop.machines().size()][0])) {
        Checkpoint.writeJobs(sequence, out);
      }
      out.writeLong(best.bound());
    }

    @Override
    public void readBest(DataInput in) throws IOException {
      Map<String, List<String>> sequences = new HashMap<>();
      for (String machine : shop.machines()) {
        sequences.put(
            machine,
            Arrays.stream(Checkpoint.readJobs(in))
                .mapToObj(job -> shop.jobs().get(job).name())
                .toList());
      }
      best.offer(task.plan(task.complete(sequences)));
    }

    @Override
    public void readProof(DataInput in, int version) throws IOException {
      best.raise(in.readLong());
    }
  }
}
