package dev.borrowcheck.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.copying.Provenance;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;
import java.util.function.Predicate;

/** Lets the iteration itself remove the element that it is at. */
final class RemovalFixes {
  private final SourceFile file;
  private final Flow flow;
  private final Effect change;
  private final TreePath iteration;
  private final TreePath removal;
  private final TreePath loop;
  private final Draft draft;

  RemovalFixes(SourceFile file, Remedy.IterateSafely remedy) {
    this.file = file;
    this.flow = remedy.flow();
    this.change = remedy.change();
    this.iteration = file.path(flow.routine(), remedy.iteration());
    this.removal = file.path(flow, change.at());
    this.draft = new Draft(file, removal);
    NoFix.unless(
        change.where().isDirect()
            && Syntax.calls(removal.getLeaf(), "remove")
            && Syntax.arguments(removal.getLeaf()).size() == 1
            && removal.getParentPath().getLeaf() instanceof ExpressionStatementTree);
    // List.remove(int) takes a position.
    NoFix.unless(
        !NoFix.ifNull(Syntax.symbol(removal.getLeaf()))
            .type
            .getParameterTypes()
            .get(0)
            .isPrimitive());
    // In an inner loop, one element could be removed twice.
    this.loop = NoFix.ifNull(Syntax.around(removal, Syntax::isLoop));
    NoFix.unless(
        !happensWithin(
            loop,
            other ->
                other.action().resizes() && other.at() != change.at() && other.views().isEmpty()));
    draft.needsReviewIf(
        !provenance().classes().stream().allMatch(file.program.library()::describes),
        "the collection is of a class whose own remove() may do more");
  }

  private Provenance provenance() {
    return new Provenance(file.program, Value.of(change.target()), change.heap());
  }

  /** Whether some code has an effect of a kind on the collection. */
  private boolean happensWithin(TreePath code, Predicate<Effect> wanted) {
    return flow.effectsOn(change.target()).stream()
        .filter(wanted)
        .anyMatch(effect -> Syntax.isWithin(file.path(flow, effect.at()), code.getLeaf()));
  }

  /** For a loop that does nothing but test and remove. */
  Fix removeIf() {
    EnhancedForLoopTree each = forEach();
    List<? extends StatementTree> body = Syntax.statements(each.getStatement());
    if (!(body.size() == 1
        && body.get(0) instanceof IfTree test
        && test.getElseStatement() == null
        && Syntax.statements(test.getThenStatement())
            .equals(List.of(removal.getParentPath().getLeaf())))) {
      throw new NoFix();
    }
    TreePath condition = Syntax.child(loop, Syntax.bare(test.getCondition()));
    Type element = file.types.typeOf(Syntax.type(each.getExpression()), Step.ELEMENT);
    // ArrayList.removeIf tests all elements before it removes any, so the test must not look at the
    // list.
    boolean readsCollection = happensWithin(condition, effect -> effect.action().reads());
    NoFix.unless(
        !readsCollection
            && Expressions.fitsLambda(condition, file.types)
            && file.types.javac().isSameType(element, Syntax.type(each.getVariable())));
    NoFix.unless(
        !file.textOf(each).matches("(?s).*/[/*].*")
            && !(loop.getParentPath().getLeaf() instanceof LabeledStatementTree));
    String lambda = each.getVariable().getName() + " -> " + file.textOf(condition.getLeaf());
    draft.replace(each, "%s.removeIf(%s);".formatted(iterated(each), lambda));
    return draft.finish("Remove the elements with removeIf");
  }

  Fix iteratorRemove() {
    String iterator =
        loop.getLeaf() instanceof EnhancedForLoopTree ? spellOutIterator() : existingIterator();
    draft.replace(removal.getLeaf(), iterator + ".remove()");
    draft.needsReviewIf(
        !provenance().isResolved() || provenance().mayBe(Trait.SNAPSHOTS),
        "the collection may be of a class whose iterator cannot remove");
    return draft.finish("Remove the element through the iterator");
  }

