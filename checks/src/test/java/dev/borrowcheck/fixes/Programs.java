package dev.borrowcheck.fixes;

import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs in one source: its nested classes that have a {@code main()}. */
final class Programs {
  private final Class<?> outer;

  Programs(Source source) throws ClassNotFoundException {
    this.outer = Javac.load(source);
  }

  List<String> names() {
    return Stream.of(outer.getDeclaredClasses())
        .filter(
            type ->
                Stream.of(type.getDeclaredMethods())
                    .anyMatch(method -> method.getName().equals("main")))
        .map(Class::getSimpleName)
        .sorted()
        .toList();
  }

  /** What a program throws, with assertions enabled. */
  @Nullable Throwable failureOf(String name) throws ReflectiveOperationException {
    Method main =
        outer.getClassLoader().loadClass(outer.getName() + "$" + name).getDeclaredMethod("main");
    main.setAccessible(true);
    try {
      main.invoke(null);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  static List<Finding> findingsIn(String name, List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.member().matches("\\w+\\." + name + "\\b.*"))
        .toList();
  }

  /** Reads a source as if it were alone in its folder, so that no neighbour counts as a caller. */
  static Source read(Path file) throws IOException {
    return new Source(
        file.resolveSibling("alone").resolve(file.getFileName()), Source.read(file).text());
  }
}
