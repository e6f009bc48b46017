package tropic.io.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tropic.io.calendar.CalendarRules;
import tropic.io.layout.Basis;
import tropic.io.layout.Field;
import tropic.io.layout.Meaning;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.layout.TableLayout;
import tropic.io.read.Limits;
import tropic.io.read.Notes;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;

/**
 * The sheets that together hold a shop.
 *
 * @param sheets that of the jobs, and one for each further table of the layout
 */
public record ShopTables(Map<Part, Sheet> sheets, List<Sheet> changeovers) {
  public Sheet sheet(Part part) {
    return Objects.requireNonNull(sheets.get(part));
  }

  /** Applies the layout that was made for them. */
  public FlowShop read(TableLayout layout, CalendarRules asked, Notes notes) {
    FlowShop.Builder shop = apply(layout, asked, notes);
    try {
      return shop.build();
    } catch (InvalidInputException e) {
      throw withTransferBatch(e, layout, asked);
    }
  }

  /**
   * The model speaks of an overlap, which a table knows as a transfer batch. That column is named
   * if the shop is sound without it.
   */
  private InvalidInputException withTransferBatch(
      InvalidInputException error, TableLayout layout, CalendarRules asked) {
    Map<Part, TableLayout> all = new EnumMap<>(Map.of(Part.JOBS, layout));
    all.putAll(layout.parts());
    for (Map.Entry<Part, TableLayout> table : all.entrySet()) {
      for (Field field : table.getValue().fields()) {
        if (field.meaning().role() == Role.TRANSFER_BATCH
            && isSound(withWholeLots(layout), asked)) {
          String title = field.title().matches("[^,\"]+") ? field.title() : "@" + field.at();
          return new InvalidInputException(
              error.problem(),
              error.mend()
                  + " A Transfer batch makes it: to plan with whole lots, use "
                  + Words.arguments(List.of("--ignore", table.getKey().scope() + title))
                  + ".");
        }
      }
    }
    return error;
  }

  private static TableLayout withWholeLots(TableLayout layout) {
    Map<Part, TableLayout> parts = new HashMap<>(layout.parts());
    parts.replaceAll((part, own) -> withWholeLots(own));
    return layout
        .with(layout.changeoverSheets(), parts)
        .with(
            layout.fields().stream()
                .map(
                    field ->
                        field.meaning().role() == Role.TRANSFER_BATCH
                            ? new Field(field.at(), field.title(), Meaning.IGNORE, "")
                            : field)
                .toList());
  }

  private boolean isSound(TableLayout layout, CalendarRules asked) {
    try {
      apply(layout, asked, new Notes()).build();
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private FlowShop.Builder apply(TableLayout layout, CalendarRules asked, Notes notes) {
    TableReader main = new TableReader(sheet(Part.JOBS), layout, notes);
    JobTable jobs = main.jobs();
    TableReader timed = main;
    Map<Part, JobTable> calendar = new EnumMap<>(Part.class);
    for (Map.Entry<Part, TableLayout> entry : layout.parts().entrySet()) {
      Part part = entry.getKey();
      TableReader other = new TableReader(sheet(part), entry.getValue(), notes);
      if (part.isOfCalendar()) {
        calendar.put(part, other.jobs());
      } else {
        jobs = new Join(other).to(jobs, notes);
        timed = part == Part.PRODUCTS ? other : timed;
      }
    }
    JobColumns columns = new JobColumns(jobs);
    Limits.checkJobs(columns.jobs());
    Changeovers between = new Changeovers(changeovers, columns.machines);
    Instants instants = new Instants(columns, timed.lineRows, calendar, layout.dateOrder());
    Quantities quantities =
        new Quantities(
            Stream.of(columns.durations(), between.times(), instants.closureEnds())
                .flatMap(some -> some)
                .toList(),
            columns.counts(),
            main.sheet().separator(),
            layout.decimalMark(),
            instants.unitChoice(asked, columns.bases.contains(Basis.RATE)),
            notes);
    return new JobRows(
            columns,
            new JobTimes(
                columns,
                new CellBases(timed.columns(), quantities),
                quantities,
                layout.emptySkips(),
                notes),
            instants.on(quantities, asked, notes),
            quantities,
            notes)
        .shop(main, timed.lineRows, between);
  }
}
