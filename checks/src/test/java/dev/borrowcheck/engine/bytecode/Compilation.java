package dev.borrowcheck.engine.bytecode;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.model.JavacElements;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.ir.Bodies;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Summaries;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A run of javac that has attributed its sources, with both front ends at hand. */
final class Compilation implements AutoCloseable {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  final List<ClassSymbol> classes = new ArrayList<>();
  ClassFileBodies classFiles;
  Summaries summaries;

  private final StandardJavaFileManager files = JAVAC.getStandardFileManager(null, null, UTF_8);
  private final BasicJavacTask task;
  private final Library library;

  Compilation(List<String> flags, JavaFileObject... sources) {
    List<String> all = new ArrayList<>(List.of("-proc:none", "-XDcompilePolicy=simple"));
    all.addAll(flags);
    task = (BasicJavacTask) JAVAC.getTask(null, files, diagnostics, all, null, List.of(sources));
    for (Element element : task.analyze()) {
      if (element instanceof ClassSymbol type) {
        classes.add(type);
      }
    }
    assertNoErrors();
    library = new Library(task.getContext(), List.of());
    forgetCode();
  }

  /** Starts the analysis afresh, with the symbols that javac has loaded so far. */
  void forgetCode() {
    classFiles = new ClassFileBodies(task.getContext(), library.types(), List.of());
    Bodies trees = new SourceBodies(task.getContext(), library.types(), unit -> true);
    summaries =
        new Summaries(
            library,
            List.of(trees, classFiles),
            (routine, failure) -> {
              throw new AssertionError(name(routine), failure);
            });
  }

  /** A compilation that sees everything as class files. */
  static Compilation against(Object classPath, String... flags) {
    List<String> all = new ArrayList<>(List.of(flags));
    all.addAll(List.of("-cp", classPath.toString()));
    return new Compilation(all, source("Client", "class Client {}"));
  }

  static void compile(Path output, List<String> flags, JavaFileObject... sources)
      throws IOException {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of("-d", output.toString()));
    try (Compilation compilation = new Compilation(all, sources)) {
      compilation.generate();
    }
  }

  /** Packs a folder into a jar beside it. */
  static Path jar(Path classes, String... more) {
    Path jar = classes.resolveSibling(classes.getFileName() + ".jar");
    List<String> arguments = new ArrayList<>(List.of("--create", "--file", jar.toString()));
    arguments.addAll(List.of("-C", classes.toString(), "."));
    arguments.addAll(List.of(more));
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new));
    assertThat(status).isEqualTo(0);
    return jar;
  }

  static JavaFileObject source(String name, String text) {
    URI uri = URI.create("string:///" + name + ".java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  void generate() {
    task.generate();
    assertNoErrors();
  }

  private void assertNoErrors() {
    assertThat(
            diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList())
        .isEmpty();
  }

  ClassSymbol type(String name) {
    return JavacElements.instance(task.getContext()).getTypeElement(name);
  }

  MethodSymbol method(String type, String name) {
    ClassSymbol owner = type(type);
    return (MethodSymbol) owner.members().findFirst(owner.name.table.fromString(name));
  }

  /** The lines of a routine's summary. */
  Set<String> summary(MethodSymbol routine) {
    summaries.flow(routine);
    return SummaryText.of(summaries.inferred(routine, CallShape.of(routine, routine.owner.type)));
  }

  Set<String> summary(String type, String method) {
    return summary(method(type, method));
  }

  static String name(MethodSymbol routine) {
    return routine.enclClass().flatname
        + "."
        + routine.name
        + routine.type.getParameterTypes().stream()
            .map(Classes::descriptor)
            .collect(Collectors.joining("", "(", ")"));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
