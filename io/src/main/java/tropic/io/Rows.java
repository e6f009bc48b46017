package tropic.io;

/** What each row of a table of times stands for. */
public enum Rows {
  /** A row is a job, and a column a machine. */
  JOBS,
  /** A row is a machine, and a column a job. */
  MACHINES
}
