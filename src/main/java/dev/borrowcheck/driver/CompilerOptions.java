package dev.borrowcheck.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * How to compile.
 *
 * @param sourcePath folders with sources that javac reads when it needs them
 * @param processorPath where annotation processors are; none run if it is empty
 * @param javacOptions further arguments for javac, such as {@code --release} and its value
 */
public record CompilerOptions(
    List<Path> classPath,
    List<Path> sourcePath,
    List<Path> processorPath,
    Charset encoding,
    List<String> javacOptions) {
  public static final CompilerOptions DEFAULTS =
      new CompilerOptions(List.of(), List.of(), List.of(), UTF_8, List.of());

  public CompilerOptions {
    classPath = List.copyOf(classPath);
    sourcePath = List.copyOf(sourcePath);
    processorPath = List.copyOf(processorPath);
    javacOptions = List.copyOf(javacOptions);
  }
}
