package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Use.Age;
import dev.borrowcheck.module.aliases.Use.Kind;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for what ties one field of an object to something else, so that a copy of the object must
 * not get a value of its own for that field alone. Each answer is a sentence, or null.
 */
public final class Ties {
  private final Program program;
  private final ClassSymbol type;
  private final VarSymbol field;
  private final Copied copied;
  private final List<VarSymbol> siblings;

  public Ties(Program program, ClassSymbol type, VarSymbol field, int depth) {
    this.program = program;
    this.type = type;
    this.field = field;
    this.copied = new Copied(field.type, depth);
    this.siblings =
        program.types().instanceFields(type).stream()
            .filter(other -> !other.equals(field) && !program.types().isInert(other.type))
            .toList();
  }

  /** Another field that holds the same object, a view of it, or one of the copied elements. */
  public @Nullable String withSibling(Flow flow) {
    Trail trail = new Trail(program, copied, point -> false);
    trail.keep(field, Relation.SAME, new Point(flow, 0), Age.FRESH);
    Use kept =
        trail.next(
            use -> use.is(Kind.KEEP) && use.field() != null && siblings.contains(use.field()));
    VarSymbol other = kept != null ? kept.field() : null;
    for (int i = 0; other == null && i < siblings.size(); i++) {
      other = getsTheSame(siblings.get(i)) || leadsBack(siblings.get(i)) ? siblings.get(i) : null;
    }
    return other == null
        ? null
        : "'%s' and '%s' reach the same objects, and would no longer do so in the copy"
            .formatted(field.name, other.name);
  }

  /** Whether one routine puts an object in both fields, as in a list and its index. */
  private boolean getsTheSame(VarSymbol other) {
    for (FieldUse theirs : entries(other)) {
      List<Path> given = reached(theirs.effect());
      for (FieldUse mine : entries(field)) {
        int level = field.equals(mine.effect().storedField()) ? 0 : mine.within().size() + 1;
        if (level <= copied.depth()
            && mine.routine().equals(theirs.routine())
            && Views.shown(mine.effect().value(), mine.effect().heap())
                .any(object -> given.contains(object) && mayBeOwned(object))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<FieldUse> entries(VarSymbol of) {
    FieldFacts facts = program.facts(of);
    return Stream.concat(
            facts.assignments().stream(),
            facts.mutations().stream()
                .filter(use -> use.effect().action().inserts() && use.effect().field() == null))
        .toList();
  }

  private static List<Path> reached(Effect entry) {
    return Reach.from(entry.value().or(entry.key()), entry.heap()).stream()
        .map(Reach::object)
        .toList();
  }

  private boolean mayBeOwned(Path object) {
    return !object.isUnknown()
        && object.root().kind() != Root.Kind.STATICS
        && !object.madeAs(Trait.READ_ONLY)
        && !program.types().isInert(object);
  }

  /** Whether a field holds a lambda or inner object that works on the first owner's value. */
  private boolean leadsBack(VarSymbol other) {
    for (FieldUse assignment : program.facts(other).assignments()) {
      for (Path object : reached(assignment.effect())) {
        MethodSymbol code = object.isFresh() ? object.root().code() : null;
        Symbol inner = object.isFresh() ? object.root().type().tsym : null;
        for (MethodSymbol user : program.members(field).mentioning(field)) {
          Outline lambda = code == null ? null : program.outline(code);
          if (lambda != null
              ? lambda.fields().contains(field) || lambda.calls().contains(user)
              : user.owner.equals(inner) && user.owner.hasOuterInstance()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether some routine changes the objects of both fields, as it does keys and their values. */
  public boolean changesWith(VarSymbol other) {
    Set<MethodSymbol> mine = new HashSet<>();
    program.facts(field).changes().forEach(change -> mine.add(change.origin().routine()));
    return program.facts(other).changes().stream()
        .anyMatch(change -> mine.contains(change.origin().routine()));
  }

  /** A caller that changes the field by way of one side of a copy, and then looks at the other. */
  public @Nullable String withObserver(Copy copy) {
    return observerAmongCallers(copy.routine(), new HashSet<>());
  }

  private @Nullable String observerAmongCallers(MethodSymbol maker, Set<MethodSymbol> seen) {
    List<Point> calls = seen.add(maker) ? new Callers(program, maker).all() : List.of();
    if (calls == null) {
      return "not all callers of " + Mentions.of(maker) + " can be followed";
    }
    String observer = null;
    for (int i = 0; observer == null && i < calls.size(); i++) {
      observer = observerAt(calls.get(i), maker, seen);
    }
    return observer;
  }

  private @Nullable String observerAt(Point call, MethodSymbol maker, Set<MethodSymbol> seen) {
    Flow flow = call.flow();
    Effect passing = call.passing();
    if (passing == null) {
      return null;
    }
    Value made = maker.isConstructor() ? passing.object() : flow.resultAt(call.at());
    Value shared = passing.heap().read(made, Step.field(field));
    for (Effect change : flow.effects()) {
      if (change.action().mutates()
          && change.at() > call.at()
          && isShared(change, shared, made)
          && flow.routes().next(change, look -> sees(flow, look, change, made), at -> false)
              != null) {
        return "%s changes '%s' after the copy and then reads it, and may expect both sides to share it"
            .formatted(Mentions.of(flow.routine()), field.name);
      }
    }
    // A method of the class that returns the copy stands for the one that makes it.
    boolean handsOn =
        flow.result().any(made::contains) && program.types().extend(type, flow.routine().owner);
    return handsOn && !Routines.isLambda(flow.routine())
        ? observerAmongCallers(flow.routine(), seen)
        : null;
  }

  /** An element that is filed a second time, which its copies would not be. */
  public @Nullable String withItself() {
    for (FieldUse entry : copied.depth() == 0 ? List.<FieldUse>of() : entries(field)) {
      Effect insertion = entry.effect();
      boolean repeats =
          insertion.action().resizes()
              && insertion
                  .value()
                  .any(
                      element ->
                          element.startsWith(entry.holder()) && !program.types().isInert(element))
              && entry
                      .flow()
                      .firstOn(insertion.target(), effect -> effect.action() == Action.REMOVE)
                  == null
              && !insertion.value().any(Path::isFresh);
      if (repeats) {
        return "%s puts one object in '%s' twice, and the copy would have two"
            .formatted(Mentions.of(entry.routine()), field.name);
      }
    }
    return null;
  }

  private boolean isShared(Effect change, Value shared, Value made) {
    return change.target().has(Step.field(field))
        || shared.or(change.heap().read(made, Step.field(field))).any(change.target()::startsWith);
  }

  private static boolean sees(Flow flow, Effect look, Effect change, Value made) {
    Point point = new Point(flow, look.at());
    return look.action().reads()
        && look.target().equals(change.target())
        && isOn(made, point) != isOn(made, new Point(flow, change.at()))
        && !Printing.isAllThatBecomesOf(point, point.result());
  }

  private static boolean isOn(Value made, Point point) {
    Effect passing = point.passing();
    return passing != null
        && (passing.object().any(made::contains)
            || passing.operands().stream().anyMatch(operand -> operand.any(made::contains)));
  }
}
