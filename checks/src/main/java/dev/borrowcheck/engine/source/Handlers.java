package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/**
 * Where the exceptions of one leaf are caught. Only calls and throws count: no program is written
 * to recover from a null dereference half-way through.
 */
final class Handlers {
  /** The graph's cause is what is thrown, or else the subclass of it that the handler catches. */
  private record Edge(Type cause, Label handler) {}

  private final TypeFacts types;
  private final List<Edge> edges = new ArrayList<>(0);

  Handlers(TypeFacts types) {
    this.types = types;
  }

  /** What the calls and throws in a tree are declared to throw, and the unchecked exceptions. */
  static Set<TypeMirror> thrownIn(JCTree code, Set<TypeMirror> unchecked) {
    Set<TypeMirror> thrown = new LinkedHashSet<>();
    new TreeScanner() {
      @Override
      public void visitApply(JCTree.JCMethodInvocation call) {
        add(TreeInfo.symbol(call.meth));
        super.visitApply(call);
      }

      @Override
      public void visitNewClass(JCTree.JCNewClass creation) {
        add(creation.constructor);
        super.visitNewClass(creation);
      }

      @Override
      public void visitThrow(JCTree.JCThrow statement) {
        if (!statement.expr.type.hasTag(TypeTag.BOT)) {
          thrown.add(statement.expr.type);
        }
        super.visitThrow(statement);
      }

      @Override
      public void visitLambda(JCTree.JCLambda runsElsewhere) {}

      @Override
      public void visitClassDef(JCTree.JCClassDecl runsElsewhere) {}

      private void add(Symbol method) {
        thrown.addAll(method.baseSymbol().type.getThrownTypes());
      }
    }.scan(code);
    thrown.addAll(unchecked);
    return thrown;
  }

  void add(Type cause, List<Label> handlers) {
    for (Label handler : handlers) {
      edges.add(new Edge(cause, handler));
    }
  }

  boolean isEmpty() {
    return edges.isEmpty();
  }

  List<Label> of(Type thrown) {
    return ofAny(List.of(thrown));
  }

  List<Label> ofCall(MethodSymbol method) {
    if (isEmpty()) {
      return List.of();
    }
    List<Type> thrown = new ArrayList<>(method.type.getThrownTypes());
    thrown.addAll(List.of(types.symbols().runtimeExceptionType, types.symbols().errorType));
    return ofAny(thrown);
  }

  private List<Label> ofAny(List<Type> thrown) {
    List<Label> handlers = new ArrayList<>();
    for (Type type : thrown) {
      for (Edge edge : edges) {
        if (!handlers.contains(edge.handler)
            && types.javac().isSubtype(erased(edge.cause), erased(type))) {
          handlers.add(edge.handler);
        }
      }
    }
    return handlers;
  }

  private Type erased(Type type) {
    return types.javac().erasure(type);
  }
}
