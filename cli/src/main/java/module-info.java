import org.jspecify.annotations.NullMarked;

/** The tropic command. It has no API: only the modules web and spark build on it. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // they are built later, and require the rest themselves
module tropic.cli {
  requires static org.jspecify;
  requires tropic.io;
  requires info.picocli;

  exports tropic.cli to
      tropic.spark;
  exports tropic.cli.command to
      tropic.spark,
      tropic.web;
  exports tropic.cli.console to
      tropic.spark;
  exports tropic.cli.option to
      tropic.spark,
      tropic.web;

  opens tropic.cli to
      info.picocli;
  opens tropic.cli.command to
      info.picocli;
  opens tropic.cli.option to
      info.picocli;

  uses tropic.cli.command.PageServer;
}
