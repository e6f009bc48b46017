package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplanningCommandsTest {
  private static final String PRINT = Outcome.example("print-shop.csv");

  @TempDir Path folder;

  @Test
  void startsFromAnEarlierResultInAnyFormat() throws IOException {
    for (String kind : List.of("json", "csv", "xlsx")) {
      String file = folder + "/plan." + kind;
      JsonNode first =
          Outcome.of("solve", "ta031", "--work-limit", "50000", "--json", "-o", file).json();
      assertThat(
              Outcome.of("solve", "ta031", "--time-limit", "0", "--start-from", file, "--json")
                  .json()
                  .get("order"))
          .isEqualTo(first.get("order"));
      assertThat(
              Outcome.of("evaluate", "ta031", "--order-from", file, "--json").json().get("order"))
          .isEqualTo(first.get("order"));
      Outcome.of("evaluate", PRINT, "--order-from", file).isRefusal(file, "There is no job");
      Outcome.of("evaluate", "ta031", "--order-from", file, "--order", "1").isRefusal("both");
      Outcome.of("solve", "ta031", "--start-from", file, "-o", file).isRefusal("never overwritten");
    }
    Outcome.of("solve", PRINT, "--start-from", PRINT).isRefusal("no schedule");
    Outcome.of("solve", PRINT, "--start-from", "lost.json").isRefusal("no such file");
  }

  @Test
  void saysWhichJobsAreNewOrGone() {
    assertThat(Outcome.of("solve", PRINT, "--start-from", "Flyers,Labels,Menus").err())
        .contains("gone: Labels", "new: Annual report");
  }

  @Test
  void saysThatItsProofIsForTheFixedStart() throws IOException {
    Path page = folder.resolve("plan.html");
    String[] args = {
      "solve",
      PRINT,
      "--objective",
      "tardiness",
      "--fix-first",
      "Catalogue,Manuals",
      "-o",
      page.toString()
    };
    assertThat(Outcome.of(args).out())
        .contains(
            "Order: Catalogue, Manuals, ", "among the orders that begin with Catalogue, Manuals");
    assertThat(Files.readString(page))
        .contains("begin with Catalogue, Manuals", "Late jobs", "class=\"flag\"");
    assertThat(
            Outcome.of("solve", PRINT, "--fix-first", "Menus", "--json").json().get("fixedFirst"))
        .hasToString("[\"Menus\"]");
    Outcome.of("solve", PRINT, "--fix-first", "Menu").isRefusal("no job \"Menu\"");
  }

  @Test
  void takesFamilyChangeoversFromASecondFile() {
    String batches = Outcome.example("ice-cream/batches.csv");
    Outcome outcome =
        Outcome.of(
            "solve",
            batches,
            "--changeovers",
            Outcome.example("ice-cream/changeovers.csv"),
            "--objective",
            "makespan");
    assertThat(outcome.err()).contains("with changeovers", "between families");
    assertThat(outcome.out()).contains("Proved optimal");
    Outcome.of("solve", "ta001", "--changeovers", batches).isRefusal("built in");
    assertThat(Outcome.of("evaluate", batches).err()).contains("Left out: Family", "--changeovers");
  }
}
