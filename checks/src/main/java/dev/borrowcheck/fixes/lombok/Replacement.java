package dev.borrowcheck.fixes.lombok;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a method in place of a generated one. Lombok generates none that a class has itself. */
final class Replacement {
  /** These only mark a member as generated, or are written anew where they are needed. */
  private static final Set<String> DROPPED =
      Set.of("SuppressWarnings", "Generated", "SuppressFBWarnings", "Synchronized");

  private Replacement() {}

  /** Takes what goes before the visibility, and what goes after it. */
  static void write(Draft draft, Generated old, String annotations, String modifiers, String body) {
    MethodSymbol method = old.method().sym;
    NoFix.unless(
        method.owner.equals(((JCClassDecl) old.owner().getLeaf()).sym)
            && method.getTypeParameters().isEmpty());
    String name =
        method.isConstructor()
            ? method.owner.name.toString()
            : draft.names.of(method.getReturnType()) + " " + method.name;
    String parameters =
        method.getParameters().stream()
            .map(each -> parameter(draft, each))
            .collect(Collectors.joining(", "));
    String header =
        annotations
            + kept(draft, method.getRawAttributes(), "\n")
            + kept(draft, method.getReturnType().getAnnotationMirrors(), "\n")
            + Declarations.visibility(method)
            + (method.isStatic() ? "static " : "")
            + modifiers
            + name
            + "("
            + parameters
            + ")";
    draft.addMember(old.owner().getLeaf(), Draft.block(header, body));
    removeCause(draft, old);
  }

  private static String parameter(Draft draft, VarSymbol parameter) {
    return kept(draft, parameter.getRawAttributes(), " ")
        + (parameter.type.hasTag(TypeTag.ARRAY)
            ? ""
            : kept(draft, parameter.type.getAnnotationMirrors(), " "))
        + draft.names.of(parameter.type)
        + " "
        + parameter.name;
  }

  private static String kept(
      Draft draft, List<? extends Attribute.Compound> annotations, String separator) {
    StringBuilder text = new StringBuilder();
    for (Attribute.Compound annotation : annotations) {
      if (!DROPPED.contains(annotation.type.tsym.name.toString())) {
        NoFix.unless(annotation.values.isEmpty());
        text.append('@')
            .append(draft.names.of((ClassSymbol) annotation.type.tsym))
            .append(separator);
      }
    }
    return text.toString();
  }

  /** An annotation that asks for just this member would make Lombok warn, or declare it twice. */
  private static void removeCause(Draft draft, Generated old) {
    if (old.cause().getLeaf() instanceof JCAnnotation annotation) {
      boolean isOnClass =
          old.cause().getParentPath().getParentPath().getLeaf() instanceof JCClassDecl;
      if (!isOnClass || annotation.type.tsym.name.toString().endsWith("ArgsConstructor")) {
        int end = draft.file.end(annotation);
        while (Character.isWhitespace(draft.file.text.charAt(end))) {
          end++;
        }
        draft.replace(draft.file.start(annotation), end, "");
      }
    }
  }
}
