package dev.borrowcheck.lsp;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.main.JavaCompiler;
import dev.borrowcheck.checks.Engine;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * Attributes one document at a time, whatever errors it has. Only open jars are kept from one
 * compilation to the next, so that no symbol of an old version can linger.
 */
final class Compiler implements AutoCloseable {
  /** The options of a build that decide what compiles, with their values. */
  private static final Pattern LANGUAGE_OPTION =
      Pattern.compile(
          "(?<!\\S)(?:--?(release|source)[ =](\\S+)|--enable-preview"
              + "|--(add-exports)[ =]([^\\s=]+=)|--(add-modules)[ =](jdk\\.[\\w.]+))");

  /**
   * An attributed document.
   *
   * @param errors those in the document and those in no file at all
   * @param errorsElsewhere gives those in other files so far; the analysis meets more as it reads
   *     on
   */
  record Attributed(
      JavacTaskImpl javac,
      CompilationUnitTree unit,
      List<CompileError> errors,
      Supplier<List<ErrorElsewhere>> errorsElsewhere) {}

  record CompileError(int start, int end, String message) {}

  record ErrorElsewhere(URI file, long line, String message) {}

  private final CompilerOptions options;
  private final List<Stamp> paths;
  private final StandardJavaFileManager disk;
  private final Lombok lombok;
  private final WatchedFiles watched;

  Compiler(CompilerOptions options, WatchedFiles watched) {
    this.watched = watched;
    this.options = options;
    this.paths =
        Stream.concat(options.classPath().stream(), options.sourcePath().stream())
            .map(Stamp::of)
            .toList();
    this.disk = JavacTool.create().getStandardFileManager(ignored -> {}, null, options.encoding());
    this.lombok = new Lombok(options.processorPath());
    try {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, options.classPath());
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, options.sourcePath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** False once a jar has changed, or a folder that javac found missing has appeared. */
  boolean isCurrent() {
    return paths.stream().allMatch(Stamp::isCurrent);
  }

  /**
   * Attributes a document and hands it to {@code use}, which must keep nothing of the compiler's.
   * Throws {@link CancellationException} soon after the work has become stale.
   */
  <T> T attribute(
      Document document,
      Map<Path, Document> open,
      BooleanSupplier stale,
      Function<Attributed, T> use) {
    return attribute(document, open, List.of(), stale, use);
  }

  /** The same, with further options for javac. */
  <T> T attribute(
      Document document,
      Map<Path, Document> open,
      List<String> more,
      BooleanSupplier stale,
      Function<Attributed, T> use) {
    Buffer source = new Buffer(document, options.encoding());
    List<CompileError> errors = new ArrayList<>();
    List<ErrorElsewhere> elsewhere = new ArrayList<>();
    options.classPath().forEach(watched::watch);
    JavacTaskImpl javac =
        task(source, open, more, diagnostic -> record(diagnostic, source, errors, elsewhere));
    try {
      lombok.addTo(javac);
      CompilationUnitTree unit = javac.parse().iterator().next();
      stopIf(stale);
      var classes = javac.enter(null);
      stopIf(stale);
      try {
        // Naming the classes keeps javac from attributing all that they refer to as well.
        javac.analyze(classes);
      } catch (RuntimeException | AssertionError e) {
        // Javac's flow analysis trips over some broken code, when the types are already known.
        if (errors.isEmpty() && elsewhere.isEmpty()) {
          throw e;
        }
      }
      Runnable checkpoint = () -> stopIf(stale);
      javac.getContext().put(Engine.CHECKPOINT, checkpoint);
      return use.apply(
          new Attributed(javac, unit, List.copyOf(errors), () -> List.copyOf(elsewhere)));
    } finally {
      if (javac.getContext() != null) {
        JavaCompiler.instance(javac.getContext()).close();
      }
    }
  }

  private JavacTaskImpl task(
      Buffer source,
      Map<Path, Document> open,
      List<String> more,
      DiagnosticListener<JavaFileObject> listener) {
    try {
      return (JavacTaskImpl)
          JavacTool.create()
              .getTask(
                  Writer.nullWriter(),
                  new BufferFileManager(disk, open, options, watched),
                  listener,
                  Stream.concat(arguments().stream(), more.stream()).toList(),
                  null,
                  List.of(source));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the javac of JDK " + Runtime.version().feature() + " says: " + e.getMessage(), e);
    }
  }

  private List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of("--should-stop=ifError=FLOW", "-Xmaxerrs", "10000", "-Xlint:none", "-g"));
    if (!lombok.isPresent()) {
      arguments.add("-proc:none");
    }
    Matcher option = LANGUAGE_OPTION.matcher(String.join(" ", options.javacOptions()));
    while (option.find()) {
      if (option.group(1) != null) {
        arguments.add("--" + option.group(1) + "=" + option.group(2));
      } else if (option.group(3) != null) {
        arguments.add("--add-exports=" + option.group(4) + "ALL-UNNAMED");
      } else if (option.group(5) != null) {
        arguments.add("--add-modules=" + option.group(6));
      } else {
        arguments.add(option.group());
      }
    }
    return arguments;
  }

  private static void record(
      Diagnostic<? extends JavaFileObject> diagnostic,
      Buffer source,
      List<CompileError> errors,
      List<ErrorElsewhere> elsewhere) {
    JavaFileObject file = diagnostic.getSource();
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
      return;
    }
    if (file != null && !file.equals(source)) {
      elsewhere.add(
          new ErrorElsewhere(
              file.toUri(), diagnostic.getLineNumber(), diagnostic.getMessage(Locale.ROOT)));
    } else {
      int start = (int) Math.max(diagnostic.getStartPosition(), 0);
      int end = (int) Math.max(diagnostic.getEndPosition(), start);
      errors.add(new CompileError(start, end, diagnostic.getMessage(Locale.ROOT)));
    }
  }

  private static void stopIf(BooleanSupplier stale) {
    if (stale.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    try (lombok) {
      disk.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
