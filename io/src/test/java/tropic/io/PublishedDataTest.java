package tropic.io;

import static org.assertj.core.api.Assertions.assertThat;
import static tropic.io.Fixtures.SHARED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tropic.MachineBound;
import tropic.Method;
import tropic.Result;
import tropic.Solver;
import tropic.Status;
import tropic.model.FlowShop;
import tropic.model.Objective;
import tropic.model.Schedule;

@Tag("shared")
class PublishedDataTest {
  @ParameterizedTest
  @CsvSource({"core.jsonl, 60", "wide.jsonl, 40"})
  void meetsEveryWorkedCase(String file, int count) throws IOException {
    List<String> lines = Files.readAllLines(SHARED.resolve("cases").resolve(file));
    assertThat(lines).hasSize(count);
    for (String line : lines) {
      JsonNode expected = new ObjectMapper().readTree(line);
      FlowShop shop = Fixtures.shop(expected.get("shop").toString());
      Schedule schedule = Schedule.of(shop);
      for (int j = 0; j < shop.jobs().size(); j++) {
        for (int k = 0; k < shop.machines().size(); k++) {
          assertThat(schedule.operation(j, k).start())
              .isEqualByComparingTo(expected.get("startsInFileOrder").get(j).get(k).decimalValue());
        }
      }
      if (expected.has("sptTourBounds")) {
        Solver.Builder solver = Solver.builder().objective(Objective.TOTAL_COMPLETION);
        assertThat(solver.build().bound(shop).machines().stream().map(MachineBound::value).toList())
            .hasToString(expected.get("sptTourBounds").toString().replace(",", ", "));
        assertThat(solver.method(Method.MAXPLUS_BB).build().solve(shop).value())
            .isEqualByComparingTo(expected.at("/optimum/total-completion").decimalValue());
      }
      for (Map.Entry<String, JsonNode> optimum : expected.get("optimum").properties()) {
        Result result =
            Solver.builder().objective(Objective.parse(optimum.getKey())).build().solve(shop);
        assertThat(result.value()).as(line).isEqualByComparingTo(optimum.getValue().decimalValue());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  @Test
  void makesTaillardsFilesFromTheirSeeds() throws IOException {
    for (int number = 1001; number <= 1120; number++) {
      String name = "ta" + String.valueOf(number).substring(1);
      assertThat(Taillard.named(name))
          .contains(new ShopReader().read(SHARED.resolve("taillard/" + name + ".txt")).shop());
    }
  }

  @Test
  void provesTheFirstTwentyAtTheirPublishedValues() throws IOException {
    for (String line : Files.readAllLines(SHARED.resolve("values/taillard.csv")).subList(1, 21)) {
      String[] fields = line.split(",", -1);
      Result result =
          Solver.builder().noTimeLimit().build().solve(Taillard.named(fields[0]).orElseThrow());
      assertThat(result.value()).as(fields[0]).hasToString(fields[4]);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void readsEveryPublishedFormat() throws IOException {
    List<String> lines = Files.readAllLines(SHARED.resolve("formats/expected.csv"));
    assertThat(lines).hasSizeGreaterThan(10);
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      FlowShop shop =
          new ShopReader().instance("1").read(SHARED.resolve("formats").resolve(fields[0])).shop();
      assertThat(shop.jobs()).as(line).hasSize(Integer.parseInt(fields[1]));
      assertThat(shop.machines()).as(line).hasSize(Integer.parseInt(fields[2]));
      assertThat(Schedule.of(shop).value(Objective.TOTAL_COMPLETION))
          .as(line)
          .hasToString(fields[3]);
    }
  }
}
