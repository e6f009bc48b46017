package tropic.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tropic.web.solve.SolveQueue;
import tropic.web.store.Refusal;
import tropic.web.store.Store;

/** Each guard, against a server of the test's own. */
@Timeout(120)
class GuardTest {
  private static final Client client = new Client();
  private static final String HOST = "Host: " + client.address.getAuthority();
  private static final String TOKEN = "Authorization: Bearer " + client.token;
  private static final byte[] NOTHING = {};
  private static final String TABLE = "Job,Cut,Weld\nDoor,1,2\nGate,3,4\n";

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    client.close();
  }

  @Test
  void listensOnLoopbackOnly() throws IOException {
    assertThat(client.server.javalin().jettyServer().server().getConnectors())
        .singleElement()
        .satisfies(
            connector -> {
              InetSocketAddress bound =
                  (InetSocketAddress)
                      ((ServerSocketChannel) connector.getTransport()).getLocalAddress();
              assertThat(bound.getAddress().isLoopbackAddress()).isTrue();
            });
  }

  @Test
  void everyCallNeedsTheTokenOfThisRun() throws Exception {
    String other;
    try (Client second = new Client()) {
      other = second.token;
    }
    assertThat(other).matches("[0-9a-f]{32}").isNotEqualTo(client.token);
    for (String operation : OpenApi.operations()) {
      String[] words = operation.replaceAll("[{}]", "").split(" ", 2);
      client.send(words[0], words[1], NOTHING).isRefusal(401, "token");
      client.send(words[0], words[1] + "?token=", NOTHING).isRefusal(401, "token");
      client
          .send(words[0], words[1], NOTHING, "Authorization", "Bearer " + other)
          .isRefusal(401, "token");
    }
    for (String path :
        List.of(
            "//api/openapi.json",
            "/page/../api/openapi.json",
            "/%61pi/openapi.json",
            "/api/openapi.json/")) {
      assertThat(client.raw("GET " + path + " HTTP/1.1", HOST)).as(path).isIn(400, 401);
    }
    assertThat(client.send("GET", "/api/openapi.json?token=" + client.token, NOTHING).status())
        .isEqualTo(200);
  }

  @Test
  void refusesAForeignHostOrOrigin() throws Exception {
    int port = client.address.getPort();
    for (String path : List.of("/", "/api/openapi.json")) {
      String line = "GET " + path + " HTTP/1.1";
      for (String host :
          List.of("example.test:" + port, "localhost.example.test:" + port, "127.0.0.1:1")) {
        assertThat(client.raw(line, "Host: " + host, TOKEN)).as(host).isEqualTo(403);
      }
      for (String origin : List.of("http://example.test", "null", "http://127.0.0.1:1")) {
        client
            .send("GET", path + "?token=" + client.token, NOTHING, "Origin", origin)
            .isRefusal(403, "Origin");
      }
      assertThat(
              client.raw(
                  line, "Host: localhost:" + port, "Origin: http://localhost:" + port, TOKEN))
          .isEqualTo(200);
    }
  }

  @Test
  void noRequestNamesAPathOnTheDisk() throws Exception {
    Path options = Files.writeString(folder.resolve("options"), "--no-wait");
    String file = client.upload("a.csv", TABLE);
    for (String option : List.of("--layout", "--changeovers", "--products", "--details")) {
      client
          .post("shops", Map.of("file", file, "options", List.of(option + "=" + options)))
          .isRefusal(400, option + " names a file");
    }
    client
        .post("shops", Map.of("file", file, "options", List.of("@" + options)))
        .isRefusal(400, "Unmatched");
    client.post("shops", Map.of("file", options.toString())).isRefusal(404, "no file");
    client
        .post("shops", Map.of("file", file, "layout", options.toString()))
        .isRefusal(404, "no file");
    assertThat(client.post("files?name=../up/..%5C-x.csv", NOTHING).json().get("name").asText())
        .isEqualTo("x.csv");
    for (String path :
        List.of(
            "/page/../openapi.json",
            "/page/%2e%2e/Api.class",
            "/page/report/report.html",
            "/page/" + options)) {
      assertThat(client.raw("GET " + path + " HTTP/1.1", HOST, TOKEN)).as(path).isIn(400, 404);
    }
  }

  /** No body follows these headers, so a server that waited for one would not answer. */
  @Test
  void refusesABodyPastItsLimitBeforeItComes() throws Exception {
    assertThat(
            client.raw(
                "POST /api/files HTTP/1.1", HOST, TOKEN, "Content-Length: " + ((128 << 20) + 1)))
        .isEqualTo(413);
    assertThat(client.raw("POST /api/solves HTTP/1.1", HOST, TOKEN, "Content-Length: " + (9 << 20)))
        .isEqualTo(413);
    assertThat(client.raw("POST /api/files HTTP/1.1", HOST, TOKEN, "Transfer-Encoding: chunked"))
        .isEqualTo(411);
    assertThat(client.raw("POST /api/files HTTP/1.1", HOST, "Content-Length: 1000")).isEqualTo(401);
  }

  @Test
  void keepsTheReadersLimits() throws Exception {
    String file = client.upload("many.txt", "20001 2\n" + "1 2\n".repeat(20_001));
    assertThat(client.read(file, List.of(), List.of()).at("/error").toString())
        .contains("20001", "20000");
  }

  @Test
  void aFullQueueAnswers429UntilASolveEnds() throws Exception {
    Map<String, Object> request = Map.of("shop", client.hardShop(), "timeLimit", 600);
    List<String> solves = new ArrayList<>();
    for (int i = 0; i < SolveQueue.MOST_OPEN; i++) {
      solves.add(client.post("solves", request).json().get("id").asText());
    }
    client.post("solves", request).isRefusal(429, "waiting");
    assertThat(client.get("solves/" + solves.get(1)).json().get("state").asText())
        .isEqualTo("queued");

    List<Stream<String>> listeners = new ArrayList<>();
    for (int i = 0; i < Events.MOST_LISTENERS; i++) {
      listeners.add(client.listen(solves.get(0)).body());
    }
    client.get("solves/" + solves.get(0) + "/events").isRefusal(429, "streams");

    client.post("solves/" + solves.get(0) + "/stop", NOTHING);
    listeners.forEach(lines -> assertThat(lines).contains("event: end"));
    solves.add(client.post("solves", request).json().get("id").asText());
    for (String solve : solves) {
      client.post("solves/" + solve + "/stop", NOTHING);
      assertThat(client.end(solve).get("state").asText()).isEqualTo("done");
    }
  }

  @Test
  void letsGoOfOldResults() throws Exception {
    String shop = client.shop(client.upload("a.csv", TABLE));
    String first =
        client.post("solves", Map.of("shop", shop, "timeLimit", 0)).json().get("id").asText();
    assertThat(client.get("plans/" + client.end(first).get("plan").asText()).status())
        .isEqualTo(200);
    for (int i = 0; i <= SolveQueue.MOST_FINISHED; i++) {
      client.end(
          client.post("solves", Map.of("shop", shop, "timeLimit", 0)).json().get("id").asText());
    }
    client.get("solves/" + first).isRefusal(404, "only the recent");
    for (int i = SolveQueue.MOST_FINISHED; i < Api.MOST_PLANS; i++) {
      client.post("plans", Map.of("shop", shop));
    }
    client.get("plans/" + first).isRefusal(404, "only the recent");
  }

  @Test
  void aStoreLetsGoOfWhatWasUsedLeastRecentlyWhenItsBytesRunOut() {
    Store<String> store = new Store<>("text", 100, 10, String::length);
    store.put("a", "1234");
    store.put("b", "1234");
    assertThat(store.get("a")).isEqualTo("1234");
    store.put("c", "1234");
    assertThatThrownBy(() -> store.get("b")).isInstanceOf(Refusal.class);
    assertThat(store.get("a")).isEqualTo("1234");
    store.put("d", "12345678901");
    assertThatThrownBy(() -> store.get("a")).isInstanceOf(Refusal.class);
    assertThat(store.get("d")).hasSize(11);
  }

  @Test
  void namesStayTextUnderAStrictPolicy() throws Exception {
    String shop =
        client.shop(
            client.upload(
                "a.csv", "Job,<i>Cut</i>,Weld\n<img src=x>,1,2\n\"a\"\" onclick=\"\"b\",3,4\n"));
    Client.Answer chart =
        client.get(
            "plans/"
                + client.post("plans", Map.of("shop", shop)).json().get("id").asText()
                + "/chart");
    assertThat(chart.text())
        .contains("&lt;img")
        .doesNotContain("<img", "<i>", "\" onclick", "style=", "<script");
    Client.Answer page = client.send("GET", "/", NOTHING);
    assertThat(page.text())
        .contains("<title>Tropic")
        .doesNotContain("style=", "<style", "http://", "https://");
    for (Client.Answer answer : List.of(page, chart, client.get("nothing"))) {
      assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
          .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "*");
      assertThat(answer.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
    }
  }
}
