package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a method's annotations promise, together with those of the methods that it overrides. */
public final class Contract {
  private final MethodSymbol method;
  private final TypeFacts types;
  private final List<MethodSymbol> declarations = new ArrayList<>(0);
  private @Nullable List<MethodSymbol> overridden;

  Contract(MethodSymbol method, boolean mayBeAnnotated, TypeFacts types) {
    this.method = method;
    this.types = types;
    if (mayBeAnnotated) {
      declarations.add(method);
      declarations.addAll(overridden());
    }
  }

  /** Whether the method or one that it overrides may carry an annotation at all. */
  public boolean mayBeAnnotated() {
    return !declarations.isEmpty();
  }

  /** Whether the method or its result carries the annotation. */
  public boolean says(Annotations annotation) {
    for (MethodSymbol declaration : declarations) {
      if (annotation.isOn(declaration)) {
        return true;
      }
    }
    return false;
  }

  public boolean says(Annotations annotation, int parameter) {
    for (MethodSymbol declaration : declarations) {
      if (isOnParameter(annotation, declaration, parameter)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isOnParameter(Annotations annotation, MethodSymbol method, int index) {
    List<VarSymbol> parameters = method.params;
    return parameters != null
        && index < parameters.size()
        && annotation.isOn(parameters.get(index));
  }

  /** The methods that this one overrides, nearest first. */
  public List<MethodSymbol> overridden() {
    if (overridden == null) {
      overridden = List.copyOf(types.overridden(method));
    }
    return overridden;
  }

  /** Whether this is {@code AutoCloseable.close()} or overrides it. */
  public boolean closes() {
    return method.name.equals(method.name.table.names.close)
        && method.type.getParameterTypes().isEmpty()
        && types.extend(method.enclClass(), types.symbols().autoCloseableType.tsym);
  }

  /** Whether this overrides {@code finalize()}, which runs once no thread can reach the object. */
  public boolean finalizes() {
    return method.name.equals(method.name.table.names.finalize)
        && method.type.getParameterTypes().isEmpty();
  }

  /** Whether nothing at all is promised. */
  public boolean isEmpty() {
    if (mayBeAnnotated() || closes() || isOwnHandle(method.getReturnType())) {
      return false;
    }
    for (Type parameter : method.type.getParameterTypes()) {
      if (isOwnHandle(parameter)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a type is declared to be the handle of this method's class. */
  public boolean isOwnHandle(Type type) {
    ClassSymbol handle = method.isStatic() || method.isConstructor() ? null : types.classOf(type);
    Attribute.Compound annotation = handle == null ? null : Annotations.HANDLE_OF.find(handle);
    for (Object issuer : annotation == null ? List.of() : Annotations.values(annotation)) {
      if (issuer instanceof Type declared && types.extend(method.enclClass(), declared.tsym)) {
        return true;
      }
    }
    return false;
  }
}
