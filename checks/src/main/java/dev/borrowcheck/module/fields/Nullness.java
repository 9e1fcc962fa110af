package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tells whether a value may be null, by the conditions of its flow and the stores of the module.
 */
public final class Nullness {
  private static final Set<String> REFUSALS =
      Set.of("requireNonNull", "checkNotNull", "verifyNotNull");

  private final Program program;

  /** The fields and parameters under proof, which may be assumed in proving themselves. */
  private final Set<Object> assumed = new HashSet<>();

  public Nullness(Program program) {
    this.program = program;
  }

  /** Whether a value may be null at an instruction, where some facts are known. */
  public boolean mayBeNull(Value value, Condition known, Flow flow, int at) {
    if (!(value.term() instanceof Path term)) {
      return true;
    }
    VarSymbol field = term.field();
    // A callee that the flow does not follow may assign the field after the test.
    boolean keepsItsValue = field == null || !mayBecomeNull(field);
    if (keepsItsValue
        && (known.rulesOut(Fact.compare(term, Fact.Relation.EQUALS, Constant.NULL))
            || isDereferencedBefore(term, flow, at))) {
      return false;
    } else if (field != null) {
      return mayBeNull(field);
    } else if (!term.equals(value.only())) {
      return !isFilledOnFirstUse(value, flow, at);
    }
    return term.isParameter() ? mayBePassedNull(flow, term.root().index()) : !term.isFresh();
  }

  /** Whether a field may be null once its object is made. */
  public boolean mayBeNull(VarSymbol field) {
    if (!(field.owner instanceof ClassSymbol) || isAnnotated(field, "Nullable|CheckForNull")) {
      return true;
    } else if (!assumed.add(field)) {
      return false;
    }
    boolean mayBe =
        isDeclaredNonNull(field)
            ? anyStore(field, (flow, store) -> store.value().term().equals(Constant.NULL))
            : (field.flags() & Flags.TRANSIENT) != 0
                || !isInitialised(field)
                || isReadEarly(field)
                || storesNull(field);
    assumed.remove(field);
    return mayBe;
  }

  private boolean mayBecomeNull(VarSymbol field) {
    if ((field.flags() & Flags.FINAL) != 0 || !assumed.add(Step.field(field))) {
      return false;
    }
    boolean may = storesNull(field);
    assumed.remove(Step.field(field));
    return may;
  }

  private boolean storesNull(VarSymbol field) {
    return !program.facts(field).isSealed()
        || anyStore(
            field, (flow, store) -> mayBeNull(store.value(), store.condition(), flow, store.at()));
  }

  /** Whether any assignment to a field passes a test, or lies in code that is not in sight. */
  private boolean anyStore(VarSymbol field, BiPredicate<Flow, Effect> test) {
    for (MethodSymbol routine : assigning(field)) {
      Flow flow = program.flow(routine);
      if (flow == null
          || flow.storesTo(Step.field(field)).stream()
              .anyMatch(store -> store.where().isDirect() && test.test(flow, store))) {
        return true;
      }
    }
    return false;
  }

  private List<MethodSymbol> assigning(VarSymbol field) {
    return program.index().mentioningWithLambdas(field).stream()
        .filter(
            routine ->
                program.outline(routine) != null
                    && Objects.requireNonNull(program.outline(routine)).assigned().contains(field))
        .toList();
  }

