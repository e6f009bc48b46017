package tropic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** How much of its tree {@link Method#MAXPLUS_BB} saw. The root is not counted. Immutable. */
public final class TreeCount {
  private final long visited;
  private final long generated;
  private final BigInteger whole;

  TreeCount(long visited, long generated, int jobs) {
    this.visited = visited;
    this.generated = generated;
    BigInteger nodes = BigInteger.ZERO;
    for (int children = 1; children <= jobs; children++) {
      nodes = nodes.add(BigInteger.ONE).multiply(BigInteger.valueOf(children));
    }
    whole = nodes;
  }

  /** The nodes taken from the stack. */
  public long visited() {
    return visited;
  }

  /** The nodes that were given a bound, those cut at once included. */
  public long generated() {
    return generated;
  }

  /** The nodes of the whole tree: Σ n! / (n − k)! over k from 1 to n. */
  public BigInteger whole() {
    return whole;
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
