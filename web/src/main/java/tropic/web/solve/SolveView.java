package tropic.web.solve;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tropic.Progress;
import tropic.web.store.Failure;

/**
 * A solve at one moment.
 *
 * @param state queued, running, done or failed
 * @param plan the id of the best plan so far, once there is one. It stays the same as that improves
 * @param orders how many orders the plan has had, which tells when to fetch it again
 */
public record SolveView(
    String id,
    String state,
    @Nullable String plan,
    int orders,
    @Nullable BigDecimal value,
    @Nullable BigDecimal lowerBound,
    @Nullable Double gap,
    double seconds,
    @Nullable Failure error) {

  static SolveView of(String id, String state, int orders, Progress progress) {
    return new SolveView(
        id,
        state,
        id,
        orders,
        progress.value(),
        progress.lowerBound(),
        progress.gap(),
        progress.elapsed().toMillis() / 1000.0,
        null);
  }

  static SolveView withoutPlan(String id, String state, @Nullable Failure error) {
    return new SolveView(id, state, null, 0, null, null, null, 0, error);
  }

  @JsonIgnore
  public boolean isOver() {
    return state.equals("done") || state.equals("failed");
  }
}
