package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tropic.io.Advice.check;
import static tropic.io.Fixtures.read;
import static tropic.io.Fixtures.refuses;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tropic.model.FlowShop;

/** No time is multiplied by a quantity, or left as it is, where that may not be meant. */
class PiecesAndLotsTest {
  /** The minutes of each job on the last machine, from a file that raises no doubt. */
  private static List<Double> minutes(byte[] file) {
    FlowShop shop = read(new ShopReader().strict(), file).shop();
    long seconds = shop.calendar().unit().orElseThrow().seconds();
    return shop.jobs().stream()
        .map(job -> job.processingOn(shop.machines().size() - 1) * seconds / 60)
        .toList();
  }

  private static List<Double> minutes(String file) {
    return minutes(file.getBytes(UTF_8));
  }

  private static String orders(String title, String first, String second) {
    return "Order;Qty;Cut (min/pc);%s\nA;10;2;%s\nB;4;3;%s".formatted(title, first, second);
  }

  @ParameterizedTest
  @CsvSource({
    "Oven (min/pc),3,120 min",
    "Oven (min/pc),3,2h",
    "Oven (min/pc),3,2:00",
    "Oven (min/pc),3,2 h 00",
    "Oven (min/pc),180 s,120 min",
    "Oven (min/pc),3 min,2 h",
    "Oven (pcs/h),20,120 min"
  })
  void aDurationUnlikeItsColumnMustSayWhatItIsFor(String title, String usual, String odd) {
    refuses(orders(title, usual, odd), "line 3", title, odd + "/lot", odd + "/pc");
    assertThat(minutes(orders(title, usual, odd + "/lot"))).containsExactly(30.0, 120.0);
    assertThat(minutes(orders(title, usual, odd + "/pc"))).containsExactly(30.0, 480.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30 s|30 s|5|2",
        "30 s|1,5 min|5|6",
        "0:00:30|0:02:00|5|8",
        "0|30 s|0|2",
        "3|0 min|30|0",
        "90 min per batch|2 Std./Los|90|120"
      })
  void clearDurationsRaiseNoDoubt(String first, String second, double one, double other) {
    assertThat(minutes(orders("Oven (min/pc)", first, second))).containsExactly(one, other);
  }

  @Test
  void aJobOfOnePieceIsClear() {
    assertThat(minutes("Order,Qty,Oven (min/pc)\nA,10,3\nB,1,120 min"))
        .containsExactly(30.0, 120.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Job,Qty,Machine,Time (min/pc)\nA,10,Cut,2\nA,10,Oven,120 min\nB,4,Cut,3\nB,4,Oven,120 min",
        "Machine,A,B\nQty,10,4\nCut (min/pc),2,3\nOven (min/pc),12,120 min"
      })
  void aFixedTimeIsFoundInEveryShape(String table) {
    refuses(table, "120 min/lot");
    assertThat(minutes(table.replace("120 min", "120 min/lot"))).containsExactly(120.0, 120.0);
  }

  @Test
  void aFixedTimeIsFoundUnderOptionsAndLayouts() {
    refuses(new ShopReader().perPiece(), "Order,Qty,Oven\nA,10,3\nB,4,120 min", "120 min/lot");
    Layout saved = check(orders("Oven (min/pc)", "3", "5")).layout().orElseThrow();
    refuses(new ShopReader().layout(saved), orders("Oven (min/pc)", "3", "120 min"), "120 min/lot");
  }

  @Test
  void aFixedTimeIsAFaultOnlyInAProductThatIsOrdered() {
    Draft products = Draft.of("Products", "Product,Oven (min/pc)\nMug,3\nJug,120 min");
    assertThat(minutes(Draft.workbook(Draft.of("Week", "Order,Product,Qty\nA,Mug,10"), products)))
        .containsExactly(30.0);
    byte[] jugs = Draft.workbook(Draft.of("Week", "Order,Product,Qty\nA,Jug,10"), products);
    assertThatThrownBy(() -> minutes(jugs)).hasMessageContainingAll("Products", "120 min/lot");
  }

