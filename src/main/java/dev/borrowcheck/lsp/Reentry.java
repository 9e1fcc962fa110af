package dev.borrowcheck.lsp;

import com.sun.tools.javac.code.Scope.WriteableScope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.incremental.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Enters a new version of a file in a javac that has an old one, as a round of annotation
 * processing does. Classes keep their symbols, and so do the members that are declared as they
 * were, so that what was read of other files still refers to them.
 */
final class Reentry {
  private final Context javac;
  private final Map<Long, Symbol> former = new HashMap<>();
  private final List<Symbol> added = new ArrayList<>();

  private Reentry(Context javac) {
    this.javac = javac;
  }

  /** Returns the members that only one of the two has in that form. */
  static List<Symbol> replace(JCCompilationUnit before, JCCompilationUnit after, Context javac) {
    Reentry reentry = new Reentry(javac);
    reentry.remove(before);
    Types.instance(javac).newRound();
    after.modle = before.modle;
    after.locn = before.locn;
    Enter.instance(javac).main(com.sun.tools.javac.util.List.of(after));
    reentry.restore(after.defs, new Declarations(javac));
    Types.instance(javac).newRound();
    reentry.added.addAll(reentry.former.values());
    return reentry.added;
  }

  private void remove(JCCompilationUnit file) {
    Check check = Check.instance(javac);
    List<ClassSymbol> classes = new ArrayList<>();
    for (Iterator<Env<AttrContext>> all = Enter.instance(javac).getEnvs().iterator();
        all.hasNext(); ) {
      Env<AttrContext> scope = all.next();
      if (scope.toplevel.equals(file)) {
        all.remove();
        if (scope.tree instanceof JCTree.JCClassDecl type
            && type.sym != null
            && !type.sym.type.isCompound()) {
          classes.add(type.sym);
        }
      }
    }
    for (ClassSymbol type : classes) {
      check.removeCompiled(type);
      if (!(type.owner instanceof Symbol.PackageSymbol)) {
        check.clearLocalClassNameIndexes(type);
      }
    }
    classes.removeIf(Symbol::isDirectlyOrIndirectlyLocal);
    Declarations declarations = new Declarations(javac);
    for (ClassSymbol type : classes) {
      for (Symbol member : type.members().getSymbols(any -> !(any instanceof ClassSymbol))) {
        former.put(declarations.hashOf(member), member);
      }
    }
    classes.forEach(ClassSymbol::reset);
  }

  private void restore(List<JCTree> trees, Declarations declarations) {
    for (JCTree tree : trees) {
      if (tree instanceof JCTree.JCClassDecl type
          && type.sym != null
          && !type.sym.type.isErroneous()) {
        restore(type, declarations);
        restore(type.defs, declarations);
      }
    }
  }

  private void restore(JCTree.JCClassDecl type, Declarations declarations) {
    List<Symbol> members = new ArrayList<>();
    type.sym.members().getSymbols().forEach(members::add);
    Collections.reverse(members);
    WriteableScope scope = type.sym.members();
    Map<Symbol, Symbol> kept = new HashMap<>();
    for (Symbol member : members) {
      Symbol old =
          member instanceof ClassSymbol ? member : former.remove(declarations.hashOf(member));
      if (old == null) {
        added.add(member);
      } else if (!old.equals(member)) {
        adopt(old, member);
        kept.put(member, old);
      }
      scope.remove(member);
      scope.enter(old == null ? member : old);
    }
    for (JCTree member : type.defs) {
      if (member instanceof JCTree.JCMethodDecl method) {
        method.sym = (MethodSymbol) kept.getOrDefault(method.sym, method.sym);
      } else if (member instanceof JCTree.JCVariableDecl field) {
        field.sym = (VarSymbol) kept.getOrDefault(field.sym, field.sym);
      }
    }
  }

  /** The types differ only in the identity of type variables. */
  private static void adopt(Symbol old, Symbol fresh) {
    old.type = fresh.type;
    old.flags_field = fresh.flags_field;
    if (old instanceof VarSymbol field) {
      field.pos = ((VarSymbol) fresh).pos;
    } else if (old instanceof MethodSymbol method) {
      method.params = ((MethodSymbol) fresh).params;
      for (VarSymbol parameter : method.params == null ? List.<VarSymbol>of() : method.params) {
        parameter.owner = method;
      }
    }
  }
}
