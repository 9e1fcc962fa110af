package dev.borrowcheck.engine.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.findings.Gap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Compares the names in the built-in models with the real classes. */
class CoverageTest {
  /** The JDK that the models are written for. An older one lacks some of what they name. */
  private static final int NEWEST_JDK = 25;

  private static final int JDK = Runtime.version().feature();
  private static final Path UNCOVERED = Path.of("../test-data/models/uncovered.txt");
  private static final BuiltInModels MODELS = new BuiltInModels();

  /** Packages whose jars the tests do without. */
  private static final List<String> ABSENT =
      List.of(
          "org.apache.log4j.",
          "org.apache.poi.xssf.",
          "org.assertj.",
          "org.springframework.boot.",
          "org.testng.");

  @Test
  void everyModelledClassExists() {
    List<String> missing = new ArrayList<>(classNames());
    missing.removeIf(
        name ->
            name.equals("array")
                || ABSENT.stream().anyMatch(name::startsWith)
                || (name.startsWith("java.") && JDK < NEWEST_JDK)
                || exists(name)
                || exists(name.replaceFirst("^javax", "jakarta")));

    assertThat(missing).isEmpty();
  }

  /** A name may also be that of an annotation, followed by one of its values. */
  private static boolean exists(String name) {
    ClassSymbol around = MODELS.find(name.substring(0, name.lastIndexOf('.')));
    return MODELS.find(name) != null || (around != null && around.isAnnotationType());
  }

  @Test
  void everyPatternMatchesAMethod() {
    List<String> unmatched = new ArrayList<>();
    for (Gap gap : MODELS.unmatchedLines()) {
      String file = Path.of(gap.place().file()).getFileName().toString();
      if (JDK >= NEWEST_JDK || !file.startsWith("jdk-")) {
        unmatched.add(file + ":" + gap.place().line() + ": " + gap.message());
      }
    }

    assertThat(unmatched).isEmpty();
  }

  @Test
  void everyMethodWithoutALineIsListed() throws IOException {
    assumeTrue(JDK <= NEWEST_JDK, "the list is that of JDK " + NEWEST_JDK);
    List<String> actual = new ArrayList<>();
    for (String name : classNames()) {
      Set<String> methods = uncovered(MODELS.find(name));
      if (!methods.isEmpty()) {
        actual.add(name + ": " + String.join(" ", methods));
      }
    }
    if (JDK == NEWEST_JDK && Boolean.getBoolean("models.rewrite")) {
      Files.write(UNCOVERED, actual);
    }

    List<String> listed = new ArrayList<>(Files.readAllLines(UNCOVERED));
    if (JDK < NEWEST_JDK) {
      List.of(actual, listed).forEach(lines -> lines.removeIf(CoverageTest::isOfJdk));
    }
    assertWithMessage("%s; -Dmodels.rewrite updates it on JDK %s", UNCOVERED, NEWEST_JDK)
        .that(actual)
        .containsExactlyElementsIn(listed);
  }

  private static boolean isOfJdk(String line) {
    ClassSymbol type = MODELS.find(line.substring(0, line.indexOf(':')));
    return type == null || !type.packge().modle.isUnnamed();
  }

  /** Only where there is no code to read instead: in the JDK, and for abstract methods. */
  private static Set<String> uncovered(ClassSymbol type) {
    Set<String> names = new TreeSet<>();
    for (Symbol member :
        type == null || type.isAnnotationType() ? List.<Symbol>of() : type.members().getSymbols()) {
      if (member instanceof MethodSymbol method
          && (method.flags() & (Flags.PUBLIC | Flags.SYNTHETIC)) == Flags.PUBLIC
          && (!type.packge().modle.isUnnamed() || (method.flags() & Flags.ABSTRACT) != 0)
          && MODELS.library.fallback(CallShape.of(method, type.type)) == null) {
        names.add(MethodPattern.nameOf(method));
      }
    }
    return names;
  }

  private static Set<String> classNames() {
    Set<String> names = new TreeSet<>();
    BuiltInModels.sections().forEach(section -> names.addAll(section.classes()));
    return names;
  }
}
