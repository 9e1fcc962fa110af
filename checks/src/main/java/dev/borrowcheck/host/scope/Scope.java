package dev.borrowcheck.host.scope;

import com.sun.source.tree.CompilationUnitTree;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.config.Configuration;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The files that a project wants checked. The others are still compiled, and serve as evidence.
 *
 * @param takesGenerated whether generated files are among them
 */
public record Scope(Configuration configuration, boolean takesGenerated) {
  public static Scope toCheck(Configuration configuration) {
    return new Scope(configuration, configuration.checksGenerated());
  }

  /** A generator would write over any fix. */
  public static Scope toFix(Configuration configuration) {
    return new Scope(configuration, false);
  }

  /** Why a file is passed over, if its path tells. */
  public Optional<Omission> omits(Path file) {
    if (!configuration.covers(file)) {
      return Optional.of(Omission.EXCLUDED);
    }
    return !takesGenerated && isInBuildFolder(file)
        ? Optional.of(Omission.GENERATED)
        : Optional.empty();
  }

  /** Why an attributed file is passed over, if its text tells. */
  public Optional<Omission> omits(CompilationUnitTree file, String text) {
    boolean wanted = takesGenerated || configuration.settings().strict();
    return !wanted && GeneratedCode.isMarked(file, text)
        ? Optional.of(Omission.GENERATED)
        : Optional.empty();
  }

  /** Whether a file or folder lies where builds put generated sources. */
  public boolean isInBuildFolder(Path path) {
    return GeneratedCode.isInBuildFolder(Baseline.relativePath(configuration.root(), path));
  }
}
