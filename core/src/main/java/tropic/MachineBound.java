package tropic;

import java.math.BigDecimal;

/**
 * The bound LB^l of Vo, Fouillet and Lenté (2014) for one machine l, term by term.
 *
 * @param machine the machine's name
 * @param dates the count of jobs times the date at which the machine is free, plus the cost of any
 *     fixed jobs
 * @param shortestTime the factor A_l
 * @param tour the factor B_l
 * @param removals the removal times on the last machine, which are taken away
 * @param exactTour false if time ran out, and the tour is only a lower bound on B_l
 */
public record MachineBound(
    String machine,
    BigDecimal dates,
    BigDecimal shortestTime,
    BigDecimal tour,
    BigDecimal removals,
    boolean exactTour) {

  /** The bound on the total completion time. */
  public BigDecimal value() {
    BigDecimal sum = dates.add(shortestTime).add(tour).subtract(removals).stripTrailingZeros();
    return sum.setScale(Math.max(0, sum.scale()));
  }
}
