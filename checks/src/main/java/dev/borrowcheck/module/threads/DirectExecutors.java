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
import org.jspecify.annotations.Nullable;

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
                        || runsArgument(spawn.target(), program)
                        || pointsTo.any(
                            spawn.target(),
                            spawn.heap(),
                            held -> runsArgument(held.object(), program))));
  }

  private static boolean runsArgument(Path executor, Program program) {
    Root root = executor.root();

    if (executor.isRoot() && root.code() != null) {
      return runsArgument(root.code(), program);
    }
    ClassSymbol type =
        executor.isRoot() && root.kind() == Root.Kind.NEW
            ? program.types().classOf(root.type())
            : enumOf(executor, program);
    // An enum is a Comparable too, so a class may have several functions.
    return type != null
        && !program.library().describes(type)
        && program.types().lineage(type).stream()
            .filter(ClassSymbol::isInterface)
            .map(program.types()::function)
            .anyMatch(
                function ->
                    function != null
                        && runsArgument(program.types().implementation(function, type), program));
  }

  private static boolean runsArgument(@Nullable MethodSymbol code, Program program) {
    Flow flow = code == null ? null : program.flow(code);
    return flow != null
        && flow.first(
                run -> run.action() == Action.RUN && run.isNow() && run.target().isParameter())
            != null;
  }

  /** A constant without a body of its own runs the code of its enum. */
  private static @Nullable ClassSymbol enumOf(Path executor, Program program) {
    ClassSymbol type = program.types().classOf(program.types().typeOf(executor));
    return type != null && type.isEnum() && type.isFinal() ? type : null;
  }
}
