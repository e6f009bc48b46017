package tropic.plant;

import org.jspecify.annotations.Nullable;
import java.util.function.BooleanSupplier;

/** One thread's search during one phase of an epoch. */
interface Annealing {
  /**
   * Makes moves for about so many nodes, of a microsecond each.
   *
   * @param progress through the phase, from 0 to 1
   */
  void run(long nodes, double progress, BooleanSupplier halted);

  /** The best since it began; null while it has met no plan that is allowed. */
  @Nullable Plan best();

  
}
