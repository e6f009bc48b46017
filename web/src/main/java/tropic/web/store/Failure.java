package tropic.web.store;

import tropic.model.InvalidInputException;

/** An error as the API gives it: what is wrong, and what to do. */
public record Failure(String problem, String mend) {
  public static final Failure FAULT =
      new Failure(
          "This is a fault in Tropic.",
          "Please report it, with the input and with what Tropic printed in its terminal.");

  public static final Failure NO_MEMORY =
      new Failure(
          "Java's heap is too small for this shop.",
          "Start Tropic with more, such as with TROPIC_OPTS=-Xmx8g.");

  public static Failure of(InvalidInputException e) {
    return new Failure(e.problem(), e.mend());
  }
}
