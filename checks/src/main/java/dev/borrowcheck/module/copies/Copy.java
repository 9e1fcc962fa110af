package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A routine's making of one object from the state of another.
 *
 * @param target the new object
 * @param type the class of the new object, as far as the routine knows it
 * @param taken the fields of the new object that get something from the source
 */
public record Copy(
    Flow flow,
    Kind kind,
    Path source,
    ClassSymbol sourceType,
    Path target,
    ClassSymbol type,
    List<VarSymbol> taken) {
  /** How the two objects are related. */
  public enum Kind {
    /** Made by {@code Object.clone()}, which takes every field. */
    CLONE,
    /** Built up field by field. */
    FIELDWISE,
    /** Like the source but for what the arguments say. */
    VARIANT,
    /** One of the two is the other's builder. */
    BUILDER
  }

  /**
   * An object that both sides can reach.
   *
   * @param within the steps from the new object's field to it
   * @param reach the object as the source reaches it, and the way there from the field
   */
  public record Share(VarSymbol field, List<Step> within, Reach reach) {
    public Path object() {
      return reach.object();
    }

    /** What must hold for the two to share it. */
    public Condition condition() {
      Condition all = Condition.ALWAYS;
      for (Reach at = reach; at != null; at = at.holder()) {
        all = all.and(at.value().guardOf(at.object()));
      }
      return all;
    }
  }

  /** Whether code out of sight makes the new object, and so picks its class and may fill it. */
  public boolean isFromFactory() {
    return target.root().kind() == Root.Kind.OPAQUE;
  }

  /** Whether the object exists already, as that of {@code copyFrom(other)} does. */
  public boolean isAssignment() {
    return !routine().isConstructor() && target.root().isInput();
  }

  public MethodSymbol routine() {
    return flow.routine();
  }

  /**
   * Whether this is a variant that returns the source itself if it would not differ, as Lombok's
   * {@code @With} does, and so takes both for values that never change.
   */
  public boolean isWither() {
    return kind == Kind.VARIANT && source.isThis() && flow.result().contains(source);
  }

  /** Whether this is a constructor or {@code clone()}, whose result is expected to stand alone. */
  public boolean isByConvention() {
    return routine().isConstructor() || routine().name.equals(routine().name.table.names.clone);
  }

  /** Whether the routine may as well return its source, as one that simplifies a tree does. */
  public boolean isRewrite() {
    return kind == Kind.FIELDWISE && !routine().isConstructor() && flow.result().contains(source);
  }

  /** Whether all who can use this builder are in sight. */
  public boolean isOfHiddenBuilder(Program program) {
    return kind == Kind.BUILDER
        && !Visibility.isPublic(type.outermostClass())
        && !Visibility.isPublished(routine(), program);
  }

  /** Whether a third class turns one kind of object into another, as for sending it. */
  public boolean isConversion() {
    ClassSymbol owner = routine().outermostClass();
    return kind == Kind.BUILDER
        && !source.isThis()
        && !owner.equals(type.outermostClass())
        && !type.outermostClass().equals(sourceType.outermostClass());
  }

  public Value valueOf(VarSymbol field) {
    return flow.heap().read(target, Step.field(field));
  }

  /** Whether a path leads to part of the source. */
  public boolean isOfSource(Path path) {
    return path.depth() > source.depth() && path.startsWith(source);
  }

  /** What the two have in common by way of a field of the new object. */
  public List<Share> shares(VarSymbol field) {
    List<Share> shares = new ArrayList<>();
    for (Reach reach : Reach.from(valueOf(field), flow.heap())) {
      boolean comesBack = reach.holder() != null && reach.isWithin(target::equals);
      // A lambda holds all that its variables reach, and uses little of it.
      boolean isCaptured = reach.isWithin(holder -> holder.root().code() != null);
      if (!isCaptured
          && reach.object().startsWith(source)
          && !reach.object().isDerived()
          && !comesBack) {
        List<Step> within = new ArrayList<>();
        for (Reach at = reach; at.holder() != null; at = at.holder()) {
          if (!at.isViewed()) {
            within.add(0, at.step());
          }
        }
        shares.add(new Share(field, within, reach));
      }
    }
    return shares;
  }

  /**
   * Whether code out of sight gets the new object once a field has its last value, and so may
   * finish the job.
   */
  public boolean isHandedOnWith(@Nullable VarSymbol field) {
    int assigned = -1;
    for (Effect store : field == null ? List.<Effect>of() : flow.storesTo(Step.field(field))) {
      assigned = store.target().equals(target) ? store.at() : assigned;
    }
    int last = assigned;
    return flow.firstOn(
            target,
            effect ->
                (effect.action() == Action.ESCAPE || effect.action() == Action.RUN)
                    && effect.at() >= last
                    && knowsItsClass(effect))
        != null;
  }

  /**
   * The effect by which a field of the new object comes to share an object; null if it is cloned
   * with it.
   */
  public @Nullable Effect sharing(Share share) {
    Step field = Step.field(share.field());
    Effect made = null;
    for (Effect effect : flow.effects()) {
      boolean assigns = effect.target().equals(target) && field.equals(effect.field());
      boolean fills = effect.field() == null && valueOf(share.field()).contains(effect.target());
      if (effect.action().inserts()
          && (assigns || (fills && made == null))
          && Reach.from(effect.value(), effect.heap()).stream()
              .anyMatch(reach -> reach.object().equals(share.object()))) {
        made = effect;
      }
    }
    return made;
  }

  /**
   * Code that gets the new object only as a listener or the like, or that is the JDK's and no
   * reflection, assigns none of its fields.
   */
  private boolean knowsItsClass(Effect call) {
    MethodSymbol callee = call.where().leaf().callee();
    if (callee == null || callee.owner.getQualifiedName().toString().startsWith("java.")) {
      return callee == null
          || call.action() == Action.RUN
          || Dispatch.isAbstract(callee)
          || reflects(callee);
    }
    return callee.type.getParameterTypes().prepend(callee.owner.type).stream()
            .anyMatch(operand -> !operand.isInterface() && isOwnType(operand.tsym))
        || (call.action() == Action.RUN && call.target().equals(target));
  }

  /** Whether reflection gets the new object, which it is given only to set its fields. */
  public boolean isReflectedOn() {
    return flow.firstOn(
            target,
            effect -> effect.action() == Action.ESCAPE && reflects(effect.where().leaf().callee()))
        != null;
  }

  private static boolean reflects(@Nullable MethodSymbol callee) {
    return callee != null && callee.packge().fullname.contentEquals("java.lang.reflect");
  }

  private boolean isOwnType(Symbol named) {
    for (Type ancestor = type.type;
        ancestor.hasTag(TypeTag.CLASS);
        ancestor = ((ClassSymbol) ancestor.tsym).getSuperclass()) {
      if (ancestor.tsym.equals(named) || named instanceof Symbol.TypeVariableSymbol) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether this is a clone() in another file that copies nothing itself. It makes whole families
   * of classes cloneable, most of which nobody clones.
   */
  public boolean isBlanketFor(ClassSymbol subclass) {
    return !routine().outermostClass().equals(subclass.outermostClass())
        && flow.effectsOn(target).stream()
            .filter(effect -> effect.action().mutates())
            .allMatch(effect -> effect.value().all(this::isOfSource));
  }

  /**
   * Whether the routine itself assigns a field of the new object the value that the same field of
   * the source has.
   */
  public boolean assignsWhatItHas(Share share) {
    Effect store = sharing(share);
    return store != null
        && store.where().isDirect()
        && source.then(Step.field(share.field())).equals(store.value().only());
  }

  /** As in {@code clone.items = items}, which does nothing. */
  public boolean assignsIdly(Share share) {
    return kind == Kind.CLONE && assignsWhatItHas(share);
  }

  /** Whether the routine spells out each field that it takes, and makes a new object for none. */
  public boolean sharesAllByName() {
    return kind == Kind.FIELDWISE
        && taken.stream()
            .allMatch(field -> valueOf(field).all(this::isOfSource) || valueOf(field).isEmpty());
  }

  /** Whether every field is taken, so that the result is meant to be the same and not a part. */
  public boolean isComplete(TypeFacts types) {
    return types.instanceFields(type).stream()
        .allMatch(field -> taken.contains(field) || (field.flags() & Flags.TRANSIENT) != 0);
  }

  /** Whether some field gets a copy of the source's array or collection. */
  public boolean separatesData() {
    return taken.stream()
        .anyMatch(
            field ->
                valueOf(field)
                    .any(held -> flow.heap().linked(held, Step.SOURCE).any(this::isOfSource)));
  }

  /** The fields that it takes which get an object of their own. */
  public List<VarSymbol> renewed() {
    return taken.stream()
        .filter(
            field ->
                valueOf(field)
                    .any(
                        held ->
                            held.root().isLocal() && !held.isDerived() && !held.startsWith(target)))
        .toList();
  }
}
