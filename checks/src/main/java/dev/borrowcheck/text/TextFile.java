package dev.borrowcheck.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A decoded file.
 *
 * @param text all of it, with the byte-order mark if it has one, so that it encodes back
 */
public record TextFile(Path path, Charset charset, String text) {
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  /** In this order, because the mark of UTF-32LE starts with that of UTF-16LE. */
  private static final List<String> MARKED_CHARSETS =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /** The lines of a file that should be in UTF-8, without any byte-order mark. */
  public static List<String> readLines(Path path) {
    String text = read(path, UTF_8, "save it as UTF-8").text();
    return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0).lines().toList();
  }

  /**
   * Reads a file in the charset that its byte-order mark names, or else in {@code declared}.
   *
   * @param advice what the user can do if that charset is the wrong one
   */
  public static TextFile read(Path path, Charset declared, String advice) {
    TextFile file = readKeepingBytes(path, declared, advice);
    Optional<String> flaw = file.flaw();
    if (flaw.isPresent()) {
      throw new BadInputException(path + ":" + flaw.get() + "; " + advice);
    }
    return file;
  }

  /** Where the file first departs from its charset, as in "8: not valid UTF-8". */
  public Optional<String> flaw() {
    return charset instanceof ByteKeepingCharset keeping
        ? Optional.of(
            new Lines(text).lineOf(ByteKeepingCharset.firstKeptIn(text))
                + ": not valid "
                + keeping.declared())
        : Optional.empty();
  }

  /** The text as an editor shows it, at the same offsets. */
  public String shownText() {
    return charset instanceof ByteKeepingCharset ? ByteKeepingCharset.shown(text) : text;
  }

  /** As {@link #read}, but bytes that are not valid in the charset stay, and encode back. */
  public static TextFile readKeepingBytes(Path path, Charset declared, String advice) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(path);
    } catch (IOException e) {
      throw failure("read", path, e);
    }
    Charset charset = marked(bytes).orElse(declared);
    TextFile file;
    try {
      file =
          new TextFile(
              path, charset, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      Charset keeping = new ByteKeepingCharset(charset);
      file = new TextFile(path, keeping, new String(bytes, keeping));
    }
    if (file.text.startsWith("\0") || file.text.startsWith("\0", 1)) {
      throw new BadInputException(
          path + ": looks like UTF-16 without a byte-order mark, not " + charset + "; " + advice);
    }
    return file;
  }

  /** The error for a file that could not be read, written or the like. */
  public static BadInputException failure(String verb, Path path, IOException e) {
    String reason;
    if (e instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof FileSystemException f) {
      reason = Objects.requireNonNullElse(f.getReason(), f.toString());
    } else {
      reason = e.getMessage();
    }
    return new BadInputException("cannot " + verb + " " + path + ": " + reason, e);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (bytes.length < 2 || bytes[0] > 0) {
      return Optional.empty();
    }
    for (String name : MARKED_CHARSETS) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(Charset.forName(name));
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return Optional.of(Charset.forName(name));
      }
    }
    return Optional.empty();
  }
}
