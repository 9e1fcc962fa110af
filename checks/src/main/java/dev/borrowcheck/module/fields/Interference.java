package dev.borrowcheck.module.fields;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.index.Ability;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for changes to the value of a field that its class or a caller would not expect. */
public final class Interference {
  private static final int FEW = 2;

  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;
  private final String name;

  public Interference(FieldFacts facts, Program program) {
    this.program = program;
    this.field = facts.field();
    this.facts = facts;
    this.name = "'" + field.name + "'";
  }

  /** The class changes the value in place. */
  public @Nullable Evidence changed() {
    if (facts.changes().isEmpty()) {
      return null;
    }
    boolean readsToo =
        facts.changes().stream().anyMatch(use -> !use.effect().action().inserts()) || isRead();
    for (FieldUse change : facts.changes()) {
      Action action = change.effect().action();
      // What is only ever written to is a sink, which its caller means to read.
      if (change.within().isEmpty()
          && action != Action.STORE
          && (readsToo || !action.inserts())
          && isOwnRoutine(change.routine())
          && !remembers(change)) {
        return new Evidence(
            name + " is changed in place, and so is the caller's object", change.origin());
      }
    }
    return null;
  }

  /**
   * A map that a class consults, and fills with what it has made or found, is a cache or registry
   * that its caller means to share.
   */
  private boolean remembers(FieldUse change) {
    Effect put = change.effect();
    Path entry = put.target().then(Step.ELEMENT);
    Predicate<Effect> consults =
        effect ->
            effect.target().equals(entry)
                || (effect.target().equals(put.target())
                    && effect.action().reads()
                    && !effect.key().isEmpty());
    return put.action() == Action.PUT
        && put.value().all(value -> !value.isParameter() && !program.types().isInert(value))
        && facts.changes().stream().allMatch(other -> other.within().isEmpty())
        && change.flow().first(consults) != null;
  }

  /** The routine that keeps an argument also changes it. */
  public @Nullable Evidence changedAtOnce(Flow keeper, Path argument) {
    Effect change =
        keeper.firstOn(
            argument,
            effect ->
                effect.action().mutates()
                    && effect.action() != Action.STORE
                    && effect.isExact()
                    && effect.where().leaf().routine().owner.equals(keeper.routine().owner));
    return change == null
        ? null
        : new Evidence(
            name + " is changed in place, and so is the caller's object", change.where().origin());
  }

