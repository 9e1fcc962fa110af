package dev.borrowcheck.fixes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.FieldProof;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Assigns copies to the fields of a clone. The findings of one clone get one and the same fix, so
 * that they can be applied together.
 */
final class CloneFix {
  private final SourceFile file;
  private final Copy copy;
  private final Map<VarSymbol, Integer> depths;

  CloneFix(SourceFile file, Copy copy, Map<VarSymbol, Integer> depths) {
    this.file = file;
    this.copy = copy;
    this.depths = depths;
  }

  /** Adds the assignments after the call that clones. */
  Fix mend(VarSymbol wanted) {
    TreePath clone = Syntax.withCasts(cloning());
    TreePath statement = Syntax.statement(clone);
    Tree user = clone.getParentPath().getLeaf();
    Draft draft = new Draft(file, clone);
    List<VarSymbol> fields = together(wanted, clone);
    if (user instanceof ReturnTree) {
      nameResult(draft, clone, fields);
    } else {
      boolean isWhole =
          user.equals(statement.getLeaf())
              || (statement.getLeaf() instanceof ExpressionStatementTree simple
                  && user.equals(simple.getExpression()));
      VarSymbol variable =
          NoFix.ifNull(
              Syntax.local(
                  user instanceof AssignmentTree assignment ? assignment.getVariable() : user));
      NoFix.unless(isWhole && file.types.extend(file.types.classOf(variable.type), copy.type()));
      draft.insertAfter(
          statement,
          assignments(draft, owner(variable.name.toString(), variable.type, draft), fields));
    }
    return draft.finish("Give the clone its own " + FieldCopies.quoted(fields));
  }

  /** Turns {@code return super.clone();} into a declaration, the assignments and a return. */
  private void nameResult(Draft draft, TreePath clone, List<VarSymbol> fields) {
    Type type = Syntax.type(clone.getLeaf());
    String value = file.textOf(clone.getLeaf());
    String annotation = "";
    if (!file.types.extend(file.types.classOf(type), copy.type())) {
      // A result of type T, which stands for the subclass, is not a result of this class.
      NoFix.unless(!type.hasTag(TypeTag.TYPEVAR));
      type = copy.type().type;
      value = "(%s) %s".formatted(draft.names.of(type), file.textOf(cloning().getLeaf()));
      annotation = uncheckedCastTo(type);
    }
    String name = draft.variable("copy");
    String declaration = annotation + "%s %s = %s;".formatted(draft.names.of(type), name, value);
    String assignments = assignments(draft, owner(name, type, draft), fields);
    TreePath statement = clone.getParentPath();
    String comment =
        file.startsLine(statement.getLeaf())
            ? file.text.substring(
                file.end(statement.getLeaf()), file.endWithComment(statement.getLeaf()))
            : "";
    draft.rewrite(
        statement,
        old -> String.join("\n", declaration + comment, assignments, "return " + name + ";"));
  }

  private TreePath cloning() {
    return file.path(copy.flow(), copy.target().root().index());
  }

  private static String uncheckedCastTo(Type type) {
    return type.isParameterized() ? "@SuppressWarnings(\"unchecked\")\n" : "";
  }

  /** Private fields are no members of a type variable or a subclass. */
  private String owner(String variable, Type type, Draft draft) {
    return type.tsym.equals(copy.type())
        ? variable
        : "((" + draft.names.of(copy.type().type) + ") " + variable + ")";
  }

  /** Adds to a subclass an override that clones as its parent does, and then assigns. */
  Fix override(ClassSymbol type, VarSymbol wanted) {
    Declarations.refuseEntity(type);
    Draft draft = new Draft(file, file.declaration(type));
    List<VarSymbol> fields = together(wanted, draft.place);
    String name = draft.names.of(type.type);
    String variable =
        fields.stream().anyMatch(field -> field.name.contentEquals("copy")) ? "clone" : "copy";
    String declaration =
        "%s %s = (%1$s) super.%s();".formatted(name, variable, copy.routine().name);
    String body =
        String.join(
            "\n", declaration, assignments(draft, variable, fields), "return " + variable + ";");
    Declarations.override(draft, type, copy.routine(), uncheckedCastTo(type.type), body);
    return draft.finish(
        "Override " + copy.routine().name + "() to copy " + FieldCopies.quoted(fields));
  }

