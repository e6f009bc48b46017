package tropic.cli.command;

import java.io.IOException;
import java.net.URI;
import java.util.function.Consumer;

/**
 * The server behind {@code tropic serve}. The module web provides it, and only that command has it
 * on its class path.
 */
public interface PageServer extends AutoCloseable {
  /** Makes the page begin with a file. Call it before {@link #start}. */
  void offer(String name, byte[] content);

  /**
   * Listens on a port of the loopback address; 0 takes a free one.
   *
   * @param faults hears of each fault in Tropic that a request meets
   * @return the page's address, with the token
   * @throws IOException if the port cannot be had
   */
  URI start(int port, Consumer<Throwable> faults) throws IOException;

  @Override
  void close();
}
