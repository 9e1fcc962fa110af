package dev.borrowcheck.engine.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.List;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import java.util.ArrayList;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Finds the routines of a top-level class and outlines them, in one pass over its tree. */
final class NestScanner extends TreeScanner {
  private final Nest nest = new Nest();
  private final TypeFacts types;
  private @Nullable ClassSymbol owner;
  private @Nullable Routine current;

  /** How many loops lie around the current tree. */
  private int loops;

  /** The trees around the current one, outermost first. Few of them ever need a path. */
  private final ArrayList<JCTree> open = new ArrayList<>();

  /** The paths to the first of those trees, after that to the file. */
  private final ArrayList<TreePath> paths = new ArrayList<>();

  private NestScanner(TypeFacts types) {
    this.types = types;
  }

  static Nest of(CompilationUnitTree file, JCTree outermost, TypeFacts types) {
    NestScanner scanner = new NestScanner(types);
    scanner.paths.add(new TreePath(file));
    scanner.scan(outermost);
    return scanner.nest;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null) {
      return;
    }
    if (current != null) {
      current.size++;
      current.erroneous |=
          tree instanceof JCTree.JCErroneous || (tree.type != null && tree.type.isErroneous());
    }
    int depth = open.size();
    int around = loops;
    loops += isLoop(tree) ? 1 : 0;
    open.add(tree);
    tree.accept(this);
    loops = around;
    leave(depth);
  }

  private static boolean isLoop(JCTree tree) {
    return tree instanceof JCTree.JCStatement
        && (tree instanceof JCTree.JCEnhancedForLoop
            || tree instanceof JCTree.JCForLoop
            || tree instanceof JCTree.JCWhileLoop
            || tree instanceof JCTree.JCDoWhileLoop);
  }

  private void leave(int depth) {
    while (open.size() > depth) {
      open.remove(open.size() - 1);
    }
    while (paths.size() > depth + 1) {
      paths.remove(paths.size() - 1);
    }
  }

  private TreePath currentPath() {
    for (int i = paths.size() - 1; i < open.size(); i++) {
      paths.add(new TreePath(paths.get(i), open.get(i)));
    }
    return paths.get(open.size());
  }

  @Override
  public void visitModifiers(JCTree.JCModifiers tree) {}

  @Override
  public void visitClassDef(JCTree.JCClassDecl tree) {
    ClassSymbol type = tree.sym;
    if (type == null || type.type.isErroneous()) {
      return;
    }
    ClassSymbol outer = owner;
    Routine around = current;
    int first = nest.routines.size();
    owner = type;
    current = null;
    nest.classes.add(type);
    nest.declarations.put(type, currentPath());
    scan(tree.defs);
    linkInitialisers(type);
    owner = outer;
    current = around;
    if (around != null) {
      nest.routines().stream().skip(first).forEach(around::include);
    }
  }

  /** Constructors run the instance initialisers. */
  private void linkInitialisers(ClassSymbol type) {
    for (Symbol member : type.members().getSymbolsByName(type.name.table.names.init)) {
      Routine constructor = nest.routine((MethodSymbol) member);
      if (constructor != null) {
        nest.instanceInitialisers
            .getOrDefault(type, List.nil())
            .forEach(constructor.outline()::call);
      }
    }
  }

  @Override
  public void visitMethodDef(JCTree.JCMethodDecl tree) {
    MethodSymbol method = tree.sym;
    if (method == null || method.type == null) {
      return;
    }
    if (tree.body == null) {
      nest.declarations.put(method, currentPath());
      return;
    }
    Routine routine = scanAs(method, tree.body);
    if (routine.assignsComponents()) {
      types.instanceFields(owner()).forEach(routine.outline()::assign);
    }
  }

  @Override
  public void visitVarDef(JCTree.JCVariableDecl tree) {
    VarSymbol field = tree.sym;
    if (current != null) {
      current.erroneous |= field == null || field.type == null || field.type.isErroneous();
      current.hasAnnotatedVariables |= tree.mods.annotations.nonEmpty();
      noteAlias(tree.init);
      scan(tree.init);
    } else if (field != null) {
      nest.declarations.put(field, currentPath());
      if (tree.init != null && field.getConstValue() == null) {
        scanAs(newInitialiser(field.isStatic()), tree.init).outline().assign(field);
      }
      addImplicitAccessor(field);
    }
  }

  private void addImplicitAccessor(VarSymbol field) {
    if (!field.isStatic() && owner().getKind() == ElementKind.RECORD) {
      for (Symbol member : owner().members().getSymbolsByName(field.name)) {
        if (member instanceof MethodSymbol accessor
            && (accessor.flags() & Flags.GENERATED_MEMBER) != 0) {
          scanAs(accessor, null).outline().mention(field);
        }
      }
    }
  }

  @Override
  public void visitBlock(JCTree.JCBlock tree) {
    if (current == null) {
      startRoutine(newInitialiser(tree.isStatic()), tree.stats);
    } else {
      super.visitBlock(tree);
    }
  }

  private MethodSymbol newInitialiser(boolean isStatic) {
    Type type =
        new Type.MethodType(
            List.nil(), types.symbols().voidType, List.nil(), types.symbols().methodClass);
    MethodSymbol initialiser = Routines.initialiser(owner(), type, isStatic, nest.routines.size());
    if (!isStatic) {
      nest.instanceInitialisers.computeIfAbsent(owner(), key -> new ArrayList<>()).add(initialiser);
    }
    return initialiser;
  }

  @Override
  public void visitLambda(JCTree.JCLambda tree) {
    scanClosure(tree, tree.body);
  }

  @Override
  public void visitReference(JCTree.JCMemberReference tree) {
    Routine closure = scanClosure(tree, null);
    mention(tree.sym);
    if (closure != null && tree.sym instanceof MethodSymbol method && !Outline.isBuiltIn(method)) {
      closure.outline().call(method);
    }
    scan(tree.expr);
  }

  private @Nullable Routine scanClosure(JCTree.JCFunctionalExpression tree, @Nullable JCTree body) {
    Routine around = Objects.requireNonNull(current);
    if (tree.target == null || tree.target.isErroneous()) {
      around.erroneous = true;
      return null;
    }
    Type type = tree.getDescriptorType(types.javac()).asMethodType();
    Routine closure = scanAs(Routines.lambda(owner(), type, nest.routines.size()), body);
    nest.closures.put(tree, closure);
    closure
        .outline()
        .implement(
            tree.type != null && tree.type.tsym instanceof ClassSymbol function ? function : null);
    around.include(closure);
    around.closesResources |= closure.closesResources;
    return closure;
  }

  private Routine scanAs(MethodSymbol symbol, @Nullable JCTree code) {
    return startRoutine(symbol, code == null ? List.nil() : List.of(code));
  }

  private Routine startRoutine(MethodSymbol symbol, List<? extends JCTree> code) {
    Routine routine = new Routine(symbol, currentPath());
    nest.routines.put(symbol, routine);
    Routine around = current;
    int depth = open.size();
    current = routine;
    try {
      scan(code);
    } catch (StackOverflowError tooDeep) {
      routine.size = Integer.MAX_VALUE;
      leave(depth);
    }
    current = around;
    return routine;
  }

  @Override
  public void visitIdent(JCTree.JCIdent tree) {
    mention(tree.sym);
  }

  @Override
  public void visitSelect(JCTree.JCFieldAccess tree) {
    mention(tree.sym);
    scan(tree.selected);
  }

  @Override
  public void visitNewClass(JCTree.JCNewClass tree) {
    mention(tree.constructor);
    scan(tree.encl);
    scan(tree.args);
    scan(tree.def);
  }

  private void mention(@Nullable Symbol symbol) {
    if (current == null) {
      return;
    }
    if (symbol instanceof MethodSymbol method && !Outline.isBuiltIn(method)) {
      current.call(
          (MethodSymbol) method.baseSymbol(),
          loops > 0 || open.get(open.size() - 1) instanceof JCTree.JCMemberReference);
    } else if (symbol instanceof VarSymbol field
        && field.owner instanceof ClassSymbol
        && !Outline.isBuiltIn(field)) {
      current.outline().mention((VarSymbol) field.baseSymbol());
    } else if (symbol instanceof MethodSymbol) {
      current.outline().markArrayClone();
    } else if (symbol == null) {
      current.erroneous = true;
    }
  }

  @Override
  public void visitAssign(JCTree.JCAssign tree) {
    assign(tree.lhs);
    noteAlias(tree.rhs);
    super.visitAssign(tree);
  }

  private void noteAlias(@Nullable JCTree value) {
    boolean mayBeOld =
        value instanceof JCTree.JCIdent
            || value instanceof JCTree.JCFieldAccess
            || (value instanceof JCTree.JCMethodInvocation getter && getter.args.isEmpty());
    if (value != null && mayBeOld && value.type != null && types.isMutableData(value.type)) {
      Objects.requireNonNull(current).aliasesData = true;
    }
  }

  @Override
  public void visitAssignop(JCTree.JCAssignOp tree) {
    assign(tree.lhs);
    super.visitAssignop(tree);
  }

  @Override
  public void visitUnary(JCTree.JCUnary tree) {
    if (tree.getTag().isIncOrDecUnaryOp()) {
      assign(tree.arg);
    }
    super.visitUnary(tree);
  }

  private void assign(JCTree variable) {
    JCTree target = TreeInfo.skipParens(variable);
    Outline outline = Objects.requireNonNull(current).outline();
    if (target instanceof JCTree.JCArrayAccess) {
      current.repeatsElementWrite |= loops > 0 || outline.writesElements();
      outline.markElementWrite();
    } else if (TreeInfo.symbol(target) instanceof VarSymbol field
        && field.owner instanceof ClassSymbol) {
      outline.assign((VarSymbol) field.baseSymbol());
    }
  }

  @Override
  public void visitAnnotation(JCTree.JCAnnotation tree) {}

  @Override
  public void visitSynchronized(JCTree.JCSynchronized tree) {
    Objects.requireNonNull(current).outline().markSynchronized();
    super.visitSynchronized(tree);
  }

  @Override
  public void visitTry(JCTree.JCTry tree) {
    Objects.requireNonNull(current).closesResources |= !tree.resources.isEmpty();
    super.visitTry(tree);
  }

  @Override
  public void visitAssert(JCTree.JCAssert tree) {
    Objects.requireNonNull(current).outline().markAssertion();
    super.visitAssert(tree);
  }

  @Override
  public void visitForeachLoop(JCTree.JCEnhancedForLoop tree) {
    if (tree.expr.type != null && !tree.expr.type.hasTag(TypeTag.ARRAY)) {
      Objects.requireNonNull(current).outline().markIteration();
    }
    noteRow(tree.var.type);
    super.visitForeachLoop(tree);
  }

  @Override
  public void visitIndexed(JCTree.JCArrayAccess tree) {
    noteRow(tree.type);
    super.visitIndexed(tree);
  }

  private void noteRow(@Nullable Type element) {
    Objects.requireNonNull(current).takesRows |= element != null && element.hasTag(TypeTag.ARRAY);
  }

  private ClassSymbol owner() {
    return Objects.requireNonNull(owner);
  }
}
