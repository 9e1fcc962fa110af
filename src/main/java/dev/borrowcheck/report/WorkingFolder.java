package dev.borrowcheck.report;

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

  String uri(URI file) {
    String relative = path.toUri().relativize(file).toASCIIString();
    // A colon in the first segment would read as a scheme.
    return relative.equals(file.toASCIIString()) ? relative : relative.replace(":", "%3A");
  }
}
