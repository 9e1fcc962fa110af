package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import java.util.ArrayList;
import java.util.List;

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
  public record Share(VarSymbol field, List<Step> within, Reach reach) {}

  public MethodSymbol routine() {
    return flow.routine();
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

  /** Whether code out of sight gets the new object, and may finish the job. */
  public boolean isHandedOn() {
    return flow.firstOn(
            target,
            effect ->
                (effect.action() == Action.ESCAPE || effect.action() == Action.RUN)
                    && !callsJdk(effect))
        != null;
  }

  private static boolean callsJdk(Effect effect) {
    MethodSymbol callee = effect.where().leaf().callee();
    return callee != null
        && callee.isConstructor()
        && callee.owner.getQualifiedName().toString().startsWith("java");
  }

  /** A class file has a field's initialiser inside each constructor. */
  private static boolean isDefault(Effect store) {
    Origin leaf = store.where().leaf();
    return Routines.isInitialiser(leaf.routine())
        || (leaf.tree() == null && leaf.routine().isConstructor());
  }

  /**
   * Whether the routine raises a flag or swaps a field on an object, as hand-overs and
   * copy-on-write do.
   */
  public boolean setsFlagOn(Path object) {
    return flow.firstOn(
            object,
            effect ->
                effect.storedField() != null
                    && effect.storedField().type.hasTag(TypeTag.BOOLEAN)
                    && effect.value().isEmpty()
                    && !isDefault(effect))
        != null;
  }
}
