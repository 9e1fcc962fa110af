package dev.borrowcheck.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code file:} URIs as editors spell them, which is not always as the standard does. */
final class FileUris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");

  /** A run of anything but the letters of a path and escapes that are already there. */
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.~%-]+|%(?!\\p{XDigit}{2})");

  private FileUris() {}

  /** The path that a URI names, with its links as they are. */
  static Optional<Path> pathOf(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = Objects.requireNonNullElse(parts.group(1), "");
    String path =
        UNESCAPED
            .matcher(parts.group(2))
            .replaceAll(
                run -> HexFormat.of().withPrefix("%").formatHex(run.group().getBytes(UTF_8)));
    try {
      return Optional.of(Path.of(URI.create("file://" + host + path)).normalize());
    } catch (IllegalArgumentException notOnThisMachine) {
      return Optional.empty();
    }
  }

  /** The same for every spelling of one file's URI. */
  static String identity(String uri) {
    return pathOf(uri).map(path -> "file:" + path).orElse(uri);
  }
}
