package tropic.io.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tropic.io.cells.Row;
import tropic.io.cells.Sheet;
import tropic.io.finding.Kind;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.frame.FrameGuess;
import tropic.io.guess.given.Options;
import tropic.io.guess.sheets.PartSheets;
import tropic.io.guess.sheets.SheetGuess;
import tropic.io.layout.Part;
import tropic.io.table.ChangeoverTable;
import tropic.io.words.Term;

/** Doubts about the sheets of a workbook that are left out. */
final class SheetRules {
  private static final int MOST_OFFERED = 6;

  private SheetRules() {}

  /** A week with no orders must not become a plan for one piece of each product. */
  static void noOrders(SheetGuess book, Doubts doubts) {
    if (book.options().sheet == null
        && Part.bySheetName(book.jobs().name()).orElse(null) == Part.PRODUCTS) {
      Predicate<Row> titles =
          row -> row.fill() > 1 && row.cells().stream().anyMatch(Term.PRODUCT_TITLE::names);
      for (Sheet sheet :
          first(
              book.others(),
              it -> it.rowsOfNumbers(1) == 0 && it.rows().stream().anyMatch(titles))) {
        doubts
            .say(
                "The products were taken as the jobs, since the sheet %q lists no orders of them. If it should, add them there.",
                sheet)
            .about(sheet, asRead(book));
      }
    }
  }

  /** Sheets that look like a further table. */
  static void unreadTable(SheetGuess book, Doubts doubts) {
    for (Sheet sheet : book.others()) {
      Optional<Part> named = byName(sheet);
      named
          .or(() -> PartSheets.byShape(sheet))
          .ifPresent(part -> unread(book, sheet, part, named.isPresent(), doubts));
    }
  }

  private static void unread(
      SheetGuess book, Sheet sheet, Part part, boolean named, Doubts doubts) {
    boolean fits = named && PartSheets.fits(part, sheet);
    Sheet rival = book.parts().get(part);
    String kind =
        part == Part.HOURS
            ? "working hours"
            : part == Part.CLOSED
                ? "closures"
                : part == Part.EXTRA ? "extra hours" : "a table of " + part;
    Text likeness =
        rival != null
            ? Text.of("looks like %s, as %q does", kind, rival)
            : named
                ? Text.of(
                    "has the name of %s%s",
                    kind, fits && part.isOfCalendar() ? "" : ", but does not fit")
                : Text.of("has the shape of %s, but not their name", kind);
    Text text = Text.of("The sheet %q %s, and was left out.", sheet, likeness);
    Remedy toRead = Remedy.of(part.sheetOption(), sheet);
    Options options = book.options();
    // The choice of the jobs' sheet says nothing of the calendar. A saved layout does, but a sheet
    // that would be read without it may be newer than the layout.
    boolean settled =
        options.names(part)
            || (options.isComplete()
                ? !(part.isOfCalendar() && fits)
                : !part.isOfCalendar() && options.sheet != null);
    if (!settled) {
      Remedy own = Remedy.of(part.sheetOption(), rival == null ? SheetGuess.NONE : rival);
      doubts.say("%s", text).about(sheet, part.isOfCalendar() ? own : asRead(book), toRead);
    } else if (part.isOfCalendar()) {
      doubts.findings().note(Kind.SHEET, "%s To read it, use %s.", text, toRead, sheet);
    }
  }

  /** ERP systems export the orders in one sheet, and their operations in another. */
  static void unreadOrders(SheetGuess book, Doubts doubts) {
    Options options = book.options();
    if (options.sheet == null
        && !options.names(Part.DETAILS)
        && !book.parts().containsKey(Part.DETAILS)) {
      for (Sheet sheet :
          first(
              book.others(),
              it -> byName(it).isEmpty() && PartSheets.describes(it, book.jobs(), options))) {
        doubts
            .say(
                "The sheet %q has quantities or due dates for the same jobs, and was left out.",
                sheet)
            .about(
                sheet,
                asRead(book),
                asRead(book).and(Remedy.of(Part.DETAILS.sheetOption(), sheet)));
      }
    }
  }

