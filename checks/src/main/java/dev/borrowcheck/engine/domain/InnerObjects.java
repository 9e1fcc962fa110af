package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;

/** Closes the circle between an object and the inner objects that it keeps. */
final class InnerObjects {
  private InnerObjects() {}

  /**
   * The path one step further. An inner object that is kept within {@code this} is taken to belong
   * to the same enclosing instance, and the one field in which that holds this class to hold {@code
   * this}.
   */
  static Path follow(Path object, Step step) {
    Symbol symbol = step.symbol();
    if (symbol == null || object.isRoot() || object.root().kind() != Root.Kind.THIS) {
      return object.then(step);
    }
    Symbol self = object.root().type().tsym;
    if (step.kind() == Step.Kind.OUTER && !passesAnother(object, symbol)) {
      if (symbol.equals(self)) {
        return object.start();
      } else if (symbol.equals(self.owner) && self.hasOuterInstance()) {
        return object.start().then(step);
      }
    }
    boolean leadsBack =
        object.depth() == 1
            && object.step().kind() == Step.Kind.OUTER
            && self.hasOuterInstance()
            && isOnlyHolder(symbol, self);
    return leadsBack ? object.start() : object.then(step);
  }

  private static boolean passesAnother(Path object, Symbol type) {
    for (Step step : object.steps()) {
      VarSymbol field = step.field();
      if (field != null
          && (type.equals(field.type.tsym) || !(field.owner instanceof ClassSymbol))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnlyHolder(Symbol field, Symbol inner) {
    if (!(field instanceof VarSymbol)
        || !inner.equals(field.type.tsym)
        || !inner.owner.equals(field.owner)
        || (field.flags() & Flags.FINAL) == 0) {
      return false;
    }
    for (Symbol member : field.owner.members().getSymbols()) {
      if (member instanceof VarSymbol
          && !member.equals(field)
          && member.type.contains(inner.type)) {
        return false;
      }
    }
    return true;
  }
}
