package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.copies.Copy.Kind;
import dev.borrowcheck.module.index.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognises the routines that copy by what they do, whatever they are called. */
public final class Copies {

  private final Program program;
  private final Builders builders;
  private final CopySignatures signatures;
  private final Map<MethodSymbol, Optional<Copy>> copies = new HashMap<>();

  public Copies(Program program) {
    this.program = program;
    this.builders = new Builders(program);
    this.signatures = new CopySignatures(program, builders);
  }

  public Families families() {
    return new Families(program, signatures);
  }

  public Builders builders() {
    return builders;
  }

  public @Nullable Copy of(MethodSymbol routine) {
    return copies.computeIfAbsent(routine, key -> Optional.ofNullable(find(routine))).orElse(null);
  }

  /**
   * Whether a routine is a helper that only other copy routines call, so that their results count.
   */
  public boolean isFinishedByCallers(Copy copy) {
    Members members = program.members(copy.routine());
    return members.isHelper(copy.routine())
        && members.mentioning(copy.routine()).stream().allMatch(caller -> of(caller) != null);
  }

  /** Whether every call of a builder's routine is in sight, and none goes on with the builder. */
  public boolean isBuilderUsedOnce(Copy copy) {
    List<CallSite> sites =
        Visibility.isPublic(copy.sourceType())
                || !copy.source().isThis()
                || !builders.isBuilder(copy.sourceType())
            ? List.of()
            : program.calls().sites(copy.routine());
    return !sites.isEmpty()
        && sites.stream()
            .allMatch(
                site ->
                    site.call().target().root().kind() != Root.Kind.THIS
                        && site.flow()
                                .routes()
                                .next(
                                    site.call(),
                                    later ->
                                        later.action() == Action.CALL
                                            && later.target().equals(site.call().target()),
                                    Routes.renewing(site.call().object()))
                            == null);
  }

  /** Whether a subclass gives a constructor its delegate: {@code super(in); this.in = in;} */
  boolean servesWrappers(Copy copy) {
    return copy.routine().isConstructor() && servesWrappers(copy.routine(), new HashSet<>());
  }

  private boolean servesWrappers(MethodSymbol constructor, Set<MethodSymbol> seen) {
    for (CallSite site :
        seen.add(constructor) ? program.calls().sites(constructor) : List.<CallSite>of()) {
      Path self = site.call().target();
      Path source = site.argument(0).only();
      if (self.isThis()
          && source != null
          && source.isParameter()
          && (keepsSource(site.flow(), source, self, site.caller().enclClass())
              || servesWrappers(site.caller(), seen))) {
        return true;
      }
    }
    return false;
  }

  /** Whether only its own author's code can ask for a copy. */
  public boolean isInternal(Copy copy) {
    MethodSymbol routine = copy.routine();
    boolean servesSubclasses =
        (routine.owner.flags() & (Flags.ABSTRACT | Flags.PUBLIC)) == Flags.ABSTRACT;
    return !Visibility.isNameable(routine.enclClass())
        || routine.isPrivate()
        || (routine.isConstructor() && servesSubclasses);
  }

  /** Whether an abstract class has the copy made by a method that its subclasses override. */
  public boolean mayBeMadeByOverride(Copy copy) {
    Trace made = copy.target().root().made();
    return made != null
        && (copy.sourceType().flags() & Flags.ABSTRACT) != 0
        && program.calls().mayBeOverridden(made);
  }

  /** Whether an inner class ever gets at the object around it; true if that is not known. */
  public boolean usesEnclosingInstance(@Nullable ClassSymbol inner) {
    if (inner == null
        || program.members(inner).outlines().isEmpty()
        || !inner.hasOuterInstance()
        || inner.getSuperclass().tsym.hasOuterInstance()) {
      return true;
    }
    return program.members(inner).outlines().stream()
        .map(Outline::routine)
        .filter(routine -> routine.isEnclosedBy(inner) && !routine.isConstructor())
        .map(program::flow)
        .anyMatch(flow -> flow == null || flow.body().loads(Step.outer(inner.owner.enclClass())));
  }

  /** Whether {@code Object.clone()} refuses a class, and all of the module that extend it. */
  public boolean refusesCloning(ClassSymbol type) {
    Symbol cloneable = types().symbols().cloneableType.tsym;
    return (type.flags() & Flags.ABSTRACT) == 0
        && !types().extend(type, cloneable)
        && program.index().subtypes(type).stream()
            .noneMatch(subclass -> types().extend(subclass, cloneable));
  }

