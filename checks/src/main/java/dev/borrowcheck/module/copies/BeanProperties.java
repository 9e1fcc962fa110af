package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a copy by reflection does, which calls {@code to.setX(from.getX())} for each X.
 */
public final class BeanProperties {
  /** Two fields that hold one object afterwards. */
  public record Shared(String property, VarSymbol from, VarSymbol to) {}

  private final Program program;
  private final TypeFacts types;

  public BeanProperties(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** The properties with mutable data that neither the getter nor the setter copies. */
  public List<Shared> shared(ClassSymbol from, ClassSymbol to) {
    List<Shared> shared = new ArrayList<>();
    for (MethodSymbol setter : accessors(to, "set", 1)) {
      String name = "get" + setter.name.toString().substring("set".length());
      for (MethodSymbol getter : accessors(from, name, 0)) {
        boolean fits =
            getter.name.contentEquals(name)
                && types.isMutableData(getter.getReturnType())
                && types.javac().isAssignable(getter.getReturnType(), setter.params().head.type);
        VarSymbol given = fits ? fieldGivenBy(getter) : null;
        VarSymbol kept = given == null ? null : fieldSetBy(setter, to);
        if (given != null && kept != null && !Annotations.SHARED.isOn(given)) {
          shared.add(new Shared(name.substring("get".length()), given, kept));
        }
      }
    }
    return shared;
  }

  private List<MethodSymbol> accessors(ClassSymbol type, String prefix, int parameters) {
    List<MethodSymbol> found = new ArrayList<>();
    for (ClassSymbol ancestor : types.lineage(type)) {
      for (Symbol member : ancestor.members().getSymbols()) {
        if (member instanceof MethodSymbol method
            && (method.flags() & (Flags.PUBLIC | Flags.STATIC)) == Flags.PUBLIC
            && method.name.toString().startsWith(prefix)
            && method.type.getParameterTypes().size() == parameters
            && types.implementation(method, type).equals(method)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  private @Nullable VarSymbol fieldGivenBy(MethodSymbol getter) {
    Flow flow = program.flow(getter);
    for (Path result : flow == null ? List.<Path>of() : flow.result().paths()) {
      if (result.field() != null && result.parent().isThis()) {
        return result.field();
      }
    }
    return null;
  }

  private @Nullable VarSymbol fieldSetBy(MethodSymbol setter, ClassSymbol type) {
    Flow flow = program.flow(setter);
    for (VarSymbol field : types.instanceFields(type)) {
      if (flow != null
          && flow.exit() != null
          && flow.heap().read(flow.roots().self(), Step.field(field)).any(Path::isParameter)) {
        return field;
      }
    }
    return null;
  }
}
