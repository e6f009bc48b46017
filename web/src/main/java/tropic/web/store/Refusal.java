package tropic.web.store;

/** A request that is refused for another reason than bad input, with its HTTP status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final Failure failure;

  public Refusal(int status, String problem, String mend) {
    super(problem);
    this.status = status;
    failure = new Failure(problem, mend);
  }

  public int status() {
    return status;
  }

  public Failure failure() {
    return failure;
  }
}
