package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.PointsTo;

/**
 * Knows the executors that run a task at once, by a model or by their code, as {@code
 * Runnable::run} does.
 */
public final class DirectExecutors {
  private DirectExecutors() {}

  public static boolean mayRun(Tasks tasks, Program program) {
    PointsTo pointsTo = program.pointsTo();
    return tasks.spawns().stream()
        .anyMatch(
            spawn ->
                !spawn.target().isUnknown()
                    && (pointsTo.mayBe(spawn.target(), spawn.heap(), Trait.DIRECT)
                        || pointsTo.any(
                            spawn.target(),
                            spawn.heap(),
                            held -> runsArgument(held.object(), program))));
  }

  private static boolean runsArgument(Path executor, Program program) {
    Root root = executor.root();
    ClassSymbol type =
        executor.isRoot() && root.kind() == Root.Kind.NEW
            ? program.types().classOf(root.type())
            : null;
    MethodSymbol function =
        type == null || root.code() != null || program.library().describes(type)
            ? null
            : program.types().function(type);
    MethodSymbol code =
        type != null && function != null
            ? program.types().implementation(function, type)
            : executor.isRoot() ? root.code() : null;
    Flow flow = code == null ? null : program.flow(code);
    return flow != null
        && flow.first(
                run -> run.action() == Action.RUN && run.isNow() && run.target().isParameter())
            != null;
  }
}
