package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Sources;
import dev.borrowcheck.leads.Touch;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;

/** What the two halves of RepeatedAlias have in common. */
abstract class RepetitionCheck extends Check {
  RepetitionCheck(Setup setup) {
    super(Rule.REPEATED_ALIAS, setup);
  }

  @Override
  final boolean concerns(Routine routine) {
    if (!routine.outline().writesElements()
        && !leads.in(routine, Lead.INSERTS)
        && !leads.in(routine, Lead.REPEATS)) {
      return false;
    }
    for (Touch touch : sketches.of(routine).touches()) {
      MethodSymbol callee = touch.callee();
      if (callee != null
          && leads.has(callee, Lead.REPEATS)
          && !callee.type.getParameterTypes().last().isPrimitive()) {
        return true;
      }
      if (!leads.has(touch, Lead.INSERTS) || (callee != null && !isOwnOrLibrary(callee, routine))) {
        continue;
      }
      for (int i = 1; i < touch.operands().size(); i++) {
        Sources inserted = touch.operands().get(i);
        for (Symbol source : inserted.all()) {
          if (source instanceof VarSymbol variable
              && isReusable(variable, inserted)
              && mayBeRefilled(routine, variable, touch)
              && targets.actsOn(touch, i, Lead.KEEPS)
              && targets.actsAtAll(touch, Lead.INSERTS)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isOwnOrLibrary(MethodSymbol callee, Routine routine) {
    boolean takesContainer =
        callee.type.getParameterTypes().stream()
            .anyMatch(parameter -> types.is(parameter, Trait.COLLECTION));
    boolean isAdder =
        callee.getReturnType().hasTag(TypeTag.VOID) && callee.type.getParameterTypes().size() <= 2;
    return program.library().describes(callee.enclClass())
        || isAdder
        || (takesContainer && callee.owner.equals(routine.symbol().owner));
  }

  private boolean isReusable(VarSymbol variable, Sources sources) {
    return types.isMutableData(variable.type)
        || (variable.getKind() == ElementKind.LOCAL_VARIABLE
            && sources.any(
                source ->
                    source.isConstructor()
                        && types.extend(source.enclClass(), variable.type.tsym)));
  }

  /** Whether what is inserted may be cleared later, or be changed and inserted again. */
  private boolean mayBeRefilled(Routine routine, VarSymbol variable, Touch insertion) {
    boolean repeats = insertion.repeatsWith(variable);
    boolean fillsSlots =
        repeats
            && variable.getKind() == ElementKind.LOCAL_VARIABLE
            && types.isMutableData(variable.type);
    Predicate<Sources> mayBeIt =
        sources ->
            sources.all().contains(variable)
                || (fillsSlots && overlap(sources, insertion.receiver()));
    boolean isChanged = false;
    for (Touch other : sketches.of(routine).touches()) {
      if (other.equals(insertion) || !(repeats || other.follows(insertion))) {
        continue;
      }
      if (isChanged
          && leads.has(other, Lead.INSERTS)
          && other.arguments().stream().anyMatch(mayBeIt)) {
        return true;
      }
      isChanged |= targets.acts(other, Lead.MUTATES, mayBeIt);
      if (isChanged && (repeats || targets.acts(other, Lead.CLEARS, mayBeIt))) {
        return true;
      }
    }
    return false;
  }

  final boolean canChange(Path object) {
    return object.isDefinite()
        && !types.isInert(object)
        && !object.madeAs(Trait.EMPTY)
        && !types.is(object, Trait.READ_ONLY);
  }

  static boolean isLoopInvariant(Value key) {
    Path name = key.name();
    return name == null ? key.isEmpty() : name.root().isInput();
  }
}
