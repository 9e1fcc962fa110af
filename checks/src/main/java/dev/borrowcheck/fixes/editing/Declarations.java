package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.module.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Changes to the modifiers and members of a class. */
public final class Declarations {
  private Declarations() {}

  /** Whether Lombok or a computed serial version depends on the exact members of a class. */
  public static boolean isFragile(ClassSymbol type, TypeFacts types) {
    boolean computesVersion =
        types.extend(type, types.symbols().serializableType.tsym)
            && type.members().findFirst(type.name.table.fromString("serialVersionUID")) == null;
    return computesVersion
        || type.getRawAttributes().stream()
            .anyMatch(
                annotation ->
                    annotation.type.tsym.getQualifiedName().toString().startsWith("lombok."));
  }

  public static void reviewIfFragile(Draft draft, ClassSymbol type) {
    draft.needsReviewIf(
        isFragile(type, draft.file.types),
        "Lombok or a computed serialVersionUID depends on the members of " + type.name);
  }

  /** A copy would break an entity's lazy loading and dirty checking. */
  public static void refuseEntity(ClassSymbol type) {
    NoFix.unless(!Annotations.PERSISTENT.isOn(type));
  }

  public static String visibility(Symbol symbol) {
    long flags = symbol.flags();
    return (flags & Flags.PUBLIC) != 0
        ? "public "
        : (flags & Flags.PROTECTED) != 0 ? "protected " : symbol.isPrivate() ? "private " : "";
  }

  public static void addModifier(Draft draft, MethodTree method, String modifier) {
    SourceFile file = draft.file;
    int at =
        method.getTypeParameters().isEmpty()
            ? file.start(method.getReturnType())
            : file.text.lastIndexOf('<', file.start(method.getTypeParameters().get(0)));
    draft.replace(at, at, modifier + " ");
  }

  /** Adds to a class an override of a method without parameters. */
  public static void override(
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
        "@Override\n%s%s %s()"
                .formatted(
                    annotations + visibility(inherited), draft.names.of(result), inherited.name)
            + (thrown.isEmpty() ? "" : " throws " + thrown);
    draft.addMember(draft.place.getLeaf(), Draft.block(header, body));
    reviewIfFragile(draft, type);
  }

  /** Whether a class has no subclass, and other projects can add none. */
  public static boolean isLeaf(ClassSymbol type, SourceFile file) {
    return (type.flags() & Flags.FINAL) != 0
        || (!Visibility.isPublic(type)
            && file.program.source().compiledClasses().stream()
                .noneMatch(other -> !other.equals(type) && file.types.extend(other, type)));
  }

  public static boolean hasMember(ClassSymbol type, String name, TypeFacts types) {
    Name wanted = type.name.table.fromString(name);
    return types.lineage(type).stream()
        .anyMatch(ancestor -> ancestor.members().findFirst(wanted) != null);
  }

  public static List<MethodSymbol> constructors(ClassSymbol type) {
    List<MethodSymbol> constructors = new ArrayList<>();
    type.members()
        .getSymbols(Symbol::isConstructor)
        .forEach(member -> constructors.add((MethodSymbol) member));
    return constructors;
  }
}
