package dev.borrowcheck.maven;

import static java.util.stream.Collectors.joining;

import dev.borrowcheck.driver.JavacOptions;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One source set, as arguments for the command line. */
record Compilation(
    Sources sources,
    CompilerSettings compiler,
    Jdk jdk,
    List<Path> classPath,
    Optional<Path> lombok) {

  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add("--encoding=" + compiler.encoding().orElse(Charset.defaultCharset().name()));
    // The command line moves what module-info.java requires to the module path.
    arguments.add(
        "--classpath="
            + classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    lombok.ifPresent(jar -> arguments.add("--processor-path=" + jar));
    List<String> spelledOut = JavacOptions.relevant(compiler.arguments(), sources.isNamedModule());
    spelledOut.forEach(option -> arguments.add(javac(option)));
    if (spelledOut.stream().noneMatch(option -> option.startsWith("--release="))) {
      arguments.addAll(languageLevel());
    }
    sources.generated().forEach(file -> arguments.add("--skip=" + file));
    sources.written().forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  private List<String> languageLevel() {
    if (compiler.release().isPresent()) {
      return List.of("--release=" + compiler.release().get());
    }
    Optional<String> source = compiler.source().map(Jdk::featureRelease);
    if (!jdk.canAnalyse()) {
      // A newer JDK stands in, and must not offer its newer library.
      return List.of("--release=" + source.orElse(Integer.toString(jdk.version())));
    }
    return source.map(level -> javac("--source=" + level)).stream().toList();
  }

  private static String javac(String option) {
    return "--javac-option=" + option;
  }
}
