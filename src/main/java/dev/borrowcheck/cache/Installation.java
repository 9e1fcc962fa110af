package dev.borrowcheck.cache;

import dev.borrowcheck.checks.Engine;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where BorrowCheck's own code is, and where this system keeps a user's caches. */
public final class Installation {
  private Installation() {}

  /**
   * The folder to use when none is named. Loose classes have none: they are a build under test,
   * whose models and libraries lie elsewhere and are in no key.
   */
  public static Optional<Path> defaultCache() {
    try {
      Set<Path> code = code();
      return code.size() == 1 && code.stream().allMatch(Files::isRegularFile)
          ? userCache(
              System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Empty for a user who has no home, for whom Java gives "?". */
  static Optional<Path> userCache(Map<String, String> environment, String system, String home) {
    String named = environment.getOrDefault("BORROWCHECK_CACHE_DIR", "");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    String variable = system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME";
    Path chosen = Path.of(environment.getOrDefault(variable, ""));
    Path usual =
        Path.of(
            environment.getOrDefault("HOME", home),
            system.startsWith("Mac") ? "Library/Caches" : ".cache");
    return Optional.of(chosen.isAbsolute() ? chosen : usual)
        .filter(Path::isAbsolute)
        .map(caches -> caches.resolve("borrowcheck"));
  }

  /** The jar; in a build, the class folders of the command line and of the analysis. */
  static Set<Path> code() throws IOException {
    Set<Path> places = new LinkedHashSet<>();
    for (Class<?> type : List.of(Installation.class, Engine.class)) {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source == null || !source.getLocation().getProtocol().equals("file")) {
        throw new IOException(type + " is not in a file");
      }
      try {
        places.add(Path.of(source.getLocation().toURI()));
      } catch (URISyntaxException e) {
        throw new IOException(e);
      }
    }
    return places;
  }
}
