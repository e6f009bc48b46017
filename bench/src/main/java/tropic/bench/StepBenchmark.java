package tropic.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tropic.circuit.JobCircuit;
import tropic.circuit.Lanes;
import tropic.io.Taillard;

/** The time to append one job to one prefix on 20 machines: as vectors, and in two scalar ways. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(StepBenchmark.PREFIXES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class StepBenchmark {
  static final int PREFIXES = 256;

  private final JobCircuit circuit = new JobCircuit(Taillard.named("ta051").orElseThrow());
  private final Lanes lanes = new Lanes(circuit, PREFIXES);
  private final int[] dates = new int[PREFIXES * circuit.slots()];
  private final int[] wires = circuit.newWires();
  private int job;

  public StepBenchmark() {
    int[] prefix = circuit.initialDates();
    for (int lane = 0; lane < PREFIXES; lane++) {
      circuit.append(prefix, 0, lane % circuit.jobs(), wires);
      circuit.store(wires, dates, lane * circuit.slots());
      lanes.load(lane, prefix, 0, 0);
    }
  }

  @Benchmark
  public int lanes() {
    lanes.run(nextJob(), PREFIXES);
    return lanes.completions()[PREFIXES - 1];
  }

  /** The same loops, with the JIT's vectoriser turned off. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public int lanesWithoutVectors() {
    return lanes();
  }

  @Benchmark
  public int onePrefixAtATime() {
    int next = nextJob();
    int sum = 0;
    for (int lane = 0; lane < PREFIXES; lane++) {
      sum += circuit.run(dates, lane * circuit.slots(), 0, next, wires);
    }
    return sum;
  }

  private int nextJob() {
    job = (job + 1) % circuit.jobs();
    return job;
  }
}
