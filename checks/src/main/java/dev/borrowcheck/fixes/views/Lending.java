package dev.borrowcheck.fixes.views;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.NullCheck;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.fixes.editing.TypeNames;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Writes the methods that lend what a getter returns, and retires the getter. */
final class Lending {
  private static final String REF = "dev.borrowcheck.runtime.Ref";

  /** How the state is lent. */
  enum Form {
    /** To a function that runs under the lock. */
    LAMBDA,
    /** As a guard that holds the lock until it is closed. */
    REF
  }

  final Form form;
  private final Draft draft;
  private final SourceFile file;
  private final Remedy.CopyOut remedy;
  private final TreePath declaration;
  private final JCTree.JCMethodDecl getter;
  private final TreePath result;
  private final Locking locking;
  private boolean needsAction;

  Lending(Draft draft, Remedy.CopyOut remedy, Form form) {
    this.draft = draft;
    this.file = draft.file;
    this.remedy = remedy;
    this.form = form;
    this.declaration = file.declaration(remedy.flow().routine());
    TreePath exit = file.path(remedy.flow(), remedy.effect().at());
    if (!(exit.getLeaf() instanceof ReturnTree statement
        && declaration.getLeaf() instanceof JCTree.JCMethodDecl method)) {
      throw new NoFix();
    }
    this.getter = method;
    this.result = new TreePath(exit, statement.getExpression());
    this.locking = new Locking(draft, remedy.flow(), NoFix.ifNull(remedy.guarding()));
    // The new method repeats the returned expression, and nothing else of the getter.
    NoFix.unless(
        remedy.reach().isBare()
            && Syntax.find(declaration, ReturnTree.class::isInstance).size() == 1
            && !Syntax.contains(new TreePath(declaration, getter.body), this::doesMoreThanLock)
            && getter.getTypeParameters().isEmpty()
            && getter.getThrows().isEmpty()
            && !getter.sym.isVarArgs()
            && Syntax.locals(result).stream()
                .allMatch(
                    local ->
                        local.pos > file.start(result.getLeaf())
                            || getter.sym.getParameters().contains(local))
            && Expressions.fitsLambda(result, file.types)
            && !file.textOf(result.getLeaf()).contains("\n"));
    if (form == Form.REF) {
      NoFix.ifNull(JavacElements.instance(file.javac).getTypeElement(file.unit.modle, REF));
      NoFix.unless(
          locking.readLock() != null && Syntax.mentions(result, remedy.field()).size() == 1);
    }
  }

