package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Finds the top of a package tree from a file in it. */
final class SourceRoots {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?s)(?:[\\s\uFEFF]++|//[^\\r"
              + "\\n"
              + "]*+|/\\*.*?\\*/)*+package\\s([\\p{javaJavaIdentifierPart}.\\s]++);");

  private static final int MOST_ENTRIES = 20_000;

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

  /**
   * The sources in a root's packages; none if it is too large to be a root, as a home folder is.
   */
  static List<Path> filesIn(Path root) {
    List<Path> files = new ArrayList<>();
    Deque<File> folders = new ArrayDeque<>(List.of(root.toFile()));
    for (int seen = 0; !folders.isEmpty(); ) {
      for (File entry : Objects.requireNonNullElse(folders.remove().listFiles(), new File[0])) {
        if (++seen > MOST_ENTRIES) {
          return List.of();
        } else if (entry.getName().endsWith(".java") && !entry.getName().contains("-")) {
          files.add(entry.toPath());
        } else if (SourceVersion.isIdentifier(entry.getName()) && entry.isDirectory()) {
          folders.add(entry);
        }
      }
    }
    return files;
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
