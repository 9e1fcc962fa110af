package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.List;

/** Finds the changes to static state that hold only locks of which each object has its own. */
public final class InstanceLocks {
  private final Program program;
  private final Flow flow;

  public InstanceLocks(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  /** Whether a routine of an object names static data. */
  public static boolean mayBeIn(Outline outline, TypeFacts types) {
    return !outline.routine().isStatic()
        && outline.fields().stream()
            .anyMatch(field -> field.isStatic() && isBreakable(field.type, types));
  }

  private static boolean isBreakable(Type type, TypeFacts types) {
    return types.is(type, Trait.SCRATCH)
        || (types.is(type, Trait.COLLECTION) && !type.hasTag(TypeTag.ARRAY));
  }

  public List<Effect> changes() {
    Outline outline = program.outline(flow.routine());
    return outline == null
        ? List.of()
        : flow.effects().stream()
            .filter(
                change ->
                    isOfStaticData(change, outline)
                        && change.holds().stream().filter(Hold::isLock).allMatch(this::isOwn)
                        && isUnsafe(change)
                        && hasManyObjects())
            .toList();
  }

  private boolean isOfStaticData(Effect change, Outline outline) {
    Path state = change.target();
    VarSymbol field =
        state.root().kind() == Root.Kind.STATICS && state.depth() == 1 ? state.field() : null;
    return field != null
        && change.isNow()
        && change.isLocked()
        && !change.atomic()
        && change.where().isDirect()
        && (change.action().resizes() || change.movesCursor())
        && outline.fields().contains(field)
        && isBreakable(field.type, program.types())
        && !Annotations.SHARED.isOn(field);
  }

  private boolean isOwn(Hold lock) {
    Path object = lock.path();
    VarSymbol field = object.depth() == 1 && object.parent().isThis() ? object.field() : null;
    return object.isThis()
        || (field != null
            && field.owner instanceof ClassSymbol
            && program.facts(field).isAlwaysMadeHere());
  }

  private boolean isUnsafe(Effect change) {
    PointsTo pointsTo = program.pointsTo();
    return !pointsTo.mayBeThreadSafe(change.target(), change.heap())
        && (program.types().is(change.target(), Trait.SCRATCH)
            || pointsTo.isClassKnown(change.target(), change.heap()));
  }

  /**
   * A class that keeps an object of its own in a static field, or hides its constructors, has one.
   */
  private boolean hasManyObjects() {
    ClassSymbol type = flow.routine().enclClass();
    return type.members()
                .findFirst(type.name.table.names.init, constructor -> !constructor.isPrivate())
            != null
        && !type.members()
            .anyMatch(
                member ->
                    member instanceof VarSymbol field
                        && field.isStatic()
                        && !program.library().describes(field.type)
                        && program.types().extend(type, field.type.tsym));
  }
}
