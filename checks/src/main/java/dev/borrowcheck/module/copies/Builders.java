package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises builders: classes whose setters change the object and return it. */
public final class Builders {
  private final Program program;
  private final Map<ClassSymbol, List<MethodSymbol>> fluent = new HashMap<>();
  private final Map<ClassSymbol, Boolean> builders = new HashMap<>();

  Builders(Program program) {
    this.program = program;
  }

  public boolean isBuilder(@Nullable ClassSymbol type) {
    return type != null
        && !program.library().describes(type)
        && builders.computeIfAbsent(type, this::chains);
  }

  private boolean chains(ClassSymbol type) {
    for (MethodSymbol setter : fluentSetters(type)) {
      Flow flow = program.flow(setter);
      if (flow != null
          && flow.result().all(Path::isThis)
          && flow.first(
                  effect ->
                      effect.action().mutates() && effect.target().root().kind() == Root.Kind.THIS)
              != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class may be a builder, judged without analysing it. */
  boolean mayBeBuilder(ClassSymbol type) {
    return !fluentSetters(type).isEmpty();
  }

  /**
   * The methods whose signature and outline allow them to be setters that return the object; none
   * if they are the exception.
   */
  private List<MethodSymbol> fluentSetters(ClassSymbol type) {
    List<MethodSymbol> setters = fluent.get(type);
    if (setters == null) {
      setters = new ArrayList<>();
      for (Symbol member :
          program.library().describes(type) ? List.<Symbol>of() : type.members().getSymbols()) {
        if (member instanceof MethodSymbol method
            && !method.isStatic()
            && !method.type.getParameterTypes().isEmpty()
            && program.types().extend(type, method.getReturnType().tsym)
            && !method.getReturnType().tsym.equals(program.types().symbols().objectType.tsym)) {
          Outline outline = program.outline(method);
          if (outline != null
              && outline.calls().stream()
                  .noneMatch(callee -> callee.isConstructor() && callee.owner.equals(type))
              && (!outline.assigned().isEmpty() || changesData(outline, program))) {
            setters.add(method);
          }
        }
      }
      setters =
          !setters.isEmpty() && setters.size() < methodsWithParameters(type) / 2
              ? List.of()
              : setters;
      fluent.put(type, setters);
    }
    return setters;
  }

  /** Whether a routine itself names a way to change an array or a collection. */
  static boolean changesData(Outline outline, Program program) {
    for (VarSymbol field : outline.fields()) {
      if (field.type.hasTag(TypeTag.ARRAY) && !outline.assigned().contains(field)) {
        return true;
      }
    }
    for (MethodSymbol callee : outline.calls()) {
      if (program.types().is(callee.owner.type, Trait.DATA)
          && program.library().possible(callee).stream()
              .anyMatch(
                  model ->
                      model.effects().stream().anyMatch(effect -> effect.action().mutates()))) {
        return true;
      }
    }
    return false;
  }

  private int methodsWithParameters(ClassSymbol type) {
    int count = 0;
    for (Symbol member : type.members().getSymbols()) {
      count +=
          member instanceof MethodSymbol method
                  && !method.isStatic()
                  && !method.isPrivate()
                  && !method.isConstructor()
                  && !method.type.getParameterTypes().isEmpty()
                  && !program.types().extend(type, method.getReturnType().tsym)
              ? 1
              : 0;
    }
    return count;
  }
}
