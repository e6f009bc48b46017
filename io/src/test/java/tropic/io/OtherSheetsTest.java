package tropic.io;

import static org.assertj.core.api.Assertions.assertThat;
import static tropic.io.Advice.check;
import static tropic.io.Advice.follow;
import static tropic.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A table that stands beside the jobs is never left out in silence. */
class OtherSheetsTest {
  private static final String PLAN =
      "Job,Cut,Bend,Coat\nHinge,9,4,7\nLatch,3,12,5\nHook,14,6,8\nRail,7,11,15\nClip,10,8,2\n";

  @Test
  void takesASquareSheetForChangeoversOnlyWhenAsked() {
    byte[] file =
        Draft.workbook(
            Draft.of("Plan", "Job,A,B\nx,1,2\ny,3,9"), Draft.of("Distances", ",x,y\nx,0,4\ny,6,0"));
    Reading reading = check(file);
    assertThat(reading.shop().hasChangeovers()).isFalse();
    assertThat(
            read(follow(new ShopReader(), reading.doubts().get(0).ifWrong()), file)
                .shop()
                .changeover(0, 1, 0))
        .isEqualTo(6);
  }

  @Test
  void doubtsASecondTableAndNumbersAboveTheHeader() {
    assertThat(
            check(Draft.workbook(Draft.of("May", PLAN), Draft.of("June", PLAN.replace("9", "19"))))
                .doubts())
        .singleElement()
        .extracting(Doubt::ifWrong)
        .isEqualTo(List.of("--sheet", "June"));
    assertThat(check("Bolt,4,5,6\n" + PLAN).doubts())
        .singleElement()
        .asString()
        .contains("above the table");
  }
}
