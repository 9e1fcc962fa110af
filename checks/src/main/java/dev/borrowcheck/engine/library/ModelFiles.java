package dev.borrowcheck.engine.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the user's model files and then the built-in ones, so that the user's lines come first. */
final class ModelFiles {
  static final List<String> BUILT_IN =
      List.of(
          "jdk-lang",
          "jdk-collections",
          "jdk-streams",
          "jdk-concurrent",
          "jdk-io",
          "jdk-xml-sql",
          "guava",
          "frameworks",
          "netty",
          "poi",
          "borrowcheck-runtime");

  /** Format 2 only adds words, so a file of either is read alike. */
  private static final List<String> FORMATS = List.of("1", "2");

  private final Map<String, ClassModel> classes = new HashMap<>();

  private ModelFiles() {}

  static Map<String, ClassModel> read(List<Path> userFiles) {
    ModelFiles files = new ModelFiles();
    for (Path file : userFiles) {
      files.parse(file.toString(), TextFile.readLines(file), true);
    }
    for (String name : BUILT_IN) {
      files.parse(name + ".model", builtIn(name).lines().toList(), false);
    }
    return files.classes;
  }

  static String builtIn(String name) {
    try (InputStream in = ModelFiles.class.getResourceAsStream(name + ".model")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With {@code verify}, every line is compiled now, so that a bad one is never overlooked. */
  private void parse(String file, List<String> lines, boolean verify) {
    List<ClassModel> current = List.of();
    int number = 0;
    for (String whole : lines) {
      int comment = whole.indexOf('#');
      Cursor line =
          new Cursor(comment < 0 ? whole : whole.substring(0, comment), file + ":" + ++number);
      if (line.atEnd()) {
        continue;
      }
      String keyword = line.peekWord("");
      if (keyword.equals("class")) {
        current = header(line);
      } else if (keyword.equals("format") && current.isEmpty()) {
        checkFormat(line);
      } else if (current.isEmpty()) {
        throw line.error("expected a line 'class NAME' before the first method");
      } else {
        if (verify) {
          new MethodModel(line.rest()).summary();
        }
        for (ClassModel type : current) {
          type.add(line);
        }
      }
    }
  }

  private List<ClassModel> header(Cursor line) {
    line.expect("class");
    List<ClassModel> named = new ArrayList<>();
    do {
      String name = line.word("a qualified class name", ".").replace('$', '.');
      named.add(classes.computeIfAbsent(name, key -> new ClassModel()));
    } while (line.takes(","));
    Set<Trait> traits = line.takes(":") ? Statements.traits(line) : Set.of();
    line.expectEnd();
    for (ClassModel type : named) {
      type.traits.addAll(traits);
    }
    return named;
  }

  private static void checkFormat(Cursor line) {
    line.expect("format");
    String version = line.word("a format number", ".");
    if (!FORMATS.contains(version)) {
      throw line.error(
          "this file has model format "
              + version
              + ", and this BorrowCheck reads formats "
              + String.join(" and ", FORMATS));
    }
    line.expectEnd();
  }
}
