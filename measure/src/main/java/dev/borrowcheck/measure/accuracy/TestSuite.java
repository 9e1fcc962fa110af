package dev.borrowcheck.measure.accuracy;

import dev.borrowcheck.measure.libraries.Library;
import dev.borrowcheck.measure.libraries.Maven;
import dev.borrowcheck.measure.libraries.Selection;
import dev.borrowcheck.measure.run.Jdk;
import dev.borrowcheck.measure.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A library's own tests, as {@code test-data/corpus/tests.txt} lists them.
 *
 * @param skipped the test classes that are not run
 * @param artifacts the tests jar, and then what the tests need
 */
record TestSuite(Pattern skipped, List<String> artifacts) {
  private static final String LAUNCHER =
      "org.junit.platform:junit-platform-console-standalone:1.14.5";

  /**
   * What running the tests before and after a change showed.
   *
   * @param broken the tests that passed before, and then did not in two runs
   */
  record Comparison(int passedBefore, int failedBefore, Set<String> broken) {}

  static Optional<TestSuite> of(Library library) throws IOException {
    return Files.readAllLines(Selection.corpusFolder().resolve("tests.txt")).stream()
        .map(line -> List.of(line.strip().split("\\s+")))
        .filter(words -> words.get(0).equals(library.name()))
        .map(words -> new TestSuite(Pattern.compile(words.get(1)), words.subList(2, words.size())))
        .findFirst();
  }

  /**
   * Runs the tests on the library's jar, and again with {@code fixedClasses} in front of it.
   *
   * @param changed only tests that can reach one of these classes are run; all if there is none
   */
  Comparison compare(Library library, Path fixedClasses, Set<String> changed, Path work)
      throws IOException, InterruptedException {
    List<Path> needed =
        Maven.resolve(Stream.concat(artifacts.stream(), Stream.of(LAUNCHER)).toList(), work);
    Path launcher =
        needed.stream()
            .filter(jar -> jar.toString().contains("console-standalone"))
            .findFirst()
            .orElseThrow();
    // The launcher's own JUnit comes first, since parts of two releases do not work together.
    List<Path> before = new ArrayList<>(List.of(launcher));
    before.addAll(library.jars());
    before.addAll(needed);
    List<Path> after = new ArrayList<>(before);
    after.add(0, fixedClasses);

    References references = new References(library.jars().get(0), needed.get(0));
    List<String> classes =
        references.testsReaching(changed).stream()
            .filter(name -> !skipped.matcher(name).find())
            .toList();
    Map<String, Boolean> first = run(before, classes, work.resolve("before"));
    Set<String> broken = new TreeSet<>(first.keySet());
    broken.removeIf(test -> !first.getOrDefault(test, false));
    int passed = broken.size();
    // Some tests draw random numbers or depend on timing, so a failure gets a second run.
    for (String name : List.of("after", "again")) {
      List<String> open =
          broken.stream().map(test -> test.replaceFirst("[$#].*", "")).distinct().toList();
      Map<String, Boolean> results =
          run(after, name.equals("after") ? classes : open, work.resolve(name));
      broken.removeIf(test -> results.getOrDefault(test, false));
    }
    return new Comparison(passed, first.size() - passed, broken);
  }

  /** Whether each test passed, by its class and name. */
  private static Map<String, Boolean> run(List<Path> classPath, List<String> classes, Path folder)
      throws IOException, InterruptedException {
    Map<String, Boolean> results = new HashMap<>();
    if (classes.isEmpty()) {
      return results;
    }
    Files.createDirectories(folder);
    Path selectors =
        Files.write(
            folder.resolve("classes"), classes.stream().map("--select-class="::concat).toList());
    List<String> command =
        new ArrayList<>(List.of(Jdk.current().java(), "-ea", "-cp", Maven.classPath(classPath)));
    Stream.of("lang", "lang.reflect", "util", "time", "time.chrono")
        .forEach(name -> command.add("--add-opens=java.base/java." + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "org.junit.platform.console.ConsoleLauncher",
            "execute",
            "--details=none",
            "--include-classname=.*",
            "--reports-dir=reports",
            "@" + selectors));
    Outcome outcome = Outcome.of(folder, command);
    if (!Files.isDirectory(folder.resolve("reports"))) {
      throw new IOException("the tests did not run:\n" + outcome.excerpt());
    }
    try (Stream<Path> reports = Files.list(folder.resolve("reports"))) {
      for (Path report : reports.filter(Files::isRegularFile).toList()) {
        read(report, results);
      }
    }
    return results;
  }

  /** Tests of one name, such as the runs of a parameterised one, pass only together. */
  private static void read(Path report, Map<String, Boolean> results) throws IOException {
    NodeList tests;
    try {
      tests =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(report.toFile())
              .getElementsByTagName("testcase");
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("cannot read " + report + ": " + e.getMessage(), e);
    }
    for (int i = 0, count = tests.getLength(); i < count; i++) {
      Element test = (Element) tests.item(i);
      if (!has(test, "skipped")) {
        results.merge(
            test.getAttribute("classname") + "#" + test.getAttribute("name"),
            !has(test, "failure") && !has(test, "error"),
            Boolean::logicalAnd);
      }
    }
  }

  private static boolean has(Element test, String child) {
    return test.getElementsByTagName(child).getLength() > 0;
  }
}
