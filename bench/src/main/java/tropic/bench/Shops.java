package tropic.bench;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tropic.io.Generator;
import tropic.io.ShopReader;
import tropic.io.Taillard;
import tropic.model.Blocking;
import tropic.model.FlowShop;
import tropic.model.Shift;
import tropic.model.TimeUnit;
import tropic.model.WorkCalendar;

/** The sets of shops that the benchmarks share. */
final class Shops {
  static final WorkCalendar DAY_SHIFT =
      WorkCalendar.starting(LocalDateTime.of(2027, 1, 4, 6, 0), TimeUnit.MINUTES)
          .hours(Shift.of("Mon-Fri", "06:00", "14:00"));

  private Shops() {}

  /**
   * ta001, ta001-ta010, or setups25x10: seeds 1 to 10 of the paper's class with 25 jobs and k =
   * 0.5.
   */
  static List<FlowShop> named(String set) {
    String[] numbers = set.split("\\D+", -1);
    int first = Integer.parseInt(numbers[1]);
    int second = Integer.parseInt(numbers[numbers.length - 1]);
    if (set.startsWith("setups")) {
      return IntStream.rangeClosed(1, second)
          .mapToObj(Generator.paperClass(first, 0.5)::generate)
          .toList();
    }
    return IntStream.rangeClosed(first, second)
        .mapToObj(
            number -> Taillard.named(String.format(Locale.ROOT, "ta%03d", number)).orElseThrow())
        .toList();
  }

  /** A line with so many equal machines in place of each. */
  static FlowShop equalMachines(FlowShop line, int count) {
    ShopReader reader = new ShopReader();
    for (String machine : line.machines()) {
      reader = reader.machinesAt(machine, count);
    }
    return reader.read(line, "line").shop();
  }

  /** A shop under no-wait or a blocking rule. */
  static FlowShop under(String rule, FlowShop shop) {
    FlowShop.Builder builder = shop.toBuilder();
    return (rule.equals("no-wait") ? builder.noWait() : builder.blocking(Blocking.parse(rule)))
        .build();
  }
}
