package tropic.io.guess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import tropic.io.Doubt;
import tropic.io.layout.Part;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.io.table.TableCutter;

/**
 * Speaks of the sheets that look like a further table, and are not read.
 *
 * @param read the further tables that are
 */
record UnusedParts(Sheet jobs, Map<Part, Sheet> read, Options options, Notes notes) {
  /** In place of a sheet's name: the workbook has no such table. */
  static final String NONE = "none";

  /** Raises a doubt or adds a note, and says whether the sheet looks like a further table. */
  boolean report(Sheet sheet) {
    Optional<Part> named = PartSheets.byName(sheet).filter(part -> sheet.rows().size() > 1);
    Optional<Part> found = named.or(() -> PartSheets.byShape(sheet));
    if (found.isEmpty()) {
      return false;
    }
    Part part = found.get();
    boolean fits = named.isPresent() && PartSheets.fits(part, sheet);
    String text =
        "The sheet %s %s, and was left out."
            .formatted(Words.quote(sheet.name()), likeness(part, named.isPresent(), fits));
    List<String> toRead = List.of(part.sheetOption(), sheet.name());
    if (!isSettled(part, fits)) {
      notes.doubt(new Doubt(text, "", confirmation(part), toRead));
    } else if (part.isOfCalendar()) {
      notes.add(text + " To read it, use " + Words.arguments(toRead) + ".");
    }
    return true;
  }

  /** A week with no orders must not become a plan for one piece of each product. */
  void doubtEmptyOrders(List<Sheet> others) {
    if (options.sheet != null
        || options.layout != null
        || !PartSheets.byName(jobs).equals(Optional.of(Part.PRODUCTS))) {
      return;
    }
    others.stream()
        .filter(sheet -> !sheet.hidden() && sheet.rows().stream().noneMatch(TableCutter::hasNumber))
        .filter(
            sheet ->
                sheet.rows().stream()
                    .anyMatch(
                        row ->
                            row.fill() > 1
                                && row.cells().stream().anyMatch(OrderColumns::isProductTitle)))
        .findFirst()
        .ifPresent(
            sheet ->
                notes.doubt(
                    new Doubt(
                        "The products were taken as the jobs, since the sheet %s lists no orders of them. If it should, add them there."
                            .formatted(Words.quote(sheet.name())),
                        "",
                        List.of("--sheet", jobs.name()),
                        List.of())));
  }

  private String likeness(Part part, boolean named, boolean fits) {
    String kind =
        part == Part.HOURS
            ? "working hours"
            : part == Part.CLOSED ? "closures" : "a table of " + part;
    Sheet rival = read.get(part);
    if (rival != null) {
      return "looks like " + kind + ", as " + Words.quote(rival.name()) + " does";
    } else if (!named) {
      return "has the shape of " + kind + ", but not their name";
    }
    return "has the name of " + kind + (fits && part.isOfCalendar() ? "" : ", but does not fit");
  }

  /**
   * The choice of the jobs' sheet says nothing of the calendar. A saved layout does, but a sheet
   * that would be read without it may be newer than the layout.
   */
  private boolean isSettled(Part part, boolean fits) {
    if (options.partSheets.containsKey(part) || options.partFiles.containsKey(part)) {
      return true;
    } else if (options.layout != null) {
      return !part.isOfCalendar() || !fits || read.containsKey(part);
    }
    return !part.isOfCalendar() && options.sheet != null;
  }

  private List<String> confirmation(Part part) {
    Sheet own = read.get(part);
    return part.isOfCalendar()
        ? List.of(part.sheetOption(), own == null ? NONE : own.name())
        : List.of("--sheet", jobs.name());
  }
}
