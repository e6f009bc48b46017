package tropic.web.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tropic.Result;
import tropic.model.Schedule;
import tropic.web.shop.Shop;

/**
 * An order of a shop's jobs. It is timed whenever it is asked for, which is quick and saves room.
 *
 * @param comparedTo the order before a move, if any
 * @param result that of the solve that ended with this order, if any
 */
public record Plan(
    String id,
    Shop shop,
    Goal goal,
    List<String> order,
    @Nullable List<String> comparedTo,
    @Nullable Result result) {

  public Schedule schedule() {
    return result == null ? Schedule.of(shop.require(), order) : result.schedule();
  }

  /** About how many bytes it keeps alive. A request's names are copies of the shop's. */
  public long size() {
    return shop.size() + 3 * order.stream().mapToLong(name -> 48L + name.length()).sum();
  }
}
