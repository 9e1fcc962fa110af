package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a class's own code shows of whether a copy is meant to share an object. */
public final class CopyIntent {
  private final Program program;
  private final TypeFacts types;
  private final Copy copy;

  public CopyIntent(Program program, Copy copy) {
    this.program = program;
    this.types = program.types();
    this.copy = copy;
  }

  /**
   * Whether the class works against sharing the object, so that it takes no caller to tell that
   * this is a slip. Without that, most objects are complete, or not yet filled, when they are
   * copied.
   */
  public boolean isAgainst(Copy.Share share, Sharing sharing, List<FieldUse> changes) {
    if (!share.reach().isWritable() || marksBoth()) {
      return false;
    }
    return copy.assignsIdly(share)
        || isAdopted(share)
        || sharing.isCopiedBeside()
        || program.copies().families().copiedInSibling(copy, sharing.field()) != null
        || (isGeneral(copy, new HashSet<>())
            && changes.stream().anyMatch(change -> isAskedFor(change, sharing)));
  }

  /** As by {@code child.parent = copy}, which takes a part away from the original. */
  private boolean isAdopted(Copy.Share share) {
    return copy.flow()
            .firstOn(
                share.object(),
                store -> store.field() != null && copy.target().equals(store.value().only()))
        != null;
  }

  /** What shows that the routine means to copy an object, even if nothing changes it. */
  public @Nullable Evidence slip(Copy.Share share, Sharing sharing) {
    if (copy.assignsIdly(share) && !sharing.isElement() && sharing.isMutable()) {
      return new Evidence("the clone is assigned the very object that it already has", null);
    }
    return isOddOneOut(share, sharing)
        ? new Evidence("callers can get at it, and all other data is copied", null)
        : null;
  }

  /**
   * Whether a plain copy gets its own of all data, even what the class never changes, except for
   * this, which a getter hands out.
   */
  private boolean isOddOneOut(Copy.Share share, Sharing sharing) {
    if (copy.kind() != Copy.Kind.FIELDWISE
        || !sharing.isData()
        || !copy.assignsWhatItHas(share)
        || !takesOnlySource(copy)) {
      return false;
    }
    List<VarSymbol> others =
        copy.taken().stream()
            .filter(field -> !field.equals(share.field()) && types.isMutableData(field.type))
            .toList();
    return !others.isEmpty()
        && copy.renewed().containsAll(others)
        && others.stream().anyMatch(other -> program.facts(other).changes().isEmpty())
        && !program.facts(share.field()).getters().isEmpty();
  }

  /** As {@code shared = copy.shared = true} does, so that each side copies before it writes. */
  private boolean marksBoth() {
    for (Effect store : copy.flow().effectsOn(copy.source())) {
      Step flag = store.field();
      if (flag != null
          && store.value().term().equals(Constant.TRUE)
          && copy.flow().storesTo(flag).stream()
              .anyMatch(other -> other.target().equals(copy.target()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether callers can ask for this copy, or for one that is built on it. A routine that takes
   * more than the source, or is kept from callers, serves one purpose.
   */
  private boolean isGeneral(@Nullable Copy candidate, Set<MethodSymbol> seen) {
    if (candidate == null || !takesOnlySource(candidate) || !seen.add(candidate.routine())) {
      return false;
    }
    MethodSymbol routine = candidate.routine();
    if (isOffered(routine)) {
      return true;
    }
    List<MethodSymbol> callers = program.index().mentioning(routine);
    return callers.isEmpty()
        ? !routine.isPrivate()
        : callers.stream().anyMatch(caller -> isGeneral(program.copies().of(caller), seen));
  }

  private static boolean takesOnlySource(Copy copy) {
    return copy.routine().type.getParameterTypes().size()
        == (copy.source().isThis() && !copy.target().isParameter() ? 0 : 1);
  }

  /** A change that any holder can ask for: to contents, or by the class to a part of its making. */
  private boolean isAskedFor(FieldUse change, Sharing sharing) {
    boolean isOwn =
        change.holder().isRoot()
            ? types.extend(copy.sourceType(), change.routine().owner)
            : change.isOfThis();

    boolean isPlainData = sharing.isData() && program.library().describes(sharing.field().type);
    return isOffered(change.routine())
        && !change.routine().equals(copy.routine())
        && (isOwn ? change.isRequested(program) : !mayBeOfAnotherClass(change.holder()))
        && (isPlainData ? change.isToContents() : (isOwn && sharing.isPart()));
  }

  /** What a getter gives through an interface may be the field of any class behind it. */
  private boolean mayBeOfAnotherClass(Path value) {
    Trace got = value.isRoot() && !value.isFresh() ? value.root().made() : null;
    MethodSymbol getter = got == null ? null : got.leaf().callee();
    return getter != null
        && program.calls().implementations(getter, getter.enclClass()).size() != 1;
  }

  private boolean isOffered(MethodSymbol routine) {
    return Visibility.isPublished(routine, program)
        || (!routine.isPrivate() && !Visibility.isPublic(routine.owner));
  }
}
