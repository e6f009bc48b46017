package tropic.io.guess;

import java.util.List;
import tropic.io.read.Words;
import tropic.model.InvalidInputException;

/** A table has no processing times. The best advice depends on what else its file holds. */
final class NoTimesException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final InvalidInputException error;

  /** The detail is empty, or sentences after a space. */
  NoTimesException(String detail, String mend) {
    this(new InvalidInputException("No column holds processing times." + detail, mend));
  }

  private NoTimesException(InvalidInputException error) {
    super(error);
    this.error = error;
  }

  NoTimesException at(String place) {
    return new NoTimesException(error.at(place));
  }

  /** The error, which names any sheets that may hold the times by product. */
  InvalidInputException forUser(List<String> sheets) {
    return sheets.isEmpty()
        ? error
        : new InvalidInputException(
            error.problem(),
            error.mend()
                + " If another sheet has the times by product, name it with --products-sheet: "
                + Words.some(sheets)
                + ".");
  }
}
