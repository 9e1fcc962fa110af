package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.copies.Blame;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.copies.Families;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A check of what a copy has in common with its source, in its own class or in a subclass. */
abstract class CopyCheck extends Check {
  private static final int MANY = 4;

  CopyCheck(Setup setup) {
    super(setup);
  }

  /**
   * Why sharing an object does harm.
   *
   * @param depth how many levels of elements below the field are affected
   * @param proof says of a hazard how much is shown
   */
  record Harm(String what, Evidence evidence, int depth, UnaryOperator<Hazard> proof) {}

  /** The harm in one shared object; {@code viewpoint} is the class whose code may do it. */
  abstract @Nullable Harm harm(Copy copy, Copy.Share share, ClassSymbol viewpoint);

  /** Whether giving the copy a duplicate is a way to mend the harm. */
  abstract boolean isMendedByCopying();

  @Override
  protected final boolean concerns(Routine routine) {
    return program.copies().of(routine.symbol()) != null;
  }

  @Override
  protected final void check(Flow flow) {
    Copy copy = program.copies().of(flow.routine());
    if (copy == null
        || program.copies().isFinishedByCallers(copy)
        || program.contract(flow.routine()).says(Annotations.CONSUMES)) {
      return;
    }
    boolean isInternal =
        (copy.kind() == Copy.Kind.CLONE || copy.kind() == Copy.Kind.FIELDWISE)
            && program.copies().isInternal(copy);
    Blame blame =
        new Blame(program, (other, field) -> !harms(other, field, other.type()).isEmpty());
    Map<VarSymbol, Integer> depths = new LinkedHashMap<>();
    List<Hazard> shared = new ArrayList<>();
    for (VarSymbol field : types.instanceFields(copy.type())) {
      Map<Copy.Share, Harm> harms = harms(copy, field, copy.type());
      Copy.Share share = harms.isEmpty() ? null : harms.keySet().iterator().next();
      Origin alias = share == null ? null : blame.placeOf(copy, share);
      Harm harm = harms.get(share);
      if (alias != null && harm != null) {
        Map<Path, Integer> objects = new LinkedHashMap<>();
        harms.forEach((each, its) -> objects.put(each.object(), its.depth()));
        depths.put(field, harm.depth());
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
        Hazard hazard = report(alias, field.name.toString(), message);
        // An assignment that does nothing is a slip of its own.
        if (share != null && !copy.assignsIdly(share)) {
          shared.add(hazard);
        }
        weigh(hazard, harm, copy, field)
            .doubt(Doubt.CALLER, isInternal)
            .doubt(Doubt.ROUTE, program.copies().mayBeMadeByOverride(copy))
            // Where only its author calls a routine that copies nothing, sharing is what it is for.
            .doubt(Doubt.INTENT, isInternal && !strict && copy.sharesAllByName())
            .repeatIf(blame.isBuiltAlikeInBase(copy, field))
            .causedBy(
                copy.kind() == Copy.Kind.BUILDER
                    ? List.of(harm.what(), copy.type())
                    : List.of(field, copy.routine()))
            .remedy(isMendedByCopying() ? new Remedy.Unshare(copy, field, objects, depths) : null);
      }
    }
    weighTogether(shared, copy);
  }

  /**
   * One forgets a field or two. To share many, and more than one copies, is one decision. A builder
   * hands over all that it has, so there the number says nothing of intent.
   */
  private void weighTogether(List<Hazard> shared, Copy copy) {
    List<Hazard> shown = shared.stream().filter(Hazard::isShown).toList();
    if (!strict
        && shown.size() >= (copy.sharesAllByName() ? 2 : MANY)
        && shown.size() > copy.renewed().size()) {
      boolean isSpelledOut = copy.sharesAllByName() && shown.size() > 2;
      shown.forEach(
          hazard ->
              hazard
                  .unwitnessedIf(copy.kind() != Copy.Kind.BUILDER)
                  .doubt(Doubt.INTENT, isSpelledOut)
                  .causedBy(shown));
    } else if (!strict && copy.kind() == Copy.Kind.CLONE && shown.size() >= MANY) {
      // However much else it copies, one fix gives a clone its own of all these.
      shown.forEach(hazard -> hazard.causedBy(shown));
    }
  }

  private Map<Copy.Share, Harm> harms(Copy copy, VarSymbol field, ClassSymbol viewpoint) {
    Map<Copy.Share, Harm> harms = new LinkedHashMap<>();
    for (Copy.Share share :
        Annotations.SHARED.isOn(field) ? List.<Copy.Share>of() : copy.shares(field)) {
      Harm harm = harm(copy, share, viewpoint);
      if (harm != null) {
        harms.put(share, harm);
      }
    }
    Families families = program.copies().families();
    if (!harms.isEmpty()
        && (families.leavesToHook(copy, field, viewpoint)
            || families.leavesToSecondStep(copy, field, viewpoint))) {
      harms.clear();
    }
    return harms;
  }

  private Hazard weigh(Hazard hazard, Harm harm, Copy copy, VarSymbol field) {

    return harm.proof()
        .apply(hazard.because(harm.evidence()))
        .unwitnessedIf(copy.isHandedOnWith(field))
        .doubt(Doubt.UNKNOWN_CODE, copy.isReflectedOn())
        .doubt(
            Doubt.ROUTE,
            copy.kind() == Copy.Kind.CLONE && program.copies().refusesCloning(copy.sourceType()));
  }

  @Override
  protected final void check(ClassSymbol type) {
    Copy copy = program.copies().families().inheritedClone(type);
    if (copy == null) {
      return;
    }
    Map<VarSymbol, Integer> depths = new LinkedHashMap<>();
    List<Hazard> shared = new ArrayList<>();
    String inherited =
        type.name + " inherits " + copy.routine().owner.name + "." + Names.of(copy.routine());

    for (VarSymbol field : types.instanceFields(type)) {
      for (Harm harm :
          field.owner.equals(type) ? harms(copy, field, type).values() : List.<Harm>of()) {
        if (depths.putIfAbsent(field, harm.depth()) == null) {
          String message = inherited + ", whose copy shares " + harm.what() + " with the original";
          Hazard hazard = report(field, null, field.name.toString(), message);
          Families families = program.copies().families();
          boolean isByTheWay = !strict && !families.isMeantFor(copy, type);
          VarSymbol like = isByTheWay ? null : families.copiedInSibling(copy, field);
          boolean isBlanket = like == null && copy.isBlanketFor(type);
          shared.add(hazard);
          weigh(hazard, harm, copy, field)
              .because(
                  like == null
                      ? null
                      : new Evidence(
                          "a clone of " + like.owner.name + " gets its own '" + like.name + "'",
                          null))
              .unwitnessedIf(
                  isBlanket || isByTheWay || (copy.routine().flags() & Flags.PUBLIC) == 0)
              .doubt(
                  Doubt.CALLER,
                  isByTheWay
                      || (!strict
                          && isBlanket
                          && !copy.routine().owner.equals(type.getSuperclass().tsym)))
              .remedy(
                  isMendedByCopying() ? new Remedy.OverrideClone(type, copy, field, depths) : null);
        }
      }
    }
    weighTogether(shared, copy);
  }
}
