package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Touch;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Where locks and guarded fields may be, judged without analysing anything. */
public final class LockLeads {
  private static final String NAMES_GUARDED = "names guarded state";

  private final Program program;

  LockLeads(Program program) {
    this.program = program;
  }

  /** Whether a top-level class has anything to do with locks. */
  private boolean usesLocks(Symbol member) {
    return program.members(member).usesLocks();
  }

  /** Whether a routine, or one of its class that it calls, names a field that may be guarded. */
  public boolean mayReachGuarded(MethodSymbol routine) {
    return program.members(routine).isOrCalls(routine, this::namesGuarded, NAMES_GUARDED);
  }

  /** Whether any routine of a top-level class names a field that may be guarded. */
  public boolean mayGuardAnything(Symbol member) {
    return !program.members(member).passing(this::namesGuarded, NAMES_GUARDED).isEmpty();
  }

  /** Whether a routine, or one of its class that it calls, has to do with a lock. */
  public boolean mayLock(MethodSymbol routine) {
    return program.members(routine).isOrCalls(routine, this::locks, "locks");
  }

  private boolean namesGuarded(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (mayBeGuarded(field, outline.routine().enclClass())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field may be guarded as seen from a class, judged without analysing anything. */
  public boolean mayBeGuarded(VarSymbol field, ClassSymbol viewpoint) {
    return !program.types().isInert(field.type)
        && !program.library().describes(field.enclClass())
        && isWithin(viewpoint, field)
        && usesLocks(field)
        && (mayHaveGuard(field, viewpoint) || mayShowGuarded(field));
  }

  /** Whether a collection is assigned beside a guarded one, of which it may be a view. */
  private boolean mayShowGuarded(VarSymbol field) {
    Members members = program.members(field);
    for (MethodSymbol routine :
        isCollection(field) ? members.assigning(field) : Set.<MethodSymbol>of()) {
      for (VarSymbol other : Objects.requireNonNull(members.outline(routine)).fields()) {
        if (isCollection(other)
            && !program.library().describes(other.enclClass())
            && mayHaveGuard(other, field.enclClass())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isCollection(VarSymbol field) {
    return program.types().is(field.type, Trait.COLLECTION);
  }

  boolean mayHaveGuard(VarSymbol field, ClassSymbol viewpoint) {
    return Annotations.GUARDED_BY.isOn(field)
        || (isCollection(field) && program.leads().gives(field, Lead.GIVES_SYNCHRONIZED))
        || program.facts(field, viewpoint).mayBeChangedUnderLock();
  }

  /** Whether code of a routine itself, or a closure in it, may run under a lock that it takes. */
  private boolean mayHoldLock(MethodSymbol routine) {
    Members members = program.members(routine);
    Outline outline = members.outline(routine);
    Routine source = program.source().routine(routine);
    return outline != null
        && (outline.synchronizes()
            || members.isOrCalls(routine, this::namesLock, "names a lock")
            || (mayLock(routine)
                && (source == null || program.sketches().of(source).hasClosures())));
  }

  public boolean locks(Outline outline) {
    return outline.synchronizes()
        || namesLock(outline)
        || program.leads().callsModel(outline, Lead.GIVES_SYNCHRONIZED);
  }

  private boolean namesLock(Outline outline) {
    for (VarSymbol field : outline.fields()) {
      if (program.types().is(field.type, Trait.LOCK) || Annotations.GUARDED_BY.isOn(field)) {
        return true;
      }
    }
    return Annotations.GUARDED_BY.isOn(outline.routine());
  }

  boolean isWithin(ClassSymbol viewpoint, VarSymbol field) {
    return field.owner instanceof ClassSymbol
        && (field.outermostClass().equals(viewpoint.outermostClass())
            || program.types().extend(viewpoint, field.owner));
  }

  /** Whether a lock may be held while one of some routines of a class works on a field. */
  boolean mayLockAround(List<MethodSymbol> routines, VarSymbol field, Members nest) {
    return nest.withCallersThatMayLock(routines).stream().anyMatch(this::mayHoldLock)
        || routines.stream().anyMatch(routine -> mayPassToLocker(routine, field));
  }

  /** Whether a routine may give a field's value to a method of its class that locks. */
  private boolean mayPassToLocker(MethodSymbol routine, VarSymbol field) {
    Routine source = program.source().routine(routine);
    for (Touch touch :
        source == null ? List.<Touch>of() : program.sketches().of(source).touches()) {
      MethodSymbol callee = touch.callee();
      if (callee != null
          && callee.outermostClass().equals(routine.outermostClass())
          && mayLock(callee)
          && touch.arguments().stream().anyMatch(argument -> argument.all().contains(field))) {
        return true;
      }
    }
    return false;
  }
}
