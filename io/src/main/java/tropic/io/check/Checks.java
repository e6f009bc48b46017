package tropic.io.check;

import java.util.BitSet;
import java.util.List;
import tropic.io.calendar.CalendarRules;
import tropic.io.finding.Finding;
import tropic.io.finding.Findings;
import tropic.io.finding.Kind;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.frame.Framing;
import tropic.io.guess.sheets.Samples;
import tropic.io.guess.sheets.SheetGuess;
import tropic.io.layout.Part;
import tropic.io.table.Column;
import tropic.io.table.Route;
import tropic.model.FlowShop;

/** The lists of rules. Each runs as soon as its step is done, so a later error keeps its doubts. */
public final class Checks {
  static final List<Rule<SheetGuess>> SHEETS =
      List.of(
          new Rule<>("no-orders", Kind.SHEET, SheetRules::noOrders).unlessSaved(),
          new Rule<>("unread-table", Kind.SHEET, SheetRules::unreadTable),
          new Rule<>("unread-orders", Kind.SHEET, SheetRules::unreadOrders),
          new Rule<>("unread-changeovers", Kind.SHEET, SheetRules::unreadChangeovers),
          new Rule<>("unread-efficiencies", Kind.SHEET, SheetRules::unreadEfficiencies),
          new Rule<>("routes-sheet", Kind.UNMODELLED, SheetRules::routesBesideTimes),
          new Rule<>("other-sheet", Kind.SHEET, SheetRules::otherSheet));

  static final List<Rule<SampleRules.Book>> SAMPLES =
      List.of(new Rule<>("sample-rows", Kind.ROW, SampleRules::forgotten));

  static final List<Rule<Framing>> FRAME =
      List.of(
          new Rule<>("numbers-above", Kind.TABLE, FrameRules::numbersAbove),
          new Rule<>("counting-row", Kind.TABLE, FrameRules::countingRow),
          new Rule<>("hidden-rows", Kind.ROW, FrameRules::hiddenRows),
          new Rule<>("numbers-below", Kind.TABLE, FrameRules::numbersBelow),
          new Rule<>("second-header", Kind.TABLE, FrameRules::secondHeader));

  static final List<Rule<Draft>> TABLE =
      List.of(
          new Rule<>("unsure-row", Kind.ROW, RowChecks::unsureRows),
          new Rule<>("odd-row", Kind.ROW, RowChecks::oddRows),
          new Rule<>("operations-or-jobs", Kind.TABLE, ShapeRules::operationsOrJobs),
          new Rule<>("shared-step", Kind.OPERATION, ShapeRules::sharedStep),
          new Rule<>("repeated-operation", Kind.OPERATION, ShapeRules::repeatedOperation),
          new Rule<>("lines-as-jobs", Kind.TABLE, ShapeRules::linesAsJobs),
          new Rule<>("rows-or-machines", Kind.TABLE, ShapeRules::rowsOrMachines),
          new Rule<>("new-column", Kind.COLUMN, ColumnRules::newColumns),
          new Rule<>("role-by-numbers", Kind.COLUMN, ColumnRules::rolesByNumbers),
          new Rule<>("second-quantity", Kind.COLUMN, OrderRules::secondQuantity),
          new Rule<>("unsure-machine", Kind.COLUMN, MachineRules::unsureMachines),
          new Rule<>("suggestive-title", Kind.COLUMN, MeaningRules::suggestiveTitles),
          new Rule<>("rate-as-times", Kind.UNIT, MeaningRules::rateAsTimes),
          new Rule<>("one-measure", Kind.COLUMN, MeaningRules::formsOfOneMeasure),
          new Rule<>("beside-the-time", Kind.COLUMN, MeaningRules::besideTheTime),
          new Rule<>("machine-of-job", Kind.COLUMN, MeaningRules::machineOfJob),
          new Rule<>("lists-of-machines", Kind.COLUMN, StageRules::lists),
          new Rule<>("product-of-others", Kind.COLUMN, MeaningRules::productOfOthers),
          new Rule<>("no-times", Kind.TIMES, MeaningRules::noTimes),
          new Rule<>("record-of-work", Kind.TABLE, MeaningRules::recordOfWork),
          new Rule<>("routes", Kind.UNMODELLED, MeaningRules::routesAsTimes),
          new Rule<>("minutes-and-seconds", Kind.UNIT, MeaningRules::minutesAndSeconds),
          new Rule<>("finished-orders", Kind.ROW, StatusRules::finishedOrders),
          new Rule<>("odd-machine", Kind.COLUMN, OddMachines::check),
          new Rule<>("lone-machine", Kind.COLUMN, MachineRules::loneMachine),
          new Rule<>("paired-titles", Kind.COLUMN, MachineRules::pairedTitles),
          new Rule<>("side-table", Kind.TABLE, MachineRules::sideTable),
          new Rule<>("parallel-machines", Kind.UNMODELLED, MachineRules::parallelMachines),
          new Rule<>("stages-above-titles", Kind.ROW, StageRules::aboveTitles),
          new Rule<>("merged-stage", Kind.ROW, StageRules::merged),
          new Rule<>("mixed-brackets", Kind.UNIT, UnitRules::mixedBrackets),
          new Rule<>("for-all-machines", Kind.COLUMN, ColumnRules::forAllMachines),
          new Rule<>("unused-numbers", Kind.COLUMN, ColumnRules::unusedNumbers),
          new Rule<>("unexplained-numbers", Kind.COLUMN, UnusedRules::unexplainedNumbers),
          new Rule<>("steps-against-rows", Kind.OPERATION, UnusedRules::stepsAgainstRows),
          new Rule<>("unread-stages", Kind.OPERATION, UnusedRules::unreadStages),
          new Rule<>("base-quantity", Kind.UNIT, UnusedRules::baseQuantity),
          new Rule<>("own-times", Kind.COLUMN, OrderRules::ownTimes),
          new Rule<>("job-references", Kind.COLUMN, OrderRules::jobReferences),
          new Rule<>("unused-dates", Kind.DATE, OrderRules::unusedDates),
          new Rule<>("unused-quantity", Kind.UNIT, OrderRules::unusedQuantity).unlessSaved(),
          new Rule<>("format-word", Kind.UNIT, UnitRules::formatWords),
          new Rule<>("unclear-ratio", Kind.UNIT, UnitRules::unclearRatios),
          new Rule<>("whole-among-pieces", Kind.UNIT, UnitRules::wholeAmongPieces).unlessSaved(),
          new Rule<>("midnight-dates", Kind.DATE, DateRules::midnight).unlessSaved(),
          new Rule<>("serial-dates", Kind.DATE, DateRules::serialDates),
          new Rule<>("zero-dates", Kind.DATE, DateRules::zeroDates),
          new Rule<>("uncounted-dates", Kind.DATE, OrderRules::uncountedDates),
          new Rule<>("unused-hours-figures", Kind.HOURS, HoursRules::unusedFigures),
          new Rule<>("decimal-hours", Kind.HOURS, HoursRules::decimalHours),
          new Rule<>("hours-as-zeros", Kind.HOURS, HoursRules::zeros),
          new Rule<>("long-row", Kind.HOURS, HoursRules::longRow),
          new Rule<>("idle-hours", Kind.HOURS, HoursRules::idleRows),
          new Rule<>("twelve-hours", Kind.HOURS, HoursRules::twelveHours));

