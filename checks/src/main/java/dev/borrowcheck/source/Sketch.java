package dev.borrowcheck.source;

import com.sun.source.tree.MethodTree;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The calls and assignments of a routine, with the variables, fields and methods that each operand
 * may come from, in no order. It costs one pass over the tree, and shows that most routines are not
 * worth a control-flow graph.
 */
public final class Sketch extends TreeScanner {
  /**
   * A call, or an assignment to a field or array element.
   *
   * @param callee none for an assignment
   * @param operands the sources of the receiver or the object assigned to, and then of the rest
   */
  public record Touch(@Nullable MethodSymbol callee, List<Set<Symbol>> operands) {
    public Set<Symbol> receiver() {
      return operands.get(0);
    }

    public List<Set<Symbol>> arguments() {
      return operands.subList(1, operands.size());
    }
  }

  /** Bounds the work for long chains of calls, whose nearest links come first. */
  private static final int MAX_SOURCES = 24;

  /** An enhanced {@code for} over something other than an array, and the touches in its body. */
  public record Loop(Set<Symbol> iterated, List<Touch> body) {}

  private final ClassSymbol self;
  private final List<Touch> touches = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private final Set<Symbol> returned = new HashSet<>();
  private final Map<Symbol, Set<Symbol>> assigned = new HashMap<>();
  private boolean asserts;

  Sketch(Routine routine) {
    this.self = routine.symbol().enclClass();
    scan((JCTree) routine.tree());
    if (routine.tree() instanceof JCTree.JCLambda lambda) {
      returned.addAll(sources(lambda.body));
    } else if (!(routine.tree() instanceof MethodTree)) {
      returned.addAll(routine.outline().fields());
    }
    touches.forEach(touch -> touch.operands().forEach(this::followLocals));
    loops.forEach(loop -> followLocals(loop.iterated));
    followLocals(returned);
  }

  public List<Touch> touches() {
    return touches;
  }

  public List<Loop> loops() {
    return loops;
  }

  /** The sources of what the routine returns. */
  public Set<Symbol> returned() {
    return returned;
  }

  /** Whether it has an {@code assert}, which its body leaves out. */
  public boolean asserts() {
    return asserts;
  }

  private void followLocals(Set<Symbol> sources) {
    Deque<Symbol> open = new ArrayDeque<>(sources);
    while (!open.isEmpty()) {
      for (Symbol source : assigned.getOrDefault(open.remove(), Set.of())) {
        if (sources.add(source)) {
          open.add(source);
        }
      }
    }
  }

  @Override
  public void visitApply(JCTree.JCMethodInvocation call) {
    if (TreeInfo.symbol(call.meth) instanceof MethodSymbol callee && !isBuiltIn(callee)) {
      Set<Symbol> receiver = new HashSet<>(Set.of(self));
      passElements(call);
      touch(
          callee,
          callee.isStatic()
              ? new HashSet<>()
              : call.meth instanceof JCTree.JCFieldAccess access
                  ? sources(access.selected)
                  : receiver,
          call.args);
    }
    super.visitApply(call);
  }

  /** A lambda's parameters may be parts of the receiver of the call that it is given to. */
  private void passElements(JCTree.JCMethodInvocation call) {
    for (JCTree argument : call.args) {
      if (argument instanceof JCTree.JCLambda lambda
          && call.meth instanceof JCTree.JCFieldAccess access) {
        lambda.params.forEach(parameter -> define(parameter.sym, access.selected));
      }
    }
  }

  @Override
  public void visitNewClass(JCTree.JCNewClass creation) {
    if (creation.constructor instanceof MethodSymbol constructor) {
      touch(constructor, new HashSet<>(), creation.args);
    }
    super.visitNewClass(creation);
  }

  @Override
  public void visitReference(JCTree.JCMemberReference reference) {
    if (reference.sym instanceof MethodSymbol callee && !isBuiltIn(callee)) {
      touch(callee, sources(reference.expr), List.of());
    }
    super.visitReference(reference);
  }

