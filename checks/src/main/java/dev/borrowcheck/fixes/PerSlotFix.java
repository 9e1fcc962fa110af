package dev.borrowcheck.fixes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Trace;
import dev.borrowcheck.model.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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
    if (effect.action() == Action.FILL) {
      return fill();
    } else if (effect.action() == Action.CALL) {
      return generate();
    }
    return NoFix.attempt(this::copyEachRound).orElseGet(this::makeEachRound);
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
      draft.replace(
          code.getLeaf(),
          isArray
              ? draft.names.of("java.util.Arrays")
                  + ".setAll("
                  + slots
                  + ", "
                  + index
                  + " -> "
                  + each
                  + ")"
              : Expressions.primary(slots)
                  + ".replaceAll("
                  + draft.variable("old")
                  + " -> "
                  + each
                  + ")");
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
      draft.rewrite(
          code.getParentPath(),
          old ->
              Draft.block(
                  "for (int "
                      + index
                      + " = "
                      + from
                      + "; "
                      + index
                      + " < "
                      + to
                      + "; "
                      + index
                      + "++)",
                  store));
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
            + ".<"
            + draft.names.of(element)
            + ">generate(() -> "
            + another(draft, value)
            + ")\n\t\t.limit("
            + file.textOf(arguments.get(0))
            + ")\n\t\t.collect("
            + collector
            + ")";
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
    if (isRepeatableCreation(tree)) {
      return file.textOf(tree);
    }
    NoFix.unless(Expressions.isRepeatable(tree));
    Type type = Syntax.type(tree);
    return new Copier(draft)
        .copy(
            tree,
            new Original(
                Value.of(object),
                effect.heap(),
                type,
                FieldCopies.nestedData(type, file.types),
                Nulls.mayBe(value, file.program),
                Original.Purpose.REPLACEMENT));
  }

  private boolean isRepeatableCreation(Tree tree) {
    if (Syntax.bare(tree) instanceof NewArrayTree array) {
      return Stream.concat(
              array.getDimensions().stream(),
              Objects.requireNonNullElse(array.getInitializers(), List.<ExpressionTree>of())
                  .stream())
          .allMatch(this::isRepeatableArgument);
    }
    Trace made = object.isFresh() ? object.root().made() : null;
    boolean creates =
        Syntax.bare(tree) instanceof NewClassTree
            || (made != null && Syntax.bare(tree).equals(made.origin().tree()) && made.isDirect());
    return creates && Syntax.arguments(tree).stream().allMatch(this::isRepeatableArgument);
  }

  private boolean isRepeatableArgument(Tree tree) {
    return Expressions.isRepeatable(tree)
        || Syntax.calls(tree, "size|length")
        || (Syntax.bare(tree) instanceof UnaryTree sign
            && sign.getKind() == Tree.Kind.UNARY_MINUS
            && Expressions.isRepeatable(sign.getExpression()));
  }

  private Fix copyEachRound() {
    Draft draft = new Draft(file, code);
    new Sites(file, flow, object, 0, Original.Purpose.REPLACEMENT)
        .of(effect)
        .forEach(site -> site.copy(draft));
    // An object that is added first and filled afterwards would be copied too early.
    TreePath loop = Syntax.around(code, Syntax::isLoop);
    List<Effect> changes =
        flow.effectsOn(object).stream()
            .filter(
                change ->
                    change.action().mutates()
                        && change.at() != effect.at()
                        && (loop == null
                            || Syntax.isWithin(file.path(flow, change.at()), loop.getLeaf())))
            .toList();
    Optional<Effect> next =
        changes.stream()
            .filter(change -> position(change) > position(effect))
            .min(Comparator.comparingInt(this::position));
    boolean isFilledFirst =
        loop == null && changes.stream().anyMatch(change -> position(change) < position(effect));
    draft.needsReviewIf(next.isPresent() && next.get().action() != Action.CLEAR && !isFilledFirst);
    return draft.finish("Add a copy each time");
  }

  private int position(Effect some) {
    return file.start(file.path(flow, some.at()).getLeaf());
  }

  /** Moves the declaration into the loop, if each round only writes to the object and adds it. */
  private Fix makeEachRound() {
    NoFix.unless(object.isFresh());
    TreePath declaration = file.path(flow, object.root().index()).getParentPath();
    NoFix.unless(
        declaration.getLeaf() instanceof VariableTree declared
            && isRepeatableCreation(declared.getInitializer())
            && file.startsLine(declared)
            && file.textOf(declared).endsWith(";"));
    VarSymbol variable = NoFix.ifNull(Syntax.local(declaration.getLeaf()));
    TreePath insertion = Syntax.statement(code);
    TreePath body = insertion.getParentPath();
    NoFix.unless(
        body.getLeaf() instanceof BlockTree
            && Syntax.isLoop(body.getParentPath().getLeaf())
            && !Expressions.isReassigned(Syntax.member(code), variable));
    NoFix.unless(
        Syntax.find(
                declaration, tree -> tree instanceof IdentifierTree && Syntax.local(tree) != null)
            .stream()
            .noneMatch(
                used ->
                    Expressions.isReassigned(
                        Syntax.member(code), NoFix.ifNull(Syntax.local(used.getLeaf())))));
    List<TreePath> mentions = Syntax.mentions(Syntax.member(code), variable);
    NoFix.unless(mentions.stream().allMatch(mention -> Syntax.isWithin(mention, body.getLeaf())));
    Draft draft = new Draft(file, code);
    draft.needsReviewIf(
        !mentions.stream()
            .allMatch(
                mention -> Syntax.isWithin(mention, insertion.getLeaf()) || isWrittenTo(mention)));
    int start = file.start(declaration.getLeaf());
    draft.replace(
        file.text.substring(0, start).stripTrailing().length(),
        file.end(declaration.getLeaf()),
        "");
    NoFix.unless(file.endWithComment(declaration.getLeaf()) == file.end(declaration.getLeaf()));
    TreePath first = mentions.get(0);
    while (!first.getParentPath().getLeaf().equals(body.getLeaf())) {
      first = first.getParentPath();
    }
    draft.rewrite(first, old -> file.textOf(declaration.getLeaf()) + "\n" + old);
    return draft.finish("Make a new '" + variable.name + "' in each round");
  }

  /** Whether a variable is named only to assign one of its fields or to call a setter. */
  private static boolean isWrittenTo(TreePath mention) {
    Tree user = mention.getParentPath().getParentPath().getLeaf();
    Tree member = mention.getParentPath().getLeaf();
    return member instanceof MemberSelectTree
        && ((user instanceof AssignmentTree assignment && member.equals(assignment.getVariable()))
            || Syntax.calls(user, "set.+"));
  }
}
