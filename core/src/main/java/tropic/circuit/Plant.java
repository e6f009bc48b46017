package tropic.circuit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.clock.OpenTime;
import tropic.grid.Grid;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.ShopSteps;

/**
 * A shop with overtaking as whole ticks, with the rules that time one operation. Immutable. Tables
 * of operations are by job, then machine, in one row.
 */
public final class Plant {
  /** In place of a job or a machine. */
  public static final int NONE = -1;

  /** Closed time costs an operation at most so many weeks more than its share of them. */
  private static final int WEEKS_LOST = 5;

  public final int jobs;
  public final int stages;
  public final int machines;

  /** By stage, and once more for the end: its first machine. */
  public final int[] first;

  public final int[] available;
  public final int[] release;

  /** By job: those that it must come after. */
  public final int[][] predecessors;

  /** Whether a job can be held back by its own later operations: by maximum lags, or blocking. */
  public final boolean tied;

  public final boolean hasPrecedence;
  public final boolean hasChangeovers;
  public final boolean closes;

  /** How many kinds of job the changeovers tell apart. */
  public final int kindCount;

  private final boolean plainTimes;
  private final int horizon;

  final Ticks ticks;

  /** {@link #NONE} where the machine cannot take the job. */
  private final int[] work;

  private final int[] setup;
  private final int[] removal;

  /** After a job's last operation there are no lags, and it holds no machine. */
  private final int[] minLag;

  private final int[] maxLag;
  private final boolean[] holds;
  private final boolean[] unbroken;
  private final int[] kinds;

  /** By machine, then kind before and kind. */
  private final int[][] changeover;

  private final OpenTime[] open;

  public Plant(FlowShop shop) {
    ticks = new Ticks(shop);
    ShopSteps steps = shop.steps();
    jobs = shop.jobs().size();
    stages = shop.stages().size();
    machines = shop.machines().size();
    first = new int[stages + 1];
    IntStream.range(0, machines).forEach(k -> first[shop.stageOf(k) + 1] = k + 1);
    available = IntStream.range(0, machines).map(k -> ticks.of(steps.availableAt(k))).toArray();
    release = ticks.row(steps::release);
    predecessors =
        shop.jobs().stream()
            .map(job -> job.predecessors().stream().mapToInt(shop::indexOf).toArray())
            .toArray(int[][]::new);
    work = new int[jobs * machines];
    setup = new int[work.length];
    removal = new int[work.length];
    minLag = new int[work.length];
    maxLag = new int[work.length];
    holds = new boolean[work.length];
    unbroken = new boolean[work.length];
    IntStream.range(0, jobs).forEach(job -> fill(shop, job));
    tied =
        IntStream.range(0, work.length)
            .anyMatch(at -> work[at] != NONE && (holds[at] || maxLag[at] < Grid.CAPACITY));
    hasPrecedence = shop.hasPrecedence();
    kinds = Changeovers.kinds(shop);
    int[] samples = Changeovers.samples(kinds);
    kindCount = samples.length;
    changeover = new int[machines][kindCount * kindCount];
    for (int k = 0; k < machines; k++) {
      int machine = k;
      Arrays.setAll(
          changeover[k],
          at ->
              ticks.of(
                  steps.changeover(machine, samples[at / kindCount], samples[at % kindCount])));
    }
    hasChangeovers = IntStream.range(0, machines).anyMatch(this::changesOver);
    open = ticks.openTimes();
    closes = Arrays.stream(open).anyMatch(hours -> !hours.isAlways());
    plainTimes =
        IntStream.range(0, work.length)
            .allMatch(at -> work[at] == NONE || (setup[at] | removal[at] | minLag[at]) == 0);
    horizon = findHorizon();
  }

