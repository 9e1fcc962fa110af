package dev.borrowcheck.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;

/** Takes a key out of its collection while it changes, and puts it back. */
final class RefileFix {
  private final SourceFile file;
  private final Remedy.Refile remedy;
  private final Flow flow;
  private final TreePath change;
  private final Draft draft;

  RefileFix(SourceFile file, Remedy.Refile remedy) {
    this.file = file;
    this.remedy = remedy;
    this.flow = remedy.flow();
    this.change = Syntax.statement(file.path(flow, remedy.change().at()));
    this.draft = new Draft(file, change);
  }

  Fix write() {
    NoFix.unless(
        change.getLeaf() instanceof ExpressionStatementTree
            && change.getParentPath().getLeaf() instanceof BlockTree);
    TreePath filing = file.path(flow, remedy.filing().at());
    VarSymbol key = keyVariable(filing);
    Path filed = remedy.filing().target();
    String collection = new Access(draft, flow).of(filed);
    leaveIteration(filing, filed);
    Tree last = lastChange(key);
    Type type = file.types.typeOf(filed);
    if (file.types.extend(type, "java.util.Map")) {
      String present = draft.variable("present");
      String value = draft.variable("value");
      String before =
          "boolean %s = %s.containsKey(%s);\n%s %s = %2$s.remove(%3$s);\n"
              .formatted(
                  present,
                  collection,
                  key.name,
                  draft.names.of(file.types.typeOf(type, Step.ELEMENT)),
                  value);
      around(last, before, present, "%s.put(%s, %s);".formatted(collection, key.name, value));
    } else {
      String present = draft.variable("present");
      around(
          last,
          "boolean %s = %s.remove(%s);\n".formatted(present, collection, key.name),
          present,
          "%s.add(%s);".formatted(collection, key.name));
    }
    // Which entry survives a collision, and where it then stands, is for the program to say.
    draft.needsReviewIf(
        true,
        "the changed key may equal another in '"
            + collection
            + "', and then one of the two is lost");
    return draft.finish("Take '" + key.name + "' out of '" + collection + "' while it changes");
  }

  private void around(Tree last, String before, String present, String insertion) {
    draft.rewrite(
        change, last, old -> before + old + "\n" + Draft.block("if (" + present + ")", insertion));
  }

  /** The variable by which the key was filed, or in which it was found. */
  private VarSymbol keyVariable(TreePath filing) {
    Tree named;
    if (remedy.filing().action() != Action.READ) {
      NoFix.unless(!Syntax.arguments(filing.getLeaf()).isEmpty());
      named = Syntax.arguments(filing.getLeaf()).get(0);
    } else {
      Tree user = Syntax.withCasts(filing).getParentPath().getLeaf();
      named = user instanceof EnhancedForLoopTree loop ? loop.getVariable() : user;
    }
    VarSymbol key = NoFix.ifNull(Syntax.local(named));
    NoFix.unless(
        !Syntax.mentions(change, key).isEmpty()
            && !Expressions.isReassigned(Syntax.member(change), key));
    return key;
  }

  /** A loop over the collection must go over a copy, now that the collection changes in it. */
  private void leaveIteration(TreePath filing, Path filed) {
    for (Effect step : flow.effectsOn(filed)) {
      if (step.action() == Action.READ
          && step.views().stream().anyMatch(view -> view.madeAs(Trait.ITERATOR))
          && flow.routes()
              .leads(
                  remedy.change().at(),
                  step.at(),
                  Routes.renewing(Value.of(step.views().get(0))))) {
        TreePath iterated = file.path(flow, step.at());
        NoFix.unless(
            Syntax.withCasts(iterated).getParentPath().getLeaf() instanceof EnhancedForLoopTree
                && iterated.getLeaf().equals(filing.getLeaf()));
        draft.replace(
            iterated.getLeaf(),
            "new %s<>(%s)"
                .formatted(draft.names.of("java.util.ArrayList"), file.textOf(iterated.getLeaf())));
      }
    }
  }

  /** The last of the statements in a row that change the key. */
  private Tree lastChange(VarSymbol key) {
    List<? extends StatementTree> block =
        ((BlockTree) change.getParentPath().getLeaf()).getStatements();
    int last = block.indexOf(change.getLeaf());
    while (last + 1 < block.size()
        && onlyChangesKey(new TreePath(change.getParentPath(), block.get(last + 1)), key)) {
      last++;
    }
    return block.get(last);
  }

  private boolean onlyChangesKey(TreePath statement, VarSymbol key) {
    List<Effect> effects =
        flow.effects().stream()
            .filter(effect -> effect.action().accesses() && effect.where().origin().tree() != null)
            .filter(effect -> Syntax.isWithin(file.path(flow, effect.at()), statement.getLeaf()))
            .toList();
    return statement.getLeaf() instanceof ExpressionStatementTree
        && !Syntax.mentions(statement, key).isEmpty()
        && effects.stream().anyMatch(effect -> effect.action().mutates())
        && effects.stream().allMatch(effect -> effect.target().startsWith(remedy.key()));
  }
}
