package tropic.local;

import tropic.circuit.Problem;

/** Annealing for tardiness: swaps and insertions, short and long. */
final class TardinessWalk extends AnnealingWalk {
  private static final Move[] MOVES = {Move.SWAP, Move.SWAP, Move.DELAY, Move.ADVANCE};

  /** A short move spans at most so many places. */
  private static final int NEAR = 12;

  /** The part of the moves that may span any number. */
  private static final double FAR_PART = 0.5;

  /**
   * A move that ends at a late job is this much hotter. The late jobs can then change while the
   * early ones stay closely packed.
   */
  private static final double LATE_HEAT = 4;

  private final Problem problem;
  private final TimedOrder current;
  private int first;

  TardinessWalk(Problem problem, long seed) {
    super(problem.jobs(), seed);
    this.problem = problem;
    current = new TimedOrder(problem);
  }

  @Override
  int[] order() {
    return current.order();
  }

  @Override
  long cost() {
    return current.cost();
  }

  @Override
  void moveTo(int[] order) {
    current.set(order);
  }

  /** About what a random move changes the cost by. It grows slowly with the count of late jobs. */
  @Override
  double scale() {
    long weight = 0;
    int late = 0;
    for (int place = 0; place < problem.jobs(); place++) {
      if (current.isLate(place)) {
        weight += problem.weight(order()[place]);
        late++;
      }
    }
    return problem.loads().deviation() * weight / StrictMath.sqrt(Math.max(1, late));
  }

  @Override
  long tryMove(double temperature) {
    long began = current.work();
    // The places take turns, so that few flows must be worked out again after a move.
    first = first + 2 < problem.jobs() ? first + 1 : 0;
    int room = problem.jobs() - 1 - first;
    int span = 1 + random.nextInt(random.nextDouble() < FAR_PART ? room : Math.min(room, NEAR));
    long allowed = allowance(current.isLate(first + span) ? LATE_HEAT * temperature : temperature);
    current.tryMove(MOVES[random.nextInt(MOVES.length)], first, first + span, allowed);
    return current.work() - began;
  }
}
