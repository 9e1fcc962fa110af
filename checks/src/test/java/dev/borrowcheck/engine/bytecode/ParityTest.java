package dev.borrowcheck.engine.bytecode;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A method has the same summary and outline whether it is seen as source or as a class file. */
class ParityTest {
  private static final Path DATA = Path.of("../test-data");
  private static final Pattern NEEDED_JDK = Pattern.compile("^// options: .*jdk=(\\d+)");

  /** Writes down what is to be the same of one method. */
  private interface View extends BiFunction<Compilation, Outline, Set<String>> {}

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> summariesOfEveryConstruct() throws IOException {
    return forEachRelease(ParityTest::summary);
  }

  @TestFactory
  List<DynamicTest> outlinesOfEveryConstruct() throws IOException {
    return forEachRelease((compilation, outline) -> mentions(outline));
  }

  @TestFactory
  List<DynamicTest> summariesOfTheFixtures() throws IOException {
    List<String> excused = Files.readAllLines(DATA.resolve("class-files/differences.txt"));
    View view =
        (compilation, outline) ->
            excused.contains(outline.routine().owner.flatName() + "." + outline.routine().name)
                ? Set.of()
                : summary(compilation, outline);
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : sources("checks", Runtime.version().feature())) {
      tests.add(dynamicTest(file.toString(), () -> compare(file, List.of(), path -> path, view)));
    }
    return tests;
  }

  /** Each release compiles nested classes, lambdas or strings in its own way. */
  private List<DynamicTest> forEachRelease(View view) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (int release : new TreeSet<>(List.of(8, 17, Runtime.version().feature()))) {
      List<String> flags = List.of("--release", Integer.toString(release));
      UnaryOperator<Path> packing = release == 8 ? Compilation::jar : path -> path;
      for (Path file : sources("class-files", release)) {
        tests.add(dynamicTest(file + " " + flags, () -> compare(file, flags, packing, view)));
      }
    }
    return tests;
  }

  private static List<Path> sources(String name, int release) throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(DATA.resolve(name))) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().matches("\\w+\\.java")) {
          String text = Files.readString(file);
          Matcher needed = NEEDED_JDK.matcher(text);
          if (!text.startsWith("// options: lombok")
              && (!needed.find() || Integer.parseInt(needed.group(1)) <= release)) {
            sources.add(file);
          }
        }
      }
    }
    assertThat(sources).isNotEmpty();
    return sources;
  }

  private void compare(Path file, List<String> flags, UnaryOperator<Path> packing, View view)
      throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    List<String> writing = new ArrayList<>(flags);
    writing.addAll(List.of("-g", "-d", classes.toString()));
    String name = file.getFileName().toString().replace(".java", "");
    List<String> types;
    Set<String> fromSource;
    try (Compilation source =
        new Compilation(writing, Compilation.source(name, Files.readString(file)))) {
      types = source.classes.stream().map(type -> type.flatname.toString()).toList();
      fromSource = describe(source.classes, source, view);
      source.generate();
    }
    String libraries = System.getProperty("java.class.path");
    try (Compilation binary =
        Compilation.against(packing.apply(classes) + File.pathSeparator + libraries)) {
      assertThat(fromSource).isNotEmpty();
      assertWithMessage("%s %s", file, flags)
          .that(describe(types.stream().map(binary::type).toList(), binary, view))
          .containsExactlyElementsIn(fromSource);
      assertThat(binary.diagnostics.getDiagnostics()).isEmpty();
    }
  }

  private static Set<String> describe(List<ClassSymbol> types, Compilation compilation, View view) {
    Set<String> lines = new TreeSet<>();
    for (ClassSymbol type : types) {
      for (Outline outline : compilation.summaries.outlines(type)) {
        MethodSymbol routine = outline.routine();
        // These have no common name; what they do shows in the methods that run them.
        if (!Routines.isLambda(routine) && !Routines.isInitialiser(routine)) {
          String name = Compilation.name(routine);
          lines.add(name);
          view.apply(compilation, outline).forEach(line -> lines.add(name + ": " + line));
        }
      }
    }
    return lines;
  }

  private static Set<String> summary(Compilation compilation, Outline outline) {
    Set<String> lines = new TreeSet<>(compilation.summary(outline.routine()));
    if (outline.routine().isConstructor()) {
      // Source has no routine for a field's constant initialiser.
      lines.removeIf(line -> line.matches("STORE this\\.\\w+\\(, \\).*"));
    }
    return lines;
  }

  /** Leaves out what one side has implicitly: initialisers, case labels and calls into the JDK. */
  private static Set<String> mentions(Outline outline) {
    Set<String> lines = new TreeSet<>();
    if (outline.routine().isConstructor()) {
      return lines;
    }
    for (VarSymbol field : outline.fields()) {
      if (field.isPrivate() && field.owner.getKind() != ElementKind.RECORD) {
        lines.add((outline.assigned().contains(field) ? "assigns " : "reads ") + field);
      }
    }
    for (MethodSymbol callee : outline.calls()) {
      if (!Routines.isInitialiser(callee)
          && !callee.owner.flatName().toString().matches("java\\..*|Array|.*\\$Kind")) {
        lines.add("calls " + Compilation.name(callee));
      }
    }
    lines.add("synchronizes " + outline.synchronizes());
    return lines;
  }
}
