package tropic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * How much of its tree {@link Method#MAXPLUS_BB} saw. The root is not counted.
 *
 * @param visited the nodes taken from the stack
 * @param generated the nodes that were given a bound, those cut at once included
 * @param whole the nodes of the whole tree: Σ n! / (n − k)! over k from 1 to n
 */
public record TreeCount(long visited, long generated, BigInteger whole) {
  static TreeCount of(long visited, long generated, int jobs) {
    BigInteger whole = BigInteger.ZERO;
    for (int children = 1; children <= jobs; children++) {
      whole = whole.add(BigInteger.ONE).multiply(BigInteger.valueOf(children));
    }
    return new TreeCount(visited, generated, whole);
  }

  /** The visited nodes, as a percentage of the whole tree. */
  public double visitedPercent() {
    return percent(visited);
  }

  /** The generated nodes, as a percentage of the whole tree. */
  public double generatedPercent() {
    return percent(generated);
  }

  private double percent(long nodes) {
    return BigDecimal.valueOf(nodes)
        .movePointRight(2)
        .divide(new BigDecimal(whole), MathContext.DECIMAL32)
        .doubleValue();
  }
}
