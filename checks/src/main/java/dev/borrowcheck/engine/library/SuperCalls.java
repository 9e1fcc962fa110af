package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.CallShape;
import java.util.ArrayList;
import java.util.List;

/** Finds the {@code super(...)} calls by which a subclass sets up a framework's class. */
final class SuperCalls extends TreeScanner {
  private final ClassSymbol subclass;
  private final List<CallShape> calls = new ArrayList<>();
  private boolean isInside;

  private SuperCalls(ClassSymbol subclass) {
    this.subclass = subclass;
  }

  /** The calls in a class's constructors; none if its source is not at hand. */
  static List<CallShape> in(ClassSymbol subclass, Context javac) {
    Env<AttrContext> file = Enter.instance(javac).getEnv(subclass.outermostClass());
    SuperCalls scanner = new SuperCalls(subclass);
    scanner.scan(file == null ? null : file.tree);
    return scanner.calls;
  }

  @Override
  public void visitClassDef(JCTree.JCClassDecl tree) {
    boolean wasInside = isInside;
    isInside = subclass.equals(tree.sym);
    super.visitClassDef(tree);
    isInside = wasInside;
  }

  @Override
  public void visitApply(JCTree.JCMethodInvocation call) {
    if (isInside
        && TreeInfo.symbol(call.meth) instanceof MethodSymbol callee
        && callee.isConstructor()
        && !callee.owner.equals(subclass)) {
      int trueArguments = 0;
      for (int i = 0; i < call.args.size(); i++) {
        Type argument = call.args.get(i).type;
        trueArguments |= argument != null && argument.isTrue() ? 1 << i : 0;
      }
      calls.add(new CallShape(callee, callee.owner.type, Type.noType, trueArguments));
    }
    super.visitApply(call);
  }
}
