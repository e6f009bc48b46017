package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tropic.io.Format;
import tropic.io.Taillard;
import tropic.model.FlowShop;
import tropic.model.Job;
import tropic.model.Shift;
import tropic.model.TimeUnit;
import tropic.model.WorkCalendar;
import tropic.web.WebServer;

/**
 * How long the page's server takes to answer a move. Each move is the three requests that the page
 * makes, one after another: the plan with its cost, the chart, and the job's critical path.
 */
public final class Moves {
  private static final int MOVES = 100;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI address;

  private Moves(URI address) {
    this.address = address;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    FlowShop plain = Taillard.named("ta091").orElseThrow();
    try (WebServer server = new WebServer()) {
      Moves moves = new Moves(server.start(0, Throwable::printStackTrace));
      Trials.print("| Shop | Plan and cost, ms | With the chart and the path, ms |%n|---|--:|--:|");
      moves.time("200 × 10, with shifts, setups and due dates", withHours(plain));
      moves.time("200 × 10 (ta091)", plain);
      moves.time("500 × 20 (ta111)", Taillard.named("ta111").orElseThrow());
    }
  }

  private static FlowShop withHours(FlowShop shop) {
    Random random = new Random(1);
    int machines = shop.machines().size();
    List<Job> jobs =
        shop.jobs().stream()
            .map(
                job ->
                    job.setup(random.ints(machines, 1, 10).asDoubleStream().toArray())
                        .due(random.nextInt(30_000)))
            .toList();
    WorkCalendar calendar =
        WorkCalendar.starting(LocalDateTime.of(2027, 3, 1, 6, 0), TimeUnit.MINUTES)
            .hours(Shift.of("Mon-Fri", "06:00", "22:00"));
    return shop.toBuilder().clearJobs().jobs(jobs).calendar(calendar).build();
  }

  private void time(String name, FlowShop shop) throws IOException, InterruptedException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Format.JSON.write(shop, file);
    String id =
        post("shops", JSON.writeValueAsBytes(Map.of("file", post("files", file.toByteArray()))));
    List<String> order = shop.jobs().stream().map(Job::name).toList();
    // The page has shown a plan before any move.
    get("plans/" + post("plans", JSON.writeValueAsBytes(Map.of("shop", id))) + "/chart?");
    Random random = new Random(1);
    double[] answered = new double[MOVES];
    double[] drawn = new double[MOVES];
    for (int move = 0; move < MOVES; move++) {
      List<String> next = new ArrayList<>(order);
      String job = next.remove(random.nextInt(next.size()));
      next.add(random.nextInt(next.size() + 1), job);
      long began = System.nanoTime();
      String plan =
          post(
              "plans",
              JSON.writeValueAsBytes(Map.of("shop", id, "order", next, "comparedTo", order)));
      answered[move] = (System.nanoTime() - began) / 1e6;
      get("plans/" + plan + "/chart?");
      get("plans/" + plan + "/critical-path?job=" + job + "&");
      drawn[move] = (System.nanoTime() - began) / 1e6;
      order = next;
    }
    Trials.print("| %s | %s | %s |", name, spread(answered), spread(drawn));
  }

  /** The median, the 95th percentile and the slowest. */
  private static String spread(double[] millis) {
    Arrays.sort(millis);
    return IntStream.of(MOVES / 2, MOVES * 95 / 100, MOVES - 1)
        .mapToObj(rank -> String.valueOf(Math.round(millis[rank])))
        .collect(Collectors.joining(" / "));
  }

  /** Returns the id of what was made. */
  private String post(String path, byte[] body) throws IOException, InterruptedException {
    return JSON.readTree(
            send(request(path + "?").POST(HttpRequest.BodyPublishers.ofByteArray(body))))
        .get("id")
        .asText();
  }

  private void get(String path) throws IOException, InterruptedException {
    send(request(path));
  }

  /** The path ends where the token can follow. */
  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve("/api/" + path + address.getQuery()));
  }

  private byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<byte[]> answer =
        http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    if (answer.statusCode() >= 300) {
      throw new IOException(new String(answer.body(), UTF_8));
    }
    return answer.body();
  }
}
