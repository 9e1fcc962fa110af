package dev.borrowcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Lowest first: a layer may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "engine.domain",
          "engine.ir",
          "engine.source",
          "engine.bytecode",
          "engine.library",
          "engine.flow",
          "engine.summaries",
          "module",
          "fixes",
          "checks");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.borrowcheck");

  @Test
  void layersUseOnlyThoseBelow() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(in(LAYERS.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              LAYERS.stream().skip(i + 1L).map(ArchitectureTest::in).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.borrowcheck.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theAnalysisDoesNotKnowWhereBodiesComeFrom() {
    noClasses()
        .that()
        .resideInAnyPackage(in("engine.flow"), in("engine.summaries"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(in("engine.source"), in("engine.bytecode"))
        .check(CLASSES);
  }

  @Test
  void eachOutsideLibraryIsKeptToOnePackage() {
    confine("org.checkerframework..", "engine.source");
    confine("org.objectweb.asm..", "engine.bytecode");
    confine("com.google..", "errorprone");
  }

  private static void confine(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage(in(layer))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  private static String in(String layer) {
    return "dev.borrowcheck." + layer + "..";
  }
}
