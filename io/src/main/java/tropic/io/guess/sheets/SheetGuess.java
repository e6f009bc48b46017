package tropic.io.guess.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tropic.io.cells.Sheet;
import tropic.io.finding.Findings;
import tropic.io.finding.Kind;
import tropic.io.finding.Range;
import tropic.io.guess.given.Options;
import tropic.io.layout.Part;
import tropic.io.table.ChangeoverTable;
import tropic.io.text.Phrases;

/**
 * The sheets of a workbook that are read. A sheet holds changeovers only by its name or by an
 * option.
 *
 * @param jobs the one with the jobs
 * @param parts those of the further tables
 * @param others the visible ones that are left out, the likeliest to hold jobs first
 */
public record SheetGuess(
    Sheet jobs,
    List<Sheet> changeovers,
    Map<Part, Sheet> parts,
    List<Sheet> others,
    Options options) {
  /** In place of a sheet's name: the workbook has no such table. */
  public static final String NONE = "none";

  /** Notes seldom have so many rows of numbers. */
  public static final int FEWEST_ROWS = 3;

  /** Of a workbook's many sheets, only so many are tried. */
  private static final int MOST_TRIED = 20;

  /** So many rows show what a table is. */
  public static final int SAMPLE = 2_000;

  /** What a sheet gives when it is tried as the table of jobs, from the worst on. */
  public enum Merit {
    NONE,
    /** Some numbers that could be times. */
    NUMBERS,
    SHOP,
    /** Orders with no times. They rank as a shop, unless another sheet has their operations. */
    ORDERS,
    /** Operations under the titles of orders and machines. They rank as a shop. */
    OPERATIONS;

    boolean isShop() {
      return compareTo(SHOP) >= 0;
    }

    private Merit among(Collection<Merit> all) {
      return this == ORDERS && all.contains(OPERATIONS) ? NUMBERS : isShop() ? SHOP : this;
    }
  }

  /** Picks the sheets, and names the others. */
  public static SheetGuess of(
      List<Sheet> all, Options asked, Function<Sheet, Merit> trial, Findings findings) {
    Options options = asked.forWorkbook();
    List<Sheet> changeovers = new ArrayList<>();
    options.changeoverSheets.forEach(
        name -> changeovers.add(named(all, name, "--changeovers-sheet")));
    if (changeovers.isEmpty() && !options.isComplete() && options.changeovers == null) {
      shown(all)
          .filter(it -> it.rows().size() > 1 && it.isCalledChangeovers())
          .forEach(changeovers::add);
    }
    Map<Part, Sheet> parts = askedParts(all, options);
    Optional<Sheet> picked =
        Optional.ofNullable(options.sheet).map(name -> named(all, name, "--sheet"));
    List<Sheet> rest =
        options.isComplete()
            ? without(all, parts.values())
            : findParts(all, picked, parts, trial, options);
    Map<String, Merit> merits = new HashMap<>();
    List<Sheet> tables =
        shown(rest).filter(it -> it.rowsOfNumbers(1) > 0).limit(MOST_TRIED).toList();
    if (picked.isEmpty()
        && tables.size() > 1
        && !parts.containsKey(Part.PRODUCTS)
        && !options.partFiles.containsKey(Part.PRODUCTS)) {
      tables.forEach(it -> merits.put(it.name(), trial.apply(it)));
    }
    Comparator<Sheet> byMerit =
        Comparator.comparing(
            it -> merits.getOrDefault(it.name(), Merit.NONE).among(merits.values()));
    Sheet jobs = picked.orElseGet(() -> firstTable(rest, changeovers, byMerit));
    changeovers.removeIf(sheet -> sheet.name().equals(jobs.name()));
    List<Sheet> read =
        Stream.of(List.of(jobs), changeovers, parts.values()).flatMap(Collection::stream).toList();
    List<Sheet> others = leaveOutOthers(all, read, findings);
    if (others.isEmpty() && !parts.isEmpty()) {
      findings.note(
          Kind.SHEET,
          "Read the jobs from the sheet %q, with: %s.",
          jobs,
          List.copyOf(parts.values()));
    }
    parts.replaceAll((part, sheet) -> sheet.as(part));
    return new SheetGuess(
        jobs, changeovers, parts, shown(others).sorted(byMerit.reversed()).toList(), options);
  }

  private static Map<Part, Sheet> askedParts(List<Sheet> all, Options options) {
    Map<Part, Sheet> parts = new EnumMap<>(Part.class);
    for (Map.Entry<Part, String> asked : new TreeMap<>(options.partSheets).entrySet()) {
      String name = asked.getValue();
      boolean none =
          name.equals(NONE) && all.stream().noneMatch(it -> it.name().equalsIgnoreCase(name));
      if (!name.isEmpty() && !none && !options.partFiles.containsKey(asked.getKey())) {
        parts.put(asked.getKey(), named(all, name, asked.getKey().sheetOption()));
      }
    }
    return parts;
  }

  /**
   * Adds the further tables that their names show, and returns the sheets that may hold the jobs.
   */
  private static List<Sheet> findParts(
      List<Sheet> all,
      Optional<Sheet> picked,
      Map<Part, Sheet> parts,
      Function<Sheet, Merit> trial,
      Options options) {
    List<Sheet> free = without(all, parts.values());
    Map<Part, Sheet> found = new EnumMap<>(Part.class);
    for (Sheet sheet : shown(without(free, picked.stream().toList())).toList()) {
      Part.bySheetName(sheet.name())
          .filter(part -> !options.names(part) && PartSheets.fits(part, sheet))
          .ifPresent(part -> found.putIfAbsent(part, sheet));
    }
    List<Sheet> tried = shown(without(free, found.values())).limit(MOST_TRIED).toList();
    if (!found.containsKey(Part.PRODUCTS) && !options.names(Part.PRODUCTS) && picked.isEmpty()) {
      tried.stream()
          .filter(
              it ->
                  tried.stream()
                      .anyMatch(
                          other ->
                              !other.name().equals(it.name())
                                  && PartSheets.suppliesAll(it, other.first(SAMPLE), options)))
          .filter(it -> trial.apply(it).isShop())
          .findFirst()
          .ifPresent(it -> found.put(Part.PRODUCTS, it));
    }
    Sheet products = found.get(Part.PRODUCTS);
    Predicate<Sheet> orders =
        it -> products != null && PartSheets.ordersFrom(it, products, options);
    if (picked.map(Stream::of).orElse(shown(without(free, found.values()))).noneMatch(orders)) {
      found.remove(Part.PRODUCTS);
    }
    List<Sheet> rest = without(free, found.values());
    if (found.containsKey(Part.PRODUCTS)) {
      rest = rest.stream().filter(orders).toList();
    } else if (picked.isEmpty()
        && parts.isEmpty()
        && shown(rest).allMatch(it -> it.rowsOfNumbers(1) == 0)) {
      return free; // the only table holds the jobs, whatever it is called
    }
    parts.putAll(found);
    return rest;
  }

  /** The sheet of a file that holds one further table. */
  public static Sheet ofPart(Part part, List<Sheet> all, Options options, Findings findings) {
    Sheet sheet =
        Optional.ofNullable(options.partSheets.get(part))
            .map(asked -> named(all, asked, part.sheetOption()))
            .or(
                () ->
                    all.stream()
                        .filter(it -> Part.bySheetName(it.name()).orElse(null) == part)
                        .findFirst())
            .orElseGet(() -> firstTable(all, List.of(), Comparator.comparing(Sheet::hidden)));
    leaveOutOthers(all, List.of(sheet), findings);
    return sheet.as(part);
  }

  /** The sheets of a file of changeovers: those that look like one, or else the first. */
  public static List<Sheet> ofChangeovers(List<Sheet> all, Findings findings) {
    List<Sheet> known = shown(all).filter(SheetGuess::mayBeChangeovers).toList();
    List<Sheet> read = known.isEmpty() ? shown(all).limit(1).toList() : known;
    leaveOutOthers(all, read, findings);
    return read;
  }

  private static List<Sheet> leaveOutOthers(List<Sheet> all, List<Sheet> read, Findings findings) {
    List<Sheet> others = without(all, read).stream().filter(it -> !it.rows().isEmpty()).toList();
    others.forEach(
        it ->
            findings.record(
                it.name(), Range.ALL, it.hidden() ? "a hidden sheet" : "another sheet"));
    if (!others.isEmpty() && !read.isEmpty()) {
      String file = read.get(0).file();
      findings.note(
          Kind.SHEET,
          "%sRead the sheet%s %s, and left out: %s.",
          file.isEmpty() ? "" : file + ": ",
          read.size() > 1 ? "s" : "",
          read.stream().map(it -> Phrases.quote(it.name())).collect(Collectors.joining(", ")),
          others.stream()
              .map(it -> it + (it.hidden() ? " (hidden)" : ""))
              .collect(Collectors.joining(", ")));
    }
    return others;
  }

  /** Of the best visible sheets, the first with a few rows of numbers, or else the fullest. */
  private static Sheet firstTable(
      List<Sheet> all, List<Sheet> changeovers, Comparator<Sheet> byMerit) {
    List<Sheet> plans =
        shown(without(all, changeovers))
            .filter(it -> !mayBeChangeovers(it) && it.rowsOfNumbers(1) > 0)
            .toList();
    return (plans.isEmpty() ? shown(all) : plans.stream())
        .max(byMerit.thenComparingLong(it -> it.rowsOfNumbers(FEWEST_ROWS)))
        .orElseThrow(
            () ->
                Kind.SHEET
                    .error("The workbook has no visible sheet.")
                    .mend("Name a hidden one with {--sheet}: %s.", all));
  }

  private static boolean mayBeChangeovers(Sheet sheet) {
    return sheet.isCalledChangeovers() || ChangeoverTable.isShaped(sheet);
  }

  /** By name, or by number among the visible ones. */
  private static Sheet named(List<Sheet> all, String asked, String option) {
    Stream<Sheet> numbered =
        asked.matches("[1-9]\\d{0,8}")
            ? shown(all).skip(Long.parseLong(asked) - 1)
            : Stream.empty();
    return Stream.concat(all.stream().filter(it -> it.name().equalsIgnoreCase(asked)), numbered)
        .findFirst()
        .orElseThrow(
            () ->
                Kind.SHEET
                    .error("There is no sheet %q.", asked)
                    .mend("Pick one with {--%s}: %s.", option.substring(2), all));
  }

  private static Stream<Sheet> shown(List<Sheet> all) {
    return all.stream().filter(sheet -> !sheet.hidden());
  }

  private static List<Sheet> without(List<Sheet> all, Collection<Sheet> taken) {
    Set<String> names = taken.stream().map(Sheet::name).collect(Collectors.toSet());
    return all.stream().filter(sheet -> !names.contains(sheet.name())).toList();
  }
}
