package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.DeferredCompletionFailureHandler;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.Completer;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets javac load classes that the compilation itself never asked for, without a trace in its
 * diagnostics or its output.
 */
public final class QuietLoading {
  private @Nullable Constructor<Log.DiscardDiagnosticHandler> discarding;
  private final Log log;
  private final ClassFinder finder;
  private final DeferredCompletionFailureHandler failures;

  public QuietLoading(Context javac) {
    this.log = Log.instance(javac);
    this.finder = ClassFinder.instance(javac);
    this.failures = DeferredCompletionFailureHandler.instance(javac);
  }

  public <T> @Nullable T during(Supplier<@Nullable T> work) {
    Log.DiagnosticHandler silence = discardDiagnostics();
    // Failures are undone afterwards, so that javac still reports a class that it needs and lacks.
    DeferredCompletionFailureHandler.Handler reporting =
        failures.setHandler(failures.speculativeCodeHandler);
    Completer compiling = finder.sourceCompleter;
    finder.sourceCompleter = this::refuseSource;
    try {
      return work.get();
    } finally {
      finder.sourceCompleter = compiling;
      failures.setHandler(reporting);
      log.popDiagnosticHandler(silence);
    }
  }

  /** A class that javac finds as source joins the compilation, and gets a class file. */
  private void refuseSource(Symbol type) {
    throw new CompletionFailure(type, () -> null, failures);
  }

  /** The handler is a static class in JDK 17 and an inner one later; no {@code new} fits both. */
  private Log.DiagnosticHandler discardDiagnostics() {
    try {
      if (discarding == null) {
        discarding = Log.DiscardDiagnosticHandler.class.getConstructor(Log.class);
      }
      return discarding.newInstance(log);
    } catch (ReflectiveOperationException changed) {
      throw new LinkageError("this javac cannot discard diagnostics", changed);
    }
  }
}
