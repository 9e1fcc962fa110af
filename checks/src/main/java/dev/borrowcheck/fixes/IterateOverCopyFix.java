package dev.borrowcheck.fixes;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;

/** Iterates over a copy, so that the collection itself is free to change. */
final class IterateOverCopyFix {
  private static final String ONLY_READS =
      "forEach|stream|parallelStream|iterator|listIterator|descendingIterator";

  private final SourceFile file;
  private final Flow flow;
  private final Effect change;
  private final TreePath iteration;

  IterateOverCopyFix(SourceFile file, Remedy.IterateSafely remedy) {
    this.file = file;
    this.flow = remedy.flow();
    this.change = remedy.change();
    this.iteration = file.path(flow.routine(), remedy.iteration());
  }

  Fix write() {
    Draft draft = new Draft(file, iteration);
    Tree source = source();
    // What is removed or set through the iteration would only reach the copy.
    NoFix.unless(
        flow.firstOn(change.target(), IterateOverCopyFix::changesThroughIteration) == null);
    // A map may reuse the entries that it has handed out, so those are copied with the map.
    Tree copied = Syntax.calls(source, "entrySet") ? NoFix.ifNull(Syntax.receiver(source)) : source;
    Type type = Syntax.type(copied);
    String copy;
    if (file.types.extend(type, "java.util.Collection")
        && !Syntax.calls(iteration.getLeaf(), "descendingIterator")) {
      String list = draft.names.of("java.util.ArrayList") + (type.isRaw() ? "" : "<>");
      copy = "new %s(%s)".formatted(list, file.textOf(Syntax.bare(copied)));
    } else {
      copy =
          new Copier(draft)
              .copy(
                  copied,
                  new Original(change.object(), change.heap(), type, 0, false, Purpose.SNAPSHOT));
    }
    draft.replace(copied, Expressions.primary(copy));
    draft.needsReviewIf(
        change.action() == Action.ADD
            && (change.where().isDirect() || file.types.extend(type, "java.util.Queue")),
        "the loop may be meant to visit what it adds");
    draft.needsReviewIf(
        file.program.pointsTo().mayBe(change.target(), change.heap(), Trait.TOLERANT),
        "the collection may be a concurrent one, whose changes the loop is meant to see");
    return draft.finish("Iterate over a copy");
  }

  /** The collection or map that a loop, an iterator or a pipeline takes its elements from. */
  private Tree source() {
    if (Syntax.withCasts(iteration).getParentPath().getLeaf() instanceof EnhancedForLoopTree loop) {
      return loop.getExpression();
    }
    Tree call = iteration.getLeaf();
    Tree receiver = NoFix.ifNull(Syntax.receiver(call));
    while (file.types.is(Syntax.type(receiver), Trait.LAZY)) {
      call = receiver;
      receiver = NoFix.ifNull(Syntax.receiver(call));
    }
    NoFix.unless(
        Syntax.calls(call, ONLY_READS)
            && Syntax.symbol(call) instanceof MethodSymbol method
            && !method.isStatic()
            && !receiver.toString().equals("super"));
    return receiver;
  }

  private static boolean changesThroughIteration(Effect effect) {
    return effect.action().mutates()
        && effect.views().stream()
            .anyMatch(view -> view.madeAs(Trait.ITERATOR) || view.madeAs(Trait.ENTRY));
  }
}
