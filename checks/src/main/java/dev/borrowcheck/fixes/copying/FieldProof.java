package dev.borrowcheck.fixes.copying;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.aliases.Ties;
import dev.borrowcheck.module.copies.Copy;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proves that a copy of an object can be given a value of its own for one field. */
public final class FieldProof {
  private final SourceFile file;
  private final Copy copy;
  private final ClassSymbol type;
  private final Map<VarSymbol, Integer> depths;

  /** Takes the depth for each field that the copy shares. */
  public FieldProof(SourceFile file, Copy copy, ClassSymbol type, Map<VarSymbol, Integer> depths) {
    this.file = file;
    this.copy = copy;
    this.type = type;
    this.depths = depths;
  }

  public void require(Draft draft, VarSymbol field) {
    draft.prove(() -> dependence(field));
    draft.prove(() -> ties(field).withItself());
    draft.prove(() -> ties(field).withObserver(copy));
    for (VarSymbol other : depths.keySet()) {
      draft.prove(
          () ->
              !other.equals(field)
                      && ties(field).changesWith(other)
                      && !isCopiedToo(other, draft.place)
                  ? "'%s' changes together with '%s', which would stay shared"
                      .formatted(field.name, other.name)
                  : null);
    }
  }

  private boolean isCopiedToo(VarSymbol other, TreePath place) {
    Draft trial = new Draft(file, place);
    Original original =
        Original.ofField(other, other.type, depth(other), Purpose.REPLACEMENT, file.program);
    return NoFix.attempt(() -> new Copier(trial).copy("value", original)).isPresent()
        && trial.isAutomatic()
        && dependence(other) == null;
  }

  private @Nullable String dependence(VarSymbol field) {
    String tie = ties(field).withSibling(copy.flow());
    return tie != null
        ? tie
        : new Dependence(file.program, new Copied(field.type, depth(field)))
            .onIdentityOf(field, copy.flow());
  }

  private Ties ties(VarSymbol field) {
    return new Ties(file.program, type, field, depth(field));
  }

  private int depth(VarSymbol field) {
    return depths.getOrDefault(field, 0);
  }
}
