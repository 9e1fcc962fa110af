package dev.borrowcheck.fixes;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Operand;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;
import java.util.function.Predicate;

/** Brings a handle and the storage that it is used with together. */
final class IssuerFixes {
  private static final String NODE = "org.w3c.dom.Node";

  private final SourceFile file;
  private final Remedy.UseIssuer remedy;
  private final Flow flow;
  private final TreePath call;
  private final List<Operand> operands;

  IssuerFixes(SourceFile file, Remedy.UseIssuer remedy) {
    this.file = file;
    this.remedy = remedy;
    this.flow = remedy.flow();
    this.call = file.path(flow, remedy.redemption().at());
    this.operands = Operand.of(file, flow, remedy.redemption().at());
  }

  /** Imports a DOM node; presents any other handle to its issuer. */
  Fix atUse() {
    return file.types.extend(file.types.typeOf(remedy.handle()), NODE) ? importNode() : useIssuer();
  }

  private Fix useIssuer() {
    Draft draft = new Draft(file, call);
    String issuer = new Access(draft, flow).of(remedy.issuer());
    Operand storage =
        only(operand -> !operand.value().contains(remedy.handle()) && holdsTarget(operand.value()));
    Types javac = file.types.javac();
    NoFix.unless(
        javac.isSubtype(
            javac.erasure(file.types.typeOf(remedy.issuer())),
            javac.erasure(Syntax.type(storage.path().getLeaf()))));

    Effect redemption = remedy.redemption();
    Predicate<Effect> takesAnother =
        effect ->
            effect.action() != Action.CALL
                && effect.target().equals(redemption.target())
                && !effect.key().isEmpty()
                && !effect.key().hasSamePaths(redemption.key());
    draft.needsReviewIf(
        flow.firstAt(redemption.at(), takesAnother) != null,
        "the call takes handles from both storages");
    draft.replace(storage.path().getLeaf(), issuer);
    return draft.finish("Use the handle with '" + issuer + "', which issued it");
  }

  private boolean holdsTarget(Value storage) {
    Effect redemption = remedy.redemption();
    return Reach.from(storage, redemption.heap()).stream()
        .anyMatch(part -> redemption.target().startsWith(part.object()));
  }

  private Fix importNode() {
    Draft draft = new Draft(file, call);
    Tree parent = NoFix.ifNull(Syntax.receiver(call.getLeaf()));
    Tree node = Syntax.arguments(call.getLeaf()).get(0);
    NoFix.unless(remedy.redemption().where().isDirect());
    String document =
        NoFix.attempt(() -> new Access(draft, flow).of(remedy.redemption().target()))
            .orElseGet(
                () -> {
                  NoFix.unless(Expressions.isRepeatable(parent));
                  return file.textOf(parent)
                      + (file.types.extend(Syntax.type(parent), "org.w3c.dom.Document")
                          ? ""
                          : ".getOwnerDocument()");
                });
    Type wanted = NoFix.ifNull(Syntax.symbol(call.getLeaf())).type.getParameterTypes().get(0);
    String cast =
        wanted.tsym.getQualifiedName().contentEquals(NODE)
            ? ""
            : "(" + draft.names.of(wanted) + ") ";
    draft.replace(node, cast + document + ".importNode(" + file.textOf(node) + ", true)");
    removeDroppedImports(draft, node);
    // Later changes to the node would miss the imported copy, and a loop may wait for it to move.
    Predicate<Effect> usesAgain =
        effect ->
            effect.target().equals(remedy.handle())
                || effect.operands().stream()
                    .anyMatch(operand -> operand.contains(remedy.handle()));
    Effect later =
        flow.routes()
            .next(remedy.redemption(), usesAgain, Routes.renewing(Value.of(remedy.handle())));
    draft.needsReviewIf(
        later != null || Syntax.around(call, WhileLoopTree.class::isInstance) != null,
        "the node is used again, and the import is a copy of it");
    return draft.finish("Import the node into '" + document + "'");
  }

  /** An import whose result is dropped does nothing, and the new one takes its place. */
  private void removeDroppedImports(Draft draft, Tree node) {
    for (TreePath earlier :
        Syntax.find(
            file.declaration(flow.routine()),
            tree -> tree instanceof MethodInvocationTree && Syntax.calls(tree, "importNode"))) {
      TreePath statement = earlier.getParentPath();
      if (statement.getLeaf() instanceof ExpressionStatementTree
          && Expressions.areSame(Syntax.arguments(earlier.getLeaf()).get(0), node)) {
        draft.remove(statement);
      }
    }
  }

  /** Has the storage that the handle is used with issue it. */
  Fix atIssue() {
    NoFix.unless(
        remedy.handle().isRoot()
            && remedy.handle().root().isLocal()
            && remedy.redemption().action() == Action.REDEEM
            && !remedy.redemption().operands().isEmpty());
    int issue = remedy.handle().root().index();
    Draft draft = new Draft(file, file.path(flow, issue));
    NoFix.unless(NoFix.ifNull(Operand.callAt(flow, issue)).object().contains(remedy.issuer()));
    String storage = new Access(draft, flow).of(remedy.redemption().target());
    draft.replace(NoFix.ifNull(Syntax.receiver(draft.place.getLeaf())), storage);
    draft.needsReviewIf(true, "it changes which storage holds the object");
    return draft.finish("Get the handle from '" + storage + "'");
  }

  private Operand only(Predicate<Operand> wanted) {
    List<Operand> found = operands.stream().filter(wanted).toList();
    NoFix.unless(found.size() == 1);
    return found.get(0);
  }
}
