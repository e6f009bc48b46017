package tropic;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tropic.model.Objective;

/** The lower bounds that hold for a shop before any search. Immutable. */
public final class Bounds {
  private final Objective objective;
  private final Map<String, BigDecimal> engine;
  private final List<MachineBound> machines;
  private final Optional<String> uncovered;
  private final Map.Entry<String, BigDecimal> strongest;

  Bounds(
      Objective objective,
      Map<String, BigDecimal> engine,
      List<MachineBound> machines,
      Optional<String> uncovered) {
    this.objective = objective;
    this.engine = Collections.unmodifiableMap(engine);
    this.machines = List.copyOf(machines);
    this.uncovered = uncovered;
    Map<String, BigDecimal> all = new LinkedHashMap<>();
    machines.forEach(bound -> all.put("spt-tour on " + bound.machine(), bound.value()));
    all.putAll(engine);
    strongest = Collections.max(all.entrySet(), Map.Entry.comparingByValue());
  }

  /** What is bounded. */
  public Objective objective() {
    return objective;
  }

  /** The engine's bounds that suit the shop, by name, such as {@code path-flow}. */
  public Map<String, BigDecimal> engine() {
    return engine;
  }

  /** The paper's bound for each machine; none where it does not apply. */
  public List<MachineBound> machines() {
    return machines;
  }

  /** What keeps the paper's bound from applying, in words, such as "release dates". */
  public Optional<String> uncovered() {
    return uncovered;
  }

  /** The best of all the bounds. */
  public BigDecimal lowerBound() {
    return strongest.getValue();
  }

  /** The name of the best bound, such as {@code path-flow} or {@code spt-tour on M2}. */
  public String strongest() {
    return strongest.getKey();
  }
}
