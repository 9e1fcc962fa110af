package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Copy;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Intent;
import dev.borrowcheck.module.Members;
import dev.borrowcheck.module.Visibility;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A check of what a copy has in common with its source, in its own class or in a subclass. */
abstract class CopyCheck extends Check {
  CopyCheck(Rule rule, Setup setup) {
    super(rule, setup);
  }

  /**
   * Why sharing an object does harm.
   *
   * @param depth how many levels of elements below the field are affected
   */
  record Harm(String what, Evidence evidence, int depth, boolean certain) {}

  /** The harm in one shared object; {@code viewpoint} is the class whose code may do it. */
  abstract @Nullable Harm harm(Copy copy, Copy.Share share, ClassSymbol viewpoint);

  /** Whether giving the copy a duplicate is a way to mend the harm. */
  abstract boolean isMendedByCopying();

  @Override
  final boolean concerns(Routine routine) {
    return program.copies().of(routine.symbol()) != null;
  }

  @Override
  final void check(Flow flow) {
    Copy copy = program.copies().of(flow.routine());
    if (copy == null
        || copy.isHandedOn()
        || isFinishedByCallers(copy)
        || program.contract(flow.routine()).says(Annotations.CONSUMES)) {
      return;
    }
    Map<VarSymbol, Integer> depths = new LinkedHashMap<>();
    for (VarSymbol field : types.instanceFields(copy.type())) {
      for (Copy.Share share :
          Annotations.SHARED.isOn(field) ? List.<Copy.Share>of() : copy.shares(field)) {
        Harm harm = harm(copy, share, copy.type());
        if (harm != null && !isLeftToHook(copy, field, copy.type()) && !isMeant(copy)) {
          report(copy, share, harm, depths);
          break;
        }
      }
    }
  }

  private boolean isMeant(Copy copy) {
    return !strict
        && copy.kind() != Copy.Kind.BUILDER
        && Intent.documentsSharing(copy.routine(), program);
  }

  /** A copy that only its own author's code can ask for may well share by design. */
  private static boolean isInternal(Copy copy) {
    MethodSymbol routine = copy.routine();
    ClassSymbol owner = routine.enclClass();
    boolean servesSubclasses = (owner.flags() & (Flags.ABSTRACT | Flags.PUBLIC)) == Flags.ABSTRACT;
    return copy.kind() != Copy.Kind.BUILDER
        && (!Visibility.isNameable(owner)
            || Intent.isInternal(owner)
            || (routine.isConstructor() && (routine.isPrivate() || servesSubclasses)));
  }

  private boolean isFinishedByCallers(Copy copy) {
    Members members = program.members(copy.routine());
    return members.isHelper(copy.routine())
        && members.mentioning(copy.routine()).stream()
            .allMatch(caller -> program.copies().of(caller) != null);
  }

  private void report(Copy copy, Copy.Share share, Harm harm, Map<VarSymbol, Integer> depths) {
    Origin alias = alias(copy, share);
    if (alias == null) {
      return;
    }
    String message =
        copy.kind() == Copy.Kind.BUILDER
            ? Names.of(copy.routine())
                + " leaves "
                + harm.what()
                + " shared between "
                + copy.sourceType().name
                + " and the new "
                + copy.type().name
            : "the copy shares " + harm.what() + " with the original";
    depths.put(share.field(), harm.depth());
    Map<Path, Integer> objects = new LinkedHashMap<>();
    for (Copy.Share other : copy.shares(share.field())) {
      Harm more = harm(copy, other, copy.type());
      if (more != null) {
        objects.put(other.reach().object(), more.depth());
      }
    }
    report(alias, share.field().name.toString(), message)
        .because(harm.evidence())
        .certainIf(harm.certain() && !isInternal(copy))
        .remedy(
            isMendedByCopying() ? new Remedy.Unshare(copy, share.field(), objects, depths) : null);
  }

