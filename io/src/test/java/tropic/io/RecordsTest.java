package tropic.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tropic.model.FlowShop;
import tropic.model.Objective;
import tropic.model.Schedule;

/** Each order and plan of docs/records.csv comes to its value, and is proved or beats the table. */
class RecordsTest {
  @Test
  void onTaillardsInstances() throws IOException {
    List<Entry> entries = entries().filter(entry -> !entry.isFile()).toList();
    assertThat(entries).hasSizeGreaterThanOrEqualTo(70);
    entries.forEach(entry -> entry.check(Taillard.named(entry.instance()).orElseThrow()));
  }

  @Test
  @Tag("shared")
  void onPublishedFiles() throws IOException {
    List<Entry> entries = entries().filter(Entry::isFile).toList();
    assertThat(entries).anyMatch(Entry::isPlan).anyMatch(entry -> !entry.isPlan());
    for (Entry entry : entries) {
      entry.check(new ShopReader().read(Fixtures.SHARED.resolve(entry.instance())).shop());
    }
  }

  private static Stream<Entry> entries() throws IOException {
    return Files.readAllLines(Fixtures.ROOT.resolve("docs/records.csv")).stream()
        .skip(1)
        .map(Entry::parse);
  }

  private record Entry(
      String instance,
      Objective objective,
      long value,
      boolean proved,
      long tableValue,
      String table,
      List<List<String>> sequences) {
    static Entry parse(String line) {
      String[] fields = line.split(",", -1);
      return new Entry(
          fields[0],
          Objective.parse(fields[1]),
          Long.parseLong(fields[2]),
          fields[3].equals("optimal"),
          Long.parseLong(fields[4]),
          fields[5],
          Stream.of(fields[6].split("\\|", -1))
              .map(jobs -> jobs.isEmpty() ? List.<String>of() : List.of(jobs.split(" ", -1)))
              .toList());
    }

    boolean isFile() {
      return instance.contains("/");
    }

    /** A plan has a sequence for each machine, with bars between them; an order is one for all. */
    boolean isPlan() {
      return sequences.size() > 1;
    }

    Schedule schedule(FlowShop shop) {
      if (!isPlan()) {
        return Schedule.of(shop, sequences.get(0));
      }
      assertThat(sequences).as(instance).hasSameSizeAs(shop.machines());
      Map<String, List<String>> plan = new HashMap<>();
      for (int k = 0; k < sequences.size(); k++) {
        plan.put(shop.machines().get(k), sequences.get(k));
      }
      return Schedule.of(shop, plan);
    }

    void check(FlowShop shop) {
      assertThat(table).as(instance).isNotBlank();
      assertThat(schedule(shop).value(objective).longValueExact())
          .as(instance)
          .isEqualTo(value)
          .isLessThanOrEqualTo(proved ? tableValue : tableValue - 1);
    }
  }
}
