package dev.borrowcheck.fixes;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.findings.FixDemand;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.lombok.LombokFixes;
import dev.borrowcheck.fixes.views.ViewFixes;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes the fixes for one source file. */
public final class Fixes {
  private final SourceFile file;

  public Fixes(Context javac, Program program, CompilationUnitTree file) {
    this.file = new SourceFile(javac, program, file);
  }

  /**
   * The ways to carry out the remedies of one finding, best first.
   *
   * @param further the remedies of the other places that have its cause
   */
  public List<Fix> of(List<Remedy> remedies, List<List<Remedy>> further, FixDemand demand) {
    List<Fix> fixes = of(remedies, demand);
    for (List<Remedy> site : further) {
      Fix other = of(site, FixDemand.BEST).stream().findFirst().orElse(null);
      fixes = fixes.stream().map(fix -> fix.view() ? fix : fix.and(other)).toList();
    }
    return fixes;
  }

  private List<Fix> of(List<Remedy> remedies, FixDemand demand) {
    // Older language levels infer too little for the diamonds and lambdas that fixes use.
    if (!file.allows(8)) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    for (Remedy remedy : remedies) {
      for (Supplier<Fix> candidate : candidates(remedy)) {
        if (demand == FixDemand.ALL || fixes.stream().noneMatch(Fix::automatic)) {
          NoFix.attempt(candidate).ifPresent(fixes::add);
        }
      }
      if (demand == FixDemand.ALL
          && remedy instanceof Remedy.CopyOut out
          && out.guarding() != null
          && out.effect().action() == Action.RETURN) {
        new ViewFixes(file, out, () -> new CopyOutFix(file, out).copying(out.depth())).addTo(fixes);
      }
    }
    return fixes;
  }

  private List<Supplier<Fix>> candidates(Remedy remedy) {
    List<Supplier<Fix>> forGenerated = LombokFixes.candidates(file, remedy);
    if (!forGenerated.isEmpty()) {
      return forGenerated;
    } else if (remedy instanceof Remedy.CopyOut out) {
      return List.of(() -> new CopyOutFix(file, out).write());
    } else if (remedy instanceof Remedy.CopyUnderLock late) {
      return List.of(() -> new CopyUnderLockFix(file, late).write());
    } else if (remedy instanceof Remedy.CopyIn in) {
      return List.of(() -> new CopyInFix(file, in).write());
    } else if (remedy instanceof Remedy.Unshare share) {
      return List.of(() -> new UnshareFix(file, share).write());
    } else if (remedy instanceof Remedy.OverrideClone clone) {
      return List.of(
          () ->
              new CloneFix(file, clone.inherited(), clone.fields())
                  .override(clone.type(), clone.field()));
    } else if (remedy instanceof Remedy.OverrideCopy copy) {
      return List.of(() -> new OverrideCopyFix(file, copy).write());
    } else if (remedy instanceof Remedy.CopyFields fields) {
      return List.of(() -> new CopyFieldsFix(file, fields).write());
    } else if (remedy instanceof Remedy.UseIssuer handle) {
      return List.of(
          () -> new IssuerFixes(file, handle).atUse(),
          () -> new IssuerFixes(file, handle).atIssue());
    } else if (remedy instanceof Remedy.OnePerSlot slots) {
      Action action = slots.effect().action();
      return action == Action.FILL || action == Action.CALL
          ? List.of(() -> new PerSlotFix(file, slots).write())
          : List.of(() -> new PerRoundFix(file, slots).write());
    } else if (remedy instanceof Remedy.Refile key) {
      return List.of(() -> new RefileFix(file, key).write());
    } else if (remedy instanceof Remedy.IterateSafely loop) {
      return List.of(
          () -> new RemovalFixes(file, loop).removeIf(),
          () -> new RemovalFixes(file, loop).iteratorRemove(),
          () -> new IterateOverCopyFix(file, loop).write());
    }
    return List.of(() -> DropCopyFix.write(file, (Remedy.DropCopy) remedy));
  }
}
