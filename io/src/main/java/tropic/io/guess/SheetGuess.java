package tropic.io.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.io.Doubt;
import tropic.io.layout.Part;
import tropic.io.layout.TableLayout;
import tropic.io.read.Notes;
import tropic.io.read.Options;
import tropic.io.read.Range;
import tropic.io.read.Row;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.io.table.ChangeoverTable;
import tropic.io.table.TableCutter;
import tropic.model.InvalidInputException;

/**
 * The sheets of a workbook that are read. A sheet holds changeovers only by its name or by an
 * option.
 *
 * @param jobs the one with the jobs
 * @param parts those of the further tables
 */
public record SheetGuess(Sheet jobs, List<Sheet> changeovers, Map<Part, Sheet> parts) {
  /** Notes seldom have so many rows of numbers. */
  private static final int FEWEST_ROWS = 3;

  /** Picks the sheets, and names the others. */
  public static SheetGuess of(List<Sheet> all, Options options, Notes notes) {
    TableLayout saved = options.layout;
    String asked =
        options.sheet != null
            ? options.sheet
            : saved == null || saved.sheet().isEmpty() ? null : saved.sheet();
    List<String> given =
        options.changeoverSheets.isEmpty() && saved != null
            ? saved.changeoverSheets()
            : options.changeoverSheets;
    List<Sheet> changeovers = new ArrayList<>();
    given.forEach(name -> changeovers.add(named(all, name, "--changeovers-sheet")));
    if (given.isEmpty() && saved == null && options.changeovers == null) {
      all.stream()
          .filter(
              sheet -> !sheet.hidden() && !sheet.rows().isEmpty() && ChangeoverTable.isNamed(sheet))
          .forEach(changeovers::add);
    }
    Map<Part, Sheet> parts = askedParts(all, options);
    Sheet picked = asked == null ? null : named(all, asked, "--sheet");
    Sheet jobs =
        saved == null
            ? findParts(all, picked, changeovers, parts, options)
            : picked != null ? picked : firstTable(without(all, parts.values()), changeovers);
    changeovers.removeIf(sheet -> sheet.name().equals(jobs.name()));

    List<Sheet> others =
        leaveOutOthers(
            all,
            Stream.of(List.of(jobs), changeovers, parts.values())
                .flatMap(Collection::stream)
                .toList(),
            notes);
    if (others.isEmpty() && !parts.isEmpty()) {
      notes.add(
          "Read the jobs from the sheet "
              + Words.quote(jobs.name())
              + ", with: "
              + names(List.copyOf(parts.values()))
              + ".");
    }
    parts.replaceAll((part, sheet) -> sheet.as(part));

    UnusedParts unused = new UnusedParts(jobs, parts, options, notes);
    unused.doubtEmptyOrders(others);
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : others) {
      if (!sheet.hidden() && !unused.report(sheet) && rowsOfNumbers(sheet) > 0) {
        tables.add(sheet);
      }
    }
    Optional<Sheet> square = tables.stream().filter(ChangeoverTable::isShaped).findFirst();
    if (asked == null
        && square.isPresent()
        && changeovers.isEmpty()
        && options.changeovers == null) {
      doubt(
          "has the shape of changeovers, but not their name",
          square.get(),
          "--changeovers-sheet",
          jobs,
          notes);
    } else if (square.isPresent()) {
      notes.add(
          "If the sheet "
              + Words.quote(square.get().name())
              + " holds changeovers, name it with --changeovers-sheet.");
    }
    tables.stream()
        .filter(
            sheet ->
                asked == null
                    && !ChangeoverTable.isShaped(sheet)
                    && (rowsOfNumbers(sheet) >= Math.min(FEWEST_ROWS, rowsOfNumbers(jobs))
                        || haveSameTitles(sheet, jobs)))
        .findFirst()
        .ifPresent(sheet -> doubt("holds a table too", sheet, "--sheet", jobs, notes));
    return new SheetGuess(jobs, changeovers, parts);
  }

  /** The sheets that the options or a saved layout name. */
  private static Map<Part, Sheet> askedParts(List<Sheet> all, Options options) {
    Map<Part, String> names = new EnumMap<>(Part.class);
    if (options.layout != null) {
      options.layout.parts().forEach((part, layout) -> names.put(part, layout.sheet()));
    }
    names.putAll(options.partSheets);
    Map<Part, Sheet> parts = new EnumMap<>(Part.class);
    names.forEach(
        (part, name) -> {
          boolean none =
              name.equals(UnusedParts.NONE)
                  && all.stream().noneMatch(sheet -> sheet.name().equalsIgnoreCase(name));
          if (!name.isEmpty() && !none && !options.partFiles.containsKey(part)) {
            parts.put(part, named(all, name, part.sheetOption()));
          }
        });
    return parts;
  }

  /** Adds the further tables that their names show, and returns the sheet of the jobs. */
  private static Sheet findParts(
      List<Sheet> all,
      @Nullable Sheet picked,
      List<Sheet> changeovers,
      Map<Part, Sheet> parts,
      Options options) {
    List<Sheet> free = without(all, parts.values());
    Map<Part, Sheet> found = new EnumMap<>(Part.class);
    for (Sheet sheet : free) {
      PartSheets.byName(sheet)
          .filter(part -> !sheet.hidden() && !sheet.equals(picked) && PartSheets.fits(part, sheet))
          .filter(
              part -> !options.partSheets.containsKey(part) && !options.partFiles.containsKey(part))
          .ifPresent(part -> found.putIfAbsent(part, sheet));
    }
    Sheet products = found.get(Part.PRODUCTS);
    if (products != null
        && (picked != null
                ? Stream.of(picked)
                : without(free, found.values()).stream().filter(sheet -> !sheet.hidden()))
            .noneMatch(sheet -> PartSheets.ordersFrom(sheet, products, options))) {
      found.remove(Part.PRODUCTS);
    }
    List<Sheet> rest = without(free, found.values());
    if (found.containsKey(Part.PRODUCTS) && products != null) {
      rest =
          rest.stream().filter(sheet -> PartSheets.ordersFrom(sheet, products, options)).toList();
    } else if (picked == null
        && rest.stream().noneMatch(sheet -> !sheet.hidden() && rowsOfNumbers(sheet) > 0)
        && parts.isEmpty()) {
      return firstTable(free, changeovers); // the only table holds the jobs, whatever it is called
    }
    parts.putAll(found);
    return picked != null ? picked : firstTable(rest, changeovers);
  }

  private static List<Sheet> without(List<Sheet> all, Collection<Sheet> taken) {
    Set<String> names = taken.stream().map(Sheet::name).collect(Collectors.toSet());
    return all.stream().filter(sheet -> !names.contains(sheet.name())).toList();
  }

  /** The sheet of a file that holds one further table. */
  public static Sheet ofPart(Part part, List<Sheet> all, Options options, Notes notes) {
    String asked = options.partSheets.get(part);
    Sheet sheet =
        asked != null
            ? named(all, asked, part.sheetOption())
            : all.stream()
                .filter(each -> PartSheets.byName(each).equals(Optional.of(part)))
                .findFirst()
                .orElseGet(() -> firstTable(all, List.of()));
    leaveOutOthers(all, List.of(sheet), notes);
    return sheet.as(part);
  }

  /** The sheets of a file of changeovers: those that look like one, or else the first. */
  public static List<Sheet> ofChangeovers(List<Sheet> all, Notes notes) {
    List<Sheet> shown = all.stream().filter(sheet -> !sheet.hidden()).toList();
    List<Sheet> known =
        shown.stream()
            .filter(sheet -> ChangeoverTable.isNamed(sheet) || ChangeoverTable.isShaped(sheet))
            .toList();
    List<Sheet> read = known.isEmpty() ? shown.stream().limit(1).toList() : known;
    leaveOutOthers(all, read, notes);
    return read;
  }

  private static List<Sheet> leaveOutOthers(List<Sheet> all, List<Sheet> read, Notes notes) {
    List<Sheet> others =
        without(all, read).stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    others.forEach(
        sheet ->
            notes.record(sheet, Range.ALL, sheet.hidden() ? "a hidden sheet" : Notes.OTHER_SHEET));
    if (!others.isEmpty() && !read.isEmpty()) {
      notes.add(
          "%sRead the sheet%s %s, and left out: %s."
              .formatted(
                  read.get(0).prefix().replaceFirst(", $", ": "),
                  read.size() > 1 ? "s" : "",
                  read.stream()
                      .map(sheet -> Words.quote(sheet.name()))
                      .collect(Collectors.joining(", ")),
                  others.stream()
                      .map(sheet -> sheet.name() + (sheet.hidden() ? " (hidden)" : ""))
                      .collect(Collectors.joining(", "))));
    }
    return others;
  }

  private static void doubt(String oddity, Sheet sheet, String option, Sheet jobs, Notes notes) {
    notes.doubt(
        new Doubt(
            "The sheet " + Words.quote(sheet.name()) + " " + oddity + ", and was left out.",
            "",
            List.of("--sheet", jobs.name()),
            List.of(option, sheet.name())));
  }

  /** The first visible sheet with a few rows of numbers, or else the fullest. */
  private static Sheet firstTable(List<Sheet> all, List<Sheet> changeovers) {
    List<Sheet> shown = all.stream().filter(sheet -> !sheet.hidden()).toList();
    List<Sheet> plans =
        shown.stream()
            .filter(
                sheet ->
                    !changeovers.contains(sheet)
                        && !ChangeoverTable.isNamed(sheet)
                        && !ChangeoverTable.isShaped(sheet)
                        && rowsOfNumbers(sheet) > 0)
            .toList();
    List<Sheet> sheets = plans.isEmpty() ? shown : plans;
    long most = sheets.stream().mapToLong(SheetGuess::rowsOfNumbers).max().orElse(0);
    return sheets.stream()
        .filter(sheet -> rowsOfNumbers(sheet) == most)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The workbook has no visible sheet.",
                    "Name a hidden one with --sheet: " + names(all) + "."));
  }

  private static boolean haveSameTitles(Sheet one, Sheet other) {
    Optional<String> titles = FrameGuess.titlesOfList(one.rows()).map(Row::text);
    return titles.isPresent()
        && titles.equals(FrameGuess.titlesOfList(other.rows()).map(Row::text));
  }

  /** Counted no further than {@link #FEWEST_ROWS}. */
  private static long rowsOfNumbers(Sheet sheet) {
    return sheet.rows().stream().filter(TableCutter::hasNumber).limit(FEWEST_ROWS).count();
  }

  /** By name, or by number among the visible ones. */
  private static Sheet named(List<Sheet> all, String asked, String option) {
    List<Sheet> shown = all.stream().filter(sheet -> !sheet.hidden()).toList();
    return Stream.concat(
            all.stream().filter(sheet -> sheet.name().equalsIgnoreCase(asked)),
            IntStream.range(0, shown.size())
                .filter(i -> asked.equals(String.valueOf(i + 1)))
                .mapToObj(shown::get))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no sheet " + Words.quote(asked) + ".",
                    "Pick one with " + option + ": " + names(all) + "."));
  }

  private static String names(List<Sheet> sheets) {
    return Words.some(sheets.stream().map(Sheet::name).toList());
  }
}
