package dev.borrowcheck.fixes.lombok;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.editing.SourceFile;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks the fixes for a hazard in generated code. */
public final class LombokFixes {
  private LombokFixes() {}

  /** Best first; none if the code is written. */
  public static List<Supplier<Fix>> candidates(SourceFile file, Remedy remedy) {
    if (remedy instanceof Remedy.CopyOut out) {
      Generated getter = generated(file, out.flow().routine());
      return getter == null
          ? List.of()
          : List.of(() -> new WrittenAccessors(file, getter).getter(out));
    } else if (remedy instanceof Remedy.CopyIn in) {
      Generated keeper = generated(file, in.flow().routine());
      return keeper == null
          ? List.of()
          : List.of(
              () -> new WrittenAccessors(file, keeper).keeper(in),
              () -> new CopyingFixes(file, keeper, in.field()).singular());
    } else if (remedy instanceof Remedy.Unshare share) {
      Generated copier = generated(file, share.copy().routine());
      return copier == null
          ? List.of()
          : List.of(
              () -> new CopyingFixes(file, copier, share.field()).unshare(share),
              () -> new CopyingFixes(file, copier, share.field()).singular());
    }
    return List.of();
  }

  static @Nullable Generated generated(SourceFile file, MethodSymbol routine) {
    TreePath declaration = file.program.source().declaration(routine);
    return declaration == null || !declaration.getCompilationUnit().equals(file.unit)
        ? null
        : Generated.around(declaration);
  }
}
