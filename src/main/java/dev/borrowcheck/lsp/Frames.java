package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.findings.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the editor's stream into messages. LSP4J's own reader goes deaf after a bad header. */
final class Frames {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length\\s*:\\s*(\\d{1,9})");
  private static final Pattern HEADER = Pattern.compile("[\\w-]+\\s*:.*");
  private static final int MAX_HEADER = 1000;

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /**
   * The next message; empty at the end of the input. Throws {@code BadInputException} if its length
   * is unknown, since so is the start of the one after it.
   */
  Optional<String> next() throws IOException {
    List<String> headers = new ArrayList<>();
    for (String line = line(); line != null; line = line()) {
      if (line.isEmpty() && !headers.isEmpty()) {
        int length = length(headers);
        byte[] body = in.readNBytes(length);
        return body.length == length ? Optional.of(new String(body, UTF_8)) : Optional.empty();
      } else if (HEADER.matcher(line).matches()) {
        headers.add(line);
      } else if (!line.isEmpty()) {
        throw new BadInputException("the editor sent '" + line + "' in place of a header");
      }
    }
    return Optional.empty();
  }

  private static int length(List<String> headers) {
    return headers.stream()
        .map(LENGTH::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .map(header -> Integer.parseInt(header.group(1)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the editor sent a message without a valid Content-Length: " + headers));
  }

  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c == '\n' || line.length() == MAX_HEADER) {
        return line.toString().strip();
      }
      line.append((char) c);
    }
    return null;
  }
}
