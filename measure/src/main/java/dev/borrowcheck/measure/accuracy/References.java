package dev.borrowcheck.measure.accuracy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Which top-level classes of a library and its tests name which others. */
final class References {
  private static final Pattern CLASS_NAME = Pattern.compile("(?:org|com|io|ch|net)(?:/\\w+)+");

  private final Map<String, Set<String>> users = new HashMap<>();
  private final Set<String> tests = new TreeSet<>();

  References(Path library, Path testsJar) throws IOException {
    scan(library);
    scan(testsJar).stream()
        .filter(name -> name.matches(".*(Test|Tests|TestCase)|.*\\.Test\\w+"))
        .forEach(tests::add);
  }

  private Set<String> scan(Path jar) throws IOException {
    Set<String> classes = new HashSet<>();
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          archive.stream().filter(any -> any.getName().endsWith(".class")).toList()) {
        String user = entry.getName().replaceFirst("[$.].*", "").replace('/', '.');
        classes.add(user);
        try (InputStream in = archive.getInputStream(entry)) {
          CLASS_NAME
              .matcher(new String(in.readAllBytes(), ISO_8859_1))
              .results()
              .forEach(
                  name ->
                      users
                          .computeIfAbsent(name.group().replace('/', '.'), key -> new HashSet<>())
                          .add(user));
        }
      }
    }
    return classes;
  }

  /**
   * The test classes from which names lead to one of some classes; all of them if there is none.
   */
  List<String> testsReaching(Set<String> classes) {
    Set<String> reached = new HashSet<>(classes);
    Deque<String> open = new ArrayDeque<>(classes);
    while (!open.isEmpty()) {
      users.getOrDefault(open.remove(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    return tests.stream().filter(test -> classes.isEmpty() || reached.contains(test)).toList();
  }
}
