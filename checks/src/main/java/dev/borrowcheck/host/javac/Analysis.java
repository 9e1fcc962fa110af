package dev.borrowcheck.host.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.checks.Engine;
import dev.borrowcheck.checks.Settings;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Gap;
import dev.borrowcheck.findings.Place;
import dev.borrowcheck.findings.Report;
import dev.borrowcheck.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The engine, run so that no failure of its own can take the compiler down. */
public final class Analysis {
  private static final long STACK_BYTES = 256L << 20;

  private final Context javac;
  private final Settings settings;
  private @Nullable Engine engine;

  public Analysis(Context javac, Settings settings) {
    this.javac = javac;
    this.settings = settings;
  }

  /**
   * Checks one attributed file. A failure becomes a gap at the top of it; a bad model file throws
   * {@code BadInputException}.
   */
  public Report check(CompilationUnitTree file) {
    return check(file, UnaryOperator.identity());
  }

  /** The same, but only the findings that {@code shown} keeps get their fixes. */
  public Report check(CompilationUnitTree file, UnaryOperator<List<Finding>> shown) {
    try {
      List<Gap> gaps = new ArrayList<>(loweredClasses(file));
      Report report = engine().check(file, shown);
      gaps.addAll(report.gaps());
      return new Report(report.findings(), gaps);
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      String message =
          "BorrowCheck failed on this file, which is not checked; please report this with the file:"
              + " "
              + Gap.describe(e);
      Place top = new Place(file.getSourceFile().toUri(), 0, 0, 1);
      return new Report(
          List.of(), List.of(new Gap(Gap.Cause.INTERNAL_FAILURE, top, message, true)));
    }
  }

  /** Starts it if need be; a bad model file throws {@code BadInputException}. */
  public Engine engine() {
    if (engine == null) {
      LineMaps.supply(javac);
      engine = new Engine(javac, settings);
    }
    return engine;
  }

  /** File by file, javac lowers a superclass early, before the rest of its file is ready for us. */
  private static List<Gap> loweredClasses(CompilationUnitTree file) {
    List<Gap> gaps = new ArrayList<>();
    for (Tree declaration : file.getTypeDecls()) {
      if (declaration instanceof JCTree.JCClassDecl type
          && type.sym != null
          && (type.sym.flags_field & Flags.TYPE_TRANSLATED) != 0) {
        int line = new Lines(JavacLog.source(file)).lineOf(type.pos);
        gaps.add(
            new Gap(
                Gap.Cause.INTERNAL_FAILURE,
                new Place(file.getSourceFile().toUri(), type.pos, type.pos, line),
                type.sym
                    + " is not checked: javac has already translated it; compile with"
                    + " -XDcompilePolicy=simple"));
      }
    }
    return gaps;
  }

  /** Runs work on a stack deep enough for long call chains and deeply nested code. */
  public static <T> T onDeepStack(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            result.complete(work.get());
          } catch (RuntimeException | Error e) {
            result.completeExceptionally(new CompletionException(e));
          }
        };
    new Thread(null, task, "borrowcheck", STACK_BYTES).start();
    try {
      // Not interruptible: the caller must not go on to use javac while the work still does.
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
