package dev.borrowcheck.fixes;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.NullCheck;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.copying.Recipe;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.aliases.Point;
import java.util.List;

/** Gives each slot of an array or collection an object of its own. */
final class PerSlotFix {
  private final SourceFile file;
  private final Flow flow;
  private final Effect effect;
  private final Path object;
  private final TreePath code;

  PerSlotFix(SourceFile file, Remedy.OnePerSlot remedy) {
    this.file = file;
    this.flow = remedy.flow();
    this.effect = remedy.effect();
    this.object = remedy.object();
    this.code = file.path(flow, effect.at());
  }

  Fix write() {
    return effect.action() == Action.FILL ? fill() : generate();
  }

  private Fix fill() {
    Draft draft = new Draft(file, code);
    List<? extends ExpressionTree> arguments = Syntax.arguments(code.getLeaf());
    NoFix.unless(
        Syntax.calls(code.getLeaf(), "fill")
            && arguments.size() > 1
            && code.getParentPath().getLeaf() instanceof ExpressionStatementTree);
    TreePath value = new TreePath(code, arguments.get(arguments.size() - 1));
    String slots = file.textOf(arguments.get(0));
    String each = another(draft, value);
    String index = draft.variable("i");
    boolean isArray = Syntax.type(arguments.get(0)).hasTag(TypeTag.ARRAY);
    if (arguments.size() == 2 && Expressions.fitsLambda(value, file.types)) {
      String call =
          isArray
              ? "%s.setAll(%s, %s".formatted(draft.names.of("java.util.Arrays"), slots, index)
              : Expressions.primary(slots) + ".replaceAll(" + draft.variable("old");
      draft.replace(code.getLeaf(), call + " -> " + each + ")");
    } else {
      NoFix.unless(
          arguments.subList(0, arguments.size() - 1).stream().allMatch(Expressions::isRepeatable));
      String from = arguments.size() == 2 ? "0" : file.textOf(arguments.get(1));
      String to =
          arguments.size() == 2
              ? slots + (isArray ? ".length" : ".size()")
              : file.textOf(arguments.get(2));
      String store =
          isArray
              ? slots + "[" + index + "] = " + each + ";"
              : slots + ".set(" + index + ", " + each + ");";
      String header = "for (int %1$s = %2$s; %1$s < %3$s; %1$s++)".formatted(index, from, to);
      draft.rewrite(code.getParentPath(), old -> Draft.block(header, store));
    }
    return draft.finish("Make an object for each slot");
  }

  /** Replaces {@code nCopies}, and the list that it fills if that is all there is around it. */
  private Fix generate() {
    Draft draft = new Draft(file, code);
    List<? extends ExpressionTree> arguments = Syntax.arguments(code.getLeaf());
    NoFix.unless(Syntax.calls(code.getLeaf(), "nCopies"));
    TreePath value = new TreePath(code, arguments.get(1));
    NoFix.unless(Expressions.fitsLambda(value, file.types));
    Tree parent = code.getParentPath().getLeaf();
    boolean fillsList =
        parent instanceof NewClassTree made
            && made.getClassBody() == null
            && made.getArguments().size() == 1
            && Syntax.type(made).tsym.getQualifiedName().contentEquals("java.util.ArrayList");
    Type element =
        file.types.typeOf(Syntax.type(fillsList ? parent : code.getLeaf()), Step.ELEMENT);
    String collector =
        draft.names.in(
            fillsList
                ? "java.util.stream.Collectors.toCollection(java.util.ArrayList::new)"
                : "java.util.stream.Collectors.toList()");
    String list =
        draft.names.of("java.util.stream.Stream")
            + ".<%s>generate(() -> %s)\n\t\t.limit(%s)\n\t\t.collect(%s)"
                .formatted(
                    draft.names.of(element),
                    another(draft, value),
                    file.textOf(arguments.get(0)),
                    collector);
    boolean isOnlyRead =
        Syntax.arguments(parent).contains(code.getLeaf())
            && (parent instanceof NewClassTree
                ? Recipe.of(Syntax.type(parent).tsym.getQualifiedName().toString()) != null
                : Syntax.calls(parent, "addAll"));
    String same =
        isOnlyRead
            ? list
            : draft.names.of("java.util.Collections") + ".unmodifiableList(" + list + ")";
    draft.replace(
        fillsList ? parent : code.getLeaf(), draft.laidOut(same, file.indentOf(code.getLeaf())));
    return draft.finish("Make an object for each slot");
  }

  /** An expression that gives a new object like a value each time that it is evaluated. */
  private String another(Draft draft, TreePath value) {
    Tree tree = value.getLeaf();
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(Syntax.type(tree), 0))
                .onInserted(new Point(flow, effect.at()), Value.of(object), effect.heap()));
    if (Expressions.makesAnotherEachTime(tree, object)) {
      return file.textOf(tree);
    }
    NoFix.unless(Expressions.isRepeatable(tree));
    Type type = Syntax.type(tree);
    int depth = FieldCopies.nestedData(type, file.types);
    boolean nullable = NullCheck.isNeeded(value, Value.of(object), flow, effect.at(), file.program);
    draft.needsReviewIf(
        isNamedLater(tree),
        "'" + file.textOf(tree) + "' is used again, and may be meant to stand for every slot");
    return new Copier(draft)
        .copy(
            tree,
            new Original(
                Value.of(object), effect.heap(), type, depth, nullable, Purpose.REPLACEMENT));
  }

  private boolean isNamedLater(Tree value) {
    Symbol variable = Syntax.symbol(value);
    return variable != null
        && (variable.owner instanceof ClassSymbol
            ? file.program.index().mentioning(variable).stream()
                .anyMatch(user -> !user.equals(flow.routine()) && !Routines.constructs(user))
            : Syntax.mentions(Syntax.member(code), variable).stream()
                .anyMatch(mention -> file.start(mention.getLeaf()) > file.start(value)));
  }
}
