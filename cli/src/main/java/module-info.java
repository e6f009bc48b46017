import org.jspecify.annotations.NullMarked;

/** The tropic command. It exports nothing. */
@NullMarked
module tropic.cli {
  requires static org.jspecify;
  requires tropic.io;
  requires info.picocli;

  opens tropic.cli to
      info.picocli;
}