  private String spellOutIterator() {
    EnhancedForLoopTree each = forEach();
    NoFix.unless(each.getStatement() instanceof BlockTree);
    StatementTree first = ((BlockTree) each.getStatement()).getStatements().get(0);
    String iterator = draft.variable("iterator");
    Type iterable =
        NoFix.ifNull(
            file.types
                .javac()
                .asSuper(
                    Syntax.type(each.getExpression()), file.types.symbols().iterableType.tsym));
    String type = draft.names.of("java.util.Iterator") + draft.names.arguments(iterable);
    String header =
        "for (%1$s %2$s = %3$s.iterator(); %2$s.hasNext(); )"
            .formatted(type, iterator, iterated(each));
    draft.replace(
        file.start(each), file.start(each.getStatement()), header + gapBefore(each.getStatement()));
    String declaration =
        file.text
            .substring(file.text.indexOf('(', file.start(each)) + 1, file.end(each.getVariable()))
            .strip();
    int brace = file.start(each.getStatement()) + 1;
    draft.replace(
        brace, brace, gapBefore(first) + "%s = %s.next();".formatted(declaration, iterator));
    return iterator;
  }

  private String iterated(EnhancedForLoopTree each) {
    return Expressions.primary(file.textOf(each.getExpression()));
  }

  private String gapBefore(Tree statement) {
    return file.startsLine(statement) ? "\n" + file.indentOf(statement) : " ";
  }

  /** The loop, which must be the iteration, over the very collection that loses its element. */
  private EnhancedForLoopTree forEach() {
    if (!(loop.getLeaf() instanceof EnhancedForLoopTree each)
        || !Syntax.isWithin(iteration, each.getExpression())) {
      throw new NoFix();
    }
    requireCurrentElement(each.getExpression(), NoFix.ifNull(Syntax.local(each.getVariable())));
    return each;
  }

  private String existingIterator() {
    NoFix.unless(
        Syntax.calls(iteration.getLeaf(), "iterator|listIterator")
            && iteration.getParentPath().getLeaf() instanceof VariableTree);
    VarSymbol iterator = NoFix.ifNull(Syntax.local(iteration.getParentPath().getLeaf()));
    List<TreePath> steps =
        Syntax.find(
            loop,
            tree ->
                Syntax.calls(tree, "next|previous|remove|add")
                    && Syntax.receiver(tree) instanceof IdentifierTree name
                    && iterator.equals(Syntax.symbol(name)));
    NoFix.unless(
        steps.size() == 1
            && Syntax.calls(steps.get(0).getLeaf(), "next")
            && !Expressions.isReassigned(Syntax.member(loop), iterator));
    Tree element = Syntax.withCasts(steps.get(0)).getParentPath().getLeaf();
    NoFix.unless(element instanceof VariableTree);
    requireCurrentElement(
        NoFix.ifNull(Syntax.receiver(iteration.getLeaf())), NoFix.ifNull(Syntax.local(element)));
    return iterator.name.toString();
  }

  private void requireCurrentElement(Tree iterated, VarSymbol element) {
    Tree collection = NoFix.ifNull(Syntax.receiver(removal.getLeaf()));
    Tree removed = Syntax.arguments(removal.getLeaf()).get(0);
    boolean isEntry = Syntax.calls(iterated, "entrySet");
    Tree shown =
        isEntry || Syntax.calls(iterated, "keySet")
            ? NoFix.ifNull(Syntax.receiver(iterated))
            : iterated;
    NoFix.unless(
        Expressions.areSame(shown, collection)
            && !Expressions.isReassigned(loop, element)
            && file.types.extend(Syntax.type(iterated), "java.util.Collection"));
    NoFix.unless(!isEntry || Syntax.calls(removed, "getKey"));
    NoFix.unless(
        element.equals(Syntax.symbol(isEntry ? NoFix.ifNull(Syntax.receiver(removed)) : removed)));
    // An entry is undefined once it is removed.
    NoFix.unless(
        !isEntry
            || Syntax.mentions(loop, element).stream()
                .allMatch(mention -> file.start(mention.getLeaf()) < file.end(removal.getLeaf())));
  }
}
