package tropic.io.layout;

import java.util.List;
import tropic.io.words.Labels;

/** What a column holds. */
public enum Role {
  NAME,
  TIME,
  SETUP,
  REMOVAL,
  MIN_LAG,
  MAX_LAG,
  WEIGHT,
  RELEASE,
  DUE,
  FAMILY,
  QUANTITY,
  /** What the job makes, by which its times are found in a table of products. */
  PRODUCT,
  /** How many pieces move on to the next machine at once. */
  TRANSFER_BATCH,
  /** The share of a product's pieces that come out good. */
  YIELD,
  /** A machine's speed, as a share of that which its times assume. */
  EFFICIENCY,
  /** How many pieces a machine takes at once. Its time is then that of one load. */
  LOAD_SIZE,
  /** The jobs that must come earlier. */
  AFTER,
  /** Goes with the job into the outputs, and has no bearing on the plan. */
  INFO,
  /** In a table with a row an operation: the machine, and the operation's place in the route. */
  MACHINE_NAME,
  STEP,
  /**
   * In such a table too: the stage, whose machines are alternatives, and how many equal machines
   * there are.
   */
  STAGE,
  MACHINES,
  /** From here to UNBROKEN: in the tables of the calendar. */
  DAYS,
  FROM,
  TO,
  /** The one day of a row whose From and To are times of day. */
  DATE,
  /** Beside a DATE: the day on which To falls. */
  END_DATE,
  BREAK_FROM,
  BREAK_TO,
  /** Whole breaks, as in 12:00-12:30, or the length of one that has its BREAK_FROM. */
  BREAK,
  VALID_FROM,
  VALID_TO,
  START,
  UNIT,
  UNBROKEN,
  /** Nothing that the shop needs. Of a title: nothing that the title shows. */
  IGNORE;

  public static Role parse(String label) {
    return Labels.parse(label, values(), "role of a column");
  }

  /** Whether a job has one such value for each machine, or between each two. */
  public boolean perMachine() {
    return isDuration() || this == EFFICIENCY || this == LOAD_SIZE;
  }

  /** Whether it is a length of time on a machine, or between two. */
  public boolean isDuration() {
    return this == TIME || this == SETUP || this == REMOVAL || isLag();
  }

  /** Whether its numbers are lengths of time, or count from the start. */
  public boolean hasUnit() {
    return isDuration()
        || List.of(RELEASE, DUE, FROM, TO, BREAK_FROM, BREAK_TO, BREAK).contains(this);
  }

  public boolean isLag() {
    return this == MIN_LAG || this == MAX_LAG;
  }

  @Override
  public String toString() {
    return Labels.of(this);
  }
}
