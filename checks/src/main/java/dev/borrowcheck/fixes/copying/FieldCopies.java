package dev.borrowcheck.fixes.copying;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a copy routine must do for each field. */
public final class FieldCopies {
  private FieldCopies() {}

  /** How many levels of collections, arrays or dates lie within a value of a type. */
  public static int nestedData(Type type, TypeFacts types) {
    int depth = 0;
    Set<Symbol> seen = new HashSet<>();
    for (Type at = type;
        types.is(at, Trait.COLLECTION)
            && (at.isParameterized() || at.hasTag(TypeTag.ARRAY) || seen.add(at.tsym))
            && types.isMutableData(types.typeOf(at, Step.ELEMENT))
            && depth < 4;
        at = types.typeOf(at, Step.ELEMENT)) {
      depth++;
    }
    return depth;
  }

  /** The lock that must be held to read an object, unless it locks itself. */
  public static @Nullable GuardedState guarding(Program program, Path object, Flow flow) {
    GuardedState guarding =
        program.members(flow.routine()).usesLocks()
            ? program.locksets().of(object, flow.routine().enclClass())
            : null;
    return guarding == null || guarding.basis() == GuardedState.Basis.WRAPPER ? null : guarding;
  }

  /** What to give a new object for a field that {@code read} reads: a copy if it can change. */
  public static String value(Draft draft, String read, VarSymbol field, Type type) {
    Program program = draft.file.program;
    TypeFacts types = program.types();
    NoFix.unless(!types.is(type, Trait.RESOURCE));
    Path value = Original.pathOf(field);
    FieldFacts facts = program.facts(field);
    boolean isOwn = types.isMutableData(type) || (!facts.changes().isEmpty() && facts.isMadeHere());
    if (!isOwn
        || Annotations.SHARED.isOn(field)
        || program.pointsTo().isUnchangeable(value, Heap.EMPTY)) {
      return read;
    }
    Original original =
        Original.ofField(field, type, changedDepth(facts), Purpose.REPLACEMENT, program);
    return new Copier(draft).copy(read, original);
  }

  private static int changedDepth(FieldFacts facts) {
    return facts.changes().stream()
        .mapToInt(change -> (int) change.within().stream().takeWhile(Step::isContent).count())
        .max()
        .orElse(0);
  }

  /** A statement that gives a field of a new object the value of its source's. */
  public static String assignment(
      Draft draft, String target, String read, VarSymbol field, Type type, boolean isBlank) {
    if (isBlank || (field.flags() & Flags.FINAL) == 0) {
      return target + " = " + value(draft, read, field, type) + ";";
    }
    // A final collection that starts empty can be filled instead.
    TypeFacts types = draft.file.types;
    FieldFacts facts = draft.file.program.facts(field);
    boolean isMap = types.extend(type, "java.util.Map");
    boolean startsEmpty =
        facts.uses().stream()
                .noneMatch(use -> use.isConstruction() && use.effect().action().inserts())
            && facts.assignments().stream()
                .map(FieldUse::effect)
                .allMatch(FieldCopies::storesEmptyObject);
    NoFix.unless(startsEmpty && (isMap || types.extend(type, "java.util.Collection")));
    return target
        + (isMap ? ".putAll(" : ".addAll(")
        + (changedDepth(facts) == 0 ? read : value(draft, read, field, type))
        + ");";
  }

  private static boolean storesEmptyObject(Effect store) {
    return store
        .value()
        .all(
            made ->
                made.root().kind() == Root.Kind.NEW && store.heap().stepsWritten(made).isEmpty());
  }

  public static String quoted(List<VarSymbol> fields) {
    return fields.stream().map(field -> "'" + field.name + "'").collect(Collectors.joining(", "));
  }
}