  /** All fields that can be copied unasked, if the wanted one is among them; else that alone. */
  private List<VarSymbol> together(VarSymbol wanted, TreePath place) {
    List<VarSymbol> safe = new ArrayList<>();
    for (VarSymbol field : depths.keySet()) {
      Draft trial = new Draft(file, place);
      boolean isUntouched =
          copy.flow().storesTo(Step.field(field)).isEmpty()
              && copy.valueOf(field).all(copy::isOfSource);
      if (isUntouched
          && NoFix.attempt(() -> assignment(trial, "copy", field)).isPresent()
          && trial.isAutomatic()) {
        safe.add(field);
      }
    }
    return safe.contains(wanted) ? safe : List.of(wanted);
  }

  private String assignments(Draft draft, String clone, List<VarSymbol> fields) {
    return fields.stream()
        .map(field -> assignment(draft, clone, field))
        .collect(Collectors.joining("\n"));
  }

  private String assignment(Draft draft, String clone, VarSymbol field) {
    ClassSymbol here = Syntax.enclosingClass(draft.place);
    ClassSymbol type = draft.place.getLeaf() instanceof ClassTree ? here : copy.type();
    NoFix.unless(field.isMemberOf(type, file.types.javac()));
    Path value = copy.source().then(Step.field(field));
    String target = Access.field(draft, clone, field);
    String source = copy.source().isThis() ? Access.field(draft, field) : target;
    Type held = file.types.javac().memberType(type.type, field);
    Original original =
        Original.ofField(
            field, held, depths.getOrDefault(field, 0), Purpose.REPLACEMENT, file.program);
    String statement = target + " = " + new Copier(draft).copy(source, original) + ";";
    new FieldProof(file, copy, type, depths).require(draft, field);
    makeAssignable(draft, field);
    GuardedState guarding =
        file.program.members(field).usesLocks() ? file.program.locksets().of(value, type) : null;
    boolean needsLock =
        guarding != null
            && guarding.basis() != GuardedState.Basis.WRAPPER
            && (draft.place.getLeaf() instanceof ClassTree
                || !Locking.isHeldAt(
                    file.program, copy.flow(), guarding, copy.target().root().index()));
    if (!needsLock) {
      return statement;
    }
    Locking locking = new Locking(draft, copy.flow(), NoFix.ifNull(guarding));
    locking.proveOrder(at -> false);
    return locking.around(statement);
  }

  /** Lets a field be assigned outside its constructors. */
  private void makeAssignable(Draft draft, VarSymbol field) {
    if ((field.flags() & Flags.FINAL) == 0) {
      return;
    }
    Tree modifiers = ((VariableTree) file.declaration(field).getLeaf()).getModifiers();
    Matcher keyword =
        Pattern.compile("\\bfinal\\s+")
            .matcher(file.text)
            .region(file.start(modifiers), file.text.length());
    NoFix.unless(keyword.find() && keyword.start() < file.end(modifiers));
    draft.replace(keyword.start(), keyword.end(), "");
    // Others could then assign it, and threads lose the guarantee that they see it initialised.
    boolean isConcurrent =
        file.program.pointsTo().mayBeThreadSafe(Original.pathOf(field), Heap.EMPTY);
    draft.needsReviewIf(
        !field.isPrivate() || isConcurrent,
        "'" + field.name + "' is no longer final, which other classes or threads may rely on");
    Declarations.reviewIfFragile(draft, field.enclClass());
  }
}
