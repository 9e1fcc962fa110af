package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.util.Context;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Hears what each answer of the analysis depends on, so that a cache can tell what an edit leaves
 * valid. This class does nothing; a host with a cache puts a subclass in javac's context.
 *
 * <p>Whatever keeps an answer for the check of another file must call {@link #ask} on every use,
 * and work it out between {@link #begin} and {@link #end}, on the thread that runs the checks. What
 * only {@code Program} keeps needs neither: each declaration then gets a new one.
 */
public class Dependencies {
  public static final Context.Key<Dependencies> KEY = new Context.Key<>();

  /** What {@link #recall} gives if it knows no answer. */
  public static final int UNKNOWN = -1;

  public static Dependencies of(Context javac) {
    Dependencies given = javac.get(KEY);
    return given == null ? new Dependencies() : given;
  }

  public boolean areRecorded() {
    return false;
  }

  /** False once that has cost too much in the file at hand. */
  public boolean recordsEachDeclaration() {
    return false;
  }

  /** The work in hand uses the answer to a question. */
  public void ask(Question question, @Nullable Symbol subject) {}

  /** Until the matching {@link #end}, the work in hand is to answer this question. */
  public void begin(Question question, @Nullable Symbol subject) {}

  public void end() {}

  /** Tells an answer that is a small number. If an edit leaves it the same, its users stand. */
  public void answer(Question question, Symbol subject, int answer) {}

  /** An earlier run's {@link #answer}, if nothing that it depends on has changed. */
  public int recall(Question question, Symbol subject) {
    return UNKNOWN;
  }

  /** Recalls an answer that is a number, or else works it out and tells it. */
  public int number(Question question, Symbol subject, IntSupplier work) {
    return work.getAsInt();
  }

  /** Whether a top-level class is being compiled, though javac may not have attributed it yet. */
  public boolean isCompiled(ClassSymbol outermost) {
    return false;
  }

  /** Called before the code of a top-level class is read. */
  public void attribute(ClassSymbol outermost) {}

  /** Then told of all classes in it, the local ones too. */
  public void scanned(List<ClassSymbol> classes) {}

  /** At least the compiled top-level classes that name a symbol; null if no index is kept. */
  public @Nullable List<ClassSymbol> users(Symbol named) {
    return null;
  }

  /** The compiled classes that directly extend a type; null if no index is kept. */
  public @Nullable List<ClassSymbol> children(ClassSymbol type) {
    return null;
  }
}
