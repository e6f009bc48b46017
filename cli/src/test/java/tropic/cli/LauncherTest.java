package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, in a process of its own. */
@Tag("slow")
@Timeout(900)
class LauncherTest {
  @TempDir Path folder;

  @Test
  void finishesAHardProofInASmallHeap() throws Exception {
    Outcome outcome = finish(start("-Xmx48m", "solve", "ta011", "--time-limit", "none", "--json"));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.json().get("lowerBound").asInt()).isEqualTo(20911);
  }

  @Test
  void narrowsItsBeamToASmallHeap() throws Exception {
    Outcome outcome =
        finish(start("-Xmx64m", "solve", "ta051", "--work-limit", "10000000", "--json"));
    assertThat(outcome.code()).as(outcome.err()).isZero();
  }

  @Test
  void printsAndWritesTheBestSoFarOnCtrlC() throws Exception {
    Process process =
        start("", "solve", "ta101", "--time-limit", "10m", "--json", "-o", "best.json");
    while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("gap")) {
      Thread.sleep(100);
    }
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    Outcome outcome = finish(process);
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.json().get("stopReason").asText()).isEqualTo("interrupted");
    assertThat(folder.resolve("best.json")).hasContent(outcome.out());
  }

  private Process start(String options, String... args) throws IOException {
    // A job in the background inherits SIGINT as ignored, which a terminal's does not.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.add(Outcome.ROOT.resolve("tropic").toString());
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("TROPIC_OPTS", options);
    return builder
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private Outcome finish(Process process) throws Exception {
    try {
      int code = process.waitFor();
      return new Outcome(
          code, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    } finally {
      process.destroyForcibly();
    }
  }
}
