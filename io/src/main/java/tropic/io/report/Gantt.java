package tropic.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tropic.io.write.ScheduleSheets;
import tropic.model.Operation;
import tropic.model.Schedule;

/**
 * Lays out a Gantt chart. Times are percentages of its width, so a page zooms by widening it, and
 * patterns and letters keep their size. Labels and ticks carry the level of zoom that shows them.
 */
final class Gantt {
  static final int COLOURS = 8;

  /** The width in pixels by which labels are fitted, before any zoom. */
  private static final int WIDTH = 900;

  private static final int TOP = 26;
  private static final int MOST_ZOOM = 8;
  private static final int LETTER = 7;

  private final Schedule schedule;
  private final int jobs;
  private final int machines;
  private final int rowHeight;
  private final Axis axis;

  /** Each level doubles the width. */
  private final int levels;

  private final Set<String> kinds = new HashSet<>();

  Gantt(Schedule schedule, boolean zooms) {
    this.schedule = schedule;
    jobs = schedule.shop().jobs().size();
    machines = schedule.shop().machines().size();
    rowHeight = machines <= 8 ? 44 : 28;
    axis = new Axis(0, 1.01 * MachineUse.horizon(schedule).doubleValue());
    levels =
        zooms
            ? Math.min(
                MOST_ZOOM, Math.max(3, 32 - Integer.numberOfLeadingZeros((jobs + machines) / 8)))
            : 0;
  }

  Map<String, Object> view() {
    Map<String, Object> view = new HashMap<>();
    int longest = schedule.shop().machines().stream().mapToInt(String::length).max().orElse(0);
    int gutter = 24 + LETTER * Math.min(24, longest);
    int height = TOP + machines * rowHeight + 12;
    view.put("jobs", IntStream.range(0, jobs).mapToObj(this::job).toList());
    view.put("machines", IntStream.range(0, machines).mapToObj(this::machine).toList());
    view.put("ticks", ticks());
    view.put("legend", legend());
    view.putAll(
        Map.of(
            "levels",
            levels,
            "height",
            height,
            "rowHeight",
            rowHeight,
            "gutter",
            gutter,
            "dense",
            jobs > 100));
    view.putAll(
        Map.of(
            "plotWidth",
            WIDTH,
            "pictureWidth",
            gutter + WIDTH + 48,
            "pictureHeight",
            height + 108,
            "legendY",
            height + 76));
    return view;
  }

  private Map<String, Object> machine(int k) {
    String name = schedule.shop().machines().get(k);
    return Map.of(
        "name",
        name,
        "short",
        shorten(name, 24),
        "y",
        TOP + k * rowHeight,
        "middle",
        middle(k),
        "odd",
        k % 2 == 1);
  }

  private Map<String, Object> job(int position) {
    Optional<BigDecimal> late = ScheduleSheets.lateness(schedule, position);
    List<Map<String, Object>> operations = new ArrayList<>();
    for (int k = 0; k < machines; k++) {
      operations.add(
          operation(schedule.operation(position, k), k, late.isPresent() && k == machines - 1));
    }
    return Map.of(
        "colour",
        position % COLOURS,
        "name",
        schedule.operation(position, 0).job(),
        "lateBy",
        late.map(BigDecimal::toPlainString).orElse(""),
        "operations",
        operations);
  }

  private Map<String, Object> operation(Operation it, int k, boolean late) {
    List<Map<String, Object>> bars = new ArrayList<>();
    bar(bars, "setup", it.setupStart(), it.start(), k, 0.42);
    bar(bars, "blocked", it.end(), it.leave(), k, 0.72);
    bar(bars, "removal", it.leave(), it.free(), k, 0.42);
    bar(bars, "work", it.start(), it.end(), k, 0.72);
    Map<String, Object> view = new HashMap<>();
    view.put("times", List.of(it.setupStart(), it.start(), it.end(), it.leave(), it.free()));
    view.putAll(
        Map.of("machine", it.machine(), "start", it.start(), "end", it.end(), "bars", bars));
    view.put("labels", labels(it, k));
    if (late) {
      kinds.add("late");
      view.put(
          "flag",
          Map.of("x", axis.percent(it.end().doubleValue()), "y", TOP + (k + 1) * rowHeight - 2));
    }
    return view;
  }

  private void bar(
      List<Map<String, Object>> bars,
      String kind,
      BigDecimal from,
      BigDecimal to,
      int k,
      double part) {
    if (to.compareTo(from) > 0) {
      kinds.add(kind);
      int height = 2 * (int) Math.round(rowHeight * part / 2);
      bars.add(
          Map.of(
              "kind",
              kind,
              "x",
              axis.percent(from.doubleValue()),
              "width",
              axis.length(to.subtract(from).doubleValue()),
              "y",
              middle(k) - height / 2,
              "height",
              height));
    }
  }

  /** The name where it fits and, until a zoom makes it fit, as much of it as does. */
  private List<Map<String, Object>> labels(Operation it, int k) {
    double letters =
        axis.length(it.end().subtract(it.start()).doubleValue()).doubleValue()
            * WIDTH
            / 100
            / LETTER;
    BigDecimal x = axis.percent(it.start().add(it.end()).doubleValue() / 2);
    int wide = it.job().codePoints().map(c -> c >= 0x1100 ? 2 : 1).sum();
    List<Map<String, Object>> labels = new ArrayList<>();
    for (int level = 0; level <= levels; level++) {
      int room = (int) (Math.scalb(letters, level) - 0.5);
      if (room >= wide) {
        labels.add(Map.of("text", it.job(), "x", x, "y", middle(k), "zoom", "from" + level));
        break;
      } else if (room >= 4) {
        labels.add(
            Map.of(
                "text",
                shorten(it.job(), room * it.job().length() / wide),
                "x",
                x,
                "y",
                middle(k),
                "zoom",
                "at" + level));
      }
    }
    return labels;
  }

  private List<Map<String, Object>> ticks() {
    List<Map<String, Object>> levelsOfTicks = new ArrayList<>();
    for (int level = 0; level <= levels; level++) {
      List<Map<String, Object>> marks =
          axis.ticks(axis.step(12 << level)).stream()
              .filter(tick -> tick.doubleValue() <= axis.high() * (1 - 0.005))
              .map(
                  tick ->
                      Map.<String, Object>of(
                          "x",
                          axis.percent(tick.doubleValue()),
                          "text",
                          tick,
                          "first",
                          tick.signum() == 0))
              .toList();
      levelsOfTicks.add(Map.of("zoom", "at" + level, "marks", marks));
    }
    return levelsOfTicks;
  }

  /** The kinds of bar that the chart has. */
  private List<Map<String, Object>> legend() {
    List<Map<String, Object>> legend = new ArrayList<>();
    for (String kind : List.of("work", "setup", "removal", "blocked", "late")) {
      if (kinds.contains(kind)) {
        String label =
            kind.equals("work")
                ? "Processing"
                : Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
        legend.add(
            Map.of(
                "kind",
                kind,
                "label",
                label,
                "x",
                110 * legend.size(),
                "isFlag",
                kind.equals("late")));
      }
    }
    return legend;
  }

  private int middle(int k) {
    return TOP + k * rowHeight + rowHeight / 2;
  }

  private static String shorten(String name, int letters) {
    return name.codePointCount(0, name.length()) <= letters
        ? name
        : name.substring(0, name.offsetByCodePoints(0, Math.max(0, letters - 1))) + "\u2026";
  }
}
