package dev.borrowcheck.driver;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** One run of javac, held open after attribution. Use it on a deep stack. */
public final class Compilation implements AutoCloseable {
  private static final Set<String> MODULE_OPTIONS =
      Set.of("--module-path", "-p", "--patch-module", "--module-source-path");

  private interface Step {
    void run() throws IOException;
  }

  private final OverlayFileManager files;
  private final JavacTaskImpl task;
  private final Skimming skimming;
  private final List<CompileError> errors = new ArrayList<>();
  private final Map<Path, CompilationUnitTree> units = new HashMap<>();
  private final List<JCCompilationUnit> parsed = new ArrayList<>();
  private Consumer<Path> onStart = file -> {};
  private boolean hasSyntaxError;
  private boolean isInOrder = true;

  /**
   * Prepares a compilation.
   *
   * @param texts what to compile in place of the content on disk
   * @param scratch an empty folder for whatever javac and processors write
   */
  public Compilation(
      List<Path> sources, CompilerOptions options, Map<Path, String> texts, Path scratch) {
    files = new OverlayFileManager(options.encoding(), texts);
    try {
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(scratch));
      List<Path> compiled = setPaths(sources, options, texts);
      task =
          (JavacTaskImpl)
              JavacTool.create()
                  .getTask(
                      Writer.nullWriter(),
                      files,
                      this::record,
                      arguments(options),
                      null,
                      files.getJavaFileObjectsFromPaths(compiled));
    } catch (IllegalArgumentException | IOException e) {
      close();
      throw rejected(e);
    }
    skimming = new Skimming(task.getContext());
    listen();
  }

  /** Attributes every file, even after errors, telling {@code progress} of each that it starts. */
  void attributeAll(Consumer<Path> progress) {
    onStart = progress;
    step(
        () -> {
          parsed.forEach(skimming::fillIn);
          task.analyze();
        });
  }

  /**
   * Enters the files, and puts off parsing the methods of some, unless parsing has started.
   *
   * @param braces the {@link Skimming#bracesIn} of files that have compiled with their present text
   */
  public void skim(Map<Path, int[]> braces) {
    if (parsed.isEmpty() && !braces.isEmpty()) {
      Map<Path, int[]> byRealPath = new HashMap<>();
      braces.forEach((file, offsets) -> byRealPath.put(realPath(file), offsets));
      skimming.start(file -> byRealPath.get(files.asPath(file)));
      step(
          () -> {
            task.enter();
            skimming.entered(parsed);
          });
    }
  }

  /** Declares all classes and their members, and returns the files that javac was given. */
  public List<JCCompilationUnit> enter() {
    step(task::enter);
    return parsed;
  }

  /**
   * Attributes one entered file, and with it those superclasses of its classes that are not
   * skimmed.
   */
  public void attribute(JCCompilationUnit file) {
    isInOrder = false;
    List<Element> classes = new ArrayList<>();
    for (JCTree declaration : file.getTypeDecls()) {
      if (declaration instanceof JCTree.JCClassDecl type) {
        classes.add(type.sym);
      }
    }
    step(
        () -> {
          skimming.fillIn(file);
          task.analyze(classes);
        });
  }

  /** Whether the errors are those that javac reports when left to itself. */
  boolean isInOrder() {
    return isInOrder;
  }

  private void step(Step step) {
    try {
      if (parsed.isEmpty()) {
        task.parse().forEach(unit -> parsed.add((JCCompilationUnit) unit));
        hasSyntaxError = !errors.isEmpty();
      }
      // After a syntax error, further errors are mostly its echoes.
      if (!hasSyntaxError) {
        step.run();
      }
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      if (errors.isEmpty()) {
        throw rejected(e);
      }
    }
  }

  private void listen() {
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE) {
              Path file = pathOf(event.getCompilationUnit());
              if (units.put(file, event.getCompilationUnit()) == null) {
                onStart.accept(file);
              }
            }
          }
        });
  }

  /** The real path of a file. */
  public Path pathOf(CompilationUnitTree file) {
    return files.asPath(file.getSourceFile());
  }

  /** The {@link #pathOf} a file's tree. */
  public Path realPath(Path file) {
    return files.realPath(file);
  }

  public List<CompileError> errors() {
    return List.copyOf(errors);
  }

  public Context context() {
    return task.getContext();
  }

  /** The tree of an attributed file, unless it declares nothing. */
  public Optional<CompilationUnitTree> unit(Path file) {
    return Optional.ofNullable(units.get(realPath(file)));
  }

  /** Writes the class files to the scratch folder, after which the trees are of no use. */
  public void generate() {
    task.generate();
  }

  @Override
  public void close() {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the sources to compile: without the module declaration if it cannot be satisfied. */
  private List<Path> setPaths(List<Path> sources, CompilerOptions options, Map<Path, String> texts)
      throws IOException {
    List<Path> compiled = new ArrayList<>(sources);
    List<Path> classPath = new ArrayList<>(options.classPath());
    List<Path> declarations =
        sources.stream().filter(file -> file.endsWith("module-info.java")).toList();
    boolean modular =
        options.javacOptions().stream()
            .anyMatch(option -> MODULE_OPTIONS.contains(option.split("=", 2)[0]));
    if (!modular && !declarations.isEmpty()) {
      Optional<List<Path>> modulePath =
          declarations.size() > 1 || isJava8(options)
              ? Optional.empty()
              : ModuleLayout.modulePath(texts.getOrDefault(declarations.get(0), ""), classPath);
      if (modulePath.isPresent()) {
        modular = true;
        classPath.removeAll(modulePath.get());
        files.setLocationFromPaths(StandardLocation.MODULE_PATH, modulePath.get());
      } else if (declarations.size() < sources.size()) {
        compiled.removeAll(declarations);
      }
    }
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    // With no source path javac looks for sources on the class path; a module's must be on it.
    if (!modular || !options.sourcePath().isEmpty()) {
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, options.sourcePath());
    }
    files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, options.processorPath());
    return compiled;
  }

  private static boolean isJava8(CompilerOptions options) {
    return Pattern.compile("-(release|source)[ =](1\\.)?8\\b")
        .matcher(String.join(" ", options.javacOptions()))
        .find();
  }

  private static List<String> arguments(CompilerOptions options) {
    List<String> arguments =
        new ArrayList<>(
            List.of("-Xlint:none", "-implicit:none", "-g", "-encoding", options.encoding().name()));
    if (options.processorPath().isEmpty()) {
      arguments.add("-proc:none");
    }
    // Warnings are not ours to fail on, and other checkers not ours to run, and javac must not stop
    // before it has analysed the code.
    options.javacOptions().stream()
        .filter(
            option ->
                !option.matches(
                    "(?s)-Werror.*|-proc:only|-(-|XD)should-?[sS]top.*|-Xdoclint.*|-J.*|-Xep.*|-Xplugin:(ErrorProne|BorrowCheck).*"))
        .forEach(arguments::add);
    return arguments;
  }

  private void record(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      JavaFileObject source = diagnostic.getSource();
      boolean onDisk = source != null && "file".equals(source.toUri().getScheme());
      errors.add(
          new CompileError(
              onDisk ? Path.of(source.toUri()) : null,
              diagnostic.getLineNumber(),
              diagnostic.getMessage(Locale.ROOT)));
    }
  }

  private static BadInputException rejected(Exception e) {
    String cause = e.getCause() == null ? String.valueOf(e.getMessage()) : e.getCause().toString();
    return new BadInputException("javac: " + cause.replaceFirst("^error: ", ""), e);
  }
}