  static void unreadChangeovers(SheetGuess book, Doubts doubts) {
    for (Sheet sheet : first(tables(book), ChangeoverTable::isShaped)) {
      if (book.options().sheet == null
          && book.changeovers().isEmpty()
          && book.options().changeovers == null) {
        doubts
            .say(
                "The sheet %q has the shape of changeovers, but not their name, and was left out.",
                sheet)
            .about(sheet, asRead(book), Remedy.of("--changeovers-sheet", sheet));
      } else {
        doubts
            .findings()
            .note(
                Kind.SHEET,
                "If the sheet %q holds changeovers, name it with {--changeovers-sheet}.",
                sheet);
      }
    }
  }

  static void unreadEfficiencies(SheetGuess book, Doubts doubts) {
    Predicate<Sheet> titled =
        it ->
            FrameGuess.titlesOfList(it.rows()).stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(Term.EFFICIENCY_ROW::names);
    for (Sheet sheet :
        first(book.others(), it -> book.options().sheet == null && titled.test(it))) {
      doubts
          .say(
              "The sheet %q has efficiencies, and was left out. If they should count, put them under the machines' times, in a row called Efficiency.",
              sheet)
          .about(sheet, asRead(book));
    }
  }

  /** Job shops come as two like tables: each job's machines step by step, and its times. */
  static void routesBesideTimes(SheetGuess book, Doubts doubts) {
    List<Sheet> all = Stream.concat(Stream.of(book.jobs()), book.others().stream()).toList();
    for (Sheet routes :
        first(
            all,
            it ->
                book.options().sheet == null
                    && Term.ROUTES_SHEET.names(it.name())
                    && titles(it).isPresent())) {
      for (Sheet times :
          first(all, it -> !it.name().equals(routes.name()) && titles(it).equals(titles(routes)))) {
        doubts
            .say(
                "The sheet %q seems to give each job a route of its own, for the times in %q. That is a job shop, which Tropic does not model.",
                routes, times)
            .about(routes, asRead(book));
      }
    }
  }

  /** The likeliest is offered first. */
  static void otherSheet(SheetGuess book, Doubts doubts) {
    List<Sheet> rivals =
        tables(book).stream()
            .filter(
                it ->
                    isRival(it, book.jobs())
                        && !PartSheets.describes(it, book.jobs(), book.options()))
            .toList();
    if (book.options().sheet == null && !rivals.isEmpty()) {
      Text more = Text.NONE;
      for (Sheet sheet : rivals.subList(1, Math.min(MOST_OFFERED, rivals.size()))) {
        more = more.plus(" So does %q: %s.", sheet, Remedy.of("--sheet", sheet));
      }
      Sheet sheet = rivals.get(0);
      doubts
          .say("The sheet %q holds a table too, and was left out.%s", sheet, more)
          .about(sheet, asRead(book), Remedy.of("--sheet", sheet));
    }
  }

  private static boolean isRival(Sheet sheet, Sheet jobs) {
    boolean asLong =
        sheet.rowsOfNumbers(SheetGuess.FEWEST_ROWS) >= jobs.rowsOfNumbers(SheetGuess.FEWEST_ROWS);
    return !ChangeoverTable.isShaped(sheet)
        && (asLong || (titles(sheet).isPresent() && titles(sheet).equals(titles(jobs))));
  }

  /** Those with numbers that look like no further table. */
  private static List<Sheet> tables(SheetGuess book) {
    return book.others().stream()
        .filter(
            it ->
                byName(it).isEmpty() && PartSheets.byShape(it).isEmpty() && it.rowsOfNumbers(1) > 0)
        .toList();
  }

  private static Optional<Part> byName(Sheet sheet) {
    return Part.bySheetName(sheet.name()).filter(part -> sheet.rows().size() > 1);
  }

  private static Optional<String> titles(Sheet sheet) {
    return FrameGuess.titlesOfList(sheet.rows()).map(Row::text);
  }

  private static List<Sheet> first(List<Sheet> sheets, Predicate<Sheet> test) {
    return sheets.stream().filter(test).limit(1).toList();
  }

  private static Remedy asRead(SheetGuess book) {
    return Remedy.of("--sheet", book.jobs());
  }
}
