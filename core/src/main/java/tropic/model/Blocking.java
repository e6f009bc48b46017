package tropic.model;

/** How long a job holds a machine after its own work there has ended. */
public enum Blocking {
  /** Not at all: stock follows the machine. */
  NONE("none"),
  /** Until it starts on the next machine: classical blocking. */
  RSB("RSb"),
  /** Until it ends on the next machine. */
  RCB_STAR("RCb*"),
  /** Until it starts on the machine after the next, or ends on the next if that is the last. */
  RCB("RCb");

  private final String label;

  Blocking(String label) {
    this.label = label;
  }

  /** The rule with this label, in any letter case. */
  public static Blocking parse(String label) {
    return Checks.choice("blocking rule", label, values());
  }

  /** The label used in files and on the command line, such as {@code RCb*}. */
  @Override
  public String toString() {
    return label;
  }
}
