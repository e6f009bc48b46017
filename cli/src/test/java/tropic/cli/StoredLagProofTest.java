package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A checkpoint of format version 3 must open in every release. Never write the file again. */
class StoredLagProofTest {
  private static final String RESUME = "solve ~/shop.json --json --checkpoint ~/proof.checkpoint ";

  /** It was saved in the middle of a proof over the lag network. */
  @Test
  void theCheckpointResumesToTheOptimum(@TempDir Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    Files.copy(
        Outcome.ROOT.resolve("cli/src/test/resources/format-3/proof.checkpoint"),
        folder.resolve("proof.checkpoint"));
    work.succeed("generate --jobs 60 --machines 2 --times 1-100 --setups 50 -o ~/shop.json");
    JsonNode opened = work.succeed(RESUME + "--time-limit 0").json();
    assertThat(opened.get("lowerBound").asInt()).isEqualTo(123262);
    JsonNode finished = work.succeed(RESUME + "--time-limit none").json();
    assertThat(finished.get("lowerBound").asInt()).isEqualTo(123353);
    assertThat(finished.get("value").asInt()).isEqualTo(123353);
  }
}
