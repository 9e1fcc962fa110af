package dev.borrowcheck.fixes;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.classes.Program;
import dev.borrowcheck.findings.Fix;
import java.util.List;

/** Writes the fixes for one source file. */
public final class Fixes {
  public Fixes(Context javac, Program program, CompilationUnitTree file) {}

  /** The ways to carry out a remedy, best first; none if no safe one exists. */
  public List<Fix> of(Remedy remedy) {
    return List.of();
  }
}