  private boolean doesMoreThanLock(Tree tree) {
    if (tree instanceof ExpressionStatementTree statement) {
      return !Syntax.calls(statement.getExpression(), "lock|unlock(Read)?");
    } else if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
      return !Syntax.calls(variable.getInitializer(), "readLock");
    }
    return tree instanceof IfTree
        || tree instanceof ThrowTree
        || tree instanceof CatchTree
        || Syntax.isLoop(tree);
  }

  String description() {
    return form == Form.LAMBDA
        ? function() + "(), which runs each caller's code under the lock"
        : guard() + "(), which returns a Ref that holds the lock";
  }

  /** A name for the lent state in a caller. */
  String noun() {
    String property = property();
    String noun = Character.toLowerCase(property.charAt(0)) + property.substring(1);
    return SourceVersion.isKeyword(noun) ? "view" : noun;
  }

  /** The method that takes a function with a result. */
  String function() {
    return name("with");
  }

  /** The method that takes one without. It has its own name, since lambdas would fit both. */
  String action() {
    needsAction = true;
    return name("read");
  }

  String guard() {
    return name("borrow");
  }

  String guardType(TypeNames names, Type lent) {
    return names.of(REF) + "<" + names.of(lent) + ">";
  }

  /** Adds the new methods. A getter that must stay is deprecated, and any other is removed. */
  void declare(boolean getterStays) {
    String methods =
        form == Form.REF
            ? guardMethod()
            : functionMethod() + (needsAction ? "\n\n" + actionMethod() : "");
    if (getterStays) {
      draft.addMemberAfter(getter, methods);
      if (!getter.sym.isDeprecated()) {
        String gap = file.startsLine(getter) ? "\n" + file.indentOf(getter) : " ";
        draft.replace(file.start(getter), file.start(getter), "@Deprecated" + gap);
      }
      return;
    }
    String before = file.text.substring(0, file.start(getter)).stripTrailing();
    int start =
        before.endsWith("*/") && before.lastIndexOf("/**") == before.lastIndexOf("/*")
            ? before.lastIndexOf("/**")
            : file.start(getter);
    draft.replace(start, file.end(getter), draft.laidOut(methods, file.indentOf(getter)));
  }

  private String functionMethod() {
    String reader = draft.variable("reader");
    String variable =
        Stream.of("R", "U", "X")
            .filter(
                letter ->
                    !Pattern.compile("\\b" + letter + "\\b")
                        .matcher(lent() + parameters(List.of()))
                        .find())
            .findFirst()
            .orElseThrow(NoFix::new);
    String function =
        draft.names.of("java.util.function.Function")
            + "<? super %s, %s> %s".formatted(lent(), variable, reader);
    return scoped(
        reader,
        "<%1$s> %1$s %2$s".formatted(variable, function()) + parameters(List.of(function)),
        "return " + reader + ".apply(%s);");
  }

  private String actionMethod() {
    String action = draft.variable("action");
    String consumer =
        draft.names.of("java.util.function.Consumer") + "<? super %s> %s".formatted(lent(), action);
    return scoped(
        action, "void " + action() + parameters(List.of(consumer)), action + ".accept(%s);");
  }

  private String scoped(String function, String signature, String call) {
    String statement = call.formatted(readOnly(file.textOf(result.getLeaf())));
    boolean synchronizes = locking.isMonitorOf(getter.sym);
    return "/** Runs {@code "
        + function
        + "} under the lock. It must not keep its argument. */\n"
        + Draft.block(
            modifiers() + (synchronizes ? "synchronized " : "") + signature,
            synchronizes ? statement : locking.around(statement));
  }

  /** A method that returns a guard, narrowed to the part that the getter returns. */
  private String guardMethod() {
    Tree field = Syntax.mentions(result, remedy.field()).get(0).getLeaf();
    String state = draft.variable("state");
    String part =
        readOnly(
            file.text.substring(file.start(result.getLeaf()), file.start(field))
                + state
                + file.text.substring(file.end(field), file.end(result.getLeaf())));
    boolean isWhole =
        part.equals(state)
            && file.types.javac().isSameType(Syntax.type(field), getter.sym.getReturnType());
    String mapping = isWhole ? "" : ".map(%s -> %s)".formatted(state, part);
    String body =
        "return %s.locking(%s, () -> %s)%s;"
            .formatted(draft.names.of(REF), locking.readLock(), file.textOf(field), mapping);
    return "/** Holds the lock until the result is closed. */\n"
        + Draft.block(
            modifiers()
                + guardType(draft.names, getter.sym.getReturnType())
                + " "
                + guard()
                + parameters(List.of()),
            body);
  }

  private String property() {
    return Draft.capitalised(getter.name.toString().replaceFirst("^get(?=\\p{Lu})", ""));
  }

  private String name(String verb) {
    String name = verb + property();
    Obstacle.unless(
        !Declarations.hasMember(getter.sym.enclClass(), name, file.types),
        getter.sym.owner.name + " has a " + name + "() already");
    return name;
  }

  private String lent() {
    return draft.names.of(getter.sym.getReturnType());
  }

  /** The wrapper of a plain {@code Collection} would not be equal to what it wraps. */
  private String readOnly(String code) {
    Type type = getter.sym.getReturnType();
    Effect exit = remedy.effect();
    boolean needsWrapper =
        remedy.reach().isWritable()
            && !type.tsym.name.contentEquals("Collection")
            && !NullCheck.isNeeded(result, exit.object(), remedy.flow(), exit.at(), file.program);
    return Objects.requireNonNullElse(
        needsWrapper ? new Copier(draft).wrap("unmodifiable", code, type) : null, code);
  }

  private String modifiers() {
    return Declarations.visibility(getter.sym) + (getter.sym.isStatic() ? "static " : "");
  }

  private String parameters(List<String> more) {
    return Stream.concat(getter.getParameters().stream().map(file::textOf), more.stream())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
