package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A sheet that a test fills in, and saves as text or in a workbook. Rows count from 0. */
final class Draft {
  final String name;
  final List<List<String>> rows = new ArrayList<>();
  final Set<Integer> hidden = new HashSet<>();

  Draft(String name) {
    this.name = name;
  }

  /** From lines of cells between commas. */
  static Draft of(String name, String text) {
    Draft draft = new Draft(name);
    text.lines().forEach(line -> draft.add(List.of(line.split(",", -1))));
    return draft;
  }

  void add(List<String> row) {
    rows.add(new ArrayList<>(row));
  }

  String get(int row, int column) {
    return row < rows.size() && column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  void set(int row, int column, String cell) {
    while (rows.size() <= row) {
      add(List.of());
    }
    while (rows.get(row).size() <= column) {
      rows.get(row).add("");
    }
    rows.get(row).set(column, cell);
  }

  /** Adds a column. Its cells count from the first row under the title. */
  void insert(int at, String title, IntFunction<Object> cell) {
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).add(at, row == 0 ? title : String.valueOf(cell.apply(row - 1)));
    }
  }

  /** The first few numbers under a column's title. */
  IntStream numbers(int column, int count) {
    return IntStream.rangeClosed(1, count).map(row -> Integer.parseInt(get(row, column)));
  }

  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  Draft turned() {
    Draft turned = new Draft(name);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < width(); column++) {
        turned.set(/* row= */ column, /* column= */ row, get(row, column));
      }
    }
    return turned;
  }

  /**
   * As a spreadsheet saves it: with semicolons, and all lines as long as the longest filled one.
   */
  byte[] text() {
    int width = width();
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                IntStream.range(0, width)
                    .mapToObj(c -> get(row, c))
                    .collect(Collectors.joining(";")))
        .collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }

  static byte[] workbook(Draft... drafts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      for (Draft draft : drafts) {
        draft.write(book.newWorksheet(draft.name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  void write(Worksheet sheet) {
    hidden.forEach(sheet::hideRow);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String cell = get(row, column);
        if (cell.matches("\\d+(\\.\\d+)?")) {
          sheet.value(row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
          sheet.value(row, column, cell);
        }
      }
    }
  }

  @Override
  public String toString() {
    return name + hidden + "\n" + new String(text(), UTF_8) + "\n";
  }
}
