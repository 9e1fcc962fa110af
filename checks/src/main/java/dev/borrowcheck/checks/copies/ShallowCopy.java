package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.copies.CopyIntent;
import dev.borrowcheck.module.copies.SharedObject;
import dev.borrowcheck.module.copies.Sharing;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.WorkingState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clone, copy constructor, copy method or builder shares mutable state with its source. */
public final class ShallowCopy extends CopyCheck {
  public ShallowCopy(Setup setup) {
    super(setup);
  }

  @Override
  boolean isMendedByCopying() {
    return true;
  }

  @Override
  @Nullable Harm harm(Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    if (share.object().equals(copy.source())) {
      return boundToOriginal(copy, share);
    }
    Sharing sharing = Sharing.of(program, copy, share, viewpoint);
    boolean isWhole = copy.kind() == Copy.Kind.CLONE || copy.kind() == Copy.Kind.FIELDWISE;
    if (sharing == null
        || !(isWhole || sharing.isData() || sharing.isGathered())
        || !sharing.canBeCopied()) {
      return null;
    }
    String what = (sharing.isElement() ? "the elements of '" : "'") + sharing.field().name + "'";
    List<FieldUse> changes = sharing.changes();
    if (changes.isEmpty()) {
      return unchanged(copy, share, sharing, what);
    } else if (sharing.isImmutable()
        || new WorkingState(program, sharing.field()).isSetForOneCall()) {
      return null;
    }
    if (sharing.spoilsOriginal()) {
      Evidence own =
          new Evidence(
              "this goes on to change it, and so the original too", changes.get(0).origin());
      return new Harm(
          what, own, 0, hazard -> hazard.witnessed().doubt(Doubt.OBJECT, sharing.isOneOfSeveral()));
    }
    int depth = 0;
    for (FieldUse change : changes) {
      depth = Math.max(depth, (int) change.within().stream().takeWhile(Step::isContent).count());
    }
    Evidence evidence =
        new Evidence(
            what + (sharing.isElement() ? " are" : " is") + " changed in place",
            changes.get(0).origin());
    return new Harm(what, evidence, depth, hazard -> weigh(hazard, copy, share, sharing, changes));
  }

  private Hazard weigh(
      Hazard hazard, Copy copy, Copy.Share share, Sharing sharing, List<FieldUse> changes) {
    CopyIntent intent = new CopyIntent(program, copy);
    SharedObject object = new SharedObject(program, copy, share, sharing, changes);
    boolean isConverted =
        copy.kind() == Copy.Kind.FIELDWISE && !types.extend(copy.sourceType(), copy.type());

    // Many objects are complete before they are copied, so it takes a caller to prove the harm.
    boolean needsCaller =
        !strict
            && (copy.kind() == Copy.Kind.FIELDWISE || copy.kind() == Copy.Kind.CLONE)
            && !Annotations.OWNED.isOn(sharing.field());
    boolean isHidden = copy.isOfHiddenBuilder(program);
    Effect byCaller = needsCaller || isHidden ? sharing.changeByCopier() : null;
    boolean isLatent = needsCaller && byCaller == null;
    boolean mayBeMeant =
        !isLatent
            && (!object.isChangedAsData()
                || object.isThreadSafe()
                || isConverted
                || copy.isWither()
                || (!strict && copy.kind() == Copy.Kind.FIELDWISE && !copy.isByConvention())
                || (copy.kind() == Copy.Kind.VARIANT
                    && !changes.get(0).routine().equals(copy.routine()))
                || !program.facts(sharing.field()).isMadeHere());
    boolean isIdle = copy.assignsIdly(share);
    return hazard
        .at("a caller changes it after the copy", byCaller)
        .witnessedIf(
            !isLatent
                && (!isHidden || (byCaller != null && !program.copies().isBuilderUsedOnce(copy))))
        .contradictoryIf(isLatent && intent.isAgainst(share, sharing, changes))
        .doubt(Doubt.OBJECT, !isLatent && sharing.isOneOfSeveral())
        .unwitnessedIf(copy.isConversion())
        .doubt(Doubt.INTENT, copy.isConversion() || (!strict && copy.isRewrite()))
        // A private field of another module's class is not the routine's to copy.
        .doubt(
            Doubt.UNKNOWN_CODE,
            sharing.field().isPrivate() && !program.index().contains(sharing.field().enclClass()))
        .doubt(Doubt.TESTED, !strict && sharing.isChosen())
        .unwitnessedIf(mayBeMeant && isIdle)
        .doubt(Doubt.INTENT, mayBeMeant && !isIdle)
        .doubt(Doubt.INTENT, !strict && new WorkingState(program, sharing.field()).isScratch())
        .doubt(
            Doubt.CLASS,
            !strict
                && (object.isService()
                    || object.isSink()
                    || (isConverted && copy.assignsWhatItHas(share))))
        .doubt(
            Doubt.CALLER,
            (byCaller == null && object.needsBuilderReuse())
                || (!strict && sharing.isOthersToChange()))
        .doubt(
            Doubt.ROUTE,
            !strict
                && copy.kind() == Copy.Kind.BUILDER
                && program.copies().isBuilderUsedOnce(copy));
  }

  /**
   * Nothing in the module changes the object, so it takes a declaration or a slip of the routine's
   * own to say that it matters.
   */
  private @Nullable Harm unchanged(Copy copy, Copy.Share share, Sharing sharing, String what) {
    if (sharing.isChosen()
        || (sharing.isData() && program.pointsTo().isUnchangeable(share.object(), Heap.EMPTY))) {
      return null;
    } else if (sharing.isData() && (strict || Annotations.OWNED.isOn(sharing.field()))) {
      return new Harm(
          what,
          new Evidence(strict ? "it is mutable" : "it is declared to have one owner", null),
          sharing.depth(),
          Hazard::witnessed);
    }
    Evidence slip = new CopyIntent(program, copy).slip(share, sharing);
    return slip == null ? null : new Harm(what, slip, 0, Hazard::contradictory);
  }

  /** An inner object that the copy holds, and whose enclosing instance is the original. */
  private @Nullable Harm boundToOriginal(Copy copy, Copy.Share share) {
    Reach inner = share.reach().holder();
    Step step = share.reach().step();
    if (inner == null
        || step == null
        || step.kind() != Step.Kind.OUTER
        || copy.kind() != Copy.Kind.CLONE
        || !program.copies().usesEnclosingInstance(types.classOf(types.typeOf(inner.object())))) {
      return null;
    }
    Trace made = inner.object().root().made();
    Evidence evidence =
        new Evidence(
            "it belongs to the original, which makes it", made == null ? null : made.origin());
    return new Harm(
        "the enclosing instance of '" + share.field().name + "'",
        evidence,
        0,
        Hazard::contradictory);
  }
}
