package tropic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that make stages, in the commands that read or make a shop. */
class PlantOptionsTest {
  private Workspace work;

  @BeforeEach
  void writeTable(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("a.csv", "Job,Old,New,Cut\nBox,40,55,30\nLid,,20,10\n");
  }

  @Test
  void aSavedLayoutKeepsTheStages() {
    assertThat(
            work.succeed("inspect ~/a.csv --stage Print=Old,New --machines-at Cut=2 -o ~/l.json")
                .out())
        .contains("4 machines in 2 stages (Print x2, Cut x2)", "Old, New", "Cut 1, Cut 2");
    assertThat(work.succeed("solve ~/a.csv --layout ~/l.json --strict").out())
        .contains("time: 100.");
  }

  @Test
  void aListOfRulesHasOneForEachStageButTheLast() throws IOException {
    work.succeed("convert ~/a.csv --machines-at Old=2,Cut=2 --blocking RSb,none -o ~/a.json");
    assertThat(work.read("a.json")).contains("[\"RSb\", \"RSb\", \"none\", \"none\"]");
  }

  @Test
  void aGeneratedPlantGoesThroughCsvAndIsBenched() throws IOException {
    String generate = "generate -n 4 --stage Print=M1,M2 --machines-at M3=2 --setups 9 -o ~/";
    work.succeed(generate + "g.json");
    work.succeed(generate + "g.csv");
    work.succeed("convert ~/g.csv --strict -o ~/back.json");
    assertThat(work.read("back.json")).isEqualTo(work.read("g.json")).contains("M3 2");
    assertThat(work.succeed("bench ~/g.csv").out()).contains("1 of 1 proved");
  }

  @Test
  void aPlantHasNoBestKnownValueOfItsLine() {
    String bench = "bench ta001 --objective makespan --time-limit 0";
    assertThat(work.succeed(bench).out()).contains("over the best known");
    assertThat(work.succeed(bench + " --overtaking").out()).doesNotContain("over the best known");
  }

  @Test
  void aPublishedPlantHasABestKnownValueUntilItsMachinesChange() throws IOException {
    work.write("pan-1-50x5x3.txt", "50\n5\n3 3 3 3 3\n" + "34 15 90 12 31\n".repeat(50));
    String bench = "bench ~/pan-1-50x5x3.txt --objective makespan --work-limit 1";
    assertThat(work.succeed(bench).out()).contains(" 961 ", "over the best known");
    work.write("pan-1-50x5x3.txt", "50\n5\n3 3 4 3 3\n" + "34 15 90 12 31\n".repeat(50));
    assertThat(work.succeed(bench).out()).doesNotContain("over the best known");
  }

  @Test
  void benchListsTheSequenceOfEachMachine() {
    assertThat(work.succeed("bench ~/a.csv --stage Print=Old,New --csv").out().lines())
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",order"),
            line -> assertThat(line).endsWith(",\"Box|Lid|Lid Box\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --machines-at Cut | is not a machine and a count
      --machines-at Cut=2,Cut=3 | has two counts
      --machines-at Cut=0 | from 1 to 1000
      --machines-at Saw=2 | There is no machine "Saw"
      --stage Print | is not a stage and its machines
      --stage Print=Old,Cut | not neighbours
      --stage A=Old,New --stage B=New,Cut | and again in "B"
      --stage Print=Old,New --machines-at Print=3 | Give the count for one of those
      --overtaking --blocking RCb | the rule RCb
      """)
  void badStagesAreRefused(String options, String why) {
    work.run("solve ~/a.csv " + options).isRefusal(why);
  }
}
