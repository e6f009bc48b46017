package tropic.plant.anneal;

/**
 * Times a part of a stage's list. Each job takes the machine that is chosen for it. With no choice
 * it takes the one where it ends first, and a changeover counts more than its length, since it
 * holds up all later jobs too. A thrifty timing counts the work itself more as well, which pays
 * where each machine is quick at other jobs.
 */
interface StageTiming {
  /** How many times more a changeover counts. */
  int CHANGEOVER_PENALTY = 5;

  /** The same for the work, in a thrifty timing. */
  int WORK_PENALTY = 3;

  /**
   * Times the places from one to before another.
   *
   * @param list whose jobs before the part are timed
   * @param before the list of the stage before
   * @param chosen by job: its machine, or none
   * @return false if the list breaks a rule of precedence
   */
  boolean time(int stage, StageList list, int from, int to, StageList before, int[] chosen);
}