  /** With no closed time, and with its instants mapped. */
  private Plant(Plant other, IntUnaryOperator instants) {
    ticks = other.ticks;
    jobs = other.jobs;
    stages = other.stages;
    machines = other.machines;
    first = other.first;
    available = Arrays.stream(other.available).map(instants).toArray();
    release = Arrays.stream(other.release).map(instants).toArray();
    predecessors = other.predecessors;
    work = other.work;
    setup = other.setup;
    removal = other.removal;
    minLag = other.minLag;
    maxLag = other.maxLag;
    holds = other.holds;
    unbroken = other.unbroken;
    tied = other.tied;
    hasPrecedence = other.hasPrecedence;
    kinds = other.kinds;
    kindCount = other.kindCount;
    changeover = other.changeover;
    hasChangeovers = other.hasChangeovers;
    open = other.open;
    closes = false;
    plainTimes = other.plainTimes;
    horizon = other.horizon;
  }

  /** The same plant, with every machine always open. */
  public Plant withoutClosedTime() {
    return closes ? new Plant(this, time -> time) : this;
  }

  /** Whether all machines close together, and no rule counts time on the clock. */
  public boolean sharesClosedTime() {
    return closes
        && !tied
        && Arrays.stream(open).allMatch(open[0]::equals)
        && IntStream.range(0, work.length)
            .allMatch(at -> work[at] == NONE || (work[at] > 0 && minLag[at] <= 0 && !unbroken[at]));
  }

  /** For one that {@link #sharesClosedTime}: the same plant, on a clock that skips that time. */
  public Plant inWorkingTime() {
    return new Plant(this, this::worked);
  }

  private void fill(FlowShop shop, int index) {
    Job job = shop.jobs().get(index);
    ShopSteps steps = shop.steps();
    int lastStage =
        shop.stageOf(IntStream.range(0, machines).filter(job::visits).max().orElseThrow());
    for (int k = 0, at = index * machines; k < machines; k++, at++) {
      boolean goesOn = shop.stageOf(k) < lastStage;
      work[at] = job.visits(k) ? ticks.of(steps.work(job, k)) : NONE;
      setup[at] = ticks.of(steps.setup(job, k));
      removal[at] = ticks.of(steps.removal(job, k));
      minLag[at] = goesOn ? ticks.of(steps.minLag(job, k)) : 0;
      maxLag[at] = goesOn ? ticks.of(steps.maxLag(job, k)) : Grid.CAPACITY;
      holds[at] =
          goesOn && (shop.blockingAfter(k) != Blocking.NONE || shop.bufferAfter(k).isPresent());
      unbroken[at] = shop.isUnbroken(job, k);
    }
  }

  /** Whether it has no rule but times, changeovers, releases and availability. */
  public boolean isBare() {
    return plainTimes && !tied && !hasPrecedence && !closes;
  }

  /** How many machines a stage has. */
  public int width(int stage) {
    return first[stage + 1] - first[stage];
  }

  public boolean takes(int job, int machine) {
    return work[job * machines + machine] != NONE;
  }

  public boolean visits(int job, int stage) {
    for (int machine = first[stage]; machine < first[stage + 1]; machine++) {
      if (takes(job, machine)) {
        return true;
      }
    }
    return false;
  }

  public int work(int job, int machine) {
    return work[job * machines + machine];
  }

  /** The machines of a stage that take a job. */
  public IntStream able(int job, int stage) {
    return IntStream.range(first[stage], first[stage + 1]).filter(k -> takes(job, k));
  }

  /** 0 if the job skips the stage. */
  public int leastWork(int job, int stage) {
    return able(job, stage).map(k -> work(job, k)).min().orElse(0);
  }

  public int removal(int job, int machine) {
    return removal[job * machines + machine];
  }

  /** The least working time from an operation's end to the job's next start; it may be negative. */
  public int leastLag(int job, int machine) {
    int lag = minLag[job * machines + machine];
    return closes ? Math.min(0, lag) : lag;
  }

  /** What a job's changeovers depend on. */
  public int kind(int job) {
    return kinds[job];
  }

  public boolean changesOver(int machine) {
    return Arrays.stream(changeover[machine]).anyMatch(time -> time > 0);
  }

  public int changeover(int machine, int kindBefore, int kind) {
    return changeover[machine][kindBefore * kindCount + kind];
  }

