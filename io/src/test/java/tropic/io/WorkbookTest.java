package tropic.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tropic.io.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import tropic.model.Job;

class WorkbookTest {
  @Test
  void findsTheTableBehindANotesSheetAndReadsItsFormats() throws IOException {
    byte[] bytes =
        book(
            sheet -> {
              sheet.value(3, 2, 1.5 / 24);
              sheet.style(3, 2).format("[h]:mm").set();
              sheet.value(3, 3, 1.125);
              sheet.style(3, 3).format("0.00 \"days\"").set();
              sheet.value(2, 4, "Due");
              sheet.value(3, 4, LocalDate.of(2026, 3, 1));
              sheet.style(3, 4).format("yyyy-mm-dd").set();
            });
    assertThat(read(new ShopReader(), bytes).shop().jobs())
        .containsExactly(Job.named("Rye").processing(90, 1.125));
    assertThatThrownBy(() -> read(new ShopReader().sheet("Plans"), bytes))
        .hasMessageContainingAll("\"Plans\"", "Notes, Plan");
  }

  @Test
  void takesAFormulasResultAndNeverItsAbsenceForZero() throws IOException {
    byte[] saved = Files.readAllBytes(Fixtures.ROOT.resolve("io/src/test/resources/formulas.xlsx"));
    assertThat(read(new ShopReader(), saved).shop().jobs())
        .containsExactly(
            Job.named("Rye").processing(15, 30), Job.named("Bun").processing(0.3, 0.6));
    byte[] unsaved =
        book(
            sheet -> {
              sheet.value(3, 2, 5);
              sheet.formula(3, 3, "C4*2");
            });
    assertThatThrownBy(() -> read(new ShopReader(), unsaved))
        .hasMessageContainingAll("sheet \"Plan\", cell D4", "=C4*2", "without its result");
  }

  @Test
  void refusesDamageAndAnArchiveThatSwells() throws IOException {
    byte[] whole = book(sheet -> sheet.value(3, 2, 5));
    assertThatThrownBy(() -> read(new ShopReader(), Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("damaged");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 513; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(new ShopReader(), bytes.toByteArray()))
        .hasMessageContaining("limit of 512 MB");
  }

  /** A sheet of notes, then one whose table starts at B3 and has the job Rye. */
  private static byte[] book(Consumer<Worksheet> times) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "See the next sheet");
      Worksheet sheet = book.newWorksheet("Plan");
      sheet.value(2, 1, "Job");
      sheet.value(2, 2, "Mix");
      sheet.value(2, 3, "Bake");
      sheet.value(3, 1, "Rye");
      times.accept(sheet);
    }
    return out.toByteArray();
  }
}
