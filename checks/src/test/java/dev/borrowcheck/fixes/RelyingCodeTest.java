package dev.borrowcheck.fixes;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.fixtures.FixedForm;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs programs that rely on an alias, before and after the proved fixes. Each nested class of a
 * file under {@code test-data/fixes/relying} that has a {@code main()} is one program.
 */
class RelyingCodeTest {
  @TestFactory
  List<DynamicContainer> provedFixesBreakNoProgram() throws IOException {
    try (Stream<Path> files = Files.list(Source.TEST_DATA.resolve("fixes/relying"))) {
      return files
          .sorted()
          .map(
              file ->
                  dynamicContainer(
                      file.getFileName().toString(),
                      Stream.of(file).flatMap(RelyingCodeTest::programsIn)))
          .toList();
    }
  }

  private static Stream<DynamicTest> programsIn(Path file) {
    try {
      Source source = Source.read(file);
      List<Finding> findings = Javac.check(source);
      Class<?> fixed = Javac.load(FixedForm.of(source, findings).source());
      return Stream.of(Javac.load(source).getDeclaredClasses())
          .filter(
              program ->
                  Stream.of(program.getDeclaredMethods())
                      .anyMatch(method -> method.getName().equals("main")))
          .map(
              program ->
                  dynamicTest(
                      program.getSimpleName(),
                      () -> {
                        assertWithMessage("findings, without which the program shows nothing")
                            .that(
                                findings.stream()
                                    .filter(
                                        finding ->
                                            finding
                                                .member()
                                                .matches(
                                                    ".*\\." + program.getSimpleName() + "\\b.*"))
                                    .toList())
                            .isNotEmpty();
                        assertWithMessage("the failure as written")
                            .that(failureOf(program))
                            .isNull();
                        assertWithMessage("the failure once fixed")
                            .that(failureOf(fixed.getClassLoader().loadClass(program.getName())))
                            .isNull();
                      }));
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(file.toString(), e);
    }
  }

  private static @Nullable Throwable failureOf(Class<?> program)
      throws ReflectiveOperationException {
    Method main = program.getDeclaredMethod("main");
    main.setAccessible(true);
    try {
      main.invoke(null);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }
}
