package tropic.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] LAYERS = {
    "tropic.file",
    "tropic.grid",
    "tropic.clock",
    "tropic.model",
    "tropic.critical",
    "tropic.circuit",
    "tropic.maxplus",
    "tropic.bound.solver",
    "tropic.bound",
    "tropic.search",
    "tropic.paper",
    "tropic.proof.ends",
    "tropic.proof",
    "tropic.lag",
    "tropic.local",
    "tropic.beam.guide",
    "tropic.beam",
    "tropic.beam.ends",
    "tropic.plant",
    "tropic.plant.anneal",
    "tropic.plant.bound",
    "tropic.plant.proof",
    "tropic.engine",
    "tropic",
    "tropic.io.text",
    "tropic.io.finding",
    "tropic.io.words",
    "tropic.io.value",
    "tropic.io.layout",
    "tropic.io.cells",
    "tropic.io.cells.text",
    "tropic.io.cells.workbook",
    "tropic.io.calendar",
    "tropic.io.table",
    "tropic.io.guess.given",
    "tropic.io.guess.evidence",
    "tropic.io.guess.frame",
    "tropic.io.guess.shape",
    "tropic.io.guess.rows",
    "tropic.io.guess.columns",
    "tropic.io.guess.sheets",
    "tropic.io.guess",
    "tropic.io.check",
    "tropic.io.plan",
    "tropic.io.benchmark",
    "tropic.io.json",
    "tropic.io.reader",
    "tropic.io.output",
    "tropic.io.output.sheet",
    "tropic.io.output.report",
    "tropic.io.template",
    "tropic.io.random",
    "tropic.io",
    "tropic.cli.."
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("tropic");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(LAYERS, i + 1, LAYERS.length))
          .check(CLASSES);
    }
  }

  @Test
  void eachPackageHasItsLayer() {
    classes().should().resideInAnyPackage(LAYERS).check(CLASSES);
  }

  @Test
  void aTableIsDoubtedOnlyByRulesThatDoNotKnowEachOther() {
    noClasses()
        .that()
        .resideOutsideOfPackages("tropic.io.check", "tropic.io.benchmark")
        .should()
        .callMethodWhere(target(owner(simpleName("Finding"))).and(target(nameMatching("doubt"))))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("tropic.io.check")
        .and()
        .doNotHaveSimpleName("Checks")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Checks")
        .check(CLASSES);
  }

  @Test
  void aSavedLayoutEntersAtOnePlace() {
    noClasses()
        .that()
        .resideOutsideOfPackage("tropic.io.guess.given")
        .and()
        .haveSimpleNameNotContaining("ShopReader")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("SavedLayout")
        .check(CLASSES);
  }

  @Test
  void noAlgorithmKnowsAnother() {
    List<String> algorithms =
        List.of(
            "tropic.beam..", "tropic.local..", "tropic.proof..", "tropic.lag..", "tropic.paper..");
    for (String algorithm : algorithms) {
      String[] others =
          algorithms.stream().filter(other -> !other.equals(algorithm)).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(algorithm)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(others)
          .check(CLASSES);
    }
  }

  @Test
  void theCommandsPackagesHaveNoCycle() {
    slices().matching("tropic.cli.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatLivesThere() {
    Path root = Path.of(System.getProperty("tropic.root"));
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .allMatch(
            name ->
                Stream.of("core", "io", "cli")
                    .map(
                        module -> root.resolve(module + "/src/main/java/" + name.replace('.', '/')))
                    .anyMatch(folder -> Files.exists(folder.resolve("package-info.java"))));
  }

  /**
   * These may differ in the last bit between machines, and a run under a work limit must repeat.
   */
  @Test
  void theSearchUsesOnlyExactMath() {
    noClasses()
        .that()
        .resideOutsideOfPackages("tropic.io..", "tropic.cli..")
        .should()
        .accessTargetWhere(
            target(owner(type(Math.class)))
                .and(target(nameMatching("exp.*|log.*|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?"))))
        .check(CLASSES);
  }

  @Test
  void theSearchKnowsNoConstraintAndNoName() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "tropic.bound..",
            "tropic.search",
            "tropic.beam..",
            "tropic.local",
            "tropic.proof..",
            "tropic.lag",
            "tropic.paper",
            "tropic.engine")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tropic.model")
        .check(CLASSES);
  }

  @Test
  void theLibraryPrintsNothingAndKeepsNoGlobalState() {
    noClasses()
        .that()
        .resideOutsideOfPackage("tropic.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }
}
