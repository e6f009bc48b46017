import org.jspecify.annotations.NullMarked;

/** The flow shop model and its solver. Start at {@link tropic.Solver}. */
@NullMarked
module tropic.core {
  requires static org.jspecify;

  exports tropic;
  exports tropic.maxplus;
  exports tropic.model;
}
