import org.jspecify.annotations.NullMarked;

/** The flow shop model and its solver. Start at {@link tropic.Solver}. */
@NullMarked
@SuppressWarnings("module") // its friends are built later
module tropic.core {
  requires static org.jspecify;

  exports tropic;
  exports tropic.maxplus;
  exports tropic.model;
  exports tropic.clock to
      tropic.io;
  exports tropic.critical to
      tropic.web;
  exports tropic.file to
      tropic.io,
      tropic.cli;
  exports tropic.bound to
      tropic.spark;
  exports tropic.circuit to
      tropic.spark;
  exports tropic.proof to
      tropic.spark;
  exports tropic.grid to
      tropic.io;
}
