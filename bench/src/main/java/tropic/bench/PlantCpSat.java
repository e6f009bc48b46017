package tropic.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.output.Description;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Objective;
import tropic.model.Operation;
import tropic.model.Schedule;

/**
 * The interval model of a shop with overtaking and whole times, for OR-Tools CP-SAT. It is written
 * from the rules, and shares no code with the engine.
 *
 * <p>A stage of equal machines is one cumulative, which has no symmetry. Any other has optional
 * intervals with a no-overlap for each machine, and the cumulative as a redundant constraint. Only
 * a machine with changeovers has a circuit. A dispatched plan is the hint for every variable, and
 * limits the horizon.
 */
final class PlantCpSat {
  /** What a solve found. The value is that of its plan by the plain timing. */
  record Answer(long value, long bound, long hint, double seconds) {
    boolean proved() {
      return value == bound;
    }
  }

  /** A job at a stage, with a literal for each machine. The first stands for a whole pool. */
  private record Visit(int job, IntervalVar work, Map<Integer, Literal> choices, Operation hint) {
    LinearExpr start() {
      return work.getStartExpr();
    }

    LinearExpr end() {
      return work.getEndExpr();
    }

    Literal takes(int machine) {
      return Objects.requireNonNull(choices.get(machine));
    }
  }

  private static final Set<String> MODELLED =
      Set.of(
          "overtaking",
          "setups",
          "minimum lags",
          "maximum lags",
          "no-wait",
          "blocking RSb",
          "mixed blocking",
          "changeovers",
          "release dates",
          "precedence",
          "skipped machines",
          "jobs that not all machines take");

  private final CpModel model = new CpModel();
  private final FlowShop shop;
  private final List<Job> jobs;
  private final Objective objective;
  private final Schedule hint;
  private final long hintValue;
  private final long horizon;

  /** By stage: whether it has several machines that need not be told apart. */
  private final boolean[] pools;

  /** By stage: the jobs that visit it. */
  private final List<List<Visit>> visits = new ArrayList<>();

  private PlantCpSat(FlowShop shop, Objective objective) {
    this.shop = shop;
    this.objective = objective;
    jobs = shop.jobs();
    hint = dispatch(shop, objective);
    hintValue = hint.value(objective).longValueExact();
    horizon = objective == Objective.MAKESPAN ? hintValue : longestPath();
    pools = new boolean[shop.stages().size()];
    for (int stage = 0; stage < pools.length; stage++) {
      pools[stage] = isPool(stage);
      visits.add(new ArrayList<>());
    }
    List<List<Visit>> routes = new ArrayList<>();
    for (int j = 0; j < jobs.size(); j++) {
      routes.add(route(j));
    }
    for (int stage = 0; stage < visits.size(); stage++) {
      keepPrecedence(visits.get(stage));
      int[] machines = machinesAt(stage);
      if (machines.length > 1) {
        CumulativeConstraint busy = model.addCumulative(machines.length);
        visits.get(stage).forEach(visit -> busy.addDemand(visit.work, 1));
      }
      if (!pools[stage]) {
        Arrays.stream(machines).forEach(k -> sequence(k, routes));
      }
    }
    minimise(
        routes.stream()
            .filter(route -> !route.isEmpty())
            .map(route -> route.get(route.size() - 1))
            .toList());
  }

  /** Solves on two threads. The time leaves out the hint and the building of the model. */
  static Answer solve(FlowShop shop, Objective objective, Duration limit) {
    List<String> rules = Description.constraints(shop);
    if (!MODELLED.containsAll(rules)
        || !shop.hasOvertaking()
        || shop.timeStep().stripTrailingZeros().scale() > 0
        || shop.weightStep().stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException(
          "The model needs overtaking, whole numbers and no rules but "
              + MODELLED
              + ". The shop has "
              + rules
              + ".");
    }
    Loader.loadNativeLibraries();
    return new PlantCpSat(shop, objective).solve(limit);
  }

