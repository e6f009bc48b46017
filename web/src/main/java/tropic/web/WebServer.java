package tropic.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import tropic.cli.command.PageServer;
import tropic.model.InvalidInputException;
import tropic.web.shop.Upload;
import tropic.web.store.Failure;
import tropic.web.store.Refusal;

/** Puts the guard, the page and the API together, on the loopback address alone. */
public final class WebServer implements PageServer {
  static final String LOOPBACK = "127.0.0.1";

  /** Those of the event streams, and enough for the other requests and for Jetty itself. */
  private static final int THREADS = Events.MOST_LISTENERS + 32;

  private final Guard guard = new Guard();
  private Consumer<Throwable> faults = fault -> {};
  private final Api api = new Api(fault -> faults.accept(fault));
  private String query = "";
  private @Nullable Javalin server;

  @Override
  public void offer(String name, byte[] content) {
    query = "file=" + api.keep(new Upload(name, content)) + "&";
  }

  @Override
  public URI start(int port, Consumer<Throwable> faults) throws IOException {
    this.faults = faults;
    try {
      server = Javalin.create(this::configure).start(LOOPBACK, port);
    } catch (JavalinException e) {
      throw new IOException("The port " + port + " cannot be had.", e);
    }
    return URI.create(
        "http://" + LOOPBACK + ":" + server.port() + "/?" + query + "token=" + guard.token());
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jetty.threadPool = new QueuedThreadPool(THREADS, 4);
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.prefer405over404 = true;
    RoutesConfig routes = config.routes;
    routes.before(guard::check);
    Assets.addTo(routes);
    api.addTo(routes);
    routes.exception(Refusal.class, (e, context) -> Json.answer(context, e.status(), e.failure()));
    routes.exception(
        InvalidInputException.class, (e, context) -> Json.answer(context, 400, Failure.of(e)));
    routes.exception(
        HttpResponseException.class,
        (e, context) ->
            Json.answer(
                context,
                e.getStatus(),
                new Failure(
                    "The API has no such request.", "GET /api/openapi.json lists them all.")));
    routes.exception(
        Exception.class,
        (e, context) -> {
          faults.accept(e);
          Json.answer(context, 500, Failure.FAULT);
        });
  }

  /** For the tests, which check its routes and its socket. */
  Javalin javalin() {
    return Objects.requireNonNull(server);
  }

  @Override
  public void close() {
    api.close();
    if (server != null) {
      server.stop();
    }
  }
}
