package tropic.io.table;

import static tropic.io.table.TableFinder.fill;
import static tropic.io.table.TableFinder.hasNumber;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tropic.io.read.Row;
import tropic.io.table.Heading.Role;

/** Finds a table's header, which may have a row of groups above it and one of units below. */
final class Header {
  /** The header is looked for in this many rows. */
  private static final int TOP = 50;

  private Header() {}

  /**
   * The index of the fullest row of titles above the first full row of numbers, or -1.
   *
   * @param usualFill how many cells a row of the table fills
   */
  static int find(List<Row> rows, int usualFill) {
    int best = -1;
    for (int i = 0; i < Math.min(TOP, rows.size() - 1); i++) {
      Row row = rows.get(i);
      boolean titles = hasNumber(row) ? isNumbered(row) : !isUnits(row);
      boolean wins = isWide(row, usualFill) && (best < 0 || beats(row, rows.get(best)));
      if (titles && (wins || (best >= 0 && fillsGaps(row, rows.get(best))))) {
        best = i;
      } else if (hasNumber(row)
          && fill(row) >= usualFill
          && (best >= 0 || (fill(row) > 2 && !hasPlainHeaderBelow(rows, i)))) {
        break;
      }
    }
    return best;
  }

  /** Whether the first row of numbers holds details, such as "Week, 12, Line, 3". */
  private static boolean hasPlainHeaderBelow(List<Row> rows, int at) {
    return rows.stream().skip(at).limit(10).anyMatch(row -> !hasNumber(row) && isPlain(row));
  }

  private static boolean isPlain(Row row) {
    return fill(row) > 1 && row.cells().stream().anyMatch(cell -> Roles.nameRank(cell) == 0);
  }

  /** Whether a row of text names the columns under the merged cells of the row above. */
  private static boolean fillsGaps(Row row, Row above) {
    return row.number() == above.number() + 1
        && !hasNumber(row)
        && IntStream.range(0, row.size())
            .anyMatch(i -> above.cell(i).isEmpty() && !row.cell(i).isEmpty());
  }

  private static boolean isWide(Row row, int usualFill) {
    return fill(row) > 1
        ? 2 * fill(row) > usualFill
        : usualFill == 1 || (usualFill == 2 && row.cell(0).isEmpty());
  }

  /** Of equals the lower wins, but a row of bad times must not displace a plain header. */
  private static boolean beats(Row row, Row best) {
    boolean plain = isPlain(best);
    return !(hasNumber(row) && row.number() == best.number() + 1 && row.cell(0).isEmpty() && plain)
        && (fill(row) > fill(best) || (fill(row) == fill(best) && !hasNumber(row) && !plain));
  }

  /** Such as "Job, 1, 2, 3" or ", 1, 2, 3": numbers as names, after a corner that shows it. */
  private static boolean isNumbered(Row row) {
    List<String> cells = row.trimmed().cells().stream().dropWhile(String::isEmpty).toList();
    String corner = Vocabulary.key(cells.get(0));
    boolean named =
        Roles.nameRank(corner) < 3
            || Vocabulary.is(Vocabulary.STEP_TITLE, corner)
            || Vocabulary.is(Vocabulary.MACHINE_TITLE, corner)
            || corner.matches("(jobs?|machines?) (jobs?|machines?)");
    int first = cells.get(0).equals("0") ? 0 : 1;
    boolean counting =
        IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
    return named || (counting && row.cell(0).isEmpty() && cells.size() > 1);
  }

  /** The header's cells, completed from the groups above if cells stand in columns. */
  static List<String> titles(List<Row> rows, int at, boolean inColumns) {
    Row header = rows.get(at);
    List<String> titles = new ArrayList<>(header.cells());
    if (at == 0 || !inColumns || rows.get(at - 1).number() != header.number() - 1) {
      return titles;
    }
    Row above = rows.get(at - 1).trimmed();
    boolean groups = fill(above) > 1 || above.size() > 1;
    String group = "";
    for (int i = 0; groups && i < Math.max(header.size(), above.size()); i++) {
      group = above.cell(i).isEmpty() ? group : above.cell(i);
      String title = header.cell(i);
      if (i == titles.size()) {
        titles.add(above.cell(i));
      } else if (title.isEmpty()) {
        titles.set(i, above.cell(i));
      } else {
        titles.set(i, under(group, title, Collections.frequency(header.cells(), title) > 1));
      }
    }
    return titles;
  }

  /** A title with what the group above it adds. */
  private static String under(String group, String title, boolean repeated) {
    Heading above = Heading.of(group);
    Heading own = Heading.of(title);
    if (isBareRole(title) && repeated) {
      return group + " " + title; // a machine over "Setup" and "Processing"
    } else if (own.role() != Role.UNKNOWN
        || Vocabulary.is(Vocabulary.NO_MACHINE, title)
        || Roles.nameRank(title) < 3) {
      return title;
    } else if (isBareRole(group) && above.role() != Role.PROCESSING) {
      return title + " " + group; // "Setup" over the machines
    }
    return above.unit() == null || own.unit() != null ? title : title + " (" + above.unit() + ")";
  }

  private static boolean isBareRole(String title) {
    Heading heading = Heading.of(title);
    return heading.role().perMachine && heading.subject().isEmpty();
  }

  static boolean isUnits(Row row) {
    return row.cells().stream()
        .allMatch(
            cell ->
                Vocabulary.isBlank(cell)
                    || Unit.named(cell) != null
                    || cell.matches("(?i)units?|kg|pcs|[:-]+"));
  }

  static void addUnits(List<String> titles, Row units) {
    for (int i = 0; i < titles.size(); i++) {
      Unit unit = Unit.named(units.cell(i));
      if (unit != null && Heading.of(titles.get(i)).unit() == null) {
        titles.set(i, titles.get(i) + " (" + unit + ")");
      }
    }
  }
}
