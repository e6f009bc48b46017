package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tropic.io.Advice.check;
import static tropic.io.Fixtures.read;
import static tropic.io.Fixtures.refuses;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tropic.model.FlowShop;
import tropic.model.Schedule;

/** Tables as planners and ERP systems write them. A semicolon ends a row. */
class ProductionDataTest {
  private static String text(String rows) {
    return rows.replace("; ", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          part,station,hours,setup_hours_per_lot; A,Saw,4,2; A,Mill,7,1; B,Saw,6,1; B,Mill,2,4 | [A[4, 7], B[6, 2]] | 2
          Order,Qty,Machine,units_per_hour; A,10,Saw,20; A,10,Mill,30; B,4,Saw,15; B,4,Mill,60 | [A[30, 20], B[16, 4]] | 0
          Order,Qty,Machine,TimePerUnit (min); A,10,Saw,2; A,10,Mill,3; B,4,Saw,1; B,4,Mill,6 | [A[20, 30], B[4, 24]] | 0
          item_id,machine_id,beat; P1,M1,4; P1,M2,7; P2,M1,2; P2,M2,5; P3,M2,3 | [P1[4, 7], P2[2, 5], P3[0, 3]] | 0
          Part type,Step order,Machine,Run time per unit,Setup time per lot; A,1,Saw,4,3; A,2,Mill,7,1; B,1,Saw,6,1; B,2,Mill,2,4 | [A[4, 7], B[6, 2]] | 3
          Line no,Seq,WorkCenterId,StdRunTime,OrderId; 1,10,8,4,71; 2,20,3,7,71; 3,10,8,6,72; 4,20,3,2,72 | [71[4, 7], 72[6, 2]] | 0
          Order,Qty,Batch size,Kiln (min/batch),Pack (min/pc); A,9,4,30,2; B,8,4,30,1 | [A[90, 18], B[60, 8]] | 0
          Order,Qty,Kiln (min),Kiln pieces per load,Pack (min/pc); A,9,30,4,2; B,8,30,,1 | [A[90, 18], B[30, 8]] | 0
          Order,Qty,Yield (%),Cut (min/pc); A,90,90,2; B,10,0.75,1; C,7,,1 | [A[200], B[14], C[7]] | 0
          Job,Cut (min),Weld (min); A,40,70; B,60,35; Efficiency (%),80,70 | [A[50, 100], B[75, 50]] | 0
          Job,Cut (min),Weld (min),Weld efficiency; A,40,70,70%; B,60,35, | [A[40, 100], B[60, 35]] | 0
          Job,Machine,Time,Efficiency; A,Cut,40,0.8; A,Weld,70,1; B,Cut,60,0.8; B,Weld,35,1 | [A[50, 70], B[75, 35]] | 0
          Order,Step,MachineRequired,Time; A,OP10,Saw,4; A,OP20,Mill,7; B,OP10,Mill,6 | [A[4, 7], B[0, 6]] | 0
          Order,Step,Machine,Time; A,OP20,Mill,7; A,OP10,Saw,4; B,OP20,Mill,2; B,OP10,Saw,6 | [A[4, 7], B[6, 2]] | 0
          Order,Step,Machine,RunHours,SetupHours; A,1,Saw/Drill,4,2; A,2,Saw,7,1; B,1,Saw/Drill,6,1; B,2,Saw,2,4 | [A[4, 7], B[6, 2]] | 2
          Job,Print (min),Make-ready Print (min),Fold (min); A,40,5,70; B,60,8,35 | [A[40, 70], B[60, 35]] | 5
          """)
  void isReadWithNoDoubt(String rows, String jobs, double firstSetup) {
    Reading reading = check(text(rows));
    assertThat(reading.doubts()).isEmpty();
    assertThat(reading.shop().jobs()).hasToString(jobs);
    assertThat(reading.shop().jobs().get(0).setupOn(0)).isEqualTo(firstSetup);
  }

  /** Each row: a table, the words of its doubt, and the jobs of that doubt's other reading. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Order,State,Saw (min); A,Open,4; B,cancelled,6; C,Shipped,3; D,,5 | cancelled, Shipped | [A[4], D[5]]
          Order,Line no,Machine,Run (min); A,20,Weld,20; A,10,Cut,10; B,20,Weld,8; B,10,Cut,5 | number its steps | [A[10, 20], B[5, 8]]
          Order,Qty,Cut (min/pc),Cut yield (%); A,90,1,90; B,40,1,80 | share of good pieces | [A[100], B[50]]
          Order,Cut (min),Print (min),Wash-up Print; A,10,20,3; B,5,8,4 | removals | [A[10, 20], B[5, 8]]
          Order,Cancelled on,Saw (min); A,,4; B,2027-03-01,6 | whose Cancelled on | [A[4]]
          Order,Qty,Machine,Speed (h); A,10,Saw,20; A,10,Mill,30; B,4,Saw,15; B,4,Mill,60 | rates | [A[30, 20], B[16, 4]]
          Order,Qty,Qty done,Qty left,Cut (min/pc); A,9,4,5,2; B,5,0,5,3 | not from Qty left | [A[10], B[15]]
          Order,Done,Saw (min); A,,4; B,x,6 | whose Done is x | [A[4]]
          Job,Status,Machine,Time; A,Open,Saw,4; A,Open,Mill,2; B,Done,Saw,6; B,Done,Mill,1 | Done | [A[4, 2]]
          Job,Saw (min); A,12:30; B,07:00 | minutes and seconds | [A[750], B[420]]
          Job,Saw (min),Mill (min),Min start time; A,4,7,0; B,6,2,9 | earliest starts | [A[4, 7], B[6, 2]]
          Job,Saw (min),Mill (min),Latest due; A,4,7,9; B,6,2,8 | due dates | [A[4, 7], B[6, 2]]
          Job,Planned time,Actual time; A,4,7; B,6,2 | forms of one time | [A[7], B[2]]
          Job,Saw (min),Wall thickness; A,4,7; B,6,2 | sizes | [A[4], B[6]]
          Job,Qty,Saw (min/pc),Line speed; A,10,1,20; B,6,2,30 | pcs/h | [A[10, 30], B[12, 12]]
          Job,Cut (min),Weld (min); A,40,70; B,60,35; OEE,80,70 | efficiencies | [A[40, 70], B[60, 35]]
          Job,Cut (min),Efficiency %; A,40,80; B,60,50 | does not understand | [A[50], B[120]]
          """)
  void raisesADoubtWhoseAdviceWorks(String rows, String words, String jobs) {
    assertThat(Advice.otherwise(text(rows), words).jobs()).hasToString(jobs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Order,Cut (min),Due; A,10,46448; B,20,46449 | dates with no format
          Order,Qty,Cut (min/pc),Scrap %; A,90,1,10; B,40,1,20 | Yield (%)
          Job,Machine,Time (min/pc),Qty,Scrap; A,Cut,2,9,10; A,Weld,3,9,10; B,Cut,1,4,20; B,Weld,2,4,20 | Yield (%)
          Order,Qty,Qty done,Cut (min/pc); A,9,4,2; B,5,0,3 | Qty done was not taken off
          Order,Op,Machine,Time,Component; A,10,Cut,4,Bolt; A,10,Cut,4,Nut; A,20,Weld,3,Rod; B,10,Cut,2,Nut | taken as one operation
          Order,Machine,Time; A,Haas or Mazak,4; A,Weld,3; B,Haas or Mazak,2; B,Weld,1 | may list parallel machines
          Order,Qty,Base qty,Cut (min/pc); A,500,100,30; B,50,10,8 | not divided by Base qty
          """)
  void raisesADoubtThatAChangeToTheFileSettles(String rows, String words) {
    assertThat(check(text(rows)).doubts()).singleElement().asString().contains(words);
  }

  @Test
  void anOperationCountsOnceForAllItsComponents() {
    String rows =
        "Order,Op,Machine,Time,Component; A,10,Cut,4,Bolt; A,20,Weld,3,Rod; A,10,Cut,4,Nut; B,10,Cut,2,Nut";
    assertThat(check(text(rows)).shop().jobs()).hasToString("[A[4, 3], B[2, 0]]");
    refuses(text(rows.replace("4,Nut", "5,Nut")), "listed twice, with \"5\" here");
  }

  @Test
  void anOperationIsTheSameInAnyLetterCase() {
    String rows =
        "Order,Op,Machine,Time,Component; A,10,CUT,4,Bolt; A,10,Cut,4,Nut; A,20,Weld,3,Rod";
    assertThat(check(text(rows)).shop().hasOvertaking()).isFalse();
  }

  @Test
  void aFirstRowWithNoTimeIsNoHeader() {
    refuses(
        text("Order,Machine,Run (min); A,Cut,ask; A,Weld,3; B,Cut,2; B,Weld,7"),
        "\"ask\" is not a number");

    refuses(text("Order,Cut (min); A,NaN; B,2; C,5"), "\"NaN\" is not a number");
  }

  @Test
  void aUnitMayBeJoinedToItsTitle() {
    assertThat(check(text("Order,DurationHours,Pack (min); A,2,1; B,5,3")).shop().jobs())
        .hasToString("[A[120, 1], B[300, 3]]");
  }

  @Test
  void aMachineWithARoleInItsNameCanBeKept() throws IOException {
    byte[] rows = text("Job,Rubber removal,Blast; A,4,7; B,6,2").getBytes(UTF_8);
    refuses(new String(rows, UTF_8), "--column \"Rubber removal=time\"");
    assertThat(
            new ShopReader()
                .column("Rubber removal", "time")
                .read(new ByteArrayInputStream(rows), "in")
                .shop()
                .jobs())
        .hasToString("[A[4, 7], B[6, 2]]");
  }

  /** Each row: a workbook, whose sheets a bar parts, and its jobs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Week>Order,Product type,Qty; A,Rye,3; B,Bun,2|Specs>Product type,Machine,Time (min/pc); Rye,Mix,2; Rye,Bake,5; Bun,Mix,1; Bun,Bake,4 # [A[6, 15], B[2, 8]]
          Book>Order,Product,Qty; A,Rye,3; B,Bun,2|Steps>Order,Machine,PlannedRunTime; A,Mix,2; A,Bake,5; B,Mix,1; B,Bake,4 # [A[2, 5], B[1, 4]]
          Orders>Order,Product type,Qty; A,Rye,3; B,Bun,2|Products>Product type,Mix (min/pc),Bake (min/pc); Rye,2,5; Bun,1,4 # [A[6, 15], B[2, 8]]
          Pause>Begins,8:10; Lasts,5:45|Week>Lot,Mix; A,3; B,2; C,7 # [A[3], B[2], C[7]]
          """)
  void theSheetsThatGiveAShopAreChosen(String book, String jobs) throws IOException {
    assertThat(check(Books.sheets(text(book), sheets -> {})).shop().jobs()).hasToString(jobs);
  }

  /** Each row: a sheet with a date and a time for each end, and when 3,000 minutes of work end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Closed | 2027-03-01,08:00,2027-03-02,12:00 | 4680
          Closed | 2027-03-01,08:00,2027-03-01,12:00 | 3240
          Closed | 2027-03-02,00:00,2027-03-03,00:00; 2027-03-03,,2027-03-04, | 7320
          Hours | 2027-03-01,22:00,2027-03-02,06:00; 2027-03-03,06:00,2027-03-06,06:00 | 5760
          Closed | 2027-03-01,10:00,2027-03-02,; 2027-03-09,10:00,2027-03-09,11:00 | 5280
          Hours | 2027-03-01,06:00,2027-03-01,24:00; 2027-03-03,00:00,2027-03-05,00:00 | 4800
          """)
  void aStretchMayHaveItsDatesAndTimesApart(String sheet, String rows, double end)
      throws IOException {
    String book =
        "Plan>Job,Cut (min); A,3000|Calendar>Start; 2027-03-01T00:00|%s>Start date,Start time,End date,End time; %s"
            .formatted(sheet, rows);
    Reading reading = check(Books.sheets(text(book), sheets -> {}));
    assertThat(reading.doubts()).isEmpty();
    assertThat(Schedule.of(reading.shop(), List.of("A")).completion(0).doubleValue())
        .isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hours | 2027-03-01,22:00,2027-03-05,06:00,no | one stretch
          Closed | 2027-03-01,08:00,2027-03-01,08:30,True | keeps its times
          """)
  void aStretchThatMayMeanSomethingElseIsDoubted(String sheet, String row, String words)
      throws IOException {
    String book =
        "Plan>Job,Cut (min); A,30|Calendar>Start; 2027-03-01T00:00|%s>Start date,Start time,End date,End time,All day event; %s"
            .formatted(sheet, row);
    assertThat(check(Books.sheets(text(book), sheets -> {})).doubts())
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void numberedMachinesOfAStageLeaveTheOthersIn() {
    Reading reading =
        check(text("Job,P1,P2,Cut; Stage,Print,Print,; A,1,2,3; B,2,3,4; C,5,4,2; D,3,6,1"));
    assertThat(reading.shop().machines()).containsExactly("P1", "P2", "Cut");
    assertThat(reading.doubts()).isEmpty();
  }

  @Test
  void aRowOfLoadSizesIsSentToItsColumn() {
    refuses(
        text("Order,Qty,Oven (min/load); A,90,60; Pieces per load,,25"), "Oven pieces per load");
  }

  @Test
  void aSheetOfEfficienciesInPercentIsDoubted() throws IOException {
    String book = "Orders>Job,Cut (min); A,40|Machines>Machine,Efficiency; Cut,80%";
    assertThat(check(Books.sheets(text(book), sheets -> {})).doubts())
        .singleElement()
        .asString()
        .contains("has efficiencies");
  }

  @Test
  void untitledNumbersInBlocksMayBeOperations() {
    String rows =
        "Qux,Foo,Bar,Baz; 9,501,7,4; 3,501,2,8; 1,502,7,6; 4,502,2,3; 8,503,7,5; 2,503,2,9";
    assertThat(Advice.otherwise(text(rows), "may be one operation").machines())
        .containsExactly("M7", "M2");
  }

  @Test
  void adviceForASetupNamesItsMachine() {
    String rows = "Job,Qty,Print (min/pc),Fold (min/pc),Anlauf Print (min); A,3,4,7,20; B,5,6,2,10";
    assertThat(read(text(rows)).doubts())
        .anyMatch(it -> it.text().contains("Anlauf Print (min)=setup:Print"));
    FlowShop shop =
        Advice.otherwise(text("Job,Print,Fold,Tool change Fold; A,4,7,2; B,6,2,1"), "setups");
    assertThat(List.of(shop.jobs().get(0).setupOn(0), shop.jobs().get(0).setupOn(1)))
        .containsExactly(0.0, 2.0);
  }

  @Test
  void aLoneColumnOfDatesIsOfferedAsTheDueDates() {
    String rows = "Job,Ship by,Cut (min); A,2027-03-02,4; B,,6; C,2027-03-04,1";
    assertThat(check(text(rows)).doubts())
        .singleElement()
        .extracting(Doubt::ifWrong)
        .isEqualTo(List.of("--column", "Ship by=due"));
  }

  @Test
  void machinesThatRestOnNothingAreNamedFirstAndPassStrictly() {
    byte[] plain = text("Week 9; Job,Mix,Bake; A,4,7; B,6,2").getBytes(UTF_8);
    assertThat(read(new ShopReader().strict(), plain).notes().get(0))
        .contains("No title shows a machine", "Mix, Bake");
    assertThat(read(text("Job,Mix (min),Bake (min); A,4,7")).notes()).isEmpty();
  }

  @Test
  void aSavedFilterPicksNextWeeksRows() {
    byte[] first = text("Job,Status,Cut (min); A,Open,4; B,Done,6; Total,,10").getBytes(UTF_8);
    Layout saved =
        read(new ShopReader().keep("Status", List.of("open")), first).layout().orElseThrow();
    byte[] next = text("Job,Cut (min),Status; B,5,Open; C,2,Held; Total,7,").getBytes(UTF_8);
    assertThat(
            read(new ShopReader().layout(Layout.parse(saved.toJson())).strict(), next)
                .shop()
                .jobs())
        .hasToString("[B[5]]");
    refuses(
        new ShopReader().keep("Status", List.of("Offen")),
        text("Job,Status,Cut; A,Open,4"),
        "No row is left",
        "Open");
  }

  @Test
  void anUnclearShareIsRefused() {
    refuses(text("Job,Cut (min); A,40; Efficiency (%),5"), "line 3", "5% or 500%");
    refuses(text("Job,Qty,Yield,Cut (min/pc); A,4,120%,2"), "over 100%");
  }

  @Test
  void theSheetThatGivesAShopIsReadAndTheOthersAreOffered() throws IOException {
    String book =
        "Assets>Machine,Age,Cost; Saw,5,900; Mill,6,970; Kiln,2,300|Steps>Job,Machine,Time; A,Saw,4; A,Mill,7; B,Saw,6; B,Mill,2";
    Reading reading = check(Books.sheets(text(book), sheets -> {}));
    assertThat(reading.shop().jobs()).hasToString("[A[4, 7], B[6, 2]]");
    assertThat(reading.doubts())
        .singleElement()
        .extracting(Doubt::ifWrong)
        .isEqualTo(List.of("--sheet", "Assets"));
  }

  @Test
  void numbersThatAreLeftOutOfTheProductsAreDoubted() throws IOException {
    String book =
        "Orders>Order,Product,Qty; 1,A,3|Products>Product,Cut (min/pc),Scrap %,Price; A,4,3,9";
    assertThat(check(Books.sheets(text(book), sheets -> {})).doubts())
        .singleElement()
        .asString()
        .contains("Scrap %");
  }
}