  /** Whether every way of making an object assigns a field. */
  private boolean isInitialised(VarSymbol field) {
    List<MethodSymbol> assigning = assigning(field);
    if (assigning.isEmpty() || (field.flags() & (Flags.FINAL | Flags.HASINIT)) != 0) {
      return !assigning.isEmpty();
    }
    for (Symbol constructor : field.owner.members().getSymbols(Symbol::isConstructor)) {
      Flow flow = program.flow((MethodSymbol) constructor);
      if (flow == null
          || field.isStatic()
          || flow.routes().exits(Routes.ENTRY, at -> assigns(flow, at, field))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a superclass's constructor calls an override, which runs before the field is set. */
  private boolean isReadEarly(VarSymbol field) {
    TypeFacts types = program.types();
    ClassSymbol owner = field.enclClass();
    for (ClassSymbol parent : field.isStatic() ? List.<ClassSymbol>of() : types.lineage(owner)) {
      boolean isOwn = !parent.equals(owner) && program.index().contains(parent);
      for (Outline outline : isOwn ? program.members(parent).outlines() : List.<Outline>of()) {
        if (outline.routine().owner.equals(parent)
            && Routines.constructs(outline.routine())
            && outline.calls().stream()
                .anyMatch(
                    called ->
                        Routines.isOverridable(called)
                            && types.extend(parent, called.owner)
                            && program
                                .facts(field)
                                .reaching()
                                .contains(types.implementation(called, owner)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean assigns(Flow flow, int at, VarSymbol field) {
    Instruction.Call call = flow.callAt(at);
    boolean delegates =
        call != null
            && call.receiver() == Slots.THIS
            && call.method().isConstructor()
            && call.method().owner.equals(field.owner);
    return delegates
        || (flow.body().instruction(at) instanceof Instruction.Store store
            && store.object() == Slots.THIS
            && field.equals(store.step().field()));
  }

  /** As in {@code if (items == null) items = new ArrayList<>(); return items;}. */
  private boolean isFilledOnFirstUse(Value value, Flow flow, int at) {
    List<Path> old = value.paths().stream().filter(path -> !path.isFresh()).toList();
    VarSymbol field = old.size() == 1 ? old.get(0).field() : null;
    return field != null
        && flow.heap().read(old.get(0).parent(), old.get(0).step()).isSameAs(value)
        && value
            .guardOf(old.get(0))
            .rulesOut(Fact.compare(old.get(0), Fact.Relation.EQUALS, Constant.NULL))
        && flow.storesTo(Step.field(field)).stream().allMatch(store -> store.at() < at)
        && !mayBecomeNull(field);
  }

  /** Whether every route to an instruction has thrown if an object is null. */
  private boolean isDereferencedBefore(Path object, Flow flow, int instruction) {
    Predicate<Effect> throwsOnNull =
        call -> {
          MethodSymbol callee = call.where().origin().callee();
          return call.action() == Action.CALL
              && call.where().isDirect()
              && callee != null
              && (call.object().term().equals(object)
                  || (REFUSALS.contains(callee.name.toString())
                      && program.library().describes(callee.enclClass())
                      && call.operand(0).term().equals(object)));
        };
    IntPredicate barrier =
        at ->
            at != instruction
                && flow.body().node(at).handlers().isEmpty()
                && flow.firstAt(at, throwsOnNull) != null;
    return flow.first(throwsOnNull) != null
        && !flow.routes().leads(Routes.ENTRY, instruction, barrier);
  }

  /** Only a private routine has all its callers in sight for good. */
  private boolean mayBePassedNull(Flow flow, int index) {
    MethodSymbol routine = flow.routine();
    if (Routines.isLambda(routine)
        || isAnnotated(routine.getParameters().get(index), "Nullable|CheckForNull")) {
      return true;
    } else if (!assumed.add(List.of(routine, index))) {
      return false;
    }
    List<CallSite> sites = program.calls().sites(routine);
    boolean mayBe =
        isDeclaredNonNull(routine.getParameters().get(index))
            ? sites.stream().anyMatch(site -> site.argument(index).term().equals(Constant.NULL))
            : !routine.isPrivate()
                || sites.isEmpty()
                || !program.calls().isClosed(routine)
                || sites.stream()
                    .anyMatch(
                        site ->
                            mayBeNull(
                                site.argument(index),
                                site.call().condition(),
                                site.flow(),
                                site.call().at()));
    assumed.remove(List.of(routine, index));
    return mayBe;
  }

  private static boolean isDeclaredNonNull(VarSymbol variable) {
    for (Symbol at = variable.owner;
        at != null && !isAnnotated(at, "NullUnmarked");
        at = at.owner) {
      if (isAnnotated(at, "NullMarked")) {
        return true;
      } else if (at instanceof Symbol.PackageSymbol) {
        break;
      }
    }
    return isAnnotated(variable, "Non[Nn]ull|NotNull");
  }

  private static boolean isAnnotated(Symbol symbol, String names) {
    Stream<? extends Attribute.Compound> ofType =
        symbol instanceof VarSymbol ? symbol.type.getAnnotationMirrors().stream() : Stream.empty();
    return Stream.concat(symbol.getRawAttributes().stream(), ofType)
        .anyMatch(annotation -> annotation.type.tsym.name.toString().matches(names));
  }
}
