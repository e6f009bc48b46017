package tropic.io.read;

import java.util.List;

/**
 * The rows of a text file or of a workbook's sheet, without the empty ones.
 *
 * @param name the sheet's; empty for a text file
 * @param separator that of a text file: a space for any white space, and 0 for a workbook
 */
public record Sheet(String name, char separator, List<Row> rows) {
  public boolean inWorkbook() {
    return separator == 0;
  }

  /** Where a row is, as the user's own program would say. */
  public String place(Row row) {
    return inWorkbook()
        ? "sheet " + Words.quote(name) + ", row " + row.number()
        : "line " + row.number();
  }

  /** Where a cell is. */
  public String place(Row row, int column) {
    return inWorkbook()
        ? "sheet " + Words.quote(name) + ", cell " + letters(column) + row.number()
        : "line " + row.number() + ", column " + (column + 1);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
