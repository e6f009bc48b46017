package tropic.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A few lines on a logarithmic axis, as SVG, each labelled in the margin, level with its end. */
final class Plot {
  private static final List<String> COLOURS =
      List.of("#666666", "#CC79A7", "#D55E00", "#009E73", "#0072B2", "#E69F00", "#000000");
  private static final int LEFT = 80;
  private static final int RIGHT = 620;
  private static final int TOP = 50;
  private static final int BOTTOM = 390;
  private static final int LABEL_HEIGHT = 16;

  private final String title;
  private final String across;
  private final String up;
  private final List<Integer> ticks;
  private final Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();
  private final StringBuilder svg = new StringBuilder();
  private final List<Double> levels = new ArrayList<>();
  private int low;
  private int high;

  Plot(String title, String across, String up, List<Integer> ticks) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.ticks = ticks;
  }

  /** Adds a line, whose points come in rising order. */
  void add(String label, Map<Integer, Double> points) {
    lines.put(label, points);
  }

  String svg() {
    DoubleSummaryStatistics range =
        lines.values().stream()
            .flatMap(line -> line.values().stream())
            .mapToDouble(Math::log10)
            .summaryStatistics();
    low = (int) Math.floor(range.getMin());
    high = (int) Math.floor(range.getMax()) + 1;
    svg.setLength(0);
    levels.clear();
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 800 440' font-family='sans-serif' font-size='13'>\n");
    svg.append("<rect width='800' height='440' fill='white'/>\n");
    text(LEFT, 26, "font-size='16' font-weight='bold'", title);
    text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "text-anchor='middle'", across);
    text(-(TOP + BOTTOM) / 2.0, 20, "text-anchor='middle' transform='rotate(-90)'", up);
    for (int power = low; power <= high; power++) {
      double y = y(Math.pow(10, power));
      svg.append(
          String.format(Locale.ROOT, "<path d='M%d %.1fH%d' stroke='#ddd'/>\n", LEFT, y, RIGHT));
      text(
          LEFT - 8,
          y + 4,
          "text-anchor='end'",
          BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
    }
    ticks.forEach(tick -> text(x(tick), BOTTOM + 20, "text-anchor='middle'", tick.toString()));
    int drawn = 0;
    for (Map.Entry<String, Map<Integer, Double>> line : lines.entrySet()) {
      draw(line.getKey(), line.getValue(), COLOURS.get(drawn++ % COLOURS.size()));
    }
    return svg + "</svg>\n";
  }

  private void draw(String label, Map<Integer, Double> points, String colour) {
    double y = 0;
    svg.append("<polyline fill='none' stroke-width='2.5' stroke='")
        .append(colour)
        .append("' points='");
    for (Map.Entry<Integer, Double> point : points.entrySet()) {

      y = y(point.getValue());
      svg.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(point.getKey()), y));
    }
    svg.append("'/>\n");
    text(RIGHT + 8, freeLevel(y + 4), "font-weight='bold' fill='" + colour + "'", label);
  }

  /** The first level from this one down where a label has room. */
  private double freeLevel(double y) {
    if (levels.stream().anyMatch(taken -> Math.abs(taken - y) < LABEL_HEIGHT)) {
      return freeLevel(y + 1);
    }
    levels.add(y);
    return y;
  }

  private double x(int value) {
    return LEFT
        + (RIGHT - LEFT)
            * (value - ticks.get(0))
            / (double) (ticks.get(ticks.size() - 1) - ticks.get(0));
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * (Math.log10(value) - low) / (high - low);
  }

  private void text(double x, double y, String attributes, String text) {
    svg.append(
        String.format(
            Locale.ROOT, "<text x='%.1f' y='%.1f' %s>%s</text>\n", x, y, attributes, text));
  }
}
