package dev.borrowcheck.engine.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What surrounds the code being lowered: variables, enclosing instances and handlers. */
final class Scope {
  private final BodyBuilder body;
  private final TypeFacts types;
  private final ClassSymbol owner;
  private final boolean isLambda;
  private final int lastParameter;
  private final Set<VarSymbol> captured;
  private final Map<Symbol, Integer> slots = new HashMap<>();
  private Handlers handlers;

  Scope(Routine routine, BodyBuilder body, TypeFacts types) {
    this.body = body;
    this.types = types;
    this.handlers = new Handlers(types);
    this.owner = routine.symbol().enclClass();
    this.lastParameter = Slots.parameter(routine.parameters().size() - 1);
    this.isLambda = routine.tree() instanceof LambdaExpressionTree;
    this.captured =
        isLambda || isInLocalClass(routine.path()) ? freeVariables(routine.tree()) : Set.of();
  }

  private static boolean isInLocalClass(TreePath routine) {
    for (TreePath at = routine.getParentPath();
        at.getParentPath() != null;
        at = at.getParentPath()) {
      if (!(at.getLeaf() instanceof ClassTree)) {
        return true;
      }
    }
    return false;
  }

  /** The local variables that a tree uses and does not declare. */
  static Set<VarSymbol> freeVariables(Tree tree) {
    Set<VarSymbol> used = new LinkedHashSet<>();
    Set<VarSymbol> declared = new HashSet<>();
    new TreeScanner() {
      @Override
      public void visitVarDef(JCTree.JCVariableDecl variable) {
        declared.add(variable.sym);
        super.visitVarDef(variable);
      }

      @Override
      public void visitIdent(JCTree.JCIdent identifier) {
        if (identifier.sym instanceof VarSymbol local && !(local.owner instanceof ClassSymbol)) {
          used.add(local);
        }
      }
    }.scan((JCTree) tree);
    used.removeAll(declared);
    return used;
  }

  ClassSymbol owner() {
    return owner;
  }

  int lastParameter() {
    return lastParameter;
  }

  Handlers handlers() {
    return handlers;
  }

  void catchIn(Handlers handlers) {
    this.handlers = handlers;
  }

  void declare(VarSymbol variable, int slot) {
    slots.put(variable, slot);
  }

  int variable(VarSymbol local) {
    if (captured.contains(local)) {
      return body.load(Slots.THIS, Step.field(local));
    }
    return slots.computeIfAbsent(local, key -> body.newVariable());
  }

  /** The slot of {@code this}. */
  int self() {
    return isLambda ? body.load(Slots.THIS, Step.outer(owner)) : Slots.THIS;
  }

  /** The receiver of a member that is named with no qualifier. */
  int receiverOf(Symbol member) {
    return instance(
        type ->
            type.equals(member.owner) || (!member.isPrivate() && types.extend(type, member.owner)));
  }

  /** The slot of {@code Type.this}. */
  int instanceOf(Symbol type) {
    return instance(type::equals);
  }

  private int instance(Predicate<ClassSymbol> wanted) {
    int slot = self();
    for (ClassSymbol type = owner; !wanted.test(type); ) {
      type = type.owner.enclClass();
      if (type == null) {
        return Slots.NONE;
      }
      slot = body.load(slot, Step.outer(type));
    }
    return slot;
  }

  /** Assigns the variables of the patterns in a test or a case, as if they matched. */
  void bindPatterns(Tree holder, int subject) {
    for (Tree pattern : patternsIn(holder)) {
      bind(pattern, subject);
    }
  }

  private void bind(Tree pattern, int subject) {
    if (pattern instanceof JCTree.JCBindingPattern binding) {
      body.emit(new Instruction.Move(variable(binding.var.sym), subject));
      return;
    }
    boolean deconstructs = pattern.getKind().name().equals("DECONSTRUCTION_PATTERN");
    ClassSymbol record = deconstructs ? types.classOf(((JCTree) pattern).type) : null;
    List<VarSymbol> components = record == null ? List.of() : types.instanceFields(record);
    List<Tree> nested = patternsIn(pattern);
    for (int i = 0; i < nested.size(); i++) {
      int part =
          i < components.size() ? body.load(subject, Step.field(components.get(i))) : subject;
      bind(nested.get(i), part);
    }
  }

  /** The patterns directly in a tree, found without naming tree types that Java 17 lacks. */
  private static List<Tree> patternsIn(Tree holder) {
    List<Tree> found = new ArrayList<>();
    ((JCTree) holder)
        .accept(
            new TreeScanner() {
              @Override
              public void scan(@Nullable JCTree child) {
                if (child instanceof JCTree.JCPattern) {
                  found.add(child);
                } else if (child != null && child.getTag().name().equals("PATTERNCASELABEL")) {
                  found.addAll(patternsIn(child));
                }
              }
            });
    return found;
  }
}
