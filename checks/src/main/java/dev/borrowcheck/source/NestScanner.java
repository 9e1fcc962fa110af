package dev.borrowcheck.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.List;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.ir.Routines;
import dev.borrowcheck.model.TypeFacts;
import java.util.ArrayList;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Finds the routines of a top-level class and outlines them, in one pass over its tree. */
final class NestScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Nest nest = new Nest();
  private final TypeFacts types;
  private @Nullable ClassSymbol owner;
  private @Nullable Routine current;

  private NestScanner(TypeFacts types) {
    this.types = types;
  }

  static Nest of(TreePath outermost, TypeFacts types) {
    NestScanner scanner = new NestScanner(types);
    scanner.scan(outermost, null);
    return scanner.nest;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (current != null && tree instanceof JCTree node) {
      current.size++;
      current.erroneous |=
          node.hasTag(JCTree.Tag.ERRONEOUS) || (node.type != null && node.type.isErroneous());
    }
    return super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitModifiers(ModifiersTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    ClassSymbol type = ((JCTree.JCClassDecl) tree).sym;
    if (type == null || type.type.isErroneous()) {
      return null;
    }
    ClassSymbol outer = owner;
    Routine around = current;
    int first = nest.routines.size();
    owner = type;
    current = null;
    nest.classes.add(type);
    nest.declarations.put(type, getCurrentPath());
    scan(tree.getMembers(), null);
    linkInitialisers(type);
    owner = outer;
    current = around;
    if (around != null) {
      nest.routines().stream()
          .skip(first)
          .forEach(inner -> around.outline().include(inner.outline()));
    }
    return null;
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
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    MethodSymbol method = ((JCTree.JCMethodDecl) tree).sym;
    if (method != null && method.type != null) {
      nest.declarations.put(method, getCurrentPath());
      if (tree.getBody() != null) {
        Outline outline = scanAs(method, tree.getBody()).outline();
        if (RoutineLowering.assignsComponentsImplicitly(method)) {
          types.instanceFields(owner()).forEach(outline::assign);
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    VarSymbol field = ((JCTree.JCVariableDecl) tree).sym;
    if (current != null) {
      current.erroneous |= field == null || field.type == null || field.type.isErroneous();
      return scan(tree.getInitializer(), null);
    }
    if (field != null) {
      nest.declarations.put(field, getCurrentPath());
      JCTree value = (JCTree) tree.getInitializer();
      if (value != null && field.getConstValue() == null) {
        Routine initialiser = scanAs(newInitialiser(field.isStatic()), value);
        initialiser.outline().assign(field);
      }
      addImplicitAccessor(field);
    }
    return null;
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
  public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
    if (current != null) {
      return super.visitBlock(tree, null);
    }
    scanAs(newInitialiser(tree.isStatic()), tree);
    return null;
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
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    scanClosure((JCTree.JCLambda) tree, tree.getBody());
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    Routine closure = scanClosure((JCTree.JCMemberReference) tree, null);
    Symbol target = ((JCTree.JCMemberReference) tree).sym;
    mention(target);
    if (closure != null && target instanceof MethodSymbol method && !Outline.isBuiltIn(method)) {
      closure.outline().call(method);
    }
    return scan(tree.getQualifierExpression(), null);
  }

  private @Nullable Routine scanClosure(JCTree.JCFunctionalExpression tree, @Nullable Tree body) {
    Routine around = Objects.requireNonNull(current);
    if (tree.target == null || tree.target.isErroneous()) {
      around.erroneous = true;
      return null;
    }
    Type type = tree.getDescriptorType(types.javac()).asMethodType();
    Routine closure = scanAs(Routines.lambda(owner(), type, nest.routines.size()), body);
    nest.closures.put(tree, closure);
    around.outline().include(closure.outline());
    around.closesResources |= closure.closesResources;
    return closure;
  }

  private Routine scanAs(MethodSymbol symbol, @Nullable Tree code) {
    Routine routine = new Routine(symbol, getCurrentPath());
    nest.routines.put(symbol, routine);
    Routine around = current;
    current = routine;
    try {
      scan(code, null);
    } catch (StackOverflowError tooDeep) {
      routine.size = Integer.MAX_VALUE;
    }
    current = around;
    return routine;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    mention(((JCTree.JCIdent) tree).sym);
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    mention(((JCTree.JCFieldAccess) tree).sym);
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    mention(((JCTree.JCNewClass) tree).constructor);
    scan(tree.getEnclosingExpression(), null);
    scan(tree.getArguments(), null);
    return scan(tree.getClassBody(), null);
  }

  private void mention(@Nullable Symbol symbol) {
    if (current == null || (symbol != null && Outline.isBuiltIn(symbol))) {
      return;
    }
    if (symbol instanceof MethodSymbol method) {
      current.outline().call((MethodSymbol) method.baseSymbol());
    } else if (symbol instanceof VarSymbol field && field.owner instanceof ClassSymbol) {
      current.outline().mention((VarSymbol) field.baseSymbol());
    } else if (symbol == null) {
      current.erroneous = true;
    }
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    assign(tree.getVariable());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    assign(tree.getVariable());
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
    if (((JCTree) tree).getTag().isIncOrDecUnaryOp()) {
      assign(tree.getExpression());
    }
    return super.visitUnary(tree, null);
  }

  private void assign(Tree variable) {
    JCTree target = TreeInfo.skipParens((JCTree) variable);
    if (current == null) {
      return;
    } else if (target instanceof JCTree.JCArrayAccess) {
      current.outline().markElementWrite();
    } else if (TreeInfo.symbol(target) instanceof VarSymbol field
        && field.owner instanceof ClassSymbol) {
      current.outline().assign((VarSymbol) field.baseSymbol());
    }
  }

  @Override
  public @Nullable Void visitSynchronized(SynchronizedTree tree, @Nullable Void unused) {
    Objects.requireNonNull(current).outline().markSynchronized();
    return super.visitSynchronized(tree, null);
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Void unused) {
    Objects.requireNonNull(current).closesResources |= !tree.getResources().isEmpty();
    return super.visitTry(tree, null);
  }

  private ClassSymbol owner() {
    return Objects.requireNonNull(owner);
  }
}
