package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the calls that a model line describes, such as {@code put(_, _)} or {@code set*}.
 *
 * @param parameters null if any will do
 * @param result a supertype that the call's result must have
 */
record MethodPattern(String name, @Nullable List<String> parameters, @Nullable String result) {
  private static final String ANY_MORE = "..";

  /** A class file does not tell these two apart. */
  private static final Set<String> LITERALS = Set.of("true", "1");

  static MethodPattern parse(Cursor line) {
    String name = line.word("a method name", "*");
    List<String> parameters = null;
    if (line.takes("(")) {
      parameters = new ArrayList<>();
      while (!line.takes(")")) {
        if (!parameters.isEmpty()) {
          line.expect(",");
        }
        String type = line.word("a parameter type", ".");
        parameters.add(line.takes("[]") ? type + "[]" : type);
      }
    }
    return new MethodPattern(
        name, parameters, line.takes("->") ? line.word("a result type", ".") : null);
  }

  boolean isCatchAll() {
    return name.equals("*") && parameters == null && result == null;
  }

  /** Whether the method alone does not decide the match. */
  boolean dependsOnCall() {
    return result != null
        || (parameters != null && parameters.stream().anyMatch(LITERALS::contains));
  }

  boolean matchesName(String method) {
    int star = name.indexOf('*');
    if (star < 0) {
      return name.equals(method);
    }
    return method.length() >= name.length() - 1
        && method.startsWith(name.substring(0, star))
        && method.endsWith(name.substring(star + 1));
  }

  /** Whether some call of a method, with fitting literals and result, would match. */
  boolean mayMatch(MethodSymbol method, TypeFacts types) {
    return matchesName(nameOf(method))
        && new MethodPattern(name, parameters, null)
            .matchesTypes(new CallShape(method, method.owner.type, Type.noType, ~0), types);
  }

  static String nameOf(MethodSymbol method) {
    return method.isConstructor() ? "new" : method.name.toString();
  }

  @Override
  public String toString() {
    return name
        + (parameters == null ? "" : "(" + String.join(", ", parameters) + ")")
        + (result == null ? "" : " -> " + result);
  }

  boolean matchesTypes(CallShape call, TypeFacts types) {
    if (result != null && !isOrExtends(call.result(), result, types)) {
      return false;
    }
    if (parameters == null) {
      return true;
    }
    MethodSymbol method = call.method();
    List<Type> declared = method.type.getParameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      String wanted = parameters.get(i);
      if (wanted.equals(ANY_MORE)) {
        return true;
      }
      boolean matches =
          i < declared.size()
              && (LITERALS.contains(wanted)
                  ? (call.trueArguments() & (1 << i)) != 0
                  : matches(declared.get(i), wanted, types));
      if (!matches) {
        return false;
      }
    }
    return declared.size() == parameters.size();
  }

  private static boolean matches(Type type, String wanted, TypeFacts types) {
    if (wanted.endsWith("[]")) {
      String element = wanted.substring(0, wanted.length() - 2);
      return type.hasTag(TypeTag.ARRAY) && matches(types.javac().elemtype(type), element, types);
    }
    return wanted.equals("_")
        || (type.isPrimitive()
            ? type.tsym.name.contentEquals(wanted)
            : isOrExtends(type, wanted, types));
  }

  private static boolean isOrExtends(Type type, String wanted, TypeFacts types) {
    ClassSymbol symbol = types.classOf(type);
    for (ClassSymbol ancestor : symbol == null ? List.<ClassSymbol>of() : types.lineage(symbol)) {
      if (ancestor.name.contentEquals(wanted)
          || ancestor.getQualifiedName().contentEquals(wanted)) {
        return true;
      }
    }
    return false;
  }
}
