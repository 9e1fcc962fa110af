package dev.borrowcheck.fixes;

import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.Nulls;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds methods that lend what a getter returns while the lock is held, so that nothing is copied.
 */
final class LendingFixes {
  private static final String REF = "dev.borrowcheck.runtime.Ref";

  private final SourceFile file;
  private final Remedy.CopyOut remedy;
  private final JCTree.JCMethodDecl getter;
  private final TreePath result;
  private final Draft draft;
  private final Locking locking;

  LendingFixes(SourceFile file, Remedy.CopyOut remedy) {
    this.file = file;
    this.remedy = remedy;
    TreePath exit = file.path(remedy.flow(), remedy.effect().at());
    if (!(exit.getLeaf() instanceof ReturnTree statement
        && file.declaration(remedy.flow().routine()).getLeaf()
            instanceof JCTree.JCMethodDecl method)) {
      throw new NoFix();
    }
    this.getter = method;
    this.result = new TreePath(exit, statement.getExpression());
    this.draft = new Draft(file, exit);
    this.locking = new Locking(draft, remedy.flow(), NoFix.ifNull(remedy.guarding()));
    // The new method repeats the returned expression, and nothing else of the getter.
    int start = file.start(result.getLeaf());
    NoFix.unless(
        Syntax.locals(result).stream()
            .allMatch(local -> local.pos > start || getter.sym.getParameters().contains(local)));
    NoFix.unless(
        Syntax.find(file.declaration(getter.sym), ReturnTree.class::isInstance).size() == 1
            && getter.getTypeParameters().isEmpty()
            && Expressions.fitsLambda(result, file.types)
            && !file.textOf(result.getLeaf()).contains("\n"));
    draft.needsReviewIf(true);
  }

  /** A method that runs the caller's function on the state. */
  Fix scopedView() {
    String name = name("with");
    String reader = draft.variable("reader");
    String variable =
        Stream.of("R", "U", "X")
            .filter(letter -> !Pattern.compile("\\b" + letter + "\\b").matcher(lent()).find())
            .findFirst()
            .orElseThrow(NoFix::new);
    String call = "return " + reader + ".apply(" + readOnly(file.textOf(result.getLeaf())) + ");";
    boolean synchronizes = locking.isMonitorOf(getter.sym);
    String function =
        draft.names.of("java.util.function.Function")
            + "<? super %s, %s> %s".formatted(lent(), variable, reader);
    String signature = "<%1$s> %1$s %2$s".formatted(variable, name) + parameters(List.of(function));
    String header = modifiers() + (synchronizes ? "synchronized " : "") + signature;
    draft.addMemberAfter(
        getter,
        "/** Runs {@code "
            + reader
            + "} under the lock. It must not keep its argument. */\n"
            + Draft.block(header, synchronizes ? call : locking.around(call)));
    return draft.finish("Add " + name + "(), which runs the caller's code under the lock");
  }

  /** A method that returns a guard, narrowed to the part that the getter returns. */
  Fix mappedRef() {
    NoFix.ifNull(JavacElements.instance(file.javac).getTypeElement(file.unit.modle, REF));
    String lock = NoFix.ifNull(locking.readLock());
    List<TreePath> mentions = Syntax.mentions(result, remedy.field());
    NoFix.unless(mentions.size() == 1);
    Tree field = mentions.get(0).getLeaf();
    String state = draft.variable("state");
    String part =
        readOnly(
            file.text.substring(file.start(result.getLeaf()), file.start(field))
                + state
                + file.text.substring(file.end(field), file.end(result.getLeaf())));
    boolean isWhole =
        part.equals(state)
            && file.types.javac().isSameType(Syntax.type(field), getter.sym.getReturnType());
    String ref = draft.names.of(REF);
    String name = name("borrow");
    String mapping = isWhole ? "" : ".map(%s -> %s)".formatted(state, part);
    String body =
        "return %s.locking(%s, () -> %s)%s;".formatted(ref, lock, file.textOf(field), mapping);
    draft.addMemberAfter(
        getter,
        "/** Holds the lock until the result is closed. */\n"
            + Draft.block(
                modifiers() + ref + "<" + lent() + "> " + name + parameters(List.of()), body));
    return draft.finish("Add " + name + "(), which returns a Ref that holds the lock");
  }

  private String name(String verb) {
    String name =
        verb + Draft.capitalised(getter.name.toString().replaceFirst("^get(?=\\p{Lu})", ""));
    NoFix.unless(!Declarations.hasMember(getter.sym.enclClass(), name, file.types));
    return name;
  }

  private String lent() {
    return draft.names.of(getter.sym.getReturnType());
  }

  private String readOnly(String code) {
    boolean needsWrapper = remedy.reach().isWritable() && !Nulls.mayBe(result, file.program);
    return Objects.requireNonNullElse(
        needsWrapper
            ? new Copier(draft).wrap("unmodifiable", code, getter.sym.getReturnType())
            : null,
        code);
  }

  private String modifiers() {
    return Declarations.visibility(getter.sym) + (getter.sym.isStatic() ? "static " : "");
  }

  private String parameters(List<String> more) {
    NoFix.unless(!getter.sym.isVarArgs());
    return Stream.concat(getter.getParameters().stream().map(file::textOf), more.stream())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