  private Answer solve(Duration limit) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(2).setMaxTimeInSeconds(limit.toMillis() / 1000.0);
    CpSolverStatus status = solver.solve(model);
    long value = hintValue;
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      value = Schedule.of(shop, plan(solver)).value(objective).longValueExact();
      if (value > solver.objectiveValue() + 0.5 || value < solver.bestObjectiveBound() - 0.5) {
        throw new IllegalStateException(
            "CP-SAT has %s to %s, but its plan comes to %s."
                .formatted(solver.bestObjectiveBound(), solver.objectiveValue(), value));
      }
    } else if (status != CpSolverStatus.UNKNOWN) {
      throw new IllegalStateException("CP-SAT says " + status + ". " + model.validate());
    }
    return new Answer(
        Math.min(value, hintValue),
        Math.round(solver.bestObjectiveBound()),
        hintValue,
        solver.wallTime());
  }

  /** The best of four rules: as listed, by due date, by work for each weight, and longest first. */
  private static Schedule dispatch(FlowShop shop, Objective objective) {
    if (shop.hasPrecedence()) {
      return Schedule.of(shop);
    }
    ToDoubleFunction<Job> work =
        job ->
            IntStream.range(0, shop.machines().size())
                .filter(job::visits)
                .mapToDouble(job::processingOn)
                .sum();
    return Stream.<ToDoubleFunction<Job>>of(
            job -> 0,
            job -> job.due().orElse(Double.MAX_VALUE),
            job -> work.applyAsDouble(job) / job.weight(),
            job -> -work.applyAsDouble(job))
        .map(
            rule ->
                shop.jobs().stream()
                    .sorted(Comparator.comparingDouble(rule))
                    .map(Job::name)
                    .toList())
        .map(order -> Schedule.of(shop, order))
        .min(Comparator.comparing(plan -> plan.value(objective)))
        .orElseThrow();
  }

  /** No plan with its earliest starts ends later than all operations in a row. */
  private long longestPath() {
    double length = jobs.stream().mapToDouble(Job::release).max().orElse(0);
    for (int j = 0; j < jobs.size(); j++) {
      for (int stage = 0; stage < shop.stages().size(); stage++) {
        double longest = 0;
        for (int k : able(j, stage)) {
          double changeover = 0;
          for (int before = 0; before < jobs.size(); before++) {
            changeover = Math.max(changeover, shop.changeover(k, before, j));
          }
          Job job = jobs.get(j);
          longest =
              Math.max(
                  longest,
                  changeover
                      + job.setupOn(k)
                      + job.processingOn(k)
                      + (leads(k) ? job.minLagAfter(k) : 0));
        }
        length += longest;
      }
    }
    return (long) length;
  }

  /** A job that ends later costs more than the whole hint. */
  private long latestEnd(Job job) {
    boolean free = objective == Objective.LATE_JOBS || weight(job) == 0;
    return free ? horizon : Math.min(horizon, due(job) + hintValue / weight(job));
  }

  private List<Visit> route(int j) {
    Job job = jobs.get(j);
    int position = hint.order().indexOf(job.name());
    List<Visit> route = new ArrayList<>();
    for (int k : hint.route(position)) {
      Visit visit = visit(j, k, hint.operation(position, k));
      if (!route.isEmpty()) {
        keepLags(route.get(route.size() - 1), visit);
      }
      route.add(visit);
      visits.get(shop.stageOf(k)).add(visit);
    }
    return route;
  }

  private Visit visit(int j, int hinted, Operation operation) {
    Job job = jobs.get(j);
    int stage = shop.stageOf(hinted);
    int[] able = able(j, stage);
    long from = operation.start().longValueExact();
    long to = operation.end().longValueExact();
    IntVar start = time((long) job.release(), latestEnd(job), from);
    if (pools[stage] || able.length == 1) {
      model.addGreaterOrEqual(start, (long) job.setupOn(hinted));
      IntervalVar work = model.newFixedSizeIntervalVar(start, to - from, "");
      return new Visit(j, work, Map.of(able[0], model.trueLiteral()), operation);
    }
    Map<Integer, Literal> choices = new TreeMap<>();
    long[] times = Arrays.stream(able).mapToLong(k -> (long) job.processingOn(k)).toArray();
    IntVar size = model.newIntVarFromDomain(Domain.fromValues(times), "");
    model.addHint(size, to - from);
    for (int k : able) {
      Literal takes = flag(k == hinted);
      choices.put(k, takes);
      model.addEquality(size, (long) job.processingOn(k)).onlyEnforceIf(takes);
      model.addGreaterOrEqual(start, (long) job.setupOn(k)).onlyEnforceIf(takes);
    }
    model.addExactlyOne(choices.values());
    model.addEquality(
        size, LinearExpr.weightedSum(choices.values().toArray(Literal[]::new), times));
    return new Visit(
        j, model.newIntervalVar(start, size, time(0, latestEnd(job), to), ""), choices, operation);
  }

  private void keepLags(Visit from, Visit to) {
    Job job = jobs.get(from.job);
    model.addGreaterOrEqual(to.start(), from.end());
    from.choices.forEach(
        (k, takes) -> {
          if (job.minLagAfter(k) > 0) {
            model
                .addGreaterOrEqual(to.start(), plus(from.end(), job.minLagAfter(k)))
                .onlyEnforceIf(takes);
          }
          if (job.maxLagAfter(k) != Job.NO_LIMIT) {
            model
                .addLessOrEqual(to.start(), plus(from.end(), job.maxLagAfter(k)))
                .onlyEnforceIf(takes);
          }
        });
  }

  private void keepPrecedence(List<Visit> stage) {
    for (Visit visit : stage) {
      for (Visit other : stage) {
        if (jobs.get(visit.job).predecessors().contains(jobs.get(other.job).name())) {
          model.addGreaterOrEqual(visit.start(), other.end());
        }
      }
    }
  }

  /** A job holds a machine from its setup until it leaves. */
  private void sequence(int k, List<List<Visit>> routes) {
    List<Visit> able =
        visits.get(shop.stageOf(k)).stream().filter(visit -> visit.choices.containsKey(k)).toList();
    List<IntervalVar> stays = new ArrayList<>();
    for (Visit visit : able) {
      Job job = jobs.get(visit.job);
      List<Visit> route = routes.get(visit.job);
      int next = route.indexOf(visit) + 1;
      LinearExpr from = plus(visit.start(), -job.setupOn(k));
      long least = (long) (job.setupOn(k) + job.processingOn(k));
      if (blocks(k) && next < route.size()) {
        long hinted =
            route.get(next).hint.start().subtract(visit.hint.start()).longValueExact()
                + (long) job.setupOn(k);
        IntVar size = time(least, Math.max(least, horizon), Math.max(least, hinted));
        stays.add(
            model.newOptionalIntervalVar(from, size, route.get(next).start(), visit.takes(k), ""));
      } else {
        stays.add(model.newOptionalFixedSizeIntervalVar(from, least, visit.takes(k), ""));
      }
    }
    model.addNoOverlap(stays);
    if (hasChangeovers(k)) {
      circuit(k, able, stays);
    }
  }

  private void circuit(int k, List<Visit> able, List<IntervalVar> stays) {
    List<Integer> hinted =
        hint.positionsOn(k).stream().map(at -> shop.indexOf(hint.job(at).name())).toList();
    int depot = able.size();
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(depot, depot, flag(hinted.isEmpty()));
    for (int a = 0; a < able.size(); a++) {
      int job = able.get(a).job;
      int place = hinted.indexOf(job);
      int successor = place >= 0 && place + 1 < hinted.size() ? hinted.get(place + 1) : -1;
      circuit
          .addArc(a, a, able.get(a).takes(k).not())
          .addArc(depot, a, flag(place == 0))
          .addArc(a, depot, flag(place >= 0 && successor < 0));
      for (int b = 0; b < able.size(); b++) {
        if (b != a) {
          int next = able.get(b).job;
          Literal follows = flag(next == successor);
          circuit.addArc(a, b, follows);
          model
              .addGreaterOrEqual(
                  stays.get(b).getStartExpr(),
                  plus(stays.get(a).getEndExpr(), shop.changeover(k, job, next)))
              .onlyEnforceIf(follows);
        }
      }
    }
  }

  private void minimise(List<Visit> lasts) {
    if (objective == Objective.MAKESPAN) {
      IntVar makespan = time(0, horizon, hintValue);
      model.addMaxEquality(makespan, lasts.stream().map(Visit::end).toList());
      model.minimize(makespan);
      return;
    }
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (Visit last : lasts) {
      Job job = jobs.get(last.job);
      long hinted = Math.max(0, last.hint.end().longValueExact() - due(job));
      if (objective == Objective.LATE_JOBS) {
        Literal late = flag(hinted > 0);
        model.addLessOrEqual(last.end(), due(job)).onlyEnforceIf(late.not());
        cost.add(late);
      } else if (objective.usesDueDates()) {
        IntVar delay = time(0, Math.max(0, horizon - due(job)), hinted);
        model.addGreaterOrEqual(plus(delay.build(), (double) due(job)), last.end());
        cost.addTerm(delay, weight(job));
      } else {
        cost.addTerm(last.end(), weight(job));
      }
    }
    model.minimize(cost);
  }

  /** In a pool, each job takes the machine that has been free the longest. */
  private Map<String, List<String>> plan(CpSolver solver) {
    List<List<String>> sequences =
        shop.machines().stream().<List<String>>map(name -> new ArrayList<>()).toList();
    long[] free = new long[sequences.size()];
    Comparator<Visit> byTime =
        Comparator.<Visit>comparingLong(visit -> solver.value(visit.start()))
            .thenComparingLong(visit -> solver.value(visit.end()));
    for (int stage = 0; stage < visits.size(); stage++) {
      for (Visit visit : visits.get(stage).stream().sorted(byTime).toList()) {
        Stream<Integer> open =
            pools[stage]
                ? Arrays.stream(machinesAt(stage)).boxed()
                : visit.choices.keySet().stream().filter(k -> solver.booleanValue(visit.takes(k)));
        int machine = open.min(Comparator.comparingLong(k -> free[k])).orElseThrow();
        free[machine] = solver.value(visit.end());
        sequences.get(machine).add(jobs.get(visit.job).name());
      }
    }
    Map<String, List<String>> plan = new HashMap<>();
    for (int k = 0; k < free.length; k++) {
      plan.put(shop.machines().get(k), sequences.get(k));
    }
    return plan;
  }

  /** A cumulative cannot see setups, changeovers, blocking, or work that takes no time. */
  private boolean isPool(int stage) {
    int[] machines = machinesAt(stage);
    int first = machines[0];
    return machines.length > 1
        && Arrays.stream(machines).noneMatch(k -> hasChangeovers(k) || blocks(k))
        && Arrays.stream(machines)
            .allMatch(
                k ->
                    jobs.stream()
                        .allMatch(
                            job ->
                                job.processingOn(k) == job.processingOn(first)
                                    && job.processingOn(k) != 0
                                    && job.setupOn(k) == 0
                                    && hasSameLags(job, k, first)));
  }

  private boolean hasChangeovers(int k) {
    int[] able = IntStream.range(0, jobs.size()).filter(j -> jobs.get(j).visits(k)).toArray();
    return Arrays.stream(able)
        .anyMatch(a -> Arrays.stream(able).anyMatch(b -> a != b && shop.changeover(k, a, b) > 0));
  }

  private boolean blocks(int k) {
    return leads(k) && shop.blockingAfter(k) == Blocking.RSB;
  }

  private boolean hasSameLags(Job job, int k, int other) {
    return !leads(k)
        || (job.minLagAfter(k) == job.minLagAfter(other)
            && job.maxLagAfter(k) == job.maxLagAfter(other));
  }

  /** The last stage has no lags and no blocking. */
  private boolean leads(int k) {
    return shop.stageOf(k) < shop.stages().size() - 1;
  }

  private int[] machinesAt(int stage) {
    return IntStream.range(0, shop.machines().size())
        .filter(k -> shop.stageOf(k) == stage)
        .toArray();
  }

  private int[] able(int j, int stage) {
    return Arrays.stream(machinesAt(stage)).filter(jobs.get(j)::visits).toArray();
  }

  private long weight(Job job) {
    return objective.usesWeights() ? (long) job.weight() : 1;
  }

  private long due(Job job) {
    return objective.usesDueDates() ? (long) job.due().orElse((double) horizon) : 0;
  }

  private IntVar time(long least, long most, long hinted) {
    IntVar time = model.newIntVar(least, most, "");
    model.addHint(time, hinted);
    return time;
  }

  private Literal flag(boolean hinted) {
    BoolVar flag = model.newBoolVar("");
    model.addHint(flag, hinted);
    return flag;
  }

  private static LinearExpr plus(LinearExpr time, double more) {
    return LinearExpr.newBuilder().add(time).add((long) more).build();
  }
}
