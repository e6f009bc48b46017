package tropic.io.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tropic.io.Books;
import tropic.io.Inspection;
import tropic.io.ShopReader;
import tropic.io.finding.Finding;

/** Each rule has a file that raises it, and one much like it that does not. */
class ChecksTest {
  private static final String PLAIN = "Job,Cut,Weld/Rye,12,7/Bun,5,19/Pie,9,3/Tart,14,8";
  private static final String OPERATIONS = "Job,Machine,Time/A,Cut,4/A,Weld,7/B,Cut,9/B,Weld,2";
  private static final String SHIFT = "Plan>Job,Cut (min)/Rye,12/Bun,5|Hours>Days,From,To";
  private static final String PRODUCTS = "Products>Product,Cut (min),Weld (min)/Rye,4,7/Bun,9,2";

  /**
   * A slash ends a row, and a bar a sheet, whose name stands before a greater-than sign. The second
   * file is the first with one text replaced.
   */
  record Case(
      String rule, String file, String from, String to, Consumer<Workbook> dress, String saved) {
    Case(String rule, String file, String from, String to) {
      this(rule, file, from, to, book -> {}, "");
    }

    @Override
    public String toString() {
      return rule;
    }
  }

  static List<Case> cases() {
    return List.of(
        new Case(
            "no-orders",
            PRODUCTS + "|Orders>Order,Product",
            "Order,Product",
            "Order,Product/A,Rye"),
        new Case(
            "unread-table",
            "Plan>" + PLAIN + "|Week>Tag,Von,Bis/Mo,6:00,14:00",
            "6:00,14:00",
            "early,late"),
        new Case(
            "unread-orders", "Steps>" + OPERATIONS + "|Book>Job,Due/A,20/B,30", "A,20", "C,20"),
        new Case(
            "unread-changeovers",
            "Plan>" + PLAIN + "|Other>,Rye,Bun/Rye,0,4/Bun,3,0",
            ",Rye,Bun/",
            ",Pie,Jam/"),
        new Case(
            "unread-efficiencies",
            "Plan>" + PLAIN + "|Line>Machine,Efficiency/Cut,80",
            "Efficiency",
            "Age"),
        new Case(
            "routes-sheet",
            "Times>Job,Step 1,Step 2/A,4,7/B,6,2|Machine order>Job,Step 1,Step 2/A,1,2/B,2,1",
            "Machine order",
            "Tuesday"),
        new Case(
            "other-sheet",
            "Plan>" + PLAIN + "|Old>" + PLAIN.replace("Rye", "Oat"),
            "/Oat,12,7/Bun,5,19/Pie,9,3/Tart,14,8",
            ",Cost/Oat,1"),
        new Case("sample-rows", "Plan>" + PLAIN + "/Loaf [sample],6,2", " [sample]", ""),
        new Case("numbers-above", "Loaf,4,6/" + PLAIN, "Loaf,4,6", "Week,4"),
        new Case("counting-row", "Art,1,2,3/Rye,12,7,4/Bun,5,19,8", "1,2,3", "1,2,4"),
        new Case(
            "hidden-rows",
            "Plan>" + PLAIN,
            "Bun,5,19",
            "Bun",
            book -> book.getSheetAt(0).getRow(2).setZeroHeight(true),
            ""),
        new Case("numbers-below", PLAIN + "/Loaf,6,2", "/Loaf,6,2", "", book -> {}, PLAIN),
        new Case("second-header", PLAIN + "//Job,Cut,Weld/Loaf,6,2", "//", "/"),
        new Case("unsure-row", PLAIN + "/#Loaf,6,2", "#", ""),
        new Case("odd-row", PLAIN + "/Loaf,600,200", "600,200", "6,20"),
        new Case(
            "operations-or-jobs", "Foo,Bar,Baz/A,Cut,4/A,Weld,7/B,Cut,9/B,Weld,2", "Foo", "Job"),
        new Case(
            "shared-step",
            "Job,Step,Machine,Time/A,1,Cut,4/A,1,Saw,7/A,1,Weld,2",
            "1,Saw,7/A,1",
            "2,Saw,7/A,3"),
        new Case(
            "repeated-operation",
            "Job,Step,Machine,Time/A,1,Cut,4/A,1,Cut,4/A,2,Weld,2",
            "/A,1,Cut,4/A,1",
            "/A,1"),
        new Case(
            "lines-as-jobs", "Line,Step,Time/L1,Cut,4/L1,Weld,7/L2,Cut,9/L2,Weld,2", "Line", "Job"),
        new Case("rows-or-machines", "4,7,1/9,2,6", "4,7,1", "M1,M2,M3/4,7,1"),
        new Case("new-column", "Job,Cut,Weld,Paint/Rye,12,7,3", ",3", ",red", book -> {}, PLAIN),
        new Case("role-by-numbers", "Job,Foo,Cut (min÷pc)/Rye,12,7/Bun,5,19", "Foo", "Qty"),
        new Case(
            "second-quantity",
            "Job,Qty,Open qty,Cut (min÷pc)/Rye,12,7,2/Bun,5,4,3",
            "Open qty",
            "Price"),
        new Case(
            "unsure-machine", "Job,Cut,Weld,Length (mm)/Rye,12,7,30/Bun,5,19,20", "(mm)", "(min)"),
        new Case(
            "suggestive-title",
            "Job,Cut,Weld,Latest due/Rye,12,7,9/Bun,5,19,11",
            "Latest due",
            "Paint"),
        new Case("rate-as-times", OPERATIONS.replace("Time", "Speed"), "Speed", "Time"),
        new Case("one-measure", "Job,Gross time,Net time/Rye,12,7/Bun,19,5", "Gross", "Cut"),
        new Case("beside-the-time", "Job,Duration,Moulds/Rye,12,7/Bun,19,5", "Duration", "Cut"),
        new Case(
            "machine-of-job", "Job,Time,Machine required/Rye,12,Saw/Bun,19,Mill", "Mill", "Saw"),
        new Case("lists-of-machines", "Job,Machine,Time/A,M1 or M2,4/B,M1,9", " or M2", ""),
        new Case(
            "product-of-others",
            "Job,Foo,Bar,Baz/A,12,3,4/B,10,5,2/C,14,2,7/D,9,3,3",
            "12,3,4/B,10",
            "11,3,4/B,8"),
        new Case("no-times", "Job,Qty,Width,Moulds/A,12,3,4/B,10,5,2", "Moulds", "Mould (min)"),
        new Case(
            "record-of-work",
            "Job,Foo,Bar,Start,End/A,4,7,2027-03-01,2027-03-02",
            "Foo",
            "Cut (min)"),
        new Case("routes", "Job,M1,M2,M3/A,1,2,3/B,3,1,2/C,2,3,1/D,1,3,2", "1,3,2", "1,3,4"),
        new Case("minutes-and-seconds", "Job,Cut (min)/Rye,12:30/Bun,5:00", "min", "h:mm"),
        new Case("finished-orders", "Job,Status,Cut (min)/Rye,Open,12/Bun,Done,5", "Done", "Firm"),
        new Case("odd-machine", "Job,Cut,Weld,Foo/Rye,12,7,900/Bun,5,19,700/Pie,9,3,800", "00", ""),
        new Case("lone-machine", "Job,Foo/Rye,12/Bun,5", "Foo", "Time"),
        new Case(
            "paired-titles",
            "Job,Cut,Weld,Omstel Cut,Omstel Weld/Rye,12,7,1,4/Bun,5,19,3,2",
            "Omstel",
            "Setup"),
        new Case("side-table", "Job,Cut,Weld,,Rate/Rye,12,7,,4/Bun,5,19,,6", ",,", ","),
        new Case(
            "parallel-machines",
            "Job,Cut,Oven 1,Oven 2/Rye,12,7,0/Bun,5,0,9/Pie,9,3,0",
            "7,0",
            "7,2"),
        new Case(
            "stages-above-titles",
            "Stage,Print,Print/Job,Old,New/Rye,12,7/Bun,5,19",
            "Print,Print",
            "Print,Cut"),
        new Case("merged-stage", "Job,Saw,Laser/Stage,Cut,/Rye,12,7/Bun,5,19", "Cut,", "Cut,Cut"),
        new Case(
            "mixed-brackets", "Job,Cut (minuti),Weld (ore)/Rye,12,7/Bun,5,19", "ore", "minuti"),
        new Case(
            "for-all-machines", "Job,Cut,Weld,Setup/Rye,12,7,2/Bun,5,19,1", "Setup", "Cut setup"),
        new Case("unused-numbers", "Job,M1,M2,Foo/Rye,12,7,2/Bun,5,19,1", "Foo", "Price"),
        new Case(
            "unexplained-numbers",
            "Job,Machine,Time,Foo/A,Cut,4,3/A,Weld,7,1/B,Cut,9,5/B,Weld,2,2",
            "Foo",
            "Setup"),
        new Case(
            "steps-against-rows",
            "Job,Line no,Machine,Time/A,20,Weld,4/A,10,Cut,7/B,20,Weld,9/B,10,Cut,2",
            ",20,",
            ",5,"),
        new Case(
            "unread-stages",
            "Job,Stage,Machine,Time/A,Print,P1,4/A,Cut,K,1/B,Print,P2,3/B,Cut,P1,2",
            "Cut,P1",
            "Cut,K"),
        new Case(
            "base-quantity",
            "Job,Qty,Base qty,Cut (min per pc)/A,500,100,30/B,50,100,8",
            ",100,",
            ",1,"),
        new Case(
            "own-times",
            "Plan>" + PLAIN + "|Details>Job,Due,Cut/Rye,40,4/Bun,50,5",
            "Due,Cut",
            "Due,Price"),
        new Case("job-references", "Job,Cut,Weld,Foo/Rye,12,7,/Bun,5,19,Rye", "19,Rye", "19,red"),
        new Case(
            "unused-dates", "Job,Cut (min),Foo/Rye,12,2027-03-01/Bun,5,2027-03-02", "Foo", "Due"),
        new Case("unused-quantity", "Job,Qty,Cut (min)/Rye,12,7/Bun,5,19", "min", "min÷lot"),
        new Case(
            "format-word",
            "Plan>" + PLAIN,
            "Cut",
            "Price",
            book -> Books.format(book.getSheetAt(0), "0 \"kg\"", "B2"),
            ""),
        new Case("unclear-ratio", "Job,Qty,Cut (min÷rack)/Rye,12,7/Bun,5,19", "rack", "pc"),
        new Case(
            "whole-among-pieces",
            "Job,Qty,Cut (min÷pc),Weld (min)/Rye,12,7,4/Bun,5,19,2",
            "(min)",
            "(min÷lot)"),
        new Case(
            "midnight-dates",
            "Job,Cut (min),Due/Rye,12,2027-03-01 00:00:00",
            "00:00:00",
            "06:00:00"),
        new Case("serial-dates", "Job,Cut (min),Due/Rye,12,46448", "46448", "480"),
        new Case(
            "zero-dates", "Job,Cut (min),Due/Rye,12,1899-12-31/Bun,5,2027-03-02", "1899", "2026"),
        new Case(
            "uncounted-dates",
            "Job,Cut,Due/Rye,12,2027-03-01/Bun,5,2027-03-02",
            "Cut",
            "Cut (min)"),
        new Case("unused-hours-figures", SHIFT + ",Foo/Mon,6:00,14:00,30", ",30", ",early"),
        new Case("decimal-hours", SHIFT + "/Mon,6,14.5", ".5", ""),
        new Case(
            "hours-as-zeros", SHIFT + "/Mon,6:00,14:00/Sat,0:00,0:00", "0:00,0:00", "0:00,24:00"),
        new Case(
            "long-row",
            "Plan>Job,Cut (min)/Rye,12|Hours>Start date,Start time,End date,End time/2027-03-01,06:00,2027-03-05,14:00",
            "03-05",
            "03-01"),
        new Case("idle-hours", SHIFT + "/Mon-Fri,6:00,14:00/Fri,6:00,12:00", "Mon-Fri", "Mon-Thu"),
        new Case("twelve-hours", SHIFT + "/Mon,9:00,5:00", "9:00", "21:00"),
        new Case("open-route", OPERATIONS.replace("B,Weld", "B,Paint"), "Paint", "Weld"));
  }