  @Test
  void aNumberFormatCanSayThatATimeIsForTheLot() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Plan");
      Draft.of("Plan", "Order,Qty,Oven (min/pc)\nA,10,3\nB,4,120").write(sheet);
      sheet.style(2, 2).format("0 \"min/lot\"").set();
    }
    assertThat(minutes(bytes.toByteArray())).containsExactly(30.0, 120.0);
  }

  @Test
  void aTimeForTheLotDoesNotOverlap() {
    String table =
        "Order,Qty,Transfer batch,Cut (min/pc),Oven (min/pc)\nA,10,2,2,1\nB,10,2,2,9 min/lot";
    assertThat(check(table).shop().jobs())
        .extracting(job -> job.minLagAfter(0))
        .containsExactly(-8.0, 0.0);
  }

  @Test
  void aTimeForOnePieceIsNotTakenForAWholeJob() {
    refuses(orders("Oven (min/lot)", "90", "2 min/pc"), "line 3", "(min/pc)");
    refuses(orders("Cut setup (min)", "5", "2 min/pc"), "line 3", "whole job");
    assertThat(minutes("Order,Cut (min),Oven (min)\nA,2,3 min/pc")).containsExactly(3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pack (batches/h)",
        "Pack (pallets/h)",
        "Pack [lots per hour]",
        "Pack (Paletten pro Stunde)",
        "Pack (kg/min)",
        "Pack batches/h",
        "Pack lots per hour"
      })
  void aRateThatMayNotCountPiecesIsDoubted(String title) {
    Reading reading = check(orders(title, "2", "4"));
    assertThat(reading.shop().machines()).containsExactly("Cut", "Pack");
    assertThat(reading.doubts())
        .singleElement()
        .asString()
        .contains(title, "may not count pieces", "(pcs/h)", "(min/lot)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Order,Qty,Cut,Pack\n,pcs,min/pc,pallets/h\nA,10,2,2\nB,4,3,4",
        "Job,Qty,Machine,Time (pallets/h)\nA,10,Cut,2\nA,10,Pack,5\nB,4,Cut,3\nB,4,Pack,1",
        "Order,Qty (pallets),Pack (pcs/h)\nA,10,20\nB,4,40",
        "Order,Qty (pallets),Pack (min/pc)\nA,10,2\nB,4,3"
      })
  void palletsAndPiecesAreNotMixed(String table) {
    assertThat(check(table).doubts()).singleElement().asString().contains("pallets", "pieces");
  }

  @Test
  void aUnitThatCountsWhatTheQuantityDoesIsClear() {
    assertThat(minutes("Order,Qty (pallets),Pack (pallets/h)\nA,10,20")).containsExactly(30.0);
    assertThat(minutes("Order,Qty (pallets),Pack (min/pallet)\nA,10,3")).containsExactly(30.0);
    assertThat(minutes("Auftrag,Menge,Pack (Teile/Std)\nA,10,20")).containsExactly(30.0);
    assertThat(minutes("Order,Qty (batch),Mix (min/batch)\nA,10,20")).containsExactly(20.0);
    assertThat(check("Order,Batch size,Pack (batch/h)\nA,10,20").doubts()).hasSize(1);
  }

  @Test
  void aTimeForABatchIsDoubtedWhereTheQuantityCountsBatches() {
    FlowShop shop = Advice.otherwise("Order,Qty (batches),Mix (min/batch)\nA,3,20", "batches");
    assertThat(shop.jobs().get(0).processingOn(0)).isEqualTo(60);
  }

  @Test
  void anOptionTakesNoRateByLots() {
    assertThatThrownBy(() -> new ShopReader().column("Pack", "time(batches/h)"))
        .hasMessageContainingAll("batches/h", "pcs/h");
  }

  @Test
  void aQuantityDoesNotTakeItsDecimalMarkFromTheTimes() {
    String table = "Order;Qty;Cut (min/pc)\nA;1.200;2.5";
    refuses(table, "line 2", "1.2 or 1200", "--decimal comma");
    refuses(table.replace(';', ',').replace("2.5", "2"), "1.2 or 1200");
    refuses(table.replace('.', ','), "1200 or 1.2");
    FlowShop grouped = read(new ShopReader().decimalMark(','), table.getBytes(UTF_8)).shop();
    assertThat(grouped.jobs().get(0).processingOn(0)).isEqualTo(3000);
    FlowShop decimal = read(new ShopReader().decimalMark('.'), table.getBytes(UTF_8)).shop();
    assertThat(decimal.jobs().get(0).processingOn(0)).isEqualTo(3);
    assertThat(minutes(table.replace("2.5", "2,5"))).containsExactly(3000.0);
    assertThat(minutes(table + "\nB;0.5;4")).containsExactly(3.0, 2.0);
  }
}
