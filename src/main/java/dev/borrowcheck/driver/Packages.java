package dev.borrowcheck.driver;

import dev.borrowcheck.text.TextFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file's package without javac. */
public final class Packages {
  private static final Pattern COMMENT_OR_WORD =
      Pattern.compile("//.*|(?s:/\\*.*?\\*/)|([\\p{javaJavaIdentifierPart}.]+)|[;{]");

  private Packages() {}

  /** The declared package; empty for the unnamed one. */
  public static String of(String source) {
    StringBuilder name = null;
    Matcher token = COMMENT_OR_WORD.matcher(source);
    while (token.find() && !token.group().equals(";") && !token.group().equals("{")) {
      String word = token.group(1);
      if (word != null && name != null) {
        name.append(word);
      } else if (word != null && word.replace(TextFile.BYTE_ORDER_MARK, "").equals("package")) {
        name = new StringBuilder();
      }
    }
    return name == null ? "" : name.toString();
  }

  /** The folder in which a file's package starts, as {@code src} for {@code src/a/b/C.java}. */
  public static Path root(Path file, String source) {
    return rootOf(file, of(source));
  }

  /** The same, given the name of its package. */
  public static Path rootOf(Path file, String name) {
    long depth = name.isEmpty() ? 1 : 2 + name.chars().filter(c -> c == '.').count();
    Path root = file.toAbsolutePath().normalize();
    for (long i = 0; i < depth && root.getParent() != null; i++) {
      root = root.getParent();
    }
    return root;
  }
}