  @Test
  void everyRuleHasItsCase() {
    assertThat(
            Stream.of(Checks.SHEETS, Checks.SAMPLES, Checks.FRAME, Checks.TABLE, Checks.ROUTE)
                .flatMap(List::stream)
                .map(Rule::name))
        .containsExactlyElementsOf(cases().stream().map(Case::rule).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void raisesItsDoubtOnlyWhereItShould(Case one) throws IOException {
    assertThat(rules(one, one.file)).contains(one.rule);
    assertThat(rules(one, one.file.replace(one.from, one.to))).doesNotContain(one.rule);
  }

  private static List<String> rules(Case one, String file) throws IOException {
    ShopReader reader = new ShopReader();
    if (!one.saved.isEmpty()) {
      reader = reader.layout(inspect(reader.range("A1:D5"), one, one.saved).layout().orElseThrow());
    }
    Inspection inspection = inspect(reader, one, file);
    assertThat(inspection.error()).isEmpty();
    return inspection.findings().stream().map(Finding::rule).toList();
  }

  private static Inspection inspect(ShopReader reader, Case one, String file) throws IOException {
    String text = file.replace('/', '\n').replace('÷', '/');
    byte[] bytes = text.contains(">") ? Books.sheets(text, one.dress) : text.getBytes(UTF_8);
    return reader.inspect(new ByteArrayInputStream(bytes), "in");
  }
}
