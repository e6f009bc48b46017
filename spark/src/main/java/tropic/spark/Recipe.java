package tropic.spark;

import java.io.Serializable;
import java.util.List;
import tropic.circuit.Problem;
import tropic.model.Objective;

/** What an executor needs to make the driver's problem again. */
public record Recipe(ShopText text, Objective objective, List<Integer> fixed)
    implements Serializable {
  Problem problem() {
    return new Problem(text.shop(), objective).after(fixed.stream().mapToInt(job -> job).toArray());
  }
}
