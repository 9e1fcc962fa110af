package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;

/** Lowers one routine, adding what javac leaves implicit until it generates code. */
final class RoutineLowering {
  private final Routine routine;
  private final MethodSymbol symbol;
  private final Nest nest;
  private final TypeFacts types;
  private final BodyBuilder body;

  RoutineLowering(Routine routine, Nest nest, TypeFacts types, boolean withAssertions) {
    this.routine = routine;
    this.symbol = routine.symbol();
    this.nest = nest;
    this.types = types;
    this.body = new BodyBuilder(symbol, withAssertions);
  }

  Body lower(Graphs graphs) {
    Tree tree = routine.tree();
    body.from(tree);
    if (tree instanceof JCTree.JCMemberReference reference) {
      int receiver = isBound(reference) ? body.load(Slots.THIS, Step.RECEIVER) : Slots.NONE;
      MethodSymbol target = (MethodSymbol) reference.sym.baseSymbol();
      return Routines.reference(body, symbol, target, receiver, reference.expr.type);
    }
    if (tree instanceof JCTree.JCVariableDecl field && !Routines.isInitialiser(symbol)) {
      return Routines.getter(body, field.sym);
    }
    Scope scope = new Scope(routine, body, types);
    List<? extends VariableTree> parameters = routine.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      scope.declare(symbolOf(parameters.get(i)), Slots.parameter(i));
    }
    boolean isSynchronized = (symbol.flags() & Flags.SYNCHRONIZED) != 0;
    if (isSynchronized) {
      Step literal = Step.classLiteral(symbol.enclClass());
      body.emit(
          new Instruction.Enter(
              symbol.isStatic() ? body.load(Slots.STATICS, literal) : Slots.THIS));
    }
    new StatementLowering(routine, body, scope, nest, types, graphs)
        .lowerRoutine(code(tree), isSynchronized ? 1 : 0);
    body.from(tree);
    if (assignsComponentsImplicitly(symbol)) {
      assignComponents(parameters);
    }
    body.emit(new Instruction.Exit());
    return body.build();
  }

  private static JCTree code(Tree routine) {
    if (routine instanceof JCTree.JCMethodDecl method) {
      return method.body;
    }
    return routine instanceof JCTree.JCLambda lambda ? lambda.body : (JCTree) routine;
  }

  static boolean isBound(JCTree.JCMemberReference reference) {
    return reference.kind == JCTree.JCMemberReference.ReferenceKind.BOUND
        || reference.kind == JCTree.JCMemberReference.ReferenceKind.SUPER;
  }

  static boolean assignsComponentsImplicitly(MethodSymbol constructor) {
    long flags = constructor.flags();
    return (flags & Flags.RECORD) != 0
        && (flags & (Flags.COMPACT_RECORD_CONSTRUCTOR | Flags.GENERATEDCONSTR)) != 0;
  }

  private void assignComponents(List<? extends VariableTree> parameters) {
    List<VarSymbol> fields = types.instanceFields(symbol.enclClass());
    for (int i = 0; i < Math.min(fields.size(), parameters.size()); i++) {
      Step field = Step.field(fields.get(i));
      body.emit(new Instruction.Store(Slots.THIS, field, Slots.NONE, Slots.parameter(i)));
    }
  }

  private static VarSymbol symbolOf(VariableTree variable) {
    return ((JCTree.JCVariableDecl) variable).sym;
  }
}
