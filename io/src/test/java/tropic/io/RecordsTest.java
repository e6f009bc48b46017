package tropic.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tropic.model.Objective;
import tropic.model.Schedule;

class RecordsTest {
  @Test
  void eachOrderComesToItsValueAndIsProvedOrBeatsTheTable() throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.ROOT.resolve("docs/records.csv"));
    assertThat(lines).hasSizeGreaterThan(70);
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      Schedule schedule =
          Schedule.of(Taillard.named(fields[0]).orElseThrow(), List.of(fields[4].split(" ", -1)));
      long value = schedule.value(Objective.TOTAL_COMPLETION).longValueExact();
      long table = Long.parseLong(fields[3]);
      assertThat(value)
          .as(fields[0])
          .isEqualTo(Long.parseLong(fields[1]))
          .isLessThanOrEqualTo(fields[2].equals("optimal") ? table : table - 1);
    }
  }
}
