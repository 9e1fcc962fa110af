package dev.borrowcheck.fixes;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.classes.Visibility;
import dev.borrowcheck.model.Annotations;
import dev.borrowcheck.model.Heap;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Root;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.TypeFacts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Changes to the modifiers and members of a class. */
final class Declarations {
  private Declarations() {}

  /** Whether Lombok or a computed serial version depends on the exact members of a class. */
  static boolean isFragile(ClassSymbol type, TypeFacts types) {
    boolean computesVersion =
        types.extend(type, types.symbols().serializableType.tsym)
            && type.members().findFirst(type.name.table.fromString("serialVersionUID")) == null;
    return computesVersion
        || type.getRawAttributes().stream()
            .anyMatch(
                annotation ->
                    annotation.type.tsym.getQualifiedName().toString().startsWith("lombok."));
  }

  /** A copy would break an entity's lazy loading and dirty checking. */
  static void refuseEntity(ClassSymbol type) {
    NoFix.unless(!Annotations.PERSISTENT.isOn(type));
  }

  static String visibility(Symbol symbol) {
    long flags = symbol.flags();
    return (flags & Flags.PUBLIC) != 0
        ? "public "
        : (flags & Flags.PROTECTED) != 0 ? "protected " : symbol.isPrivate() ? "private " : "";
  }

  static void addModifier(Draft draft, MethodTree method, String modifier) {
    SourceFile file = draft.file;
    int at =
        method.getTypeParameters().isEmpty()
            ? file.start(method.getReturnType())
            : file.text.lastIndexOf('<', file.start(method.getTypeParameters().get(0)));
    draft.replace(at, at, modifier + " ");
  }

  /** Lets a field be assigned outside its constructors. */
  static void makeAssignable(Draft draft, VarSymbol field) {
    if ((field.flags() & Flags.FINAL) == 0) {
      return;
    }
    SourceFile file = draft.file;
    Tree modifiers = ((VariableTree) file.declaration(field).getLeaf()).getModifiers();
    Matcher keyword =
        Pattern.compile("\\bfinal\\s+")
            .matcher(file.text)
            .region(file.start(modifiers), file.text.length());
    NoFix.unless(keyword.find() && keyword.start() < file.end(modifiers));
    draft.replace(keyword.start(), keyword.end(), "");
    // Others could then assign it, and threads lose the guarantee that they see it initialised.
    draft.needsReviewIf(
        !field.isPrivate()
            || isFragile(field.enclClass(), file.types)
            || file.program
                .origins()
                .mayBeThreadSafe(
                    new Path(Root.of(Root.Kind.THIS, -1, field.owner.type)).then(Step.field(field)),
                    Heap.EMPTY));
  }

  /** Adds to a class an override of a method without parameters. */
  static void override(
      Draft draft, ClassSymbol type, MethodSymbol inherited, String annotations, String body) {
    NoFix.unless(
        (inherited.flags() & Flags.FINAL) == 0
            && inherited.getTypeParameters().isEmpty()
            && Access.allows(inherited, draft.place, draft.file.types));
    Type signature = draft.file.types.javac().memberType(type.type, inherited);
    // A narrower result would break the subclasses that override the method already.
    Type result = isLeaf(type, draft.file) ? type.type : signature.getReturnType();
    String thrown =
        signature.getThrownTypes().stream().map(draft.names::of).collect(Collectors.joining(", "));
    String header =
        "@Override\n"
            + annotations
            + visibility(inherited)
            + draft.names.of(result)
            + " "
            + inherited.name
            + "()"
            + (thrown.isEmpty() ? "" : " throws " + thrown);
    draft.addMember(draft.place.getLeaf(), Draft.block(header, body));
    draft.needsReviewIf(isFragile(type, draft.file.types));
  }

  /** Whether a class has no subclass, and other projects can add none. */
  static boolean isLeaf(ClassSymbol type, SourceFile file) {
    return (type.flags() & Flags.FINAL) != 0
        || (!Visibility.isPublic(type)
            && file.compiledClasses().stream()
                .noneMatch(other -> !other.equals(type) && file.types.extend(other, type)));
  }

  static boolean hasMember(ClassSymbol type, String name, TypeFacts types) {
    Name wanted = type.name.table.fromString(name);
    return types.lineage(type).stream()
        .anyMatch(ancestor -> ancestor.members().findFirst(wanted) != null);
  }
}
