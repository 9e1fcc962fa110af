package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Spells the objects of a flow as expressions that are valid at a draft's place. */
public final class Access {
  private final Draft draft;
  private final Flow flow;
  private final TypeFacts types;

  public Access(Draft draft, Flow flow) {
    this.draft = draft;
    this.flow = flow;
    this.types = draft.file.types;
  }

  /** Whether code at a place may name a class or member. */
  public static boolean allows(Symbol symbol, TreePath place, TypeFacts types) {
    ClassSymbol from = Syntax.enclosingClass(place);
    if (symbol.isPrivate()) {
      return symbol.outermostClass().equals(from.outermostClass());
    }
    return (symbol.flags() & Flags.PUBLIC) != 0
        || symbol.outermostClass().owner.equals(from.outermostClass().owner)
        || ((symbol.flags() & Flags.PROTECTED) != 0 && types.extend(from, symbol.owner));
  }

  public String of(Path object) {
    if (object.isRoot()) {
      return object.isThis() ? "this" : variable(object);
    }
    Symbol symbol = NoFix.ifNull(object.step().symbol());
    if (symbol instanceof ClassSymbol type) {
      return object.step().kind() == Step.Kind.CLASS_LITERAL
          ? draft.names.of(type) + ".class"
          : outer(type);
    }
    VarSymbol field = (VarSymbol) symbol;
    boolean isImplicit =
        object.parent().root().kind() == Root.Kind.THIS
            && object.parent().steps().stream().allMatch(step -> step.kind() == Step.Kind.OUTER);
    if (!(field.owner instanceof ClassSymbol)) {
      return field.name.toString();
    }
    return field.isStatic() || isImplicit
        ? field(draft, field)
        : field(draft, of(object.parent()), field);
  }

  /** The enclosing instance of a class. */
  String outer(ClassSymbol type) {
    ClassSymbol holder = NoFix.ifNull(classWith(draft, type));
    return holder.equals(Syntax.enclosingClass(draft.place))
        ? "this"
        : draft.names.of(holder) + ".this";
  }

  public static String field(Draft draft, String owner, VarSymbol field) {
    NoFix.unless(allows(field, draft.place, draft.file.types));
    return owner + "." + field.name;
  }

  /** A static field, or one of this object or of an enclosing one. */
  public static String field(Draft draft, VarSymbol field) {
    ClassSymbol holder = classWith(draft, field.enclClass());
    TreePath member = Syntax.member(draft.place);
    Predicate<Tree> hides =
        tree ->
            tree instanceof VariableTree other
                && other.getName().equals(field.name)
                && !field.equals(Syntax.symbol(other));
    boolean isHidden = !(member.getLeaf() instanceof ClassTree) && Syntax.contains(member, hides);
    boolean isMember = holder != null && field.isMemberOf(holder, draft.file.types.javac());
    if (isMember && !isHidden) {
      return field.name.toString();
    } else if (field.isStatic()) {
      return field(draft, draft.names.of(field.enclClass()), field);
    }
    NoFix.unless(Syntax.enclosingClass(draft.place).equals(holder));
    return field(draft, isMember ? "this" : "super", field);
  }

  /** The innermost class around the place that is or extends a class. */
  private static @Nullable ClassSymbol classWith(Draft draft, ClassSymbol wanted) {
    TreePath found =
        Syntax.around(
            draft.place,
            tree ->
                tree instanceof JCTree.JCClassDecl type
                    && draft.file.types.extend(type.sym, wanted));
    return found == null ? null : Syntax.enclosingClass(found);
  }

  /** The variable that holds an object from its declaration on, and is in scope. */
  private String variable(Path object) {
    TreePath routine = draft.file.declaration(flow.routine());
    TreePath declaration;
    if (object.isParameter()) {
      Routine source = NoFix.ifNull(draft.file.program.source().routine(flow.routine()));
      NoFix.unless(object.root().index() < source.parameters().size());
      declaration = new TreePath(routine, source.parameters().get(object.root().index()));
    } else {
      NoFix.unless(object.root().isLocal());
      TreePath maker = Syntax.withCasts(draft.file.path(flow, object.root().index()));
      NoFix.unless(
          types.extend(
              types.classOf(Syntax.type(maker.getLeaf())),
              NoFix.ifNull(types.classOf(types.typeOf(object)))));
      declaration = maker.getParentPath();
    }
    NoFix.unless(declaration.getLeaf() instanceof VariableTree);
    VarSymbol variable = NoFix.ifNull(Syntax.local(declaration.getLeaf()));
    boolean isInScope =
        Syntax.isWithin(draft.place, declaration.getParentPath().getLeaf())
            && (draft.place.getLeaf().equals(routine.getLeaf())
                || variable.pos < draft.file.end(draft.place.getLeaf()));
    NoFix.unless(isInScope && !Expressions.isReassigned(routine, variable));
    return variable.name.toString();
  }
}
