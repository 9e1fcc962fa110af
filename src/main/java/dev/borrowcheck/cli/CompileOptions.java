package dev.borrowcheck.cli;

import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.project.ClassPaths;
import dev.borrowcheck.project.Encodings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say how to compile. */
final class CompileOptions {
  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "CP",
      description =
          "The class path. Default: that of the Maven or Gradle build, or the jars in lib.")
  private @Nullable String classPath;

  @Option(
      names = {"--sourcepath", "--source-path"},
      paramLabel = "PATH",
      description = "Folders with further sources, read as needed.")
  private String sourcePath = "";

  @Option(names = "--module-path", paramLabel = "PATH", description = "The module path.")
  private @Nullable String modulePath;

  @Option(
      names = "--processor-path",
      paramLabel = "PATH",
      description = "Run the annotation processors found here.")
  private @Nullable String processorPath;

  @Option(names = "--release", paramLabel = "N", description = "The Java release of the sources.")
  private @Nullable String release;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      description = "The encoding of the sources. Default: that of the build, or UTF-8.")
  private @Nullable String encoding;

  @Option(
      names = "--javac-option",
      paramLabel = "ARG",
      description = "An argument for javac, as in --javac-option=--enable-preview.",
      parameterConsumer = Verbatim.class)
  private List<String> javacOptions = new ArrayList<>();

  boolean hasClassPath() {
    return classPath != null || modulePath != null;
  }

  /** The given options, with whatever the user said in place of theirs. */
  CompilerOptions over(CompilerOptions base) {
    List<String> arguments = new ArrayList<>(base.javacOptions());
    if (release != null) {
      int level = Math.max(arguments.indexOf("--release"), arguments.indexOf("-source"));
      if (level >= 0) {
        arguments.subList(level, level + 2).clear();
      }
      arguments.addAll(List.of("--release", release));
    }
    if (modulePath != null) {
      arguments.addAll(List.of("--module-path", modulePath));
    }
    arguments.addAll(javacOptions);
    return new CompilerOptions(
        classPath == null ? base.classPath() : entries(classPath),
        entries(sourcePath),
        processorPath == null ? base.processorPath() : entries(processorPath),
        encoding == null ? base.encoding() : Encodings.named(encoding),
        arguments);
  }

  private static List<Path> entries(String path) {
    return Stream.of(path.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> ClassPaths.expand(Path.of(""), entry).stream())
        .toList();
  }

  /** Takes the next argument even if it is also the name of one of our options. */
  static final class Verbatim implements CommandLine.IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new CommandLine.ParameterException(
            command.commandLine(), "--javac-option needs an argument");
      }
      option.<List<String>>getValue().add(arguments.pop());
    }
  }
}
