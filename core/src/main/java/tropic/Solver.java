package tropic;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tropic.circuit.Problem;
import tropic.circuit.Task;
import tropic.engine.Engine;
import tropic.engine.SecondObjective;
import tropic.local.WarmStart;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.Objective;
import tropic.model.Schedule;
import tropic.proof.Cluster;
import tropic.search.Budget;
import tropic.search.Incumbent;
import tropic.search.Run;
import tropic.search.ThreadPool;

/**
 * Finds the best plan for a shop's jobs, and proves it or bounds it.
 *
 * <pre>{@code
 * Result result = Solver.builder().timeLimit(Duration.ofSeconds(10)).build().solve(shop);
 * }</pre>
 *
 * <p>A solver is immutable, and may run several solves at once. It prints nothing and leaves no
 * thread behind. Interrupting the thread that called {@link #solve} makes it return the best
 * schedule so far, with the thread's interrupt flag still set.
 */
public final class Solver {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);
  private static final int MOST_THREADS = 1024;
  private static final Duration DEFAULT_INTERVAL = Duration.ofMinutes(1);

  private final @Nullable Objective objective;
  final @Nullable Objective then;
  final Method method;
  private final MaxPlusOptions maxPlus;
  final Replanning replanning;
  private final long nanos;
  final long workLimit;
  final long memory;
  final double gap;
  final int threads;
  final long seed;
  private final Consumer<Progress> listener;
  private final @Nullable Consumer<List<String>> orders;
  private final @Nullable Consumer<Map<String, List<String>>> plans;
  private final BooleanSupplier cancel;
  final Consumer<String> notes;
  final Optional<Checkpoint.Plan> saving;
  final Optional<Function<Task, Cluster>> cluster;

  private Solver(Builder builder) {
    objective = builder.objective;
    then = builder.then;
    method = builder.method;
    maxPlus = builder.maxPlus;
    replanning = builder.replanning;
    workLimit = builder.workLimit;
    long usual = workLimit == Budget.UNLIMITED ? DEFAULT_TIME_LIMIT.toNanos() : Budget.UNLIMITED;
    nanos = Objects.requireNonNullElse(builder.nanos, usual);
    memory = builder.memory;
    gap = builder.gap;
    threads = builder.threads;
    seed = builder.seed;
    listener = builder.listener;
    orders = builder.orders;
    plans = builder.plans;
    cancel = builder.cancel;
    notes = builder.notes;
    saving = builder.saving;
    cluster = builder.cluster;
  }

  /** Starts from the defaults: the shop's own objective, 30 seconds and every core. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Solves a shop. There is always a schedule and a valid bound, however short the limit.
   *
   * @throws InvalidInputException if the settings, or a checkpoint, do not suit the shop
   */
  public Result solve(FlowShop shop) {
    Budget whole = newBudget();
    Task task = taskFor(shop);
    if (shop.hasOvertaking()) {
      return new PlantSolver(this, task, whole).solve();
    } else if (!replanning.pins().isEmpty()) {
      throw new InvalidInputException(
          "Operations are pinned, in a shop where all machines take the jobs in one order.",
          "Fix whole jobs first, or allow overtaking.");
    }
    Optional<SecondObjective> second =
        task.then(then)
            .map(next -> new SecondObjective(task, next, then != null, shop.jobs().size()));
    Budget budget = second.map(later -> later.leaveRoom(whole)).orElse(whole);
    Problem problem = task.newProblem();
    Incumbent incumbent = new Incumbent(problem);
    Supplier<List<String>> best = () -> task.names(problem, incumbent.order());
    Recorder recorder =
        new Recorder(
            problem::value,
            incumbent::cost,
            incumbent::bound,
            budget,
            progress -> tell(progress, best, () -> Schedule.of(shop, best.get()).sequences()));
    StepListeners listeners = new StepListeners();
    listeners.add(recorder::afterStep);
    Optional<TreeCount> tree = Optional.empty();
    Optional<SecondObjective.Outcome> tieBreak;
    try (ThreadPool pool = newPool(problem)) {
      Run run = new Run(problem, incumbent, budget, pool, memory, gap, seed, listeners);
      if (!replanning.start().isEmpty()) {
        WarmStart.offer(run, replanning.startIn(shop, problem));
      }
      if (method == Method.MAXPLUS_BB) {
        tree = Optional.of(PaperMethod.solve(shop, task.objective(), maxPlus, run));
      } else {
        search(task, run, listeners);
      }
      tieBreak = second.map(later -> later.solve(run, whole, method == Method.AUTO));
    }
    int[] order = tieBreak.map(SecondObjective.Outcome::order).orElseGet(incumbent::order);
    StopReason reason = stopReason(incumbent.proved(), incumbent.within(gap), budget);
    Schedule schedule = task.retime(problem, order, incumbent.cost(), incumbent.bound());
    return new Result(
        schedule,
        task.objective(),
        reason,
        recorder.finish(),
        tree,
        task.fixed(),
        Map.of(),
        tieBreak.flatMap(outcome -> secondResult(schedule, outcome.lowerBound())));
  }

  void tell(
      Progress progress, Supplier<List<String>> order, Supplier<Map<String, List<String>>> plan) {
    if (plans != null) {
      plans.accept(plan.get());
    }
    if (orders != null) {
      orders.accept(order.get());
    }
    listener.accept(progress);
  }

  Optional<SecondResult> secondResult(Schedule schedule, BigDecimal bound) {
    if (then != null && bound.compareTo(schedule.value(then)) > 0) {
      throw new IllegalStateException(
          "The search claims a bound of %s on %s, but its order comes to %s."
              .formatted(bound, then, schedule.value(then)));
    }
    return Optional.ofNullable(then)
        .map(asked -> new SecondResult(asked, schedule.value(asked), bound));
  }

  private void search(Task task, Run run, StepListeners listeners) {
    Engine engine = new Engine(run, cluster.map(open -> open.apply(task)), saving.isPresent());
    if (cluster.isPresent() && Engine.triesLags(run.problem())) {
      notes.accept(
          "A cluster does not use the lag network. On up to three machines, or with coarse times, a solve with no cluster may prove this shop far sooner.");
    }
    Optional<Checkpoint> checkpoint =
        saving.map(
            plan ->
                Checkpoint.open(
                    plan, task, Map.of(), new SavedOrder(engine, run.incumbent()), notes));
    checkpoint.ifPresent(open -> listeners.add(open::saveIfDue));
    engine.solve(method == Method.AUTO);
    checkpoint.ifPresent(Checkpoint::save);
  }

  /** Works out each lower bound that applies, with no search, within the time limit. */
  public Bounds bound(FlowShop shop) {
    Budget budget = newBudget();
    Task task = taskFor(shop);
    if (shop.hasOvertaking()) {
      return PlantSolver.bound(task, replanning, budget);
    }
    Problem problem = task.newProblem();
    Map<String, BigDecimal> engine = new LinkedHashMap<>();
    try (ThreadPool pool = newPool(problem)) {
      Run run = new Run(problem, new Incumbent(problem), budget, pool, memory, 0, seed, () -> {});
      new Engine(run, Optional.empty(), false)
          .rootBounds()
          .forEach((name, cost) -> engine.put(name, problem.value(cost)));
    }
    Optional<String> uncovered = PaperMethod.uncovered(shop, task.objective());
    List<MachineBound> machines =
        uncovered.isEmpty() ? PaperMethod.bounds(shop, problem, budget) : List.of();
    return new Bounds(task.objective(), engine, machines, uncovered);
  }

  private Task taskFor(FlowShop shop) {
    return new Task(
        shop, objective == null ? shop.defaultObjective() : objective, replanning.fixed());
  }

  private Budget newBudget() {
    Thread caller = Thread.currentThread();
    return new Budget(nanos, workLimit, () -> caller.isInterrupted() || cancel.getAsBoolean());
  }

  private ThreadPool newPool(Problem problem) {
    return new ThreadPool(Math.min(threads, Engine.threadsFor(problem, memory)));
  }

  static StopReason stopReason(boolean proved, boolean withinGap, Budget budget) {
    if (proved) {
      return StopReason.PROVED;
    } else if (withinGap) {
      return StopReason.GAP;
    } else if (budget.cancelled()) {
      return StopReason.INTERRUPTED;
    } else if (budget.outOfWork()) {
      return StopReason.WORK_LIMIT;
    }
    return budget.outOfTime() ? StopReason.TIME_LIMIT : StopReason.FINISHED;
  }

  /** Collects the settings. A value out of range throws an {@link InvalidInputException}. */
  public static final class Builder {
    private @Nullable Objective objective;
    private @Nullable Objective then;
    private Method method = Method.AUTO;
    private MaxPlusOptions maxPlus = new MaxPlusOptions();
    private Replanning replanning = new Replanning(List.of(), Map.of(), List.of(), Map.of());
    private @Nullable Long nanos;
    private long workLimit = Budget.UNLIMITED;
    private long memory = Runtime.getRuntime().maxMemory() / 2;
    private double gap;
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private Consumer<Progress> listener = progress -> {};
    private @Nullable Consumer<List<String>> orders;
    private @Nullable Consumer<Map<String, List<String>>> plans;
    private BooleanSupplier cancel = () -> false;
    private Consumer<String> notes = note -> {};
    private Optional<Checkpoint.Plan> saving = Optional.empty();
    private Optional<Function<Task, Cluster>> cluster = Optional.empty();

    private Builder() {}

    /** What to minimise, in place of the shop's {@link FlowShop#defaultObjective}. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective);
      return this;
    }

    /**
     * Breaks the objective's ties by a second one, which gets a quarter of the limit and all that
     * the first leaves. Without this, ties in lateness are still broken towards early completion,
     * briefly.
     */
    public Builder then(Objective second) {
      then = Objects.requireNonNull(second);
      return this;
    }

    /** How to search; {@link Method#AUTO} by default. */
    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method);
      return this;
    }

    /** Searches by {@link Method#MAXPLUS_BB}, in one of its variants. */
    public Builder maxPlus(MaxPlusOptions options) {
      maxPlus = Objects.requireNonNull(options);
      return method(Method.MAXPLUS_BB);
    }

    /**
     * Starts from an earlier order, and never returns a worse one. Its jobs that the shop lacks are
     * dropped, and the shop's other jobs are inserted where they cost least.
     */
    public Builder startFrom(List<String> order) {
      replanning = new Replanning(order, Map.of(), replanning.fixed(), replanning.pins());
      return this;
    }

    /**
     * Starts from an earlier plan, as {@link Schedule#sequences} gives it, and never returns a
     * worse one. What the shop no longer has is dropped, and new operations go last.
     */
    public Builder startFromPlan(Map<String, List<String>> sequences) {
      replanning =
          new Replanning(
              Replanning.orderOf(sequences), sequences, replanning.fixed(), replanning.pins());
      return this;
    }

    /**
     * With overtaking, makes machines begin with these jobs. The bound and the proof are then for
     * such plans only.
     */
    public Builder pin(Map<String, List<String>> firstJobs) {
      replanning =
          new Replanning(replanning.start(), replanning.plan(), replanning.fixed(), firstJobs);
      return this;
    }

    /**
     * Puts these jobs first, in this order; with overtaking, at the first stage, each on its
     * machine in the plan to start from or else where it ends first. The bound and the proof are
     * then for such orders only.
     */
    public Builder fixFirst(List<String> jobs) {
      replanning = new Replanning(replanning.start(), replanning.plan(), jobs, replanning.pins());
      return this;
    }

    /** The longest that a solve may take. A proof ends it sooner. */
    public Builder timeLimit(Duration limit) {
      require(!limit.isNegative(), "The time limit is " + limit, "a time of 0 or more");
      nanos = nanos(limit);
      return this;
    }

    /** Lets a solve run until it has a proof, or is cancelled. */
    public Builder noTimeLimit() {
      nanos = Budget.UNLIMITED;
      return this;
    }

    /**
     * Limits a solve by nodes, in place of the default time limit. With the same seed, threads and
     * memory, it then gives the same order every time.
     */
    public Builder workLimit(long nodes) {
      require(nodes > 0, "The work limit is " + nodes, "1 or more");
      workLimit = nodes;
      return this;
    }

    /** The memory that a search may hold; half of the largest heap by default. */
    public Builder memoryLimit(long bytes) {
      require(bytes >= 1 << 20, "The memory limit is " + bytes + " bytes", "1 MiB or more");
      memory = bytes;
      return this;
    }

    /** Ends a solve once its gap is at most this fraction: 0.005 is half a percent. */
    public Builder gap(double fraction) {
      require(fraction >= 0 && fraction <= 1, "The gap is " + fraction, "a fraction from 0 to 1");
      gap = fraction;
      return this;
    }

    /**
     * How many threads to use, the caller's included; one a core by default. Fewer run if memory is
     * short.
     */
    public Builder threads(int threads) {
      require(
          threads >= 1 && threads <= MOST_THREADS,
          "The number of threads is " + threads,
          "1 to " + MOST_THREADS);
      this.threads = threads;
      return this;
    }

    /** The seed of the local search; 1 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Hears of the first schedule, then a few times a second, then of the end; on the caller's
     * thread.
     */
    public Builder onProgress(Consumer<Progress> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Hears the best order so far, just before each call of {@link #onProgress}. The result may
     * have another order of the same value.
     */
    public Builder onOrder(Consumer<List<String>> listener) {
      orders = Objects.requireNonNull(listener);
      return this;
    }

    /** Like {@link #onOrder}, for each machine's sequence. */
    public Builder onPlan(Consumer<Map<String, List<String>>> listener) {
      plans = Objects.requireNonNull(listener);
      return this;
    }

    /** Ends a solve once this is true. It is asked very often, and from any of the threads. */
    public Builder cancelWhen(BooleanSupplier cancel) {
      this.cancel = Objects.requireNonNull(cancel);
      return this;
    }

    /** Saves to a file every minute; see {@link #checkpoint(Path, Duration)}. */
    public Builder checkpoint(Path file) {
      return checkpoint(file, DEFAULT_INTERVAL);
    }

    /**
     * Saves the best order, the bound and the open part of the proof to a file, after each interval
     * of work and at the end. If the file exists, a solve goes on from it. A save that fails does
     * not end the solve, and is told to {@link #onNote}. The last save comes after the time limit.
     */
    public Builder checkpoint(Path file, Duration interval) {
      require(
          interval.compareTo(Duration.ofMillis(10)) >= 0,
          "The time between checkpoints is "
              + interval.toString().substring(2).toLowerCase(Locale.ROOT),
          "10 ms or more");
      saving = Optional.of(new Checkpoint.Plan(Objects.requireNonNull(file), nanos(interval)));
      return this;
    }

    /**
     * Hears, in words, that a checkpoint was resumed or could not be saved; on the caller's thread.
     */
    public Builder onNote(Consumer<String> notes) {
      this.notes = Objects.requireNonNull(notes);
      return this;
    }

    /**
     * Hands the last proof of each solve to a cluster or, with overtaking, rounds of the search.
     * Not part of the API: its types are exported to the Spark module alone.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc knows the tag; Error Prone does not
    public Builder cluster(Function<Task, Cluster> open) {
      cluster = Optional.of(open);
      return this;
    }

    /** The solver. */
    public Solver build() {
      if (method == Method.MAXPLUS_BB && (saving.isPresent() || cluster.isPresent())) {
        throw new InvalidInputException(
            "The method " + method + " works with neither checkpoints nor a cluster.",
            "Use the default method, which does.");
      } else if (method == Method.MAXPLUS_BB && then != null) {
        throw new InvalidInputException(
            "The method " + method + " does not cover a second objective.",
            "Use the default method, which does.");
      } else if (saving.isPresent() && cluster.isPresent()) {
        throw new InvalidInputException(
            "A proof on a cluster cannot be saved to a checkpoint.",
            "Leave the checkpoint out: the cluster makes again what a lost worker held.");
      }
      return new Solver(this);
    }

    private static long nanos(Duration time) {
      return time.toDays() > 36_500 ? Budget.UNLIMITED : time.toNanos();
    }

    private static void require(boolean valid, String problem, String range) {
      if (!valid) {
        throw new InvalidInputException(problem + ".", "Use " + range + ".");
      }
    }
  }
}
