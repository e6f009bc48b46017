package tropic.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import tropic.io.read.Words;
import tropic.model.FlowShop;
import tropic.model.Job;

/** Writes CSV in which text stays text: an apostrophe goes before what could be a formula. */
public final class Csv {
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  private Csv() {}

  /**
   * Writes a table about a shop. Excel needs a byte-order mark to show names that are not ASCII.
   */
  public static void write(Page page, FlowShop shop, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    boolean ascii =
        Stream.concat(shop.machines().stream(), shop.jobs().stream().map(Job::name))
            .flatMapToInt(String::chars)
            .allMatch(c -> c < 0x80);
    writer.write((ascii ? "" : "\uFEFF") + line(page.header()) + "\n");
    for (int row = 0; row < page.size(); row++) {
      writer.write(line(page.row().apply(row)) + "\n");
    }
    writer.flush();
  }

  /** One line, without its end. */
  public static String line(List<?> cells) {
    return CSVFormat.RFC4180.format(cells.stream().map(Csv::cell).toArray());
  }

  /** Marks a name as plain text, as a spreadsheet does. */
  static String guard(String name) {
    return "'" + name;
  }

  /** Takes away that mark. A name in quotes, such as 'Rye', has none. */
  public static String unguard(String cell) {
    boolean quoted =
        cell.length() > 2 && cell.endsWith("'") && Character.isLetterOrDigit(cell.charAt(1));
    return cell.startsWith("'") && !quoted ? cell.substring(1) : cell;
  }

  private static String cell(Object value) {
    String text = Words.text(value);
    return !(value instanceof Number) && FORMULA.matcher(text).matches() ? guard(text) : text;
  }
}