  /** Whether a class offers a copy constructor or copy method. */
  public boolean isCopyable(ClassSymbol type) {
    for (Symbol member :
        program.library().describes(type) ? List.<Symbol>of() : type.members().getSymbols()) {
      Copy copy =
          member instanceof MethodSymbol routine
                  && (routine.flags() & (Flags.PRIVATE | Flags.PROTECTED)) == 0
              ? of(routine)
              : null;
      if (copy != null && (copy.kind() == Kind.CLONE || copy.kind() == Kind.FIELDWISE)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Copy find(MethodSymbol routine) {
    Flow flow = signatures.fits(routine) ? program.flow(routine) : null;
    if (flow == null || flow.exit() == null) {
      return null;
    }
    if (!routine.isConstructor() && routine.getReturnType().hasTag(TypeTag.VOID)) {
      return assignment(flow);
    }
    List<Path> sources = new ArrayList<>(flow.roots().parameters());
    if (!routine.isStatic() && !routine.isConstructor()) {
      sources.add(0, flow.roots().self());
    }
    Value targets =
        routine.isConstructor()
            ? Value.of(flow.roots().self())
            : flow.result().filter(made -> made.isFresh() || isFromFactory(flow, made));
    // A routine that may as well return anything else merely passes on what it finds.
    boolean mayReturnOthers = !routine.isConstructor() && flow.result().contains(Path.UNKNOWN);
    for (Path target : mayReturnOthers ? Value.NONE : targets) {
      for (Path source : sources) {
        Copy copy =
            between(
                flow, source, types().classOf(source.root().type()), target, sources.size() > 1);
        if (copy != null) {
          return copy;
        }
      }
    }
    return null;
  }

  /** A method fills its object from its argument, or the other way round. */
  private @Nullable Copy assignment(Flow flow) {
    Path self = flow.roots().self();
    Path other = flow.roots().parameters().get(0);
    ClassSymbol type = flow.routine().enclClass();
    Copy from = between(flow, other, type, self, false);
    Copy to = between(flow, self, type, other, false);
    // A method that does both swaps them.
    return from == null ? to : to == null ? from : null;
  }

  /** As in {@code Shape copy = newInstance(); copy.points = points;}, where subclasses make it. */
  private static boolean isFromFactory(Flow flow, Path made) {
    return made.isRoot()
        && made.root().kind() == Root.Kind.OPAQUE
        && flow.roots().parameters().isEmpty()
        && flow.firstOn(made, store -> store.storedField() != null) != null;
  }

  private @Nullable Copy between(
      Flow flow, Path source, @Nullable ClassSymbol sourceType, Path target, boolean takesMore) {
    if (sourceType == null || program.library().describes(sourceType)) {
      return null;
    }
    if (flow.heap().linked(target, Step.SOURCE).contains(source)
        && target.root().kind() == Root.Kind.FRESH) {
      return types().is(target.root().type(), Trait.COLLECTION)
              && !signatures.mayBeOwnClass(target.root().type(), sourceType)
          ? null
          : new Copy(
              flow,
              Kind.CLONE,
              source,
              sourceType,
              target,
              sourceType,
              types().instanceFields(sourceType));
    }
    ClassSymbol type = classMade(target, sourceType);
    if (type == null || program.library().describes(type) || type.isAnonymous()) {
      return null;
    }
    boolean sameFamily = types().extend(type, sourceType) || types().extend(sourceType, type);
    List<VarSymbol> taken = new ArrayList<>();
    int comparable = 0;
    for (VarSymbol field : types().instanceFields(type)) {
      // A library's superclass, or a factory, sees to inherited fields in a way that does not show.
      boolean isInSight =
          target.root().kind() == Root.Kind.OPAQUE
              ? field.owner.equals(type)
              : !program.library().describes(field.enclClass());
      comparable += isInSight && (!sameFamily || types().extend(sourceType, field.owner)) ? 1 : 0;
      if (isTaken(flow, source, target, field, sameFamily)) {
        taken.add(field);
      }
    }
    if (taken.isEmpty()
        || (2 * taken.size() < comparable - 1
            && !(sameFamily && !takesMore && takesOwnPart(type, taken)))) {
      return null;
    }
    if (!sameFamily) {
      // An inner object or an iterator shows its source, and is no product of it.
      return (!takesMore || (source.isThis() && builders.isBuilder(type)))
              && !(type.hasOuterInstance() && type.owner.equals(sourceType))
              && !types().is(type.type, Trait.DATA)
              && !types().isIterator(type.type)
              && (flow.routine().isConstructor() || Visibility.isOutward(flow.routine(), program))
              && (builders.isBuilder(type) || builders.isBuilder(sourceType))
          ? new Copy(flow, Kind.BUILDER, source, sourceType, target, type, taken)
          : null;
    }
    return keepsSource(flow, source, target, type) || isView(flow, target, taken)
        ? null
        : new Copy(
            flow,
            takesMore
                    || relinks(flow.routine(), type)
                    || (!isPublicCopyConstructor(flow.routine())
                        && (signatures.derivesVariants(type)
                            || signatures.derivesVariants(sourceType)))
                ? Kind.VARIANT
                : Kind.FIELDWISE,
            source,
            sourceType,
            target,
            type,
            taken);
  }

  /** A subclass may copy what it adds, and leave its superclass's fields to a constructor. */
  private boolean takesOwnPart(ClassSymbol type, List<VarSymbol> taken) {
    long own = taken.stream().filter(field -> field.owner.equals(type)).count();
    return own > 1
        && 2 * own
            > types().instanceFields(type).stream()
                .filter(field -> field.owner.equals(type))
                .count();
  }

  /** A factory of some supertype is taken to make another object of the source's class. */
  private @Nullable ClassSymbol classMade(Path target, ClassSymbol sourceType) {
    ClassSymbol declared = types().classOf(target.root().type());
    if (declared == null || target.root().kind() != Root.Kind.OPAQUE) {
      return declared;
    }
    return types().extend(sourceType, declared) ? sourceType : null;
  }

  /** Whatever else a class derives from its objects, callers take this one to make a copy. */
  private static boolean isPublicCopyConstructor(MethodSymbol routine) {
    return routine.isConstructor()
        && Visibility.isPublic(routine)
        && routine.type.getParameterTypes().head.tsym.equals(routine.owner);
  }

  /**
   * A private function over private nodes rebuilds a structure, and keeps what it need not change.
   */
  private static boolean relinks(MethodSymbol routine, ClassSymbol node) {
    return routine.isStatic() && routine.isPrivate() && node.isPrivate();
  }

  /** A method that wraps a writable view of its object's state makes another view, not a copy. */
  private boolean isView(Flow flow, Path target, List<VarSymbol> taken) {
    Predicate<Path> isLive =
        held -> !flow.heap().linked(held, Step.BACKING).isEmpty() && held.root().traits().isEmpty();
    return !flow.routine().isConstructor()
        && taken.stream()
            .anyMatch(field -> flow.heap().read(target, Step.field(field)).any(isLive));
  }

  /** An object that keeps the other as its parent or delegate is no copy of it. */
  private boolean keepsSource(Flow flow, Path source, Path target, ClassSymbol type) {
    return types().instanceFields(type).stream()
        .anyMatch(field -> flow.heap().read(target, Step.field(field)).contains(source));
  }

  private boolean isTaken(
      Flow flow, Path source, Path target, VarSymbol field, boolean fromSameField) {
    Step step = Step.field(field);
    Heap heap = flow.heap();
    Path wanted = fromSameField ? source.then(step) : source;
    Predicate<Path> isWanted = path -> path.startsWith(wanted) && path.depth() > source.depth();
    for (Reach reach : Reach.from(heap.read(target, step), heap)) {
      Path object = reach.object();
      if ((isWanted.test(object) && !object.isDerived())
          || heap.linked(object, Step.SOURCE).any(isWanted)
          || isGivenBy(flow, object, isWanted)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an object is the result of a call on, or with, part of the source. */
  private static boolean isGivenBy(Flow flow, Path object, Predicate<Path> isWanted) {
    return object.isRoot()
        && object.root().isLocal()
        && flow.firstAt(
                object.root().index(),
                effect ->
                    effect.action() != Action.STORE
                        && (isWanted.test(effect.target())
                            || (effect.action() == Action.CALL && effect.operand(0).any(isWanted))))
            != null;
  }

  private TypeFacts types() {
    return program.types();
  }
}