  static final List<Rule<Route>> ROUTE =
      List.of(new Rule<>("open-route", Kind.OPERATION, ShapeRules::openRoute));

  static final List<Rule<CalendarRules>> OPTIONS =
      List.of(new Rule<>("twelve-hours", Kind.HOURS, HoursRules::twelveHoursAsked));

  private Checks() {}

  public static void options(CalendarRules asked, Findings findings) {
    run(OPTIONS, asked, false, "", findings);
  }

  public static void sheets(Samples samples, SheetGuess sheets, Findings findings) {
    run(SAMPLES, new SampleRules.Book(samples, sheets), false, "", findings);
    run(SHEETS, sheets, sheets.options().isComplete(), "", findings);
  }

  public static void frame(Framing framing, Findings findings) {
    if (framing.sheet().part() == Part.JOBS) {
      run(FRAME, framing, framing.options().isComplete(), "", findings);
      return;
    }
    // No option places a further table, so no doubt about its place could be settled.
    Findings own = new Findings();
    run(FRAME, framing, framing.options().isComplete(), "", own);
    own.doubts().forEach(it -> findings.add(Finding.note(it.kind(), it.place(), it.text())));
  }

  /** Returns the rows that stay jobs under a doubt. */
  public static BitSet table(Draft draft, Findings findings) {
    Framing framing = draft.framing();
    notePresumed(draft, findings);
    return run(TABLE, draft, framing.options().isComplete(), framing.sheet().lead(), findings);
  }

  /** It is no doubt, since most plain tables are like this. */
  private static void notePresumed(Draft draft, Findings findings) {
    List<Column> presumed = draft.presumedMachines();
    if (!presumed.isEmpty() && presumed.size() == draft.columns().times().size()) {
      Text text =
          Text.of(
              "%sNo title shows a machine, so these columns of numbers were taken as machines, in this order: %s. Check that they are. A unit in each title, such as (min), says so.",
              draft.framing().sheet().lead(), presumed);
      findings.lead(
          new Finding(
              Finding.Severity.NOTE,
              Kind.TIMES,
              "presumed-machines",
              presumed.get(0).location(),
              text,
              Text.NONE,
              Remedy.NONE,
              Remedy.NONE));
    }
  }

  public static void route(Route route, Findings findings) {
    run(ROUTE, route, false, "", findings);
  }

  /** For a table where nobody said what an empty time means. */
  public static void zeros(FlowShop shop, Findings findings) {
    run(
        List.of(new Rule<FlowShop>("zero-at-stage", Kind.NUMBER, StageRules::zeros)),
        shop,
        false,
        "",
        findings);
  }

  private static <T> BitSet run(
      List<Rule<T>> rules, T subject, boolean saved, String lead, Findings findings) {
    BitSet jobs = new BitSet();
    for (Rule<T> rule : rules) {
      if (rule.lasting() || !saved) {
        rule.check().accept(subject, new Doubts(rule, lead, findings, jobs));
      }
    }
    return jobs;
  }
}
