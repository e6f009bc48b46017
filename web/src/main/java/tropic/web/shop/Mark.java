package tropic.web.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tropic.io.Doubt;
import tropic.io.Inspection;
import tropic.io.read.Range;
import tropic.io.read.Words;

/**
 * Cells to point out in the grid.
 *
 * @param kind left-out, doubt or error
 * @param cells a range, as {@link Range} writes it
 */
public record Mark(String kind, String sheet, String cells, String text) {
  /** The forms of {@link Sheet#place}. */
  private static final Pattern IN_WORKBOOK =
      Pattern.compile("sheet \"(.*?)\", (?:cell ([A-Z]{1,3}\\d{1,7})|row (\\d{1,7}))");

  private static final Pattern IN_TEXT =
      Pattern.compile("(?:^|: )line (\\d{1,7})(?:, column (\\d{1,5}))?");

  static List<Mark> of(Inspection inspection) {
    List<String> sheets =
        Stream.concat(inspection.table().stream(), inspection.furtherTables().values().stream())
            .map(Inspection.Table::sheet)
            .toList();
    List<Mark> marks = new ArrayList<>();
    inspection
        .leftOut()
        .forEach(part -> marks.add(new Mark("left-out", part.sheet(), part.cells(), part.why())));
    for (Doubt doubt : inspection.doubts()) {
      if (!doubt.cells().isEmpty() && !sheets.isEmpty()) {
        String sheet =
            sheets.stream()
                .filter(name -> doubt.text().startsWith("Sheet " + Words.quote(name) + ": "))
                .findFirst()
                .orElse(sheets.get(0));
        marks.add(new Mark("doubt", sheet, doubt.cells(), doubt.text()));
      }
    }
    inspection.error().flatMap(error -> of(error.problem(), sheets)).ifPresent(marks::add);
    return marks;
  }

  /** An error names its place in words alone, and cuts a long name of a sheet short. */
  private static Optional<Mark> of(String problem, List<String> sheets) {
    Matcher book = IN_WORKBOOK.matcher(problem);
    Matcher text = IN_TEXT.matcher(problem);
    if (book.find()) {
      String quoted = '"' + book.group(1) + '"';
      String sheet =
          sheets.stream()
              .filter(it -> Words.quote(it).equals(quoted))
              .findFirst()
              .orElse(book.group(1));
      String corner = book.group(2) == null ? book.group(3) : book.group(2);
      return Optional.of(new Mark("error", sheet, corner + ":" + corner, problem));
    } else if (text.find()) {
      String letters =
          text.group(2) == null ? "" : Range.letters(Integer.parseInt(text.group(2)) - 1);
      String corner = letters + text.group(1);
      return Optional.of(new Mark("error", "", corner + ":" + corner, problem));
    }
    return Optional.empty();
  }
}
