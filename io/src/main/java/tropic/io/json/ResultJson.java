package tropic.io.json;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import tropic.Result;
import tropic.model.Operation;
import tropic.model.Schedule;

/** Lays out results and schedules for {@link JsonOut}. */
public final class ResultJson {
  private ResultJson() {}

  public static Map<String, Object> of(Result result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", ShopJson.FORMAT_VERSION);
    json.put("status", result.status());
    json.put("stopReason", result.stopReason());
    json.put("objective", result.objective());
    json.put("value", result.value());
    json.put("lowerBound", result.lowerBound());
    json.put("gap", result.gap());
    json.putAll(of(result.schedule()));
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("seconds", BigDecimal.valueOf(result.elapsed().toMillis(), 3));
    stats.put("nodes", result.nodes());
    result
        .tree()
        .ifPresent(
            tree -> {
              stats.put("generated", tree.generated());
              stats.put("generatedPercent", tree.generatedPercent());
              stats.put("visited", tree.visited());
              stats.put("visitedPercent", tree.visitedPercent());
            });
    json.put("stats", stats);
    return json;
  }

  public static Map<String, Object> of(Schedule schedule) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", ShopJson.FORMAT_VERSION);
    json.put("order", schedule.order());
    json.put("metrics", schedule.metrics());
    if (schedule.shop().roundsTimes()) {
      json.put("timesRoundedTo", schedule.shop().timeStep());
    }
    if (schedule.shop().roundsWeights()) {
      json.put("weightsRoundedTo", schedule.shop().weightStep());
    }
    Iterable<Map<String, Object>> operations =
        () -> schedule.operations().stream().map(ResultJson::of).iterator();
    json.put("operations", operations);
    return json;
  }

  private static Map<String, Object> of(Operation operation) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("job", operation.job());
    json.put("machine", operation.machine());
    json.put("setupStart", operation.setupStart());
    json.put("start", operation.start());
    json.put("end", operation.end());
    json.put("leave", operation.leave());
    json.put("free", operation.free());
    return json;
  }
}
