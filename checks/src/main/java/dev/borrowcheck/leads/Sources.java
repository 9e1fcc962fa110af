package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.borrowcheck.engine.ir.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The variables, fields and methods that an expression may take an object from, by way of the
 * routine's assignments in any order. They are worked out when asked for, which most never are.
 */
public final class Sources {
  /** Bounds the work for long chains of calls, whose nearest links come first. */
  private static final int MAX_PER_EXPRESSION = 24;

  /** Tells which {@link Operands} of a call its result may come from. */
  interface Results {
    int passedBy(MethodSymbol callee);
  }

  /** What a routine assigns to its variables. */
  static final class Definitions {
    /** Stands for {@code this} among the sources. */
    final ClassSymbol self;

    private final Results results;
    private final Map<Symbol, List<JCTree>> values = new HashMap<>();
    private final Map<Symbol, List<JCTree>> containers = new HashMap<>();

    Definitions(ClassSymbol self, Results results) {
      this.self = self;
      this.results = results;
    }

    void assign(@Nullable Symbol variable, JCTree value) {
      add(values, variable, value);
    }

    void assignElementOf(@Nullable Symbol variable, JCTree container) {
      add(containers, variable, container);
    }

    private static void add(Map<Symbol, List<JCTree>> to, @Nullable Symbol variable, JCTree tree) {
      if (variable != null && passesObjects(tree)) {
        to.computeIfAbsent(variable.baseSymbol(), key -> new ArrayList<>(2)).add(tree);
      }
    }
  }

  private final Definitions definitions;
  private final List<? extends JCTree> expressions;
  private final List<? extends Symbol> unwritten;
  private @Nullable Set<Symbol> all;
  private @Nullable Set<Symbol> ofWhole;

  /** The sources of any of some expressions, and some that the code does not spell out. */
  Sources(
      Definitions definitions,
      List<? extends JCTree> expressions,
      List<? extends Symbol> unwritten) {
    this.definitions = definitions;
    this.expressions = expressions;
    this.unwritten = unwritten;
  }

  /** What the value may be, hold, or be part of. */
  public Set<Symbol> all() {
    if (all == null) {
      all = new Search(definitions.results, true).run();
    }
    return all;
  }

  /** The same, but a loop's or lambda's variable does not lead on to what it is an element of. */
  public Set<Symbol> ofWhole() {
    if (ofWhole == null) {
      ofWhole = new Search(definitions.results, false).run();
    }
    return ofWhole;
  }

  /** A new set like {@link #all}, with another account of what calls return. */
  Set<Symbol> given(Results results) {
    return results.equals(definitions.results)
        ? new HashSet<>(all())
        : new Search(results, true).run();
  }

  public boolean any(Predicate<Symbol> test) {
    for (Symbol source : all()) {
      if (test.test(source)) {
        return true;
      }
    }
    return false;
  }

  private static boolean passesObjects(JCTree tree) {
    Type type = tree.type;
    return (type == null || !type.isPrimitive())
        && !(tree instanceof JCTree.JCOperatorExpression
            || tree instanceof JCTree.JCLiteral
            || tree instanceof JCTree.JCLambda
            || tree instanceof JCTree.JCClassDecl);
  }

  private final class Search extends TreeScanner {
    private final Results results;
    private final boolean throughElements;
    private final Set<Symbol> found = new HashSet<>();
    private final List<JCTree> open = new ArrayList<>(expressions);
    private int room;

    Search(Results results, boolean throughElements) {
      this.results = results;
      this.throughElements = throughElements;
    }

    Set<Symbol> run() {
      found.addAll(unwritten);
      for (int i = 0; i < open.size(); i++) {
        room = MAX_PER_EXPRESSION;
        scan(open.get(i));
      }
      return found;
    }

    @Override
    public void scan(@Nullable JCTree tree) {
      if (tree == null || room < 0 || !passesObjects(tree)) {
        return;
      }
      tree.accept(this);
    }

    @Override
    public void visitIdent(JCTree.JCIdent name) {
      addNamed(name.sym);
    }

    @Override
    public void visitSelect(JCTree.JCFieldAccess access) {
      addNamed(access.sym);
      scan(access.selected);
    }

    @Override
    public void visitReference(JCTree.JCMemberReference reference) {
      addNamed(reference.sym);
      scan(reference.expr);
    }

    @Override
    public void visitTypeCast(JCTree.JCTypeCast cast) {
      scan(cast.expr);
    }

    @Override
    public void visitApply(JCTree.JCMethodInvocation call) {
      if (!(TreeInfo.symbol(call.meth) instanceof MethodSymbol callee)) {
        return;
      }
      int passed = Outline.isBuiltIn(callee) ? Operands.RECEIVER : addCall(callee, call.args);
      if ((passed & Operands.RECEIVER) != 0 && !callee.isStatic()) {
        if (call.meth instanceof JCTree.JCFieldAccess access) {
          scan(access.selected);
        } else {
          add(definitions.self);
        }
      }
    }

    @Override
    public void visitNewClass(JCTree.JCNewClass creation) {
      if (creation.constructor instanceof MethodSymbol constructor) {
        addCall(constructor, creation.args);
        scan(creation.encl);
        if (constructor.owner.hasOuterInstance()) {
          add(definitions.self);
        }
      }
    }

    /** Returns the operands that the call passes on. */
    private int addCall(MethodSymbol called, List<JCTree.JCExpression> arguments) {
      MethodSymbol callee = (MethodSymbol) called.baseSymbol();
      addNamed(callee);
      int passed = results.passedBy(callee);
      int operand = 0;
      for (JCTree argument : arguments) {
        if (Operands.has(passed, callee, ++operand)) {
          open.add(argument);
        }
      }
      return passed;
    }

    private void addNamed(@Nullable Symbol symbol) {
      if ((symbol instanceof MethodSymbol || symbol instanceof VarSymbol)
          && symbol.type != null
          && !Outline.isBuiltIn(symbol)) {
        room--;
        add(
            symbol.name.equals(symbol.name.table.names._this)
                    || symbol.name.equals(symbol.name.table.names._super)
                ? definitions.self
                : symbol.baseSymbol());
      }
    }

    private void add(Symbol source) {
      if (found.add(source) && source instanceof VarSymbol) {
        follow(definitions.values.get(source));
        follow(throughElements ? definitions.containers.get(source) : null);
      }
    }

    private void follow(@Nullable List<JCTree> trees) {
      if (trees != null) {
        open.addAll(trees);
      }
    }
  }
}
