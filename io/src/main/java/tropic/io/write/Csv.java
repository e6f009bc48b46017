package tropic.io.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import tropic.io.read.Words;

/** Writes lines of CSV in which text stays text. */
public final class Csv {
  /** Text that a spreadsheet would run as a formula, or that looks as if it had been guarded. */
  private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);

  private Csv() {}

  /** One line, without its end. */
  public static String line(List<?> cells) {
    return CSVFormat.RFC4180.format(cells.stream().map(Csv::cell).toArray());
  }

  /** Undoes the apostrophe that keeps a name from becoming a formula. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  private static String cell(Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Number number) {
      return Words.plain(number.doubleValue());
    }
    return RISKY.matcher(value.toString()).matches() ? "'" + value : value.toString();
  }
}
