package tropic.spark.command;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tropic.Solver;
import tropic.cli.option.SearchOptions;
import tropic.cli.option.ShopOptions;
import tropic.io.Doubt;
import tropic.io.json.JsonOut;
import tropic.io.json.ResultJson;
import tropic.model.InvalidInputException;
import tropic.spark.ShopText;
import tropic.spark.TaskSlots;

/**
 * One instance of a batch, which an executor solves.
 *
 * @param doubts those of its reading, as the keys to add to its entry
 */
record BatchTask(String name, ShopText text, Map<String, Object> doubts, SearchOptions search)
    implements Serializable {
  enum Status {
    SOLVED,
    REFUSED,
    UNFINISHED
  }

  /** An instance's entry in the list of results. */
  record Answer(Status status, String json) implements Serializable {}

  static BatchTask of(ShopOptions.Named read, SearchOptions search) {
    return new BatchTask(
        read.name(),
        ShopText.of(read.shop()),
        ResultJson.doubts(read.doubts().stream().map(Doubt::stored).toList()),
        search);
  }

  Answer solve() {
    try {
      Solver solver = search.apply(TaskSlots.solver()).build();
      return answer(Status.SOLVED, ResultJson.of(solver.solve(text.shop()), List.of()));
    } catch (InvalidInputException e) {
      return error(Status.REFUSED, String.valueOf(e.getMessage()));
    }
  }

  Answer error(Status status, String message) {
    return answer(status, Map.of("error", message));
  }

  private Answer answer(Status status, Map<String, ?> fields) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("instance", name));
    json.putAll(doubts);
    json.putAll(fields);
    return new Answer(status, JsonOut.text(json).strip());
  }
}
