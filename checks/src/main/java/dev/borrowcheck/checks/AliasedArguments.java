package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.ir.Body;
import dev.borrowcheck.ir.Instruction;
import dev.borrowcheck.ir.Slots;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Value;
import dev.borrowcheck.source.Routine;
import java.util.function.Predicate;

/** One object is passed twice to a call that changes one and reads the other. */
final class AliasedArguments extends Check {
  AliasedArguments(Setup setup) {
    super(Rule.ALIASED_ARGUMENTS, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    return true;
  }

  @Override
  void check(Flow flow) {
    for (Effect call : flow.effects(Action.CALL)) {
      MethodSymbol method = call.where().origin().callee();
      Effect change =
          flow.firstAt(
              call.at(), effect -> effect.action().mutates() && !effect.where().isDirect());
      Flow callee =
          method == null || change == null || call.operands().isEmpty()
              ? null
              : program.flow(method);
      if (callee != null && !comparesInputs(callee.body())) {
        check(flow, call, callee);
      }
    }
  }

  private void check(Flow flow, Effect call, Flow callee) {
    for (Effect write : callee.effects()) {
      Value written =
          write.action().mutates() && write.action() != Action.STORE && write.isNow()
              ? inCaller(write, call)
              : Value.NONE;
      if (written.name() == null || written.isEmpty()) {
        continue;
      }
      Predicate<Effect> readsSame =
          read ->
              read.action().reads()
                  && !read.target().start().equals(write.target().start())
                  && inCaller(read, call).isSameAs(written)
                  && mayOverlap(write, read);
      Effect read =
          callee.first(readsSame) == null
              ? null
              : callee.routes().next(write.at(), readsSame, at -> false);
      if (read != null) {
        Path object = written.paths().get(0);
        String message =
            Names.of(callee.routine())
                + " gets "
                + names.of(object, flow)
                + " both as what it changes and as what it reads";
        report(flow, call, names.subject(object, flow), message)
            .because("it changes " + names.of(write.target(), callee), write.where().origin())
            .because("and then reads " + names.of(read.target(), callee), read.where().origin());
        return;
      }
    }
  }

  private static Value inCaller(Effect effect, Effect call) {
    Path path = effect.target();
    Value root =
        path.start().isThis()
            ? call.object()
            : path.start().isParameter() ? call.operand(path.root().index()) : Value.NONE;
    return path.isDefinite() ? call.heap().read(root, path.steps()) : Value.NONE;
  }

  /** Working slot by slot is safe in place, and offsets let the caller keep two ranges apart. */
  private static boolean mayOverlap(Effect write, Effect read) {
    if (write.action() != Action.WRITE) {
      return true;
    }
    Predicate<Path> isOffset =
        key -> key.underived().isParameter() && key.root().type().isPrimitive();
    boolean sameSlot = write.key().isSameAs(read.key());
    return !sameSlot
        && !(write.key().any(isOffset) || read.key().any(isOffset))
        && write.key().name() != null
        && read.key().name() != null;
  }

  /** Whether the callee compares two of its inputs, as one that allows for the alias does. */
  private static boolean comparesInputs(Body body) {
    int inputs = Slots.parameter(body.routine().type.getParameterTypes().size());
    for (int at = 0; at < body.size(); at++) {
      if (body.instruction(at) instanceof Instruction.Derive derive
          && derive.operands().size() == 2
          && derive.operands().stream()
              .allMatch(slot -> slot >= Slots.THIS && slot < inputs && !isPrimitive(body, slot))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPrimitive(Body body, int slot) {
    int index = slot - Slots.parameter(0);
    return index >= 0 && body.routine().type.getParameterTypes().get(index).isPrimitive();
  }
}
