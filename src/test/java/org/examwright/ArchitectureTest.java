package org.examwright;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import org.examwright.solver.preprocess.temporal.Relation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ArchitectureTest::hasMainSource)
          .importPackages("org.examwright");

  /** Going by the source also leaves out classes that an earlier build left behind. */
  private static boolean hasMainSource(Location location) {
    String uri = location.asURI().toString();
    int start = uri.lastIndexOf("org/examwright/");
    return start < 0
        || Files.exists(
            Path.of(
                "src/main/java", uri.substring(start).replaceFirst("(\\$.*)?\\.class$", ".java")));
  }

  private static String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.examwright." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "score, solver io cli ui",
    "solver, io cli ui",
    "io, solver experiment cli ui",
    "experiment, io cli ui",
    "cli, ui",
    "ui, cli"
  })
  void dataGoesOneWay(String layer, String forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(forbidden))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "score, model score",
    "solver, model score solver",
    "rota, model rota"
  })
  void theCoreNeedsOnlyItselfAndTheJdk(String layer, String allowed) {
    classes()
        .that()
        .resideInAnyPackage(packages(layer))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(Stream.of("", "java..", "org.jspecify.."), Stream.of(packages(allowed)))
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  /** What these make public is for each other alone, and no promise. */
  @ParameterizedTest
  @CsvSource({
    "solver, solver.state solver.move solver.improve solver.construct",
    "solver, solver.control solver.sets solver.sittings",
    "io.sheet, io.sheet.decode io.sheet.values",
    "io.export, io.export.content io.export.report io.export.writer",
    "ui, ui.*"
  })
  void innerPackagesAreUsedOnlyFromWithin(String layer, String inner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(inner))
        .check(PRODUCT);
  }

  @Test
  void ofPreprocessingOnlyWhatAnAnalysisReturnsLeavesTheSolver() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("solver"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.examwright.solver.preprocess..")
                .and(not(belongToAnyOf(ImpliedRule.class, Clause.class, Relation.class))))
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.examwright.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.examwright.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void viewModelsKnowNoControls() {
    noClasses()
        .that()
        .haveNameMatching(".*(ViewModel|\\.Workspace)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx.scene..")
        .check(PRODUCT);
  }
}
