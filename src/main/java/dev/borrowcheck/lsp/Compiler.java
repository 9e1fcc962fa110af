package dev.borrowcheck.lsp;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import dev.borrowcheck.driver.CompilerOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Starts a javac for each document with the same options. They share open jars and an index. */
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
  private final SourceIndex index = new SourceIndex();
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

  /** Takes further options for javac. Throws {@link CancellationException} once it is stale. */
  Javac attribute(
      Document document, Map<Path, Document> open, List<String> more, BooleanSupplier stale) {
    options.classPath().forEach(watched::watch);
    BufferFileManager files = new BufferFileManager(disk, document, open, options, watched);
    Javac javac = new Javac(document, files, arguments(more), lombok, index);
    try {
      javac.stopIf(stale);
      javac.attribute();
      return javac;
    } catch (RuntimeException | Error e) {
      javac.close();
      throw e;
    }
  }

  private List<String> arguments(List<String> more) {
    List<String> arguments =
        new ArrayList<>(
            List.of("--should-stop=ifError=FLOW", "-Xmaxerrs", "10000", "-Xlint:none", "-g"));
    arguments.addAll(more);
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

  @Override
  public void close() {
    try (lombok) {
      disk.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