  /** The changeover and the setup, after another job or after none. */
  public int preparation(int before, int job, int machine) {
    int own = setup[job * machines + machine];
    return before == NONE || !hasChangeovers
        ? own
        : own + changeover(machine, kinds[before], kinds[job]);
  }

  /** When a machine that is free from some instant has been open so long. */
  public int after(int machine, int time, int length) {
    return closes ? (int) open[machine].after(time, length) : time + length;
  }

  /** The first instant, from one on, at which the machine's hours let an operation start. */
  public int firstStart(int job, int machine, int earliest) {
    int at = job * machines + machine;
    if (!closes || work[at] == 0) {
      return earliest;
    }
    return (int)
        (unbroken[at] ? open[machine].fit(earliest, work[at]) : open[machine].open(earliest));
  }

  /**
   * When an operation starts, if its job is there by one instant and its machine free by another.
   */
  public int start(int before, int job, int machine, int free, int arrival) {
    return firstStart(
        job, machine, Math.max(arrival, after(machine, free, preparation(before, job, machine))));
  }

  public int end(int job, int machine, int start) {
    return after(machine, start, work[job * machines + machine]);
  }

  /** When the job can start its next operation; after the last, when it is complete. */
  public int arrival(int job, int machine, int start, int end) {
    int at = job * machines + machine;
    return minLag[at] >= 0 ? end + minLag[at] : after(machine, start, work[at] + minLag[at]);
  }

  /** The earliest start that keeps an operation's maximum lag to the start of the job's next. */
  public int latestLead(int job, int machine, int nextStart) {
    int at = job * machines + machine;
    return nextStart - work[at] - maxLag[at];
  }

  /** When a machine is free again. The next start counts only if the job holds it until then. */
  public int free(int job, int machine, int end, int nextStart) {
    int at = job * machines + machine;
    return after(machine, holds[at] ? Math.max(end, nextStart) : end, removal[at]);
  }

  /** How long at least one machine has been open by an instant. */
  public int worked(int instant) {
    return closes ? ticks.worked(instant) : instant;
  }

  /** How long one machine has been open by some working time. */
  public int ownTime(int machine, int worked) {
    return closes ? (int) open[machine].worked(ticks.workingTime().after(0, worked)) : worked;
  }

  /** The least working time by which a machine has been open so long. */
  public int workingTime(int machine, int own) {
    return closes
        ? (int) Math.min(Grid.CAPACITY, ticks.workingTime().worked(open[machine].after(0, own)))
        : own;
  }

  /** Whether two machines treat every job alike, but for when they are first free. */
  public boolean areTwins(int one, int other) {
    IntPredicate alike =
        job -> {
          int a = job * machines + one;
          int b = job * machines + other;
          return holds[a] == holds[b]
              && unbroken[a] == unbroken[b]
              && Stream.of(work, setup, removal, minLag, maxLag)
                  .allMatch(times -> times[a] == times[b]);
        };
    return open[one].equals(open[other])
        && Arrays.equals(changeover[one], changeover[other])
        && IntStream.range(0, jobs).allMatch(alike);
  }

  /** An instant that no operation of any plan starts after. */
  public int horizon() {
    return horizon;
  }

  private int findHorizon() {
    double week = closes ? Arrays.stream(open).mapToLong(OpenTime::week).max().orElseThrow() : 0;
    double time = Stream.of(available, release).flatMapToInt(Arrays::stream).max().orElseThrow();
    time =
        Math.max(time, Arrays.stream(open).mapToDouble(OpenTime::repeatsFrom).max().orElseThrow());
    for (int k = 0; k < machines; k++) {
      double longest = Arrays.stream(changeover[k]).max().orElseThrow();
      for (int at = k; at < work.length; at += machines) {
        time +=
            work[at] == NONE
                ? 0
                : (longest + setup[at] + work[at] + removal[at]) / open[k].share()
                    + Math.max(0, minLag[at])
                    + WEEKS_LOST * week;
      }
    }
    return (int) Math.min(time, Grid.CAPACITY);
  }
}
