package dev.borrowcheck.checks.copies;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.copies.Disposals;
import dev.borrowcheck.module.fields.FieldUse;
import org.jspecify.annotations.Nullable;

/** A copy shares a resource that both sides will close. */
public final class SharedResourceCopy extends CopyCheck {
  public SharedResourceCopy(Setup setup) {
    super(setup);
  }

  @Override
  boolean isMendedByCopying() {
    return false;
  }

  @Override
  @Nullable Harm harm(Copy copy, Copy.Share share, ClassSymbol viewpoint) {
    Disposals disposals = new Disposals(program);
    if (!disposals.isOwnedByBoth(copy, share, viewpoint)) {
      return null;
    }
    String what = "'" + share.field().name + "'";
    FieldUse end = disposals.ending(copy, share);
    if (end != null) {
      String verb = end.effect().action() == Action.CLOSE ? "close" : "release";
      return new Harm(
          what,
          new Evidence("each of them will " + verb + " " + what, end.origin()),
          0,
          hazard -> weigh(hazard, copy, share, end));
    }
    Origin pooled = disposals.returnToPool(share.field());
    return pooled == null
        ? null
        : new Harm(
            what,
            new Evidence("each of them will give " + what + " back to a pool", pooled),
            0,
            hazard -> hazard.witnessed().doubt(Doubt.CALLER, true));
  }

  private Hazard weigh(Hazard hazard, Copy copy, Copy.Share share, FieldUse end) {
    return hazard
        .witnessed()
        // Nothing obliges the holder of a copy to call any other method than close().
        .unwitnessedIf(
            end.effect().action() == Action.CLOSE && !program.contract(end.routine()).closes())
        // What the class is given, or looks up, has another owner, who may let many close it.
        .doubt(Doubt.CALLER, !strict && !program.facts(share.field()).isMadeHere())
        .doubt(
            Doubt.INTENT,
            !strict && !program.facts(share.field()).isMadeHere() && !copy.renewed().isEmpty())
        // A copy that only its author makes is often a view, which nobody closes.
        .doubt(Doubt.INTENT, copy.kind() == Copy.Kind.VARIANT || program.copies().isInternal(copy))
        .doubt(
            Doubt.OBJECT,
            share.reach().isPast(Step::isContent)
                && share.reach().value().any(other -> !copy.isOfSource(other)));
  }
}
