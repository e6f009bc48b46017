package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, in an empty copy of a checkout, with a Maven that counts its runs. */
@Tag("slow")
@Timeout(300)
class BuildLockTest {
  private static final String CHECKOUT =
      """
      mkdir -p tools core/src/main io/src/main cli/src/main web/src/main
      touch pom.xml core/pom.xml io/pom.xml cli/pom.xml web/pom.xml
      cp "$ROOT/tropic" .
      cp -R "$ROOT/cli/src/build" cli/src
      cp -R "$ROOT/cli/src/main/archive" cli/src/main
      echo 'echo "ran $1"' >cli/src/main/archive/bin/tropic
      cat >tools/mvn <<'END'
      #!/bin/sh
      echo build >>builds
      sleep "${BUILD_SECONDS:-3}"
      mkdir -p cli/target/quick/lib web/target/quick/lib
      touch cli/target/quick/tropic-cli.jar web/target/quick/tropic-web.jar
      END
      printf '#!/bin/sh\\nexit 127\\n' >tools/flock
      chmod +x tools/*
      PATH=$PWD/tools:$PATH
      """;

  @TempDir Path folder;

  @Test
  void twoLaunchersShareOneBuildWithoutFlock() throws Exception {
    Outcome outcome = Outcome.ofScript(folder, CHECKOUT + "./tropic a & ./tropic b; wait");
    assertThat(outcome.out().lines()).as(outcome.err()).containsExactlyInAnyOrder("ran a", "ran b");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
  }

  @Test
  void aKilledBuildBlocksNoLaterOne() throws Exception {
    String script =
        """
        BUILD_SECONDS=600 setsid ./tropic a &
        while [ ! -f builds ] && kill -0 $!; do sleep 0.1; done
        kill -s KILL -- -$!
        BUILD_SECONDS=0 ./tropic b
        """;
    Outcome outcome = Outcome.ofScript(folder, CHECKOUT + script);
    assertThat(outcome.out()).as(outcome.err()).isEqualTo("ran b\n");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }
}