  private void touch(
      @Nullable MethodSymbol callee, Set<Symbol> receiver, List<JCTree.JCExpression> arguments) {
    List<Set<Symbol>> operands = new ArrayList<>(List.of(receiver));
    for (JCTree.JCExpression argument : arguments) {
      operands.add(sources(argument));
    }
    touches.add(new Touch(callee == null ? null : (MethodSymbol) callee.baseSymbol(), operands));
  }

  @Override
  public void visitAssign(JCTree.JCAssign assignment) {
    assign(assignment.lhs, List.of(assignment.rhs));
    super.visitAssign(assignment);
  }

  @Override
  public void visitAssignop(JCTree.JCAssignOp assignment) {
    assign(assignment.lhs, List.of());
    super.visitAssignop(assignment);
  }

  @Override
  public void visitUnary(JCTree.JCUnary operation) {
    if (operation.getTag().isIncOrDecUnaryOp()) {
      assign(operation.arg, List.of());
    }
    super.visitUnary(operation);
  }

  private void assign(JCTree.JCExpression variable, List<JCTree.JCExpression> value) {
    JCTree target = TreeInfo.skipParens(variable);
    if (target instanceof JCTree.JCArrayAccess element) {
      touch(null, sources(element.indexed), value);
    } else if (target instanceof JCTree.JCFieldAccess field) {
      touch(null, sources(field.selected), List.of());
    }
    value.forEach(source -> define(TreeInfo.symbol(target), source));
  }

  @Override
  public void visitVarDef(JCTree.JCVariableDecl variable) {
    if (variable.init != null) {
      define(variable.sym, variable.init);
    }
    super.visitVarDef(variable);
  }

  @Override
  public void visitTypeTest(JCTree.JCInstanceOf test) {
    if (test.pattern instanceof JCTree.JCBindingPattern binding) {
      define(binding.var.sym, test.expr);
    }
    super.visitTypeTest(test);
  }

  private void define(@Nullable Symbol variable, JCTree value) {
    if (variable != null) {
      assigned
          .computeIfAbsent(variable.baseSymbol(), key -> new HashSet<>())
          .addAll(sources(value));
    }
  }

  @Override
  public void visitForeachLoop(JCTree.JCEnhancedForLoop loop) {
    scan(loop.expr);
    define(loop.var.sym, loop.expr);
    int first = touches.size();
    scan(loop.body);
    if (loop.expr.type != null && !loop.expr.type.hasTag(TypeTag.ARRAY)) {
      loops.add(new Loop(sources(loop.expr), List.copyOf(touches.subList(first, touches.size()))));
    }
  }

  @Override
  public void visitReturn(JCTree.JCReturn exit) {
    if (exit.expr != null) {
      returned.addAll(sources(exit.expr));
    }
    super.visitReturn(exit);
  }

  @Override
  public void visitAssert(JCTree.JCAssert assertion) {
    asserts = true;
  }

  /**
   * The members of arrays and the {@code class} of a literal belong to no class that can be read.
   */
  static boolean isBuiltIn(Symbol member) {
    return member.name.equals(member.name.table.names._class)
        || (member.owner instanceof ClassSymbol && member.owner.owner.kind == Kinds.Kind.NIL);
  }

  /**
   * The variables, fields and methods in an expression that can pass an object or handle on to it.
   */
  private Set<Symbol> sources(JCTree expression) {
    Set<Symbol> found = new HashSet<>();
    new TreeScanner() {
      @Override
      public void scan(@Nullable JCTree tree) {
        boolean isComputed =
            tree instanceof JCTree.JCOperatorExpression
                || tree instanceof JCTree.JCLambda
                || tree instanceof JCTree.JCClassDecl;
        if (tree == null || isComputed || found.size() > MAX_SOURCES) {
          return;
        }
        Symbol symbol =
            tree instanceof JCTree.JCNewClass creation
                ? creation.constructor
                : TreeInfo.symbol(tree);
        if ((symbol instanceof MethodSymbol || symbol instanceof VarSymbol)
            && symbol.type != null
            && !isBuiltIn(symbol)) {
          found.add(symbol.name.equals(symbol.name.table.names._this) ? self : symbol.baseSymbol());
        }
        super.scan(tree);
      }
    }.scan(expression);
    return found;
  }
}
