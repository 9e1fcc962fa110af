package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.copies.Copy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polymorphic copy loses the subclass or its state. */
public final class SlicedCopy extends Check {
  public SlicedCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected void check(ClassSymbol type) {
    VarSymbol state =
        (type.flags() & Flags.ABSTRACT) != 0 || type.isAnonymous() ? null : ownState(type);
    for (Copy copy :
        state == null ? List.<Copy>of() : program.copies().families().inheritedBy(type)) {
      Trace made = copy.target().root().made();
      boolean buildsBase =
          copy.kind() == Copy.Kind.FIELDWISE
              && (copy.routine().flags() & Flags.FINAL) == 0
              && !copy.type().equals(type)
              && types.extend(type, copy.type());
      if (state != null && buildsBase && made != null && !choosesClass(type, copy, made)) {
        String method = Names.of(copy.routine());
        report(
                type,
                null,
                copy.routine().name.toString(),
                type.name
                    + " inherits "
                    + method
                    + ", which makes a plain "
                    + copy.type().name
                    + " and so loses '"
                    + state.name
                    + "'")
            .because(method + " makes the " + copy.type().name, made.origin())
            .contradictory()
            .doubt(
                Doubt.CALLER,
                !Visibility.isNameable(type)
                    || (!Visibility.isPublic(copy.routine())
                        && Visibility.isPublic(copy.routine().owner)))
            // A subclass of another module's class may be only another form of the same value.
            .doubt(
                Doubt.INTENT, !program.index().contains(copy.type()) && !Visibility.isPublic(type))
            .doubt(
                Doubt.INTENT,
                !strict
                    && !copy.isComplete(types)
                    && !program.copies().families().isOverriddenByAny(copy))
            .doubt(Doubt.INTENT, !strict && program.copies().families().isLeftByAll(copy))
            .causedBy(type)
            .remedy(new Remedy.OverrideCopy(type, copy));
      }
    }
  }

  /** Whether the copy depends on the object's class: by a factory method, a test, or a refusal. */
  private boolean choosesClass(ClassSymbol type, Copy copy, Trace made) {
    for (Trace at = made.callee(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      if (!routine.isConstructor() && !types.implementation(routine, type).equals(routine)) {
        return true;
      }
    }
    return copy.flow().result().size() > 1 || examinesClass(copy.flow(), copy.source());
  }

  private @Nullable VarSymbol ownState(ClassSymbol type) {
    for (VarSymbol field : types.instanceFields(type)) {
      if (field.owner.equals(type)
          && (field.flags() & Flags.TRANSIENT) == 0
          && field.getConstantValue() == null) {
        return field;
      }
    }
    return null;
  }

  @Override
  protected boolean concerns(Routine routine) {
    for (MethodSymbol callee : routine.outline().calls()) {
      if (Routines.isCopyConstructor(callee)
          && subclassWithState(callee.enclClass(), routine.symbol()) != null) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void check(Flow flow) {
    for (Effect call : flow.effects(Action.CALL)) {
      MethodSymbol constructor = call.where().origin().callee();
      Path original = call.operand(0).only();
      if (constructor == null
          || original == null
          || !call.target().isFresh()
          || !Routines.isCopyConstructor(constructor)
          || program.copies().of(constructor) == null) {
        continue;
      }
      ClassSymbol base = constructor.enclClass();
      ClassSymbol declared = types.classOf(types.typeOf(original));
      ClassSymbol lost = subclassWithState(base, flow.routine());
      lost = lost != null && original.isFresh() ? declared : lost;
      VarSymbol state =
          lost == null || lost.equals(base) || !types.extend(lost, base) ? null : ownState(lost);
      boolean isDeliberate =
          original.isThis()
              || examinesClass(flow, original)
              || (!original.isFresh() && !base.equals(declared));
      if (lost != null && state != null && !isDeliberate && !isAlwaysBase(original, base, call)) {
        String what = names.of(original, flow);
        report(
                flow,
                call,
                names.subject(original, flow),
                what
                    + (original.isFresh() ? " is a " : " may be a ")
                    + lost.name
                    + ", and new "
                    + base.name
                    + " copies it without '"
                    + state.name
                    + "'")
            .witnessed()
            .doubt(Doubt.CLASS, !original.isFresh());
      }
    }
  }

  private boolean examinesClass(Flow flow, Path object) {
    return flow.firstOn(
            object,
            effect -> {
              MethodSymbol callee = effect.where().origin().callee();
              return effect.action() == Action.TEST
                  || (callee != null
                      && types.symbols().classType.tsym.equals(callee.getReturnType().tsym));
            })
        != null;
  }

  private boolean isAlwaysBase(Path original, ClassSymbol base, Effect call) {
    return program
        .pointsTo()
        .always(
            original,
            call.heap(),
            object -> object.isFresh() && base.equals(types.classOf(object.root().type())));
  }

  /** A subclass declared beside the routine, where its author can see it. */
  private @Nullable ClassSymbol subclassWithState(ClassSymbol base, MethodSymbol routine) {
    Nest nest = program.source().nest(routine);
    for (ClassSymbol type : nest == null ? List.<ClassSymbol>of() : nest.classes()) {
      if (!type.equals(base)
          && !type.isAnonymous()
          && types.extend(type, base)
          && ownState(type) != null) {
        return type;
      }
    }
    return null;
  }
}
