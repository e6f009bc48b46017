package tropic.io.reader;

import java.util.List;
import java.util.Map;
import java.util.Set;
import tropic.io.cells.Sheet;
import tropic.io.finding.Findings;
import tropic.io.finding.Kind;
import tropic.io.finding.ReadingError;
import tropic.io.guess.Draft;
import tropic.io.guess.evidence.Hint;
import tropic.io.guess.frame.FrameGuess;
import tropic.io.guess.given.Options;
import tropic.io.guess.shape.Pairing;
import tropic.io.guess.sheets.PartSheets;
import tropic.io.guess.sheets.SheetGuess;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.table.Column;
import tropic.io.table.ShopTables;
import tropic.io.words.Term;
import tropic.io.words.Vocabulary.NameRank;
import tropic.model.InvalidInputException;

/** Tries a sheet as the table of jobs, so that a workbook's sheets can be ranked. */
final class SheetMerit {

  private SheetMerit() {}

  static SheetGuess.Merit of(Sheet sheet, Options options) {
    if (Part.bySheetName(sheet.name()).filter(Part::isOfCalendar).isPresent()) {
      return SheetGuess.Merit.NONE;
    }
    ShopTables tables =
        new ShopTables(Map.of(Part.JOBS, sheet.first(SheetGuess.SAMPLE)), List.of());
    Findings unused = new Findings();
    try {
      Options own = options.forTable(tables, Part.JOBS, unused);
      Draft draft =
          Draft.timed(
              FrameGuess.of(tables.sheet(Part.JOBS), own, true, unused), Set.of(Part.JOBS), unused);
      if (!draft.columns().table.hasHeader() && sheet.rows().size() < SheetGuess.FEWEST_ROWS) {
        return SheetGuess.Merit.NONE; // a few settings
      } else if (!showsShop(draft)) {
        return SheetGuess.Merit.NUMBERS;
      }
      boolean ofOrders =
          draft
              .shaping()
              .operations()
              .filter(it -> it.job().heading().headsNames(NameRank.ORDER))
              .isPresent();
      return ofOrders ? SheetGuess.Merit.OPERATIONS : SheetGuess.Merit.SHOP;
    } catch (InvalidInputException e) {
      // A table with a fault is still the one that the user must hear of.
      Kind kind = ReadingError.of(e).finding().kind();
      boolean orders =
          FrameGuess.glance(sheet, options).filter(PartSheets::listsOrders).isPresent();
      if (kind == Kind.TIMES) {
        return orders ? SheetGuess.Merit.ORDERS : SheetGuess.Merit.NONE;
      }
      return kind == Kind.TABLE || kind == Kind.OPTION
          ? SheetGuess.Merit.NONE
          : SheetGuess.Merit.SHOP;
    }
  }

  /** Whether titles show both its jobs and its times. */
  private static boolean showsShop(Draft draft) {
    List<Column> times = draft.columns().times();
    boolean timed = draft.presumedMachines().size() < times.size();
    if (draft.isOfOperations()) {
      return draft.shaping().pairing().stream().allMatch(Pairing::titled);
    } else if (draft.shaping().shape().isTurned()) {
      // A list of machines has a few figures for each, and no jobs.
      return draft.columns().table.size() >= times.size()
          || draft.columns().having(Role.NAME).stream()
              .anyMatch(c -> c.any(Term.NUMBERED_JOB::names));
    }
    boolean named =
        draft.columns().having(Role.NAME).stream()
            .anyMatch(c -> c.heading().headsNames(NameRank.ITEM));
    return timed
        || (named
            && times.size() > 1
            && times.stream().allMatch(c -> Hint.of(c, List.of()).isEmpty()));
  }
}
