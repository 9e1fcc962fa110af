package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds methods' contracts, without looking for overrides where no annotation could be found. */
final class Contracts {
  private final TypeFacts types;
  private final Map<MethodSymbol, Contract> contracts = new HashMap<>();
  private final Map<ClassSymbol, Set<Name>> annotated = new HashMap<>();

  Contracts(TypeFacts types) {
    this.types = types;
  }

  Contract of(MethodSymbol method) {
    types.dependencies().ask(Question.NAMESAKES, method);
    Contract contract = contracts.get(method);
    if (contract == null) {
      contract = new Contract(method, annotatedIn(method.enclClass()).contains(method.name), types);
      contracts.put(method, contract);
    }
    return contract;
  }

  /** The names of the methods of a class and its supertypes that carry any annotation of ours. */
  private Set<Name> annotatedIn(ClassSymbol type) {
    Set<Name> names = annotated.get(type);
    if (names == null) {
      names = new HashSet<>();
      annotated.put(type, names);
      for (ClassSymbol ancestor : types.lineage(type)) {
        if (ancestor.equals(type)) {
          addDeclared(type, names);
        } else {
          names.addAll(annotatedIn(ancestor));
        }
      }
    }
    return names;
  }

  private static void addDeclared(ClassSymbol type, Set<Name> names) {
    for (Symbol member : type.members().getSymbols()) {
      if (member instanceof MethodSymbol method && isAnnotated(method)) {
        names.add(method.name);
      }
    }
  }

  private static boolean isAnnotated(MethodSymbol method) {
    for (VarSymbol parameter : method.params == null ? List.<VarSymbol>of() : method.params) {
      if (Annotations.anyOn(parameter)) {
        return true;
      }
    }
    return Annotations.anyOn(method);
  }
}
