package dev.borrowcheck.fixes;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.classes.Copy;
import dev.borrowcheck.classes.Guarding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    TreePath clone = Syntax.withCasts(file.path(copy.flow(), copy.target().root().index()));
    TreePath statement = Syntax.statement(clone);
    Tree user = clone.getParentPath().getLeaf();
    Draft draft = new Draft(file, clone);
    List<VarSymbol> fields = together(wanted, clone);
    if (user instanceof ReturnTree) {
      String name = draft.variable("copy");
      Type type = Syntax.type(clone.getLeaf());
      boolean isTyped = file.types.extend(file.types.classOf(type), copy.type());
      String declared = draft.names.of(isTyped ? type : copy.type().type);
      String value =
          isTyped
              ? file.textOf(clone.getLeaf())
              : "("
                  + declared
                  + ") "
                  + file.textOf(file.path(copy.flow(), copy.target().root().index()).getLeaf());
      // A result of type T, which stands for the subclass, is not a result of this class.
      NoFix.unless(isTyped || !type.hasTag(TypeTag.TYPEVAR));
      String unchecked =
          isTyped || !copy.type().type.isParameterized()
              ? ""
              : "@SuppressWarnings(\"unchecked\")\n";
      String assignments =
          assignments(draft, owner(name, isTyped ? type : copy.type().type, draft), fields);
      draft.rewrite(
          statement,
          old ->
              unchecked
                  + declared
                  + " "
                  + name
                  + " = "
                  + value
                  + ";\n"
                  + assignments
                  + "\nreturn "
                  + name
                  + ";"
                  + old.substring(Math.min(old.length(), old.lastIndexOf(';') + 1)));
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
    return draft.finish(title("Give the clone its own ", fields));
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
    String body =
        name
            + " "
            + variable
            + " = ("
            + name
            + ") super."
            + copy.routine().name
            + "();\n"
            + assignments(draft, variable, fields)
            + "\nreturn "
            + variable
            + ";";
    Declarations.override(
        draft,
        type,
        copy.routine(),
        type.type.isParameterized() ? "@SuppressWarnings(\"unchecked\")\n" : "",
        body);
    return draft.finish(title("Override " + copy.routine().name + "() to copy ", fields));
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
    Original original =
        Original.of(
            value,
            file.types.javac().memberType(type.type, field),
            depths.getOrDefault(field, 0),
            Nulls.mayBe(field, file.program),
            Original.Purpose.REPLACEMENT);
    Declarations.makeAssignable(draft, field);
    draft.needsReviewIf(FieldCopies.isAliased(file.program, field));
    String statement = target + " = " + new Copier(draft).copy(source, original) + ";";
    Guarding guarding =
        file.program.guards().usesLocks(field) ? file.program.guards().of(value, type) : null;
    boolean needsLock =
        guarding != null
            && guarding.basis() != Guarding.Basis.WRAPPER
            && (draft.place.getLeaf() instanceof ClassTree
                || !Locking.isHeldAt(
                    file.program, copy.flow(), guarding, copy.target().root().index()));
    return needsLock
        ? new Locking(draft, copy.flow(), NoFix.ifNull(guarding)).around(statement)
        : statement;
  }

  private static String title(String start, List<VarSymbol> fields) {
    return start + FieldCopies.quoted(fields);
  }
}