  /**
   * The code that makes the two share; null if it is another copy routine's, and reported there.
   */
  private @Nullable Origin alias(Copy copy, Copy.Share share) {
    Flow flow = copy.flow();
    Step field = Step.field(share.field());
    Path shared = share.reach().object();
    Predicate<Effect> carries =
        effect ->
            Reach.from(effect.value(), effect.heap()).stream()
                .anyMatch(reach -> reach.object().equals(shared));
    Effect made = null;
    for (Effect effect : flow.effects()) {
      boolean assigns = effect.target().equals(copy.target()) && field.equals(effect.field());
      boolean fills =
          effect.field() == null && copy.valueOf(share.field()).contains(effect.target());
      if (effect.action().inserts()
          && (assigns || fills)
          && carries.test(effect)
          && (made == null || assigns)) {
        made = effect;
      }
    }
    Trace creation = copy.target().root().made();
    MethodSymbol constructor = creation == null ? null : creation.leaf().callee();
    Copy delegate =
        constructor == null || !constructor.isConstructor()
            ? null
            : program.copies().of(constructor);
    if (delegate != null && !isFinishedByCallers(delegate) && harmsToo(delegate, share)) {
      return null;
    }
    Trace trace = made != null ? made.where() : copy.target().root().made();
    if (trace == null) {
      return new Origin(copy.routine(), null, 0, null);
    }
    Origin deepest = names.within(flow, trace);
    for (Trace at = trace.callee(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      Copy inner = routine.equals(copy.routine()) ? null : program.copies().of(routine);
      if (inner != null
          && !isFinishedByCallers(inner)
          && types.extend(inner.type(), share.field().owner)
          && harmsToo(inner, share)) {
        return null;
      }
      if (inner != null
          && routine.outermostClass().equals(copy.routine().outermostClass())
          && types.extend(inner.type(), share.field().owner)) {
        deepest = at.origin();
      }
    }
    return deepest;
  }

  private boolean harmsToo(Copy inner, Copy.Share share) {
    return inner.shares(share.field()).stream()
        .anyMatch(same -> harm(inner, same, inner.type()) != null);
  }

  @Override
  final void check(ClassSymbol type) {
    List<VarSymbol> added = new ArrayList<>(types.instanceFields(type));
    added.removeIf(
        field ->
            !field.owner.equals(type)
                || types.isInert(field.type)
                || Annotations.SHARED.isOn(field));
    if (added.isEmpty() || !types.extend(type, types.symbols().cloneableType.tsym)) {
      return;
    }
    for (Copy copy : program.copies().inheritedBy(type)) {
      if (copy.kind() == Copy.Kind.CLONE && !copy.isHandedOn() && !clones(type)) {
        boolean isDistant = !copy.routine().owner.equals(type.getSuperclass().tsym);
        if (strict || !isDistant || !isBlanket(copy, type)) {
          reportInherited(type, copy, added);
        }
        return;
      }
    }
  }

  /** Whether a class clones by itself. */
  private boolean clones(ClassSymbol type) {
    for (Outline own : program.members(type).outlines()) {
      Copy copy =
          own.routine().owner.equals(type) && !own.routine().isConstructor()
              ? program.copies().of(own.routine())
              : null;
      if (copy != null && copy.kind() == Copy.Kind.CLONE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a copy routine calls a method whose override, in or above a class, sees to the field.
   */
  private boolean isLeftToHook(Copy copy, VarSymbol field, ClassSymbol type) {
    Set<MethodSymbol> called = new LinkedHashSet<>(List.of(copy.routine()));
    Deque<MethodSymbol> open = new ArrayDeque<>(called);
    while (!open.isEmpty()) {
      MethodSymbol routine = open.remove();
      Outline outline = program.members(routine).outline(routine);
      for (MethodSymbol callee : outline == null ? List.<MethodSymbol>of() : outline.calls()) {
        if (!callee.isConstructor()
            && !callee.isStatic()
            && types.extend(type, callee.owner)
            && called.add(callee)) {
          open.add(callee);
        }
      }
    }
    for (MethodSymbol callee : called) {
      MethodSymbol override = types.implementation(callee, type);
      Flow hook = called.contains(override) ? null : program.flow(override);
      if (hook != null && !hook.storesTo(Step.field(field)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * A base class in another file whose clone() copies nothing itself makes whole families
   * cloneable, most of which nobody clones.
   */
  private static boolean isBlanket(Copy inherited, ClassSymbol type) {
    return !inherited.routine().outermostClass().equals(type.outermostClass())
        && inherited.flow().effectsOn(inherited.target()).stream()
            .filter(effect -> effect.action().mutates())
            .allMatch(effect -> effect.value().all(inherited::isOfSource));
  }

  private void reportInherited(ClassSymbol type, Copy copy, List<VarSymbol> added) {
    Map<VarSymbol, Harm> harms = new LinkedHashMap<>();
    for (VarSymbol field : added) {
      for (Copy.Share share : copy.shares(field)) {
        Harm harm = harm(copy, share, type);
        if (harm != null && !isLeftToHook(copy, field, type)) {
          harms.putIfAbsent(field, harm);
        }
      }
    }
    Map<VarSymbol, Integer> depths = new LinkedHashMap<>();
    harms.forEach((field, harm) -> depths.put(field, harm.depth()));
    String inherited = copy.routine().owner.name + "." + Names.of(copy.routine());
    harms.forEach(
        (field, harm) ->
            report(
                    field,
                    null,
                    field.name.toString(),
                    type.name
                        + " inherits "
                        + inherited
                        + ", whose copy shares "
                        + harm.what()
                        + " with the original")
                .because(harm.evidence())
                .certainIf(
                    harm.certain()
                        && (copy.routine().flags() & Flags.PUBLIC) != 0
                        && !isBlanket(copy, type))
                .remedy(
                    isMendedByCopying()
                        ? new Remedy.OverrideClone(type, copy, field, depths)
                        : null));
  }
}
