package dev.borrowcheck.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A source file and the text that it should have. */
public record Rewrite(TextFile original, String text) {
  private static final int CONTEXT_LINES = 3;

  /** Whether the file's encoding has every character of the new text. */
  public boolean isEncodable() {
    return original.charset().newEncoder().canEncode(text);
  }

  /** Throws unless writing would change the file by the fixes and nothing else. */
  public void checkWritable() {
    Path file = original.path();
    try {
      if (!Arrays.equals(Files.readAllBytes(file), bytes(original.text()))) {
        throw new BadInputException(
            file
                + " changed while it was being checked, or "
                + original.charset()
                + " does not keep its bytes");
      }
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw TextFile.failure("write", file, e);
    }
  }

  public void write() {
    checkWritable();
    AtomicFile.write(original.path(), bytes(text));
  }

  /** Writes all files or none, since a fix may span them. */
  public static void writeAll(List<Rewrite> rewrites) {
    rewrites.forEach(Rewrite::checkWritable);
    List<Rewrite> written = new ArrayList<>();
    try {
      for (Rewrite rewrite : rewrites) {
        rewrite.write();
        written.add(rewrite);
      }
    } catch (BadInputException failure) {
      written.forEach(
          undone -> AtomicFile.write(undone.original.path(), undone.bytes(undone.original.text())));
      throw failure;
    }
  }

  /** A unified diff in the file's own bytes, with these names in its header. */
  public byte[] diff(String oldName, String newName) {
    List<String> before = lines(original.text());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            header(oldName),
            header(newName),
            before,
            DiffUtils.diff(before, lines(text)),
            CONTEXT_LINES);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  private byte[] bytes(String content) {
    return content.getBytes(original.charset());
  }

  /** Lines as git sees them, one character for each byte. */
  private List<String> lines(String content) {
    List<String> lines =
        new ArrayList<>(List.of(new String(bytes(content), ISO_8859_1).split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }

  /** A name with a space ends in a tab, and one with stranger characters is quoted as in C. */
  private static String header(String name) {
    String bytes = new String(name.getBytes(UTF_8), ISO_8859_1);
    Matcher strange = Pattern.compile("[\\x00-\\x1f\"\\\\]").matcher(bytes);
    if (strange.find()) {
      return '"'
          + strange.replaceAll(c -> String.format("\\\\%03o", (int) c.group().charAt(0)))
          + '"';
    }
    return bytes.contains(" ") ? bytes + "\t" : bytes;
  }
}