  private boolean isRead() {
    Step step = Step.field(field);
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Flow flow = Routines.constructs(routine) ? null : program.flow(routine);
      if (flow != null
          && flow.effectsWithin(step).stream()
              .anyMatch(effect -> effect.action().reads() || effect.action() == Action.RETURN)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A caller in another class changes what a getter returns. If many classes do, that is what the
   * getter is for.
   */
  public @Nullable FieldUse changedThrough(MethodSymbol getter, boolean givesElements) {
    Map<ClassSymbol, FieldUse> byClass = new LinkedHashMap<>();
    Set<MethodSymbol> declarations = program.calls().declarations(getter);
    for (FieldUse change : facts.outsideChanges()) {
      Outline caller = program.outline(change.routine());
      boolean isInsider =
          isOwnRoutine(change.routine())
              || program.types().extend(change.routine().enclClass(), field.owner)
              || program.types().extend(field.enclClass(), change.routine().owner);
      if (!isInsider
          && caller != null
          && change.effect().action() != Action.STORE
          && caller.calls().stream().anyMatch(declarations::contains)
          && (change.within().isEmpty() || givesElements)) {
        byClass.putIfAbsent(change.routine().outermostClass(), change);
      }
    }
    return byClass.isEmpty() || byClass.size() > FEW ? null : byClass.values().iterator().next();
  }

  /** What shows that a caller and the class get in each other's way over a kept argument. */
  public @Nullable Evidence harmToCaller(Flow flow, Effect store, int parameter) {
    return Evidence.any(
        () ->
            Visibility.isPublished(flow.routine(), program)
                ? reusedByCaller(flow, store, parameter)
                : null,
        () -> takenFromCaller(flow.routine(), parameter));
  }

  /**
   * A caller passes a collection that it gathers for itself, and the class takes things out of it.
   */
  private @Nullable Evidence takenFromCaller(MethodSymbol keeper, int parameter) {
    FieldUse removal =
        program.members(field).mentioning(field).stream().noneMatch(this::mayDiscard)
            ? null
            : facts.changes().stream()
                .filter(
                    change ->
                        change.within().isEmpty()
                            && isOwnRoutine(change.routine())
                            && discards(change))
                .findFirst()
                .orElse(null);
    for (CallSite site : removal == null ? List.<CallSite>of() : program.calls().sites(keeper)) {
      Path passed = site.argument(parameter).only();
      VarSymbol own =
          passed == null || passed.depth() != 1 || !passed.parent().isThis()
              ? null
              : passed.field();
      if (removal != null
          && own != null
          && !own.outermostClass().equals(field.outermostClass())
          && isGatheredFor(own)) {
        return new Evidence(
            Mentions.of(site.caller())
                + " passes its own '"
                + own.name
                + "', which then loses elements",
            removal.origin());
      }
    }
    return null;
  }

  /**
   * To take or drain elements is a consumer's work; to filter them, or put others in their place,
   * is not.
   */
  private boolean discards(FieldUse change) {
    Effect effect = change.effect();
    return effect.action() == Action.CLEAR
        ? change
                .flow()
                .firstOn(
                    effect.target(),
                    refill ->
                        refill.action().inserts()
                            && refill.value().any(value -> value.start().isParameter()))
            != null
        : effect.action() == Action.REMOVE && filters(effect.where().leaf().callee());
  }

  private boolean mayDiscard(MethodSymbol routine) {
    Outline outline = program.outline(routine);
    return outline != null
        && outline.calls().stream()
            .anyMatch(
                callee ->
                    program.abilities().isModelledWith(callee, Ability.CLEARS) || filters(callee));
  }

  private boolean filters(@Nullable MethodSymbol callee) {
    return callee != null
        && callee.type.getParameterTypes().stream()
            .anyMatch(type -> program.types().extend(type, "java.util.function.Predicate"));
  }

  private boolean isGatheredFor(VarSymbol own) {
    FieldFacts theirs = program.facts(own);
    return theirs.isFixed()
        && theirs.isAlwaysMadeHere()
        && theirs.changes().stream()
            .anyMatch(
                change ->
                    change.effect().action().inserts()
                        && change.origin().routine().owner.equals(own.owner));
  }

  /**
   * A caller empties or overwrites the argument that it passed, and then passes it again or drops
   * it.
   */
  private @Nullable Evidence reusedByCaller(Flow flow, Effect store, int parameter) {
    MethodSymbol keeper = flow.routine();
    for (CallSite site : program.calls().sites(keeper, this::mayReuse)) {
      Value argument = site.argument(parameter);
      Routes routes = site.flow().routes();
      Predicate<Effect> overwrites =
          effect ->
              (effect.action() == Action.WRITE
                      || effect.action() == Action.FILL
                      || effect.action() == Action.CLEAR)
                  && effect.object().isSameAs(argument)
                  && effect.where().isDirect();
      Effect reset = keeper.isConstructor() ? resetForNext(site, argument) : null;
      if (reset != null) {
        return new Evidence(
            "a caller sets an entry anew, and passes it again", reset.where().origin());
      }
      Effect change = routes.next(site.call(), overwrites, Routes.renewing(argument));
      // To hand over an array and then fill it is one way of building an object.
      boolean isRefill =
          change != null
              && (change.action() == Action.CLEAR
                  || wipesInUse(site, change)
                  || routes.leads(change.at(), site.call().at(), Routes.renewing(argument)));
      // The next call would replace what is kept, unless it makes another object or keeps only
      // some.
      if (change != null
          && isRefill
          && !isSpentBy(site, change)
          && (keeper.isConstructor()
              || change.action() == Action.CLEAR
              || flow.routes().exits(Routes.ENTRY, at -> at == store.at()))) {
        return new Evidence("a caller overwrites what it passed", change.where().origin());
      }
    }
    return null;
  }

  /** As in {@code map.put("topic", a); new Sender(map); map.put("topic", b); new Sender(map);} */
  private static @Nullable Effect resetForNext(CallSite site, Value argument) {
    Flow flow = site.flow();
    IntPredicate renewed = Routes.renewing(argument);
    Predicate<Effect> sets =
        put ->
            put.action() == Action.PUT
                && put.where().isDirect()
                && put.object().isSameAs(argument)
                && put.key().term() instanceof Constant key
                && key.isExact();
    Predicate<Effect> resets =
        put ->
            sets.test(put)
                && flow.first(
                        first ->
                            first.at() < site.call().at()
                                && sets.test(first)
                                && first.key().term().equals(put.key().term()))
                    != null;
    Predicate<Effect> passes =
        call ->
            call.action() == Action.CALL
                && Objects.equals(call.where().origin().callee(), site.origin().callee())
                && call.operands().stream().anyMatch(argument::isSameAs);
    Effect reset = flow.routes().next(site.call(), resets, renewed);
    return reset != null
            && flow.routes().next(reset, passes, renewed) != null
            && outlasts(site, reset)
        ? reset
        : null;
  }

  /** Whether the object that a call makes is stored, or is used after an effect. */
  private static boolean outlasts(CallSite site, Effect effect) {
    Path made = site.call().target();
    return site.flow().first(store -> store.action().inserts() && store.value().contains(made))
            != null
        || site.flow()
                .routes()
                .next(
                    effect,
                    use -> use.target().equals(made) || use.isGiven(made),
                    Routes.renewing(Value.of(made)))
            != null;
  }

  /**
   * As in {@code total = new Adder(rows).sum(); rows.clear();}, where nobody has the new object.
   */
  private static boolean isSpentBy(CallSite site, Effect change) {
    Path made = site.call().target();
    Flow flow = site.flow();
    return made.isFresh()
        && made.root().index() == site.call().at()
        && !outlasts(site, change)
        && flow.first(
                use ->
                    use.action() == Action.CALL
                        && use.at() != site.call().at()
                        && use.target().equals(made))
            != null
        && flow.first(
                use ->
                    use.isGiven(made)
                        || (use.target().equals(made)
                            && (use.action() == Action.ESCAPE || use.action() == Action.RETURN)))
            == null
        && Reach.from(flow.result(), flow.heap()).stream()
            .noneMatch(part -> part.object().equals(change.target()));
  }

  /** As in {@code login = new Login(password); fill(password, ' '); login.send();} */
  private boolean wipesInUse(CallSite site, Effect change) {
    Step step = Step.field(field);
    return change.action() == Action.FILL
        && site.flow()
                .routes()
                .next(
                    change,
                    read ->
                        read.action().reads()
                            && !read.where().isDirect()
                            && read.target().equals(change.target())
                            && read.heap().read(site.call().object(), step).contains(read.target()),
                    at -> false)
            != null
        && !(site.flow().startsEmpty(change.target())
            && change.target().root().kind() == Root.Kind.NEW);
  }

  private boolean mayReuse(MethodSymbol caller) {
    return program.abilities().mayOverwrite(caller)
        || (program.types().extend(field.type, "java.util.Map")
            && program.abilities().has(caller, Ability.INSERTS));
  }

  private boolean isOwnRoutine(MethodSymbol routine) {
    return routine.isEnclosedBy(field.enclClass());
  }

  /**
   * A collection, iterator or stream exists to work on the very data that it is given, and to lend
   * it.
   */
  public static boolean isAdapter(ClassSymbol type, TypeFacts types) {
    return types.is(type.type, Trait.COLLECTION)
        || types.is(type.type, Trait.RESOURCE)
        || types.isIterator(type.type)
        || types.extend(type.type, "java.util.Map.Entry");
  }
}
