package dev.borrowcheck.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.copying.CopyRoutines;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.copies.Copy;
import java.util.ArrayList;
import java.util.List;

/** Overrides an inherited copy method so that it makes an object of the subclass. */
final class OverrideCopyFix {
  private final SourceFile file;
  private final ClassSymbol type;
  private final Copy inherited;
  private final Draft draft;

  OverrideCopyFix(SourceFile file, Remedy.OverrideCopy remedy) {
    this.file = file;
    this.type = remedy.type();
    this.inherited = remedy.inherited();
    this.draft = new Draft(file, file.declaration(type));
  }

  Fix write() {
    Declarations.refuseEntity(type);
    String make = draft.names.creation(type);
    ClassSymbol parent = (ClassSymbol) type.getSuperclass().tsym;
    String body = "return " + make + "(this);";
    if (!new CopyRoutines(draft, type).hasConstructor()) {
      List<VarSymbol> added =
          fields().stream()
              .filter(field -> !file.types.extend(inherited.type(), field.owner))
              .toList();
      draft.needsReviewIf(
          !added.isEmpty(), "a copy may be meant to start without " + FieldCopies.quoted(added));
      if (new CopyRoutines(draft, parent).hasConstructor()) {
        addCopyConstructor();
      } else {
        body = fieldByField(make);
      }
    }

    draft.needsReviewIf(
        inherited.flow().effects().stream()
                .anyMatch(effect -> effect.action().mutates() && effect.target().root().isInput())
            || (body.startsWith("return") && !onlyConstructs()),
        "the inherited method does more than make the object, and the override does not");
    Declarations.override(draft, type, inherited.routine(), "", body);
    return draft.finish("Override " + inherited.routine().name + "() to make a " + type.name);
  }

  private boolean onlyConstructs() {
    int made = inherited.target().root().index();
    return inherited
            .flow()
            .firstOn(inherited.target(), effect -> effect.action().mutates() && effect.at() != made)
        == null;
  }

  private void addCopyConstructor() {
    for (MethodSymbol constructor : Declarations.constructors(type)) {
      List<Type> parameters = constructor.type.getParameterTypes();
      NoFix.unless(parameters.size() != 1 || !parameters.get(0).tsym.equals(type));
      if ((constructor.flags() & Flags.GENERATEDCONSTR) != 0) {
        draft.addMember(
            draft.place.getLeaf(), Declarations.visibility(constructor) + type.name + "() {}");
      }
    }
    StringBuilder body = new StringBuilder("super(other);");
    for (VarSymbol field : fields()) {
      if (field.owner.equals(type)) {
        boolean isBlank = (field.flags() & Flags.HASINIT) == 0;
        body.append('\n')
            .append(
                FieldCopies.assignment(
                    draft,
                    "this." + field.name,
                    "other." + field.name,
                    field,
                    field.type,
                    isBlank));
      }
    }
    NoFix.unless(
        ((ClassTree) draft.place.getLeaf())
            .getMembers().stream()
                .noneMatch(member -> member instanceof BlockTree block && !block.isStatic()));
    String visibility = (type.flags() & Flags.FINAL) != 0 ? "private " : "protected ";
    draft.addMember(
        draft.place.getLeaf(),
        Draft.block(
            visibility + type.name + "(" + draft.names.of(type.type) + " other)", body.toString()));
  }

  private String fieldByField(String make) {
    NoFix.unless(
        Declarations.constructors(type).stream()
            .anyMatch(
                constructor ->
                    constructor.type.getParameterTypes().isEmpty()
                        && !Expressions.throwsChecked(constructor, file.types)));
    StringBuilder body = new StringBuilder(draft.names.of(type.type) + " copy = " + make + "();");
    for (VarSymbol field : fields()) {
      if (!file.types.extend(inherited.type(), field.owner) || inherited.taken().contains(field)) {
        NoFix.unless(
            field.isMemberOf(type, file.types.javac()) && !field.name.contentEquals("copy"));
        Type held = file.types.javac().memberType(type.type, field);
        body.append('\n')
            .append(
                FieldCopies.assignment(
                    draft,
                    Access.field(draft, "copy", field),
                    field.name.toString(),
                    field,
                    held,
                    false));
      }
    }
    return body + "\nreturn copy;";
  }

  /** The fields that hold state: not constants, nor transient ones that start afresh. */
  private List<VarSymbol> fields() {
    List<VarSymbol> fields = new ArrayList<>(file.types.instanceFields(type));
    fields.removeIf(
        field ->
            field.getConstantValue() != null
                || (field.flags() & (Flags.TRANSIENT | Flags.FINAL)) == Flags.TRANSIENT);
    return fields;
  }
}
