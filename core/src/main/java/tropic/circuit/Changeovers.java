package tropic.circuit;

import java.util.Arrays;
import tropic.model.FlowShop;

/**
 * The part of a step that depends on the job before. Each job's least changeover counts as setup,
 * inside the gates, where bounds see it. What is left is added to the dates before the gates.
 */
final class Changeovers {
  private final int[][] least;

  /** By job, then job before (the last row for none), then machine. */
  private final int[][][] excess;

  private int longest;

  Changeovers(FlowShop shop, Ticks ticks) {
    int jobs = shop.jobs().size();
    int machines = shop.machines().size();
    boolean any = shop.hasChangeovers() && jobs > 1;
    least = new int[any ? machines : 1][jobs];
    excess = new int[any ? jobs : 0][jobs + 1][machines];
    for (int job = 0; job < excess.length; job++) {
      for (int k = 0; k < machines; k++) {
        least[k][job] = Integer.MAX_VALUE;
        for (int before = 0; before < jobs; before++) {
          if (before != job) {
            excess[job][before][k] = ticks.of(shop.changeover(k, before, job));
            least[k][job] = Math.min(least[k][job], excess[job][before][k]);
            longest = Math.max(longest, excess[job][before][k]);
          }
        }
        for (int[] row : excess[job]) {
          row[k] -= least[k][job];
        }
      }
    }
  }

  boolean exist() {
    return excess.length > 0;
  }

  int[] least(int machine) {
    return least[exist() ? machine : 0];
  }

  int longest() {
    return longest;
  }

  /** By machine. It is negative for the first job, which takes back its least changeover. */
  int[] excess(int before, int job) {
    return excess[job][before == JobCircuit.NO_JOB ? excess.length : before];
  }

  /** Whether two jobs with equal gates could trade places in any order unnoticed. */
  boolean alike(int a, int b) {
    for (int other = 0; other < excess.length; other++) {
      if (other != a
          && other != b
          && !(Arrays.equals(excess(other, a), excess(other, b))
              && Arrays.equals(excess(a, other), excess(b, other)))) {
        return false;
      }
    }
    return !exist()
        || (Arrays.equals(excess(a, b), excess(b, a))
            && Arrays.equals(excess(JobCircuit.NO_JOB, a), excess(JobCircuit.NO_JOB, b)));
  }
}
