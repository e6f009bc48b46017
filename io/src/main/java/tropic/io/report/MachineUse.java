package tropic.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tropic.model.Operation;
import tropic.model.Schedule;

/** How one machine spends its time. */
record MachineUse(
    String name, BigDecimal work, BigDecimal setup, BigDecimal removal, BigDecimal blocked) {
  /** The date at which the last machine is free. */
  static BigDecimal horizon(Schedule schedule) {
    return IntStream.range(0, schedule.shop().machines().size())
        .mapToObj(k -> schedule.operation(schedule.shop().jobs().size() - 1, k).free())
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The bottleneck is the busiest machine; waiting for the next one is not being busy. */
  static Map<String, Object> view(Schedule schedule) {
    Axis axis = new Axis(0, horizon(schedule).doubleValue());
    List<MachineUse> all =
        IntStream.range(0, schedule.shop().machines().size())
            .mapToObj(k -> of(schedule, k))
            .toList();
    MachineUse bottleneck = all.stream().max(Comparator.comparing(MachineUse::busy)).orElseThrow();
    return Map.of(
        "bottleneck", bottleneck.name,
        "share", bottleneck.share(axis),
        "rows", all.stream().map(use -> use.view(axis, use.equals(bottleneck))).toList());
  }

  private static MachineUse of(Schedule schedule, int k) {
    BigDecimal work = BigDecimal.ZERO;
    BigDecimal setup = BigDecimal.ZERO;
    BigDecimal removal = BigDecimal.ZERO;
    BigDecimal blocked = BigDecimal.ZERO;
    for (int position = 0; position < schedule.shop().jobs().size(); position++) {
      Operation it = schedule.operation(position, k);
      setup = setup.add(it.start().subtract(it.setupStart()));
      work = work.add(it.end().subtract(it.start()));
      blocked = blocked.add(it.leave().subtract(it.end()));
      removal = removal.add(it.free().subtract(it.leave()));
    }
    return new MachineUse(schedule.shop().machines().get(k), work, setup, removal, blocked);
  }

  private BigDecimal busy() {
    return work.add(setup).add(removal);
  }

  private BigDecimal share(Axis axis) {
    return axis.length(busy().doubleValue()).setScale(0, RoundingMode.HALF_UP);
  }

  private Map<String, Object> view(Axis axis, boolean bottleneck) {
    List<String> kinds = List.of("work", "setup", "removal", "blocked");
    List<BigDecimal> times = List.of(work, setup, removal, blocked);
    List<Map<String, Object>> bars = new ArrayList<>();
    double before = 0;
    for (int i = 0; i < kinds.size(); i++) {
      double time = times.get(i).doubleValue();
      if (time > 0) {
        String label = i == 0 ? "processing" : kinds.get(i);
        bars.add(
            Map.of(
                "kind",
                kinds.get(i),
                "label",
                label,
                "time",
                times.get(i).stripTrailingZeros(),
                "x",
                axis.percent(before),
                "width",
                axis.length(time)));
      }
      before += time;
    }
    return Map.of("name", name, "share", share(axis), "bars", bars, "isBottleneck", bottleneck);
  }
}
