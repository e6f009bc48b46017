package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tropic.io.Advice.check;
import static tropic.io.Advice.otherwise;
import static tropic.io.Fixtures.read;
import static tropic.io.Fixtures.shop;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tropic.model.FlowShop;
import tropic.model.Job;

/** Names, headers, rows and operations are told apart in any language, or raise a doubt. */
class TableShapeTest {
  private static final String PLAN =
      "Job,Cut,Bend,Coat\nHinge,9,4,7\nLatch,3,12,5\nHook,14,6,8\nRail,7,11,15\nClip,10,8,2\n";

  @Test
  void takesRisingNumbersWithAGapForNames() {
    Reading reading = check("1,9,4\n3,3,12\n4,14,6\n5,7,11\n7,10,8");
    assertThat(reading.shop().jobs())
        .extracting(Job::name)
        .containsExactly("1", "3", "4", "5", "7");
    assertThat(reading.notes().toString()).contains("rises");
  }

  @Test
  void keepsANameThatBeginsWithAHash() {
    assertThat(check("Job,A,B\nx,1,2\n#77,3,9\ny,5,4").shop().jobs())
        .extracting(Job::name)
        .containsExactly("x", "#77", "y");
  }

  @Test
  void doubtsAHeaderOfNumbers() {
    assertThat(otherwise("Ürün,1,2,3\nx,5,9,4\ny,7,2,8", "count up"))
        .isEqualTo(shop("Job,1,2,3\nx,5,9,4\ny,7,2,8"));
  }

  @Test
  void doubtsWhetherRowsAreJobs() {
    assertThat(otherwise("Станок,Вал,Ось,Болт\nРезка,5,9,4\nСварка,7,2,8", "not as a machine"))
        .isEqualTo(shop("Job,Резка,Сварка\nВал,5,7\nОсь,9,2\nБолт,4,8"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"品名,個数\n机,12\n棚,7\n箱,31", "Peça;Preço\nEixo;2,5\nPino;7,25", "Eixo,300\nPino,40"})
  void doubtsALoneColumn(String file) {
    assertThat(check(file).doubts().toString()).contains("only column of numbers");
  }

  @Test
  void knowsOperationsInAnyLanguage() {
    for (int seed = 0; seed < 40; seed++) {
      RandomTables tables = new RandomTables(seed);
      FlowShop shop = tables.shop(tables.random.nextInt(3, 12), tables.random.nextInt(2, 6), 40);
      Draft draft = RandomTables.operations(shop, tables.word(), tables.word(), tables.word());
      int total = draft.numbers(2, draft.rows.size() - 1).sum();
      switch (seed % 5) {
        case 0 -> draft.insert(3, tables.word() + " (%)", row -> tables.random.nextInt(90, 100));
        case 1 -> draft.insert(2, tables.word(), row -> 100 + row / shop.machines().size());
        case 2 -> draft.add(List.of("", tables.word(), String.valueOf(total)));
        case 3 -> draft.add(List.of(tables.word(), "", String.valueOf(total)));
        default -> draft.rows.remove(0);
      }
      assertThat(check(draft.text()).shop()).as("%s", draft).isEqualTo(shop);
    }
  }

  @Test
  void leavesOutEachJobsTotalAmongOperations() {
    assertThat(
            check(
                    "品,工程,分\n机,切,5\n机,塗,7\n机,計,12\n棚,切,2\n棚,塗,9\n棚,計,11\n箱,切,4\n箱,塗,4\n箱,計,8\n戸,切,6\n戸,塗,1\n戸,計,7")
                .shop())
        .isEqualTo(shop("Job,切,塗\n机,5,7\n棚,2,9\n箱,4,4\n戸,6,1"));
  }

  @Test
  void knowsOperationsOfJobsThatSkipManyMachines() {
    Reading reading =
        check("Ürün,Tezgah,Süre\nx,A,5\nx,B,7\ny,B,2\ny,C,9\nz,C,4\nz,D,3\nw,A,6\nw,D,1");
    assertThat(reading.shop())
        .isEqualTo(shop("Job,A,B,C,D\nx,5,7,0,0\ny,0,2,9,0\nz,0,0,4,3\nw,6,0,0,1"));
    assertThat(reading.doubts()).singleElement().asString().contains("one operation");
  }

  @Test
  void doubtsOperationsWithTwoColumnsOfNumbers() {
    assertThat(
            otherwise(
                "Peça,Posto,Tempo,Refugo\nx,A,5,1\nx,B,7,3\ny,A,2,2\ny,B,9,1",
                "may be one operation"))
        .isEqualTo(shop("Job,A,B\nx,5,7\ny,2,9"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Item,Lot,1,2,Soma\n,,M1,M2,", "Ürün,Parti,10,20,Hepsi\nÜrün,Parti,M1,M2,Hepsi"})
  void takesTheNamesUnderTheMachinesNumbers(String header) {
    assertThat(check(header + "\nx,,5,9,14\ny,,7,3,10").shop())
        .isEqualTo(shop("Job,M1,M2\nx,5,9\ny,7,3"));
  }

  @Test
  void joinsAHeaderOfTwoRowsInAWorkbook() {
    Draft draft =
        Draft.of("Plan", PLAN.replace("Job,Cut,Bend,Coat", "Job,Minutes a lot,,\n,Cut,Bend,Coat"));
    assertThat(check(Draft.workbook(draft)).shop()).isEqualTo(shop(PLAN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Job,Piła,Prasa,Piła zbrojenie,Prasa zbrojenie",
        ",Czas,,Zbrojenie,\nJob,Piła,Prasa,Piła,Prasa"
      })
  void doubtsSetupsUnderUnknownWords(String header) {
    String file = header + "\nx,5,9,1,2\ny,7,3,2,1";
    assertThat(check(file).doubts()).singleElement().asString().contains("in pairs");
    ShopReader reader = new ShopReader().strict().column("4", "setup:1").column("5", "setup:2");
    assertThat(read(reader, file.getBytes(UTF_8)).shop().jobs())
        .isEqualTo(shop("Job,A,B,A setup,B setup\nx,5,9,1,2\ny,7,3,2,1").jobs());
  }
}
