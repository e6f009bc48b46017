package tropic.io.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of time that a table may name, the smallest first. */
enum Unit {
  SECONDS(1, "s|secs?|seconds?|mm?:ss"),
  MINUTES(60, "mins?|mn|minutes?|minuten|hh?:mm(:ss)?"),
  HOURS(3600, "h|hrs?|hours?|std"),
  DAYS(86_400, "d|days");

  final int seconds;
  private final String names;

  Unit(int seconds, String names) {
    this.seconds = seconds;
    this.names = "[(\\[]?(" + names + ")\\.?[)\\]]?";
  }

  static @Nullable Unit named(String name) {
    for (Unit unit : values()) {
      if (name.length() < 12 && name.toLowerCase(Locale.ROOT).matches(unit.names)) {
        return unit;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
