package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the constants that objects start out with, and then change as if they were their own. */
public final class Defaults {
  /** A constant's object in an instance field, and a change to it by way of that field. */
  public record Default(Effect store, VarSymbol constant, FieldUse change) {}

  private final Program program;

  public Defaults(Program program) {
    this.program = program;
  }

  /** A constant buffer is the usual stand-in for none, and has no room for a change. */
  public boolean isConstantData(VarSymbol field) {
    return field.isStatic()
        && (field.flags() & Flags.FINAL) != 0
        && program.types().isMutableData(field.type)
        && !program.types().extend(field.type, "java.nio.Buffer");
  }

  /** As {@code Options.DEFAULT} is. The one instance of a class is there for all to change. */
  public boolean isConstantBean(VarSymbol field) {
    ClassSymbol type = program.types().classOf(field.type);
    if (!field.isStatic()
        || (field.flags() & Flags.FINAL) == 0
        || type == null
        || !program.index().contains(type)
        || (type.flags() & Flags.ABSTRACT) != 0
        || program.types().isInert(field.type)) {
      return false;
    }
    return type.members()
            .findFirst(type.name.table.names.init, constructor -> !constructor.isPrivate())
        != null;
  }

  public boolean isConstant(VarSymbol field) {
    return isConstantData(field) || isConstantBean(field);
  }

  /** The constants that a routine names, or gets from a getter. */
  public List<VarSymbol> inReach(Outline routine) {
    List<VarSymbol> named = new ArrayList<>(routine.fields());
    for (MethodSymbol callee : routine.calls()) {
      Outline getter =
          callee.type.getParameterTypes().isEmpty()
                  && !callee.isConstructor()
                  && !program.types().isInert(callee.getReturnType())
                  && program.index().contains(callee.enclClass())
              ? program.outline(callee)
              : null;
      named.addAll(getter == null ? List.of() : getter.fields());
    }
    named.removeIf(field -> !isConstant(field));
    return named;
  }

  public List<Default> in(Flow flow) {
    List<Default> found = new ArrayList<>();
    Outline outline = program.outline(flow.routine());
    for (Effect store : flow.effects(Action.STORE)) {
      VarSymbol field = store.storedField();
      if (field == null || !store.target().isThis() || !store.where().isDirect()) {
        continue;
      }
      for (Path value : store.value()) {
        VarSymbol constant =
            value.root().kind() == Root.Kind.STATICS
                    && value.depth() == 1
                    && !isAskedFor(store, value)
                ? value.field()
                : null;
        FieldUse change =
            constant != null
                    && outline != null
                    && inReach(outline).contains(constant)
                    && flow.heap().read(store.target(), Step.field(field)).contains(value)
                ? changeThrough(field, flow)
                : null;
        if (constant != null && change != null && isMeantToStay(value, constant)) {
          found.add(new Default(store, constant, change));
        }
      }
    }
    return found;
  }

  /**
   * What is changed by its own name, or is made for threads, is a registry that all are to share.
   */
  private boolean isMeantToStay(Path value, VarSymbol constant) {
    return program.index().contains(constant.enclClass())
        && !Annotations.SHARED.isOn(constant)
        && !program.pointsTo().isUnchangeable(value, Heap.EMPTY)
        && !program.pointsTo().mayBeThreadSafe(value, Heap.EMPTY)
        && !program.pointsTo().mayBeHomeMade(value)
        && program.facts(constant).changes().isEmpty();
  }

  private @Nullable FieldUse changeThrough(VarSymbol field, Flow setter) {
    FieldFacts facts = program.facts(field);
    if (Annotations.SHARED.isOn(field) || facts.filling().isCache()) {
      return null;
    }
    return facts.changes().stream()
        .filter(
            change ->
                change.within().isEmpty()
                    && (change.effect().field() == null
                        || change.takesArgument()
                        || change.isBySetter(program))
                    && !change.isInvisible(program)
                    && !change.effect().isLocked())
        .filter(change -> !isPrepared(change, field, setter))
        .findFirst()
        .orElse(null);
  }

  /** As after {@code if (items == NONE) items = new ArrayList<>();}, or behind a flag. */
  private static boolean isPrepared(FieldUse change, VarSymbol field, Flow setter) {
    return !change.flow().storesTo(Step.field(field)).isEmpty()
        || Conditions.testsObject(change.effect())
        || Conditions.keepApart(change.effect(), setter, Condition.ALWAYS);
  }

  /** As in {@code cache = global ? ALL : new HashMap<>()}, where a default would test for null. */
  private static boolean isAskedFor(Effect store, Path value) {
    return store
        .condition()
        .and(store.value().guardOf(value))
        .any(fact -> fact.isAboutState() && !fact.isNullTest());
  }
}
