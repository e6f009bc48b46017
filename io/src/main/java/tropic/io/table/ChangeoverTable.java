package tropic.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tropic.io.read.Row;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.io.table.Table.Column;
import tropic.io.write.Csv;
import tropic.model.InvalidInputException;

/**
 * A sheet of changeovers, as one row a time: the machine (empty for all), the family or job before,
 * and the one after. It is written as a matrix with a row for the one before, or in that long form.
 */
record ChangeoverTable(Column machine, Column from, Column to, Column time, boolean matrix) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:change[\\W_]?overs?|r[üu]e?stmatrix|setup[\\W_]?matrix)(?:[\\W_]*times?)?");
  private static final Pattern FROM = Pattern.compile("(?:from|before|previous)(?: family| job)?");
  private static final Pattern TO = Pattern.compile("(?:to|after|next)(?: family| job)?");

  /** By its name, or by a header that repeats its first column or says from and to. */
  static boolean isOne(Sheet sheet) {
    List<Row> rows = rowsOf(sheet);
    if (rows.size() < 2) {
      return false;
    }
    List<String> labels = rows.stream().skip(1).map(row -> row.cell(0)).sorted().toList();
    return NAME.matcher(sheet.name()).find()
        || (find(rows.get(0), FROM) >= 0 && find(rows.get(0), TO) >= 0)
        || (labels.size() > 1
            && !labels.stream().allMatch(Quantities::isQuantity)
            && labels.equals(rows.get(0).trimmed().cells().stream().skip(1).sorted().toList()));
  }

  static ChangeoverTable of(Sheet sheet, List<String> machines) {
    List<Row> rows = rowsOf(sheet);
    if (rows.size() < 2) {
      throw new InvalidInputException(
          sheet.prefix() + "There is no table of changeovers.",
          "Write the families along the top and down the left, with a row for the one before.");
    }
    Row header = rows.get(0).trimmed();
    List<Row> body = rows.subList(1, rows.size());
    int machine = find(header, Vocabulary.MACHINE_TITLE);
    int to = find(header, TO);
    boolean matrix = to < 0 || find(header, FROM) < 0;
    int from = matrix ? labelColumn(body, machine) : find(header, FROM);
    int[] times =
        IntStream.range(0, header.size())
            .filter(
                c ->
                    c != machine
                        && (matrix ? c > from && !header.cell(c).isEmpty() : c != from && c != to))
            .limit(matrix ? header.size() : 1)
            .toArray();
    check(sheet, header, body, times.length);
    int width = times.length;
    int size = body.size() * width;
    String own =
        Vocabulary.key(NAME.matcher(sheet.name()).replaceAll(" "))
            .replaceFirst("^(on|at|for) ", "");
    String named =
        machines.stream()
            .filter(name -> !own.isEmpty() && Vocabulary.key(name).equals(own))
            .findFirst()
            .orElse("");
    List<String> rowMachines = new ArrayList<>();
    for (Row each : body) {
      // A merged cell names the machine in its first row only.
      String above = rowMachines.isEmpty() ? named : rowMachines.get(rowMachines.size() - 1);
      rowMachines.add(
          machine < 0 || each.cell(machine).isEmpty() ? above : Csv.unguard(each.cell(machine)));
    }
    Unit unit = Heading.of(header.cell(matrix ? from : times[0])).unit();
    IntFunction<Row> row = i -> body.get(i / width);
    String home = sheet.place(header);
    return new ChangeoverTable(
        new Column(
            "",
            home,
            size,
            i -> rowMachines.get(i / width),
            i -> sheet.place(row.apply(i), Math.max(0, machine))),
        new Column(
            "",
            home,
            size,
            i -> Csv.unguard(row.apply(i).cell(from)),
            i -> sheet.place(row.apply(i), from)),
        new Column(
            "",
            home,
            size,
            i -> Csv.unguard(matrix ? header.cell(times[i % width]) : row.apply(i).cell(to)),
            i -> matrix ? sheet.place(header, times[i % width]) : sheet.place(row.apply(i), to)),
        new Column(
            unit == null ? "" : "changeover (" + unit + ")",
            home,
            size,
            i -> row.apply(i).cell(times[i % width]),
            i -> sheet.place(row.apply(i), times[i % width])),
        matrix);
  }

  /** In a matrix, a label in use that has a row and no column, or the reverse, is a slip. */
  void checkSquare(Predicate<String> inUse) {
    Set<String> rows =
        from.filled()
            .map(label -> label.toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> columns =
        to.filled()
            .map(label -> label.toLowerCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    for (String label : Stream.concat(rows.stream(), columns.stream()).toList()) {
      if (matrix && rows.contains(label) != columns.contains(label) && inUse.test(label)) {
        throw new InvalidInputException(
                Words.quote(label)
                    + (rows.contains(label)
                        ? " has a row and no column."
                        : " has a column and no row."),
                "Use the same labels along the top and down the left.")
            .at(from.home());
      }
    }
  }

  /** The rows from the header on: the first that is about as full as the fullest. */
  private static List<Row> rowsOf(Sheet sheet) {
    List<Row> rows = new ArrayList<>(sheet.rows());
    rows.removeIf(row -> row.cell(0).startsWith("# ") || row.cell(0).startsWith("//"));
    int most = rows.stream().mapToInt(TableFinder::fill).max().orElse(0);
    return rows.stream()
        .dropWhile(row -> TableFinder.fill(row) < most - 1 || row.trimmed().size() < 2)
        .toList();
  }

  private static int labelColumn(List<Row> body, int machine) {
    return IntStream.range(0, body.get(0).size())
        .filter(c -> c != machine && !body.get(0).cell(c).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private static void check(Sheet sheet, Row header, List<Row> body, int columns) {
    for (Row row : body) {
      if (columns == 0
          || row.trimmed().size() > header.size()
          || (!sheet.inWorkbook() && row.size() < header.size())) {
        throw new InvalidInputException(
                "The row "
                    + Words.quote(row.text())
                    + " does not fit the header "
                    + Words.quote(header.text())
                    + ".",
                "Give each row a label, then a time under each label of the header.")
            .at(sheet.place(row));
      }
    }
  }

  private static int find(Row header, Pattern title) {
    return IntStream.range(0, header.size())
        .filter(c -> Vocabulary.is(title, header.cell(c)))
        .findFirst()
        .orElse(-1);
  }
}
