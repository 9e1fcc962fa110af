package dev.borrowcheck.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.findings.Report;
import java.util.List;

/** Runs the checks over the files of one compilation. */
public final class Engine {
  /** Throws {@code BadInputException} if a model file is missing or malformed. */
  public Engine(Context javac, Settings settings) {}

  /**
   * Checks one attributed file that is not lowered yet. Suppressed findings are left out, and so
   * are bodies with compile errors.
   */
  public Report check(CompilationUnitTree file) {
    return new Report(List.of(), List.of());
  }
}
