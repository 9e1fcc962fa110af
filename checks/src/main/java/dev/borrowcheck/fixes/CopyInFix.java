package dev.borrowcheck.fixes;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.fields.Nullness;
import java.util.Collections;

/** Keeps a copy of an argument in place of the caller's object. */
final class CopyInFix {
  private final SourceFile file;
  private final Remedy.CopyIn remedy;
  private final Flow flow;
  private final Path parameter;
  private final VarSymbol variable;

  CopyInFix(SourceFile file, Remedy.CopyIn remedy) {
    this.file = file;
    this.remedy = remedy;
    this.flow = remedy.flow();
    this.parameter = remedy.parameter();
    this.variable = flow.routine().getParameters().get(parameter.root().index());
  }

  Fix write() {
    Declarations.refuseEntity(remedy.field().enclClass());
    TreePath store = file.path(flow, remedy.store().at());
    // The inner arrays are the caller's too.
    int depth = Math.max(remedy.depth(), file.types.javac().dimensions(variable.type) - 1);
    boolean isImplicit = store.getLeaf() instanceof MethodTree;
    Draft draft =
        new Draft(
            file, isImplicit && !file.isWritten(store.getLeaf()) ? store.getParentPath() : store);
    if (isImplicit && remedy.store().value().contains(parameter)) {
      copyComponent(draft, depth);
    } else {
      Path kept = parameter.then(Collections.nCopies(remedy.depth(), Step.ELEMENT));
      new Sites(file, flow, kept, depth - remedy.depth(), Purpose.REPLACEMENT)
          .of(remedy.store())
          .forEach(site -> site.copy(draft));
    }
    Copied copied = new Copied(variable.type, depth);
    draft.prove(
        () ->
            new Dependence(file.program, copied)
                .onArgument(flow, parameter.root().index(), "'" + variable.name + "'"));
    Type owner = flow.routine().owner.type;
    if ((owner.tsym.flags() & Flags.RECORD) != 0 && variable.type.hasTag(TypeTag.ARRAY)) {
      draft.prove(() -> new Dependence(file.program, new Copied(owner, 0)).onEquality(flow));
    }
    return draft.finish("Keep a copy of '" + variable.name + "'");
  }

  /** A record assigns its fields after its compact constructor, which it may not have yet. */
  private void copyComponent(Draft draft, int depth) {
    ClassSymbol type = flow.routine().enclClass();
    NoFix.unless((type.flags() & Flags.RECORD) != 0);
    boolean nullable =
        new Nullness(file.program)
            .mayBeNull(
                remedy.store().value(), remedy.store().condition(), flow, remedy.store().at());
    String name = variable.name.toString();
    Original original =
        new Original(
            Value.of(parameter), Heap.EMPTY, variable.type, depth, nullable, Purpose.REPLACEMENT);
    String assignment = name + " = " + new Copier(draft).copy(name, original) + ";";
    if (draft.place.getLeaf() instanceof MethodTree constructor) {
      draft.append(new TreePath(draft.place, constructor.getBody()), assignment);
    } else {
      draft.addMember(
          draft.place.getLeaf(),
          Draft.block(Declarations.visibility(flow.routine()) + type.name, assignment));
    }
  }
}
