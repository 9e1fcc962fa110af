package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the top of a package tree from a file in it. */
final class SourceRoots {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?s)(?:[\\s\uFEFF]++|//[^\\r\\n]*+|/\\*.*?\\*/)*+package\\s([\\p{javaJavaIdentifierPart}.\\s]++);");

  private SourceRoots() {}

  /** The file's root; for a test in the usual layout, the main sources as well. */
  static List<Path> around(Path file, String text) {
    return of(file, text)
        .or(() -> of(Links.resolve(file), text))
        .map(
            root ->
                root.endsWith("src/test/java")
                    ? List.of(root, root.resolve("../../main/java").normalize())
                    : List.of(root))
        .orElse(List.of());
  }

  /** The root of the sources that a generator has put somewhere below a folder. */
  static Optional<Path> below(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      Path file = files.filter(f -> f.toString().endsWith(".java")).findFirst().orElse(null);
      return file == null
          ? Optional.empty()
          : of(file, new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw TextFile.failure("read", folder, e);
    }
  }

  /** Empty if the file's folders do not spell its package. */
  private static Optional<Path> of(Path file, String text) {
    Matcher declaration = PACKAGE.matcher(text);
    String[] names =
        declaration.lookingAt() ? declaration.group(1).split("\\.", -1) : new String[0];
    Path folder = file.getParent();
    for (int i = names.length - 1; i >= 0 && folder != null; i--) {
      boolean spelled = String.valueOf(folder.getFileName()).equals(names[i].strip());
      folder = spelled ? folder.getParent() : null;
    }
    return Optional.ofNullable(folder);
  }
}
