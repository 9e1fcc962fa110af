package dev.borrowcheck.checks;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.BasicJavacTask;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.findings.Severity;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private static final String ADD =
      "final List<String> items = new ArrayList<>(); public synchronized void add(String s) { items.add(s); }";

  /** Two classes whose methods call each other, so that either may be reached first. */
  private static final String[] CYCLE = {
    "class A { "
        + ADD
        + " public synchronized List<String> get(int n) { return B.pass(items, n); }"
        + " static List<String> back(List<String> l, int n) { return n == 0 ? l : B.pass(l, n - 1); } }",
    "class B { "
        + ADD
        + " public synchronized List<String> get(int n) { return A.back(items, n); }"
        + " static List<String> pass(List<String> l, int n) { return A.back(l, n); } }"
  };

  @Test
  void recursionIsFollowedAlikeInEitherFileOrder() {
    List<Finding> forward = check(Settings.DEFAULTS, "simple", CYCLE[0], CYCLE[1]).findings();
    List<Finding> backward = check(Settings.DEFAULTS, "simple", CYCLE[1], CYCLE[0]).findings();

    assertThat(forward.stream().map(Finding::member)).containsExactly("A#get(int)", "B#get(int)");
    assertThat(backward).containsExactlyElementsIn(forward);
  }

  @Test
  void aFileAtATimeSeesNoOtherFile() {
    String own = "class C { " + ADD + " public synchronized List<String> get() { return items; } }";

    List<Finding> findings = check(Settings.DEFAULTS, "byfile", CYCLE[0], CYCLE[1], own).findings();

    assertThat(findings.stream().map(Finding::member)).containsExactly("C#get()");
  }

  @Test
  void aLongCallChainIsFollowedToItsEnd() {
    String chain =
        IntStream.range(0, 1_000)
            .mapToObj(i -> "private List<String> m" + i + "() { return m" + (i + 1) + "(); }")
            .collect(Collectors.joining());
    String source =
        "class C { "
            + ADD
            + chain
            + " private List<String> m1000() { return items; } public synchronized List<String> get() { return m0(); } }";

    Report report = check(Settings.DEFAULTS, "simple", source);

    assertThat(report.gaps()).isEmpty();
    assertThat(report.findings()).hasSize(1);
  }

  @Test
  void aMethodPastTheBudgetIsNamedAndTheRestIsChecked() {
    String huge =
        "public synchronized List<String> huge(int n) {"
            + "n = n + n + n + n;".repeat(16_000)
            + " return items; }";
    String source =
        "class C { " + ADD + huge + " public synchronized List<String> get() { return items; } }";

    Report report = check(Settings.DEFAULTS, "simple", source);

    assertThat(report.gaps().stream().map(Gap::cause)).containsExactly(Gap.Cause.OVER_BUDGET);
    assertThat(report.gaps().get(0).message()).contains("C#huge(int)");
    assertThat(report.findings().stream().map(Finding::member)).containsExactly("C#get()");
  }

  @Test
  void aDoubtfulShapeIsAWarningUnlessTheUserAsksForErrors() {
    String source = "class C { " + ADD + " public List<String> get() { return items; } }";
    Settings asked =
        new Settings(Map.of(Rule.GUARDED_STATE_ESCAPE, Severity.ERROR), false, List.of());

    assertThat(check(Settings.DEFAULTS, "simple", source).findings().get(0).severity())
        .isEqualTo(Severity.WARNING);
    assertThat(check(asked, "simple", source).findings().get(0).severity())
        .isEqualTo(Severity.ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A collaborator that is changed under a lock.
        "class C { static class Pen { int width; } private final Pen pen = new Pen();"
            + " synchronized void widen() { pen.width++; } public synchronized Pen pen() { return pen; } }",
        // An entry that a callee sets.
        "class C { void set(Map<String, String> m) { m.put(\"a\", \"b\"); }"
            + " void all(HashMap<String, String> m) { for (String k : m.keySet()) set(m); } }",
        // An object that may have read its stream already.
        "class C { java.io.Reader in; static C of(java.io.File f) throws Exception {"
            + " try (var in = new java.io.FileReader(f)) { C c = new C(); c.in = in; return c; } } }",
        // A builder that only its package can use again.
        "public class C { final List<String> l; C(List<String> l) { this.l = Collections.unmodifiableList(l); }"
            + " static class B { final List<String> l = new ArrayList<>();"
            + " B add(String s) { l.add(s); return this; } C build() { return new C(l); } } }"
      })
  void whatMayWellBeMeantDoesNotFailTheBuild(String source) {
    assertThat(
            check(Settings.DEFAULTS, "simple", source).findings().stream().map(Finding::severity))
        .containsExactly(Severity.WARNING);
  }

  @Test
  void theMostSpecificEnabledCheckWins() {
    String source =
        "public class C { " + ADD + " public synchronized List<String> get() { return items; } }";
    Settings all = new Settings(Map.of(), true, List.of());
    Settings withoutGuards =
        new Settings(Map.of(Rule.GUARDED_STATE_ESCAPE, Severity.OFF), true, List.of());

    assertThat(check(all, "simple", source).findings().stream().map(Finding::check))
        .containsExactly("GuardedStateEscape");
    assertThat(check(withoutGuards, "simple", source).findings().stream().map(Finding::check))
        .containsExactly("ExposedMutableState");
  }

  private static Report check(Settings settings, String policy, String... classes) {
    List<JavaFileObject> files = Stream.of(classes).map(EngineTest::file).toList();
    List<String> flags = List.of("-proc:none", "-XDcompilePolicy=" + policy);
    BasicJavacTask task =
        (BasicJavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, null, flags, null, files);
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    Engine engine = new Engine(task.getContext(), settings);
    List<Finding> findings = new ArrayList<>();
    List<Gap> gaps = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      Report report = engine.check(unit);
      findings.addAll(report.findings());
      gaps.addAll(report.gaps());
    }
    return new Report(findings, gaps);
  }

  private static JavaFileObject file(String declaration) {
    String name =
        declaration.substring(declaration.indexOf("class ") + 6, declaration.indexOf(" {"));
    return new SimpleJavaFileObject(
        URI.create("file:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return "import java.util.*; " + declaration;
      }
    };
  }
}
