package tropic.local;

import tropic.circuit.Problem;
import tropic.circuit.Tails;

/**
 * One job of a max-plus circuit: its dates forwards, and a flow or a tail backwards. For one
 * thread.
 */
interface Step {
  /** The quickest kind that is exact for a problem. */
  static Step of(Problem problem) {
    return ChainStep.suits(problem.circuit())
        ? new ChainStep(problem.circuit())
        : new CircuitStep(problem.circuit());
  }

  /** Writes the dates that a job leaves to another array, and returns its completion time. */
  int run(int[] found, int before, int job, int[] left);

  /**
   * Sends flow back through a job, along the arc that decides each gate.
   *
   * @param emitted the flow that starts at the job's completion
   * @param later by slot: the flow into the dates that the job leaves
   * @param earlier on return, the flow into those that it finds
   */
  void sendBack(int[] found, int before, int job, long emitted, long[] later, long[] earlier);

  /**
   * Writes the {@link Tails tail} of a job and then a suffix, which begins with {@code next}, to
   * another array.
   */
  void prepend(int job, int next, long[] suffix, long[] tail);

  /** The makespan of a prefix, a job and a suffix. */
  long between(int[] found, int before, int job, int next, long[] suffix);

  /** The rough count of operations that a run takes. */
  int work();
}
