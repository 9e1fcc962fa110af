package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.fields.PointsTo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the subclasses of a class inherit of its copy routines, and what they do about that. */
public final class Families {
  private static final int SMALL_FAMILY = 16;
  private static final int SEVERAL = 3;

  private final Program program;
  private final TypeFacts types;
  private final CopySignatures signatures;

  Families(Program program, CopySignatures signatures) {
    this.program = program;
    this.types = program.types();
    this.signatures = signatures;
  }

  /** The copy methods that a class inherits from classes in sight, and does not override. */
  public List<Copy> inheritedBy(ClassSymbol type) {
    List<Copy> inherited = new ArrayList<>();
    for (ClassSymbol ancestor : types.lineage(type)) {
      if (ancestor.equals(type)
          || ancestor.isInterface()
          || program.library().describes(ancestor)) {
        continue;
      }
      for (Symbol member : ancestor.members().getSymbols()) {
        if (member instanceof MethodSymbol method
            && !method.isConstructor()
            && (method.flags() & (Flags.PRIVATE | Flags.STATIC | Flags.ABSTRACT | Flags.BRIDGE))
                == 0
            && method.type.getParameterTypes().isEmpty()
            && signatures.mayBeOwnClass(method.getReturnType(), ancestor)
            && types.implementation(method, type).equals(method)) {
          Copy copy = program.copies().of(method);
          if (copy != null && copy.kind() != Copy.Kind.BUILDER) {
            inherited.add(copy);
          }
        }
      }
    }
    inherited.sort(Comparator.comparing(copy -> copy.routine().name.toString()));
    return inherited;
  }

  /**
   * The cloning method that a class with mutable fields of its own inherits, if it has none itself.
   */
  public @Nullable Copy inheritedClone(ClassSymbol type) {
    if (!types.extend(type, types.symbols().cloneableType.tsym)
        || types.instanceFields(type).stream()
            .noneMatch(field -> field.owner.equals(type) && !types.isInert(field.type))) {
      return null;
    }
    for (Outline own : program.members(type).outlines()) {
      Copy copy =
          own.routine().owner.equals(type) && !own.routine().isConstructor()
              ? program.copies().of(own.routine())
              : null;
      if (copy != null && copy.kind() == Copy.Kind.CLONE) {
        return null;
      }
    }
    return inheritedBy(type).stream()
        .filter(copy -> copy.kind() == Copy.Kind.CLONE)
        .findFirst()
        .orElse(null);
  }

  /**
   * Whether anything shows that objects of a subclass get copied. The base of a large family makes
   * all of it cloneable, so there it takes the subclass's own word, or a caller that names it.
   */
  public boolean isMeantFor(Copy inherited, ClassSymbol type) {
    ClassSymbol base = inherited.routine().enclClass();
    return (program.index().contains(base)
            && program.index().subtypes(base).size() <= SMALL_FAMILY
            && canBeAskedFor(inherited.routine()))
        || type.getInterfaces().stream()
            .anyMatch(
                declared ->
                    types.extend(types.classOf(declared), types.symbols().cloneableType.tsym))
        || program.calls().sites(inherited.routine()).stream()
            .anyMatch(
                site -> types.extend(types.classOf(types.typeOf(site.call().target())), type));
  }

  /**
   * A protected method that only its overrides call is not offered by the classes that inherit it.
   */
  private boolean canBeAskedFor(MethodSymbol method) {
    return (method.flags() & Flags.PROTECTED) == 0
        || program.calls().callers(method).stream()
            .anyMatch(caller -> !caller.name.equals(method.name));
  }

  public boolean isOverriddenByAny(Copy copy) {
    MethodSymbol method = copy.routine();
    return program.index().contains(method.enclClass())
        && program.index().subtypes(method.enclClass()).stream()
            .anyMatch(type -> !types.implementation(method, type).equals(method));
  }

