package tropic.io.read;

import java.util.regex.Pattern;
import tropic.model.InvalidInputException;

/** Reads the numbers in cells. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static double amount(String cell) {
    double amount = isNumber(cell) ? Double.parseDouble(cell) : Double.NaN;
    if (!(amount >= 0 && amount <= Limits.NUMBER)) {
      throw new InvalidInputException(
          Words.quote(cell) + (amount < 0 ? " is negative." : " is not a usable number."),
          "Write a number from 0 to 10^15, such as 12 or 8.5.");
    }
    return amount;
  }
}
