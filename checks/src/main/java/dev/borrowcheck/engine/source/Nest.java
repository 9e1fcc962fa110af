package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations in a top-level class and all classes within it. */
public final class Nest {
  final Map<MethodSymbol, Routine> routines = new LinkedHashMap<>();
  final Map<Tree, Routine> closures = new HashMap<>();
  final Map<Symbol, TreePath> declarations = new HashMap<>();
  final Map<ClassSymbol, List<MethodSymbol>> instanceInitialisers = new HashMap<>();
  final List<ClassSymbol> classes = new ArrayList<>();

  Nest() {}

  public Collection<Routine> routines() {
    return routines.values();
  }

  public @Nullable Routine routine(MethodSymbol symbol) {
    return routines.get(symbol);
  }

  public List<ClassSymbol> classes() {
    return classes;
  }

  /** Where a class, field or method is declared. */
  public @Nullable TreePath declaration(Symbol symbol) {
    Routine routine = symbol instanceof MethodSymbol method ? routines.get(method) : null;
    return routine != null ? routine.path() : declarations.get(symbol);
  }
}
