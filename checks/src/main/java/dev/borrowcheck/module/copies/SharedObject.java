package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.List;

/** What kind of thing a copy shares, judged by the changes that are made to it. */
public record SharedObject(
    Program program, Copy copy, Copy.Share share, Sharing sharing, List<FieldUse> changes) {
  /** A builder's state is for one thread, whatever its class. */
  public boolean isThreadSafe() {
    return copy.kind() != Copy.Kind.BUILDER
        && program.pointsTo().mayBeThreadSafe(share.object(), Heap.EMPTY);
  }

  /** Whether its contents change, rather than a field of it or of an element. */
  public boolean isChangedAsData() {
    return sharing.isGathered()
        || (sharing.isData() && changes.stream().anyMatch(FieldUse::isToContents));
  }

  /**
   * A counter or a service that is passed on by name is there to be shared; settings that callers
   * make are not.
   */
  public boolean isService() {
    if (isChangedAsData()) {
      return false;
    } else if (copy.kind() == Copy.Kind.CLONE) {
      return !isThreadSafe()
          && !sharing.offersCopy()
          && changes.stream()
              .allMatch(change -> change.effect().isLocked() || change.effect().atomic());
    }
    return isThreadSafe()
        || !((sharing.offersCopy() && !sharing.isData())
            || changes.stream().anyMatch(this::isSetting)
            || (sharing.isElement() && sharing.isPart()));
  }

  /** As {@code copy.address().setCity("Oslo")} is. */
  private boolean isSetting(FieldUse change) {
    return change.storesArgument()
        || ((!change.isOfThis() || sharing.isElement())
            && change.effect().field() != null
            && change.isBySetter(program));
  }

  /** What a class is given and only ever adds to, it fills for whoever gave it. */
  public boolean isSink() {
    FieldFacts facts = program.facts(sharing.field());
    return copy.kind() != Copy.Kind.BUILDER
        && !facts.isMadeHere()
        && changes.stream()
            .allMatch(change -> change.isOfThis() && change.effect().action() == Action.ADD)
        && facts.uses().stream()
            .noneMatch(
                use ->
                    use.effect().action().reads()
                        || use.effect().action() == Action.RETURN
                        || use.effect().action() == Action.PRINT
                        || use.effect().action() == Action.ESCAPE)
        && (sharing.field().flags() & Flags.PRIVATE) != 0;
  }

  /**
   * A builder does harm only if it is used again, unless its product is published as something that
   * cannot change.
   */
  public boolean needsBuilderReuse() {
    Builders builders = program.copies().builders();
    boolean continues =
        !copy.routine().isConstructor()
            && !copy.type().equals(copy.sourceType())
            && builders.isBuilder(copy.type());
    return builders.isBuilder(copy.sourceType())
        && (continues
            || (copy.kind() == Copy.Kind.BUILDER
                && (!Visibility.isPublished(copy.routine(), program)
                    || (share.reach().isWritable()
                        && !program.types().isInert(copy.type().type)))));
  }
}
