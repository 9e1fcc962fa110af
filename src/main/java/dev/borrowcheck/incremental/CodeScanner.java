package dev.borrowcheck.incremental;

import static dev.borrowcheck.incremental.Hashes.mix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hashes each member of a file's named classes by its text and by what the names in it stand for,
 * which together decide all its types. Also notes which names javac looked up, and in which
 * classes.
 */
final class CodeScanner extends TreeScanner {
  private final JCCompilationUnit file;
  private final String text;
  private final Symbols symbols;
  private final TypeFacts types;
  private final Map<Tree, Long> members = new HashMap<>();
  private final Set<Name> names = new HashSet<>();
  private final Set<ClassSymbol> sites = new HashSet<>();
  private final Set<ClassSymbol> inherited = new HashSet<>();
  private long hash;

  CodeScanner(JCCompilationUnit file, String text, Symbols symbols, TypeFacts types) {
    this.file = file;
    this.text = text;
    this.symbols = symbols;
    this.types = types;
  }

  /** Zero for any other tree. */
  long hashOfMember(Tree tree) {
    return members.getOrDefault(tree, 0L);
  }

  Set<Integer> lookups() {
    Set<Integer> lookups = new HashSet<>();
    names.forEach(name -> lookups.add(Hashes.shortened(symbols.of(name))));
    for (ClassSymbol site : sites) {
      for (ClassSymbol ancestor : types.lineage(site)) {
        lookups.add(Hashes.shortened(symbols.identity(ancestor)));
      }
    }
    return lookups;
  }

  @Override
  public void visitClassDef(JCTree.JCClassDecl tree) {
    if (tree.sym == null || tree.sym.type.isErroneous()) {
      return;
    }
    inherit(tree.sym.type);
    if (tree.sym.isDirectlyOrIndirectlyLocal()) {
      hash = mix(hash, symbols.declaration(tree.sym));
      super.visitClassDef(tree);
      return;
    }
    scan(tree.mods);
    scan(tree.typarams);
    scan(tree.extending);
    scan(tree.implementing);
    scan(tree.permitting);
    for (JCTree member : tree.defs) {
      int start = TreeInfo.getStartPos(member);
      int end = TreeInfo.getEndPos(member, file.endPositions);
      boolean isWritten = start >= 0 && end > start && !(member instanceof JCTree.JCClassDecl);
      hash = isWritten ? Hashes.of(text.substring(start, end)) : 0;
      scan(member);
      members.put(member, member instanceof JCTree.JCClassDecl ? 0 : hash);
    }
  }

  /** Javac checks that all the methods which meet in a class agree, and that none is missing. */
  private void inherit(@Nullable Type type) {
    if (type == null || !(type.tsym instanceof ClassSymbol heir)) {
      return;
    }
    lookIn(type);
    for (ClassSymbol ancestor : types.lineage(heir)) {
      if (inherited.add(ancestor)) {
        for (Symbol member : ancestor.members().getSymbols()) {
          if (member instanceof Symbol.MethodSymbol && !member.isPrivate()) {
            names.add(member.name);
          }
        }
      }
    }
  }

  @Override
  public void visitTypeParameter(JCTree.JCTypeParameter tree) {
    if (tree.bounds.size() > 1 && tree.type != null) {
      inherit(tree.type.getUpperBound());
    }
    super.visitTypeParameter(tree);
  }

  @Override
  public void visitTypeIntersection(JCTree.JCTypeIntersection tree) {
    tree.bounds.forEach(bound -> inherit(bound.type));
    super.visitTypeIntersection(tree);
  }

  @Override
  public void visitIdent(JCTree.JCIdent tree) {
    resolve(tree.name, tree.sym);
  }

  @Override
  public void visitSelect(JCTree.JCFieldAccess tree) {
    lookIn(tree.selected.type);
    resolve(tree.name, tree.sym);
    super.visitSelect(tree);
  }

  @Override
  public void visitReference(JCTree.JCMemberReference tree) {
    lookIn(tree.expr.type);
    resolve(tree.name, tree.sym);
    super.visitReference(tree);
  }

  @Override
  public void visitNewClass(JCTree.JCNewClass tree) {
    lookIn(tree.type);
    lookIn(tree.encl == null ? null : tree.encl.type);
    resolve(name("<init>"), tree.constructor);
    super.visitNewClass(tree);
  }

  @Override
  public void visitForeachLoop(JCTree.JCEnhancedForLoop tree) {
    lookIn(tree.expr.type);
    names.add(name("iterator"));
    super.visitForeachLoop(tree);
  }

  @Override
  public void visitTry(JCTree.JCTry tree) {
    for (JCTree resource : tree.resources) {
      lookIn(resource.type);
      names.add(name("close"));
    }
    super.visitTry(tree);
  }

  private Name name(String spelling) {
    return file.packge.name.table.fromString(spelling);
  }

  private void resolve(Name name, @Nullable Symbol symbol) {
    names.add(name);
    if (symbol != null && symbol.isConstructor()) {
      names.add(symbol.name);
    }
    if (symbol instanceof ClassSymbol || (symbol != null && symbol.owner instanceof ClassSymbol)) {
      boolean isDeclared = !(symbol instanceof Symbol.TypeVariableSymbol);
      hash = mix(hash, isDeclared ? symbols.declaration(symbol.baseSymbol()) : 0);
    }
  }

  private void lookIn(@Nullable Type site) {
    if (site != null && types.javac().skipTypeVars(site, false).tsym instanceof ClassSymbol type) {
      sites.add(type);
    }
  }
}
