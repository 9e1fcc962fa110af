package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.copies.Copy;
import org.jspecify.annotations.Nullable;

/** The routines by which a class copies its objects, as far as a draft may call them. */
public final class CopyRoutines {
  /** A method that negates or trims also makes one object from another, so the name counts too. */
  private static final String NAMES = "(deep)?([Cc]lone|[Cc]opy)|duplicate|snapshot";

  private final Draft draft;
  private final ClassSymbol type;
  private final Program program;
  private final TypeFacts types;

  public CopyRoutines(Draft draft, ClassSymbol type) {
    this.draft = draft;
    this.type = type;
    this.program = draft.file.program;
    this.types = draft.file.types;
  }

  public @Nullable MethodSymbol method() {
    for (ClassSymbol ancestor : types.lineage(type)) {
      for (Symbol member :
          ancestor.members().getSymbols(any -> any.name.toString().matches(NAMES))) {
        if (member instanceof MethodSymbol method && isCallable(method) && copies(method)) {
          return method;
        }
      }
    }
    return null;
  }

  /** How the copy that a routine makes may differ from its original; null if it cannot. */
  @Nullable String flawIn(MethodSymbol routine) {
    Copy copy = program.copies().of(routine);
    if (copy == null || copy.isFromFactory()) {
      return null;
    }
    for (Effect store : copy.flow().effectsOn(copy.target())) {
      VarSymbol field = store.storedField();
      if (copy.kind() == Copy.Kind.CLONE
          && field != null
          && (field.flags() & Flags.TRANSIENT) == 0
          && store.condition().isAlways()
          && store.value().term() instanceof Constant) {
        return Mentions.of(routine) + " resets '" + field.name + "'";
      }
    }
    if (copy.kind() == Copy.Kind.CLONE) {
      return null;
    }
    for (VarSymbol field : types.instanceFields(type)) {
      if (!copy.taken().contains(field)
          && field.getConstantValue() == null
          && (field.flags() & Flags.TRANSIENT) == 0) {
        return Mentions.of(routine) + " leaves out '" + field.name + "'";
      }
    }
    for (ClassSymbol subclass : program.index().subtypes(type)) {
      if (routine.isConstructor() || types.implementation(routine, subclass).equals(routine)) {
        return Mentions.of(routine) + " makes no copy of a subclass";
      }
    }
    return null;
  }

  public boolean hasConstructor() {
    return constructor() != null;
  }

  @Nullable MethodSymbol constructor() {
    for (MethodSymbol constructor : Declarations.constructors(type)) {
      boolean isCallable =
          Access.allows(constructor, draft.place, types)
              && !Expressions.throwsChecked(constructor, types);
      Copy copy = isCallable ? program.copies().of(constructor) : null;
      if (copy != null && copy.kind() == Copy.Kind.FIELDWISE && copy.sourceType().equals(type)) {
        return constructor;
      }
    }
    return null;
  }

  private boolean isCallable(MethodSymbol method) {
    // A subclass may call a protected method only on objects of its own class.
    boolean isVisible =
        (method.flags() & Flags.PROTECTED) == 0
            ? Access.allows(method, draft.place, types)
            : method.outermostClass().owner.equals(draft.file.unit.packge);
    return isVisible
        && (method.flags() & (Flags.STATIC | Flags.SYNTHETIC)) == 0
        && method.type.getParameterTypes().isEmpty()
        && (!Expressions.throwsChecked(method, types)
            || method.getThrownTypes().stream().allMatch(this::isDeclared));
  }

  private boolean isDeclared(Type exception) {
    Tree routine = NoFix.ifNull(Syntax.around(draft.place, Syntax::isRoutine)).getLeaf();
    return routine instanceof JCTree.JCMethodDecl caller
        && caller.sym.getThrownTypes().stream()
            .anyMatch(declared -> types.javac().isSubtype(exception, declared));
  }

  private boolean copies(MethodSymbol method) {
    if (program.library().describes(method.enclClass()) || (method.flags() & Flags.ABSTRACT) != 0) {
      return method.name.contentEquals("clone")
          && types.extend(type, types.symbols().cloneableType.tsym);
    }
    Copy copy = program.copies().of(method);
    return copy != null
        && !copy.isFromFactory()
        && (copy.kind() == Copy.Kind.CLONE
            || (copy.kind() == Copy.Kind.FIELDWISE && copy.type().equals(type)));
  }
}
