package dev.borrowcheck.engine.library;

import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.findings.Gap;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The built-in models, on a javac that sees the running JDK and the tests' class path. */
final class BuiltInModels {
  final Library library;
  final TypeFacts types;
  private final BasicJavacTask javac;
  private final ModuleSymbol module;

  BuiltInModels() {
    javac =
        (BasicJavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, null);
    // The first question sets the modules up.
    javac.getElements().getTypeElement("java.lang.Object");
    module = Symtab.instance(javac.getContext()).unnamedModule;
    library = new Library(javac.getContext(), List.of());
    types = library.types();
  }

  static List<Section> sections() {
    return ModelFiles.BUILT_IN.stream()
        .flatMap(file -> file.open().trustedSections().stream())
        .toList();
  }

  List<Gap> unmatchedLines() {
    return new UnmatchedLines(javac.getContext(), types, module, sections()).find();
  }

  @Nullable ClassSymbol find(String name) {
    return (ClassSymbol) javac.getElements().getTypeElement(module, name);
  }

  Type typeOf(Class<?> type) {
    ClassSymbol symbol =
        type.isArray() || type.isPrimitive() ? null : find(type.getCanonicalName());
    return symbol == null ? types.symbols().objectType : symbol.type;
  }

  /** The model of a call on a receiver of some static type, with no literal among its arguments. */
  @Nullable Summary of(Class<?> receiver, Executable called) {
    ClassSymbol owner = find(called.getDeclaringClass().getCanonicalName());
    String name = called instanceof Method ? called.getName() : "new";
    List<String> parameters =
        Stream.of(called.getParameterTypes()).map(Class::getCanonicalName).toList();
    for (Symbol member : owner.members().getSymbols()) {
      if (member instanceof MethodSymbol method
          && (method.flags() & Flags.BRIDGE) == 0
          && MethodPattern.nameOf(method).equals(name)
          && parametersOf(method).equals(parameters)) {
        return library.binding(CallShape.of(method, typeOf(receiver)));
      }
    }
    return null;
  }

  private List<String> parametersOf(MethodSymbol method) {
    return method.erasure(types.javac()).getParameterTypes().stream()
        .map(BuiltInModels::nameOf)
        .toList();
  }

  private static String nameOf(Type type) {
    return type instanceof Type.ArrayType array
        ? nameOf(array.elemtype) + "[]"
        : type.tsym.getQualifiedName().toString();
  }
}
