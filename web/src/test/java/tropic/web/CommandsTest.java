package tropic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tropic.io.OrderReader;

/** The command lines of a download and of the manual, in a real shell. */
@Tag("slow")
@Timeout(600)
class CommandsTest {
  private static final Client client = new Client();

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    client.close();
  }

  private void checkReproduces(JsonNode shop, String objective) throws Exception {
    assertThat(shop.get("error")).isNull();
    List<String> order = new ArrayList<>(Client.texts(shop.at("/line/jobs")));
    Collections.reverse(order);
    JsonNode plan =
        client
            .post(
                "plans",
                Map.of(
                    "shop",
                    shop.get("id").asText(),
                    "order",
                    order,
                    "objective",
                    objective,
                    "fixFirst",
                    order.subList(0, 1),
                    "timeLimit",
                    1))
            .json();
    Shell.unzip(
        client.get("plans/" + plan.get("id").asText() + "/downloads/plan.zip").bytes(), folder);
    Shell.checkReproduces(folder);
    assertThat(Shell.read(folder, "better.json").at("/order/0").asText()).isEqualTo(order.get(0));
  }

  @Test
  void aCorrectedWorkbookWithOtherHoursComesOutTheSame() throws Exception {
    checkReproduces(
        client.read(
            client.example("orders.xlsx"),
            List.of(
                "--hours=Paint=Mon,Tue 08:00-12:00",
                "--hours",
                "Mon-Sat 07:00-19:00",
                "--closed=Saw=2027-03-02/2027-03-02",
                "--unbroken=Saw",
                "--column=products:@D=ignore"),
            List.of(Map.of("sheet", "Orders", "cell", "D3", "text", "33"))),
        "tardiness");
  }

  @Test
  void aTableWithAwkwardNamesAndManyOptionsComesOutTheSame() throws Exception {
    String table =
        "Week 9\nPos;Säge;Öfen;Lack;Termin\n-it's $HOME, \"too\";1,5;2;7;90\nB;3;4;2;70\nC;5;1;3;60\nD;2;2;2;80\n`x` !;4;6;1;85\n";
    checkReproduces(
        client.read(
            client.upload("plan.csv", table),
            List.of(
                "--column=@E=due",
                "--row=5=ignore",
                "--machines=Lack,Säge,Öfen",
                "--unit=h",
                "--hours=Mon-Fri 06:00-14:00",
                "--blocking=RCb*,none",
                "--buffer=none,1"),
            List.of()),
        "tardiness");
  }

  @Test
  void aBenchmarkFileComesOutTheSame() throws Exception {
    checkReproduces(
        client.read(
            client.upload("two.txt", "3 3\n1 2 3\n6 5 4\n7 9 8\n\n3 3\n1 1 1\n2 2 2\n3 3 3\n"),
            List.of("--rows=jobs", "--no-wait"),
            List.of()),
        "makespan");
  }

  @ParameterizedTest
  @CsvSource({"sh, sh -e", "python, python3"})
  void theManualsExampleSolvesTheOrderBook(String language, String interpreter) throws Exception {
    Matcher example =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Client.ROOT.resolve("docs/api.md")));
    assertThat(example.find()).isTrue();
    Files.writeString(
        folder.resolve("example"),
        example
            .group(1)
            .replaceFirst("http://127.0.0.1:8642/\\?token=\\w+", client.address.toString()));
    Files.createDirectory(folder.resolve("examples"));
    for (String name : List.of("examples/orders.xlsx", "examples/orders.csv")) {
      Files.copy(Client.ROOT.resolve(name), folder.resolve(name));
    }
    assertThat(Shell.run(folder, interpreter + " example")).contains("260");
    assertThat(OrderReader.read(folder.resolve("plan.xlsx"))).hasSize(7);
  }

  @Test
  void serveBeginsWithAFileAndRefusesAPortInUse() throws Exception {
    Process server = serve(Client.ROOT.resolve("examples/bakery.csv").toString(), "--port", "0");
    try {
      String line =
          new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine();
      Matcher address =
          Pattern.compile("(http://127.0.0.1:(\\d+))/\\?file=(\\w+)&(token=\\w{32})").matcher(line);
      assertThat(address.matches()).as(line).isTrue();
      HttpRequest read =
          HttpRequest.newBuilder(URI.create(address.group(1) + "/api/shops?" + address.group(4)))
              .POST(HttpRequest.BodyPublishers.ofString("{\"file\": \"" + address.group(3) + "\"}"))
              .build();
      assertThat(HttpClient.newHttpClient().send(read, HttpResponse.BodyHandlers.ofString()).body())
          .contains("8 jobs on 4 machines");
      checkRefuses("is in use", "--port", address.group(2));
    } finally {
      server.destroyForcibly();
    }
    checkRefuses("no port 70000", "--port", "70000");
    checkRefuses("no such file", folder.resolve("missing.csv").toString(), "--port", "0");
  }

  private static void checkRefuses(String words, String... arguments) throws Exception {
    Process process = serve(arguments);
    try {
      assertThat(process.waitFor()).isEqualTo(2);
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
          .contains(words)
          .doesNotContain("\tat ");
    } finally {
      process.destroyForcibly();
    }
  }

  private static Process serve(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(Shell.tropic());
    command.addAll(List.of("serve", "--no-browser"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).start();
  }
}
