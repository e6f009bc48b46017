package tropic.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tropic.io.ShopReader;
import tropic.model.FlowShop;

/** The checks of the benchmarks for plants, on one whose least makespan is 90. */
class PlantsTest {
  private static final String PLANT =
      """
      {"formatVersion": 3, "machines": ["Old", "New", "Cut"],
       "stages": [{"name": "Print", "machines": ["Old", "New"]}],
       "jobs": [{"name": "Box", "processing": [60, null, 30]},
                {"name": "Lid", "processing": [null, 20, 10]}]}
      """;

  @TempDir private Path data;
  private final StringWriter errors = new StringWriter();

  @BeforeEach
  void writePlant() throws IOException {
    Files.writeString(Files.createDirectory(data.resolve("stages")).resolve("a.json"), PLANT);
  }

  @Test
  void failsOnABoundAboveAKnownValue() throws IOException {
    assertThat(stages(89, 0)).isEqualTo(1);
    assertThat(errors.toString()).contains("90 to 90, against 0 to 89");
  }

  @Test
  void failsOnAValueUnderAKnownBound() throws IOException {
    assertThat(stages(99, 91)).isEqualTo(1);
    assertThat(errors.toString()).contains("90 to 90, against 91 to 99");
    assertThat(records()).doesNotExist();
  }

  @Test
  void keepsOnlyAPlanThatBeatsTheTableAndTheRecord() throws IOException {
    assertThat(stages(90, 90)).isZero();
    assertThat(records()).doesNotExist();

    String row = "stages/a.json,makespan,90,optimal,99,PyJobShop/Experiments,Box|Lid|Lid Box\n";
    assertThat(stages(99, 0)).isZero();
    String kept = Files.readString(records());
    assertThat(kept).endsWith("table,order\n" + row);

    Files.writeString(records(), kept.replace(",90,", ",95,"));
    assertThat(stages(99, 0)).isZero();
    assertThat(records()).hasContent(kept);

    Files.writeString(records(), kept.replace(",90,", ",85,"));
    assertThat(stages(99, 0)).isZero();
    assertThat(records()).content().contains(",85,").doesNotContain(",90,");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void timesAPeersPlanAgain() throws IOException, InterruptedException {
    FlowShop shop = new ShopReader().read(data.resolve("stages/a.json")).shop();
    String peer =
        """
        echo '{"sequences": {"Old": ["Box"], "New": ["Lid"], "Cut": ["Box", "Lid"]}}' > {plan}
        """;
    assertThat(PeerRace.makespanOf(peer + "echo best 105", shop)).isEqualTo(100);
    assertThatThrownBy(() -> PeerRace.makespanOf(peer + "echo 90", shop))
        .hasMessageContaining("claims 90, but its plan takes 100");
  }

  private int stages(int best, int bound) throws IOException {
    Files.writeString(
        data.resolve("stages/values.csv"),
        "file,best_of_solvers,lower_bound,prototype_10s\na.json,%s,%s,\n".formatted(best, bound));
    return Plants.command(limit -> {})
        .setErr(new PrintWriter(errors, true))
        .execute(data.toString(), "stages", "--records", records().toString());
  }

  private Path records() {
    return data.resolve("records.csv");
  }
}