  /** Whether several subclasses inherit a copy method, and none has seen a need to override it. */
  public boolean isLeftByAll(Copy copy) {
    MethodSymbol method = copy.routine();
    List<ClassSymbol> family =
        program.index().contains(method.enclClass())
            ? program.index().subtypes(method.enclClass())
            : List.of();
    return family.stream().filter(type -> !type.equals(method.owner)).count() >= SEVERAL
        && family.stream().allMatch(type -> types.implementation(method, type).equals(method));
  }

  /**
   * Whether each caller of a copy routine goes on to have the copy renew a field, as in {@code copy
   * = node.shallow(); copy.deepen(cloner);} Anyone may call {@code clone()}, so that must do it
   * all.
   */
  public boolean leavesToSecondStep(Copy copy, VarSymbol field, ClassSymbol type) {
    List<CallSite> sites =
        copy.isByConvention()
            ? List.of()
            : program.calls().sites(copy.routine()).stream()
                .filter(site -> !site.call().target().isThis())
                .toList();
    return !sites.isEmpty()
        && sites.stream()
            .allMatch(
                site ->
                    site.flow()
                            .first(
                                call ->
                                    call.action() == Action.CALL
                                        && call.at() > site.call().at()
                                        && site.result().contains(call.target())
                                        && renews(call.where().origin().callee(), field, type))
                        != null);
  }

  /** A setter does not: it stores what it is given. */
  private boolean renews(@Nullable MethodSymbol step, VarSymbol field, ClassSymbol type) {
    Flow flow =
        step == null || !types.extend(type, step.owner)
            ? null
            : program.flow(types.implementation(step, type));
    return flow != null
        && flow.storesTo(Step.field(field)).stream()
            .anyMatch(store -> store.target().isThis() && !store.value().any(Path::isParameter));
  }

  /** Whether a copy routine calls a method whose override, in or above a class, sees to a field. */
  public boolean leavesToHook(Copy copy, VarSymbol field, ClassSymbol type) {
    Set<MethodSymbol> called = new LinkedHashSet<>(List.of(copy.routine()));
    Deque<MethodSymbol> open = new ArrayDeque<>(called);
    while (!open.isEmpty()) {
      Outline outline = program.outline(open.remove());
      for (MethodSymbol callee : outline == null ? List.<MethodSymbol>of() : outline.calls()) {
        if (!callee.isConstructor()
            && !callee.isStatic()
            && types.extend(type, callee.owner)
            && called.add(callee)) {
          open.add(callee);
        }
      }
    }
    for (MethodSymbol callee : called) {
      MethodSymbol override = types.implementation(callee, type);
      Flow hook = called.contains(override) ? null : program.flow(override);
      // A factory method's constructor runs before the routine assigns anything.
      if (hook != null
          && hook.storesTo(Step.field(field)).stream()
              .anyMatch(store -> !copy.isFromFactory() || !store.target().isFresh())) {
        return true;
      }
    }
    return false;
  }

  /**
   * A field of another subclass that gets a copy of its own, and whose class is one that the given
   * field holds too. That shows how the family means such an object to be cloned.
   */
  public @Nullable VarSymbol copiedInSibling(Copy inherited, VarSymbol field) {
    ClassSymbol base = inherited.routine().enclClass();
    Set<Symbol> held = new HashSet<>();
    for (PointsTo.Held value : program.pointsTo().within(field, List.of())) {
      Root root = value.object().root();
      if (value.object().isFresh() && !program.library().describes(root.type())) {
        held.add(root.type().tsym);
      }
    }
    boolean isInSight =
        !held.isEmpty() && !field.owner.equals(base) && program.index().contains(base);
    for (ClassSymbol sibling :
        isInSight ? program.index().subtypes(base) : List.<ClassSymbol>of()) {
      for (VarSymbol other : types.instanceFields(sibling)) {
        if (other.owner.equals(sibling)
            && held.contains(other.type.tsym)
            && leavesToHook(inherited, other, sibling)) {
          return other;
        }
      }
    }
    return null;
  }
}
