package dev.borrowcheck.module.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.module.Program;
import org.jspecify.annotations.Nullable;

/**
 * What the result of a call through an interface is, in the module's classes behind it: {@code
 * node.labels()} may show {@code node.labels}.
 */
public final class InterfaceResults {
  private InterfaceResults() {}

  /** The call through an interface that gave an object; null if it came another way. */
  public static @Nullable Effect callGiving(Flow flow, Path object) {
    return object.isRoot() && object.root().kind() == Root.Kind.OPAQUE
        ? flow.firstAt(
            object.root().index(), run -> run.action() == Action.RUN && object.equals(run.result()))
        : null;
  }

  /** Whether the call may return a part of its receiver, or a live view of that part. */
  public static boolean mayShow(Program program, Effect run, Path part) {
    for (MethodSymbol getter : program.calls().targets(run)) {
      Flow flow = program.flow(getter);
      Value shown = flow == null ? Value.NONE : Views.shown(flow.result(), flow.heap());
      if (shown.any(own -> own.start().isThis() && part.equals(run.target().then(own.steps())))) {
        return true;
      }
    }
    return false;
  }
}
