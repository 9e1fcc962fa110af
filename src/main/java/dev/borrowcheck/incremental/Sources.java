package dev.borrowcheck.incremental;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The entered files of a source set, which javac attributes only when they are needed. */
final class Sources {
  /** One file, and what is known of it: from the ledger until it has been scanned. */
  static final class Source {
    final JCCompilationUnit tree;
    final List<ClassSymbol> topLevel = new ArrayList<>();
    Facts facts = Facts.NONE;
    boolean isAttributed;
    boolean isScanned;

    Source(JCCompilationUnit tree) {
      this.tree = tree;
    }

    static Source attributed(JCCompilationUnit tree) {
      Source source = new Source(tree);
      source.isAttributed = true;
      return source;
    }
  }

  final Symbols symbols;

  private final Context javac;
  private final Collection<Source> all;
  private final Consumer<JCCompilationUnit> attribution;
  private final Map<ClassSymbol, Source> byClass = new HashMap<>();
  private final List<ClassSymbol> named = new ArrayList<>();
  private final Map<Symbol, List<ClassSymbol>> children = new HashMap<>();

  Sources(Context javac, Collection<Source> all, Consumer<JCCompilationUnit> attribution) {
    this.javac = javac;
    this.all = all;
    this.attribution = attribution;
    this.symbols = new Symbols(Types.instance(javac), byClass::containsKey);
    all.forEach(source -> addClasses(source.tree.defs, source));
  }

  private void addClasses(List<JCTree> declarations, Source source) {
    for (JCTree declaration : declarations) {
      if (declaration instanceof JCTree.JCClassDecl tree
          && tree.sym != null
          && !tree.sym.type.isErroneous()) {
        ClassSymbol type = tree.sym;
        named.add(type);
        if (type.owner instanceof Symbol.PackageSymbol) {
          source.topLevel.add(type);
          byClass.put(type, source);
        }
        for (Type parent : type.getInterfaces().prepend(type.getSuperclass())) {
          children.computeIfAbsent(parent.tsym, any -> new ArrayList<>()).add(type);
        }
        addClasses(tree.defs, source);
      }
    }
  }

  Collection<Source> all() {
    return all;
  }

  boolean declare(ClassSymbol outermost) {
    return byClass.containsKey(outermost);
  }

  Source of(ClassSymbol outermost) {
    return requireNonNull(byClass.get(outermost));
  }

  /** The top-level and member classes. */
  List<ClassSymbol> namedClasses() {
    return named;
  }

  List<ClassSymbol> namedChildren(ClassSymbol type) {
    return children.getOrDefault(type, List.of());
  }

  /** The files that have a share in the answer to a question. */
  List<Source> sharing(long key) {
    List<Source> found = new ArrayList<>();
    for (Source source : all()) {
      if (source.facts.has(key)) {
        found.add(source);
      }
    }
    return found;
  }

  void attribute(Source source) {
    if (!source.isAttributed) {
      source.isAttributed = true;
      attribution.accept(source.tree);
    }
  }

  /** The packages of the files, and the classes in them that javac found elsewhere. */
  Set<Integer> surroundings() {
    Set<Integer> found = new HashSet<>();
    for (Source source : all()) {
      if (found.add(Hashes.shortened(symbols.identity(source.tree.packge)))) {
        for (Symbol member : source.tree.packge.members().getSymbols()) {
          if (member instanceof ClassSymbol type && !symbols.isInSource(type)) {
            found.add(Hashes.shortened(symbols.identity(type)));
          }
        }
      }
    }
    return found;
  }

  /**
   * Whether the ledger can tell what becomes of the set. It cannot if javac has read sources from a
   * path, or may read a class file that the set's key leaves out because a source has its name.
   */
  boolean areSelfContained(Set<Integer> surroundings) {
    Set<JCCompilationUnit> own = new HashSet<>();
    for (Source source : all()) {
      own.add(source.tree);
      String name =
          new File(source.tree.getSourceFile().getName()).getName().replaceFirst("\\.java$", "");
      String qualified = source.tree.packge.isUnnamed() ? name : source.tree.packge + "." + name;
      if (!name.contains("-") && surroundings.contains(Hashes.shortened(Hashes.of(qualified)))) {
        return false;
      }
    }
    for (var scope : Enter.instance(javac).getEnvs()) {
      if (!own.contains(scope.toplevel)) {
        return false;
      }
    }
    return true;
  }
}
