package dev.borrowcheck.fixes;

import org.jspecify.annotations.Nullable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.fixtures.Javac;
import dev.borrowcheck.fixtures.Source;
import java.util.stream.Stream;
import java.util.List;
/** The programs in one source: its nested classes that have a {@code main()}. */
final class Programs {
  private final Class<?> outer;

  Programs(Source source) throws ClassNotFoundException {
    this.outer = Javac.load(source);
  }

  List<String> names() {
    return Stream.of(outer.getDeclaredClasses())
        .filter(type -> Stream.of(type.getDeclaredMethods()).anyMatch(method -> method.getName().equals("main")))
        .map(Class::getSimpleName)
        .sorted()
        .toList();
  }

  /** What a program throws, with assertions enabled. */
  @Nullable Throwable failureOf(String name) throws ReflectiveOperationException {
    Method main = outer.getClassLoader().loadClass(outer.getName() + "$" + name).getDeclaredMethod("main");
    main.setAccessible(true);
    try {
      main.invoke(null);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  static List<Finding> findingsIn(String name, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.member().matches("\\w+\\." + name + "\\b.*")).toList();
  }
}
