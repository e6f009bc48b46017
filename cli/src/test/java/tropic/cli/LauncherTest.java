package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
        start(
            "",
            "solve",
            "ta101",
            "--time-limit",
            "10m",
            "--json",
            "-o",
            "best.json",
            "--checkpoint",
            "c");
    while (process.isAlive() && !Files.readString(folder.resolve("err")).contains("gap")) {
      Thread.sleep(100);
    }
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    Outcome outcome = finish(process);
    assertThat(outcome.code()).isEqualTo(130);
    assertThat(outcome.json().get("stopReason").asText()).isEqualTo("interrupted");
    assertThat(folder.resolve("best.json")).hasContent(outcome.out());
    Outcome resumed =
        finish(start("", "solve", "ta101", "--time-limit", "0", "--json", "--checkpoint", "c"));
    assertThat(resumed.json().get("order")).isEqualTo(outcome.json().get("order"));
  }

  @Test
  void resumesAfterBeingKilledInTheMiddleOfSaves() throws Exception {
    String[] solve =
        "solve ta017 --time-limit none --json --checkpoint c --checkpoint-every 50ms"
            .split(" ", -1);
    int torn = 0;
    for (int kills = 0; kills < 12 && torn < 3; kills++) {
      Process process = start("", solve);
      while (process.isAlive() && (!drafts().isEmpty() || Files.notExists(folder.resolve("c")))) {
        Thread.sleep(5); // the last draft is swept, and a first save is made
      }
      Thread.sleep(900);
      while (process.isAlive() && drafts().isEmpty()) {
        Thread.onSpinWait();
      }
      process.destroyForcibly().waitFor();
      torn += drafts().size();
    }
    assertThat(torn).as("kills in the middle of a save").isPositive();
    Outcome outcome = finish(start("", Arrays.copyOf(solve, solve.length - 2)));
    assertThat(outcome.err()).contains("Resumed from c.");
    assertThat(outcome.json().get("status").asText()).isEqualTo("optimal");
    assertThat(outcome.json().get("value").asInt()).isEqualTo(18363);
    assertThat(drafts()).isEmpty();
  }

  /** A limit on the size of files fails a write just as a full disk does. */
  @Test
  void finishesAProofThatItHasNoRoomToSave() throws Exception {
    finish(start("", "solve", "ta011", "--work-limit", "1000", "--checkpoint", "c"));
    Outcome outcome =
        finish(
            start(
                List.of("prlimit", "--fsize=50000"),
                "",
                "solve ta011 --time-limit none --checkpoint c --checkpoint-every 100ms"
                    .split(" ", -1)));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains("c: The checkpoint was not saved", "saved again");
    assertThat(outcome.out()).contains("20911. Proved optimal");
    assertThat(drafts()).isEmpty();
  }

  private List<Path> drafts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).toList();
    }
  }

  private Process start(String options, String... args) throws IOException {
    // A job in the background inherits SIGINT as ignored, which a terminal's does not.
    return start(List.of("env", "--default-signal=INT"), options, args);
  }

  private Process start(List<String> wrapper, String options, String... args) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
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
