package tropic.cli.console;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tropic.Result;
import tropic.io.Taillard;
import tropic.io.output.Description;
import tropic.model.FlowShop;

/** Published best values. They are looked up after a solve, and never reach the solver. */
final class BestKnown {
  /** By instance, objective and constraints, joined by spaces. */
  private final Map<String, BigDecimal> values = new HashMap<>();

  BestKnown() {
    List<List<String>> table = Resources.table("best-known.csv");
    for (List<String> row : table.subList(1, table.size())) {
      for (int column = 1; column < row.size(); column++) {
        if (!row.get(column).isEmpty()) {
          values.put(row.get(0) + " " + table.get(0).get(column), new BigDecimal(row.get(column)));
        }
      }
    }
  }

  /** The best value under a result's objective and constraints, if the instance is a known one. */
  Optional<BigDecimal> of(String file, Result result) {
    String name = file.replaceFirst("\\.(txt|csv)$", "");
    FlowShop shop = result.schedule().shop();
    if (hasPlanningRules(shop)
        || (shop.hasOvertaking() && !hasSizeOf(name, shop))
        || Taillard.named(name).filter(known -> !sameTimes(known, shop)).isPresent()) {
      return Optional.empty();
    }
    String key =
        name + " " + result.objective() + " " + String.join(" ", Description.constraints(shop));
    return Optional.ofNullable(values.get(key.replace("blocking ", "").strip()));
  }

  /** No published value is for any of these. */
  private static boolean hasPlanningRules(FlowShop shop) {
    return shop.calendar().closes()
        || shop.hasSkips()
        || shop.hasOverlaps()
        || shop.hasPrecedence();
  }

  /** The names of plants end in jobs x stages x machines at each, which an option can change. */
  private static boolean hasSizeOf(String name, FlowShop shop) {
    String size = "-" + shop.jobs().size() + "x" + shop.stages().size() + "x";
    return shop.stages().stream().allMatch(stage -> name.endsWith(size + stage.machines().size()));
  }

  private static boolean sameTimes(FlowShop a, FlowShop b) {
    return a.jobs().toString().equals(b.jobs().toString());
  }
}
