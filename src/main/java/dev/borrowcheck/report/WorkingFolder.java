package dev.borrowcheck.report;

import dev.borrowcheck.driver.Links;
import java.net.URI;
import java.nio.file.Path;

/** Names files for the user: relative to this folder if they are in it, else in full. */
public record WorkingFolder(Path path) {
  public static WorkingFolder current() {
    return new WorkingFolder(Path.of("").toAbsolutePath());
  }

  public String name(Path file) {
    return (file.startsWith(path) ? path.relativize(file) : file).toString();
  }

  public String name(URI file) {
    return "file".equals(file.getScheme()) ? name(Path.of(file)) : file.toString();
  }

  /** With links resolved if the file is in this folder, since GitHub shows nothing in a link. */
  String uri(Path file) {
    Path real = Links.resolve(file);
    Path folder = Links.resolve(path);
    URI whole =
        real.startsWith(folder) ? path.resolve(folder.relativize(real)).toUri() : file.toUri();
    String relative = path.toUri().relativize(whole).toASCIIString();
    // A colon in the first segment would read as a scheme.
    return relative.equals(whole.toASCIIString()) ? relative : relative.replace(":", "%3A");
  }
}
