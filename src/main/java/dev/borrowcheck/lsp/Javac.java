package dev.borrowcheck.lsp;

import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.CompileStates;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.borrowcheck.checks.Engine;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.host.javac.JavacLog;
import dev.borrowcheck.incremental.OtherSources;
import dev.borrowcheck.lsp.Compiler.Attributed;
import dev.borrowcheck.lsp.Compiler.CompileError;
import dev.borrowcheck.lsp.Compiler.ErrorElsewhere;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One javac that has attributed a document, whatever errors it has, and can take its edits. */
final class Javac implements AutoCloseable {
  /** Lets go of a file, which javac's own never does. */
  private static final class ForgetfulLog extends Log {
    ForgetfulLog(Context context) {
      super(context);
    }

    void forget(JavaFileObject file) {
      sourceMap.remove(file);
      recorded.removeIf(place -> file.equals(place.fst));
      recordedSourceLevelErrors.removeIf(place -> file.equals(place.fst));
      nerrors = 0;
    }
  }

  private final Context context = new Context();
  private final BufferFileManager files;
  private final SourceIndex index;
  private final JavacTaskImpl task;
  private final boolean runsLombok;
  private final List<CompileError> errors = new ArrayList<>();
  private final List<ErrorElsewhere> elsewhere = new ArrayList<>();
  private Buffer source;
  private @Nullable JCCompilationUnit unit;
  private BooleanSupplier stale = () -> false;

  Javac(
      Document document,
      BufferFileManager files,
      List<String> arguments,
      Lombok lombok,
      SourceIndex index) {
    this.files = files;
    this.index = index;
    this.source = files.bufferOf(document);
    this.runsLombok = lombok.isPresent();
    context.put(Log.logKey, (Context.Factory<Log>) ForgetfulLog::new);
    try {
      task =
          (JavacTaskImpl)
              JavacTool.create()
                  .getTask(
                      Writer.nullWriter(),
                      files,
                      this::record,
                      arguments,
                      null,
                      List.of(source),
                      context);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the javac of JDK " + Runtime.version().feature() + " says: " + e.getMessage(), e);
    }
    context.put(Engine.CHECKPOINT, (Runnable) this::checkpoint);
    lombok.addTo(task);
  }

  /** From now on, work throws {@link CancellationException} soon after this is true. */
  void stopIf(BooleanSupplier isStale) {
    stale = isStale;
  }

  private void checkpoint() {
    if (stale.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  void attribute() {
    unit = (JCCompilationUnit) task.parse().iterator().next();
    checkpoint();
    task.enter(null);
    checkpoint();
    attributeOwnClasses();
  }

  /** Not all that javac has queued, which includes whatever the document refers to. */
  private void attributeOwnClasses() {
    JavaCompiler compiler = JavaCompiler.instance(context);
    List<Env<AttrContext>> own =
        compiler.todo.stream().filter(scope -> scope.toplevel.equals(unit)).toList();
    compiler.todo.clear();
    try {
      own.forEach(scope -> compiler.flow(compiler.attribute(scope)));
    } catch (RuntimeException | AssertionError e) {
      // Javac's flow analysis trips over some broken code, when the types are already known.
      if (errors.isEmpty() && elsewhere.isEmpty()) {
        throw e;
      }
    }
  }

  /** Lombok runs once, and a package's annotations are entered once. */
  boolean canReplace() {
    return !runsLombok && !unit().getTypeDecls().isEmpty();
  }

  /** False if the edit can change the meaning of another file; this javac is then of no use. */
  boolean replace(Document document) {
    ((ForgetfulLog) Log.instance(context)).forget(source);
    CompileStates.instance(context).clear();
    errors.clear();
    source = files.bufferOf(document);
    JCCompilationUnit before = unit();
    unit = JavaCompiler.instance(context).parse(source);
    if (isNamedElsewhere(Reentry.replace(before, unit(), context))) {
      return false;
    }
    attributeOwnClasses();
    return true;
  }

  private boolean isNamedElsewhere(List<Symbol> members) {
    String names =
        members.stream()
            .filter(member -> !member.isPrivate())
            .map(member -> (member.isConstructor() ? member.owner : member).name.toString())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    if (names.isEmpty()) {
      return false;
    }
    // Javac works out a constant when it is used, whether or not its class is attributed.
    boolean hasField =
        members.stream().anyMatch(member -> member.isStatic() && member.getKind().isField());
    Set<JCCompilationUnit> others = new HashSet<>();
    for (Env<AttrContext> scope : Enter.instance(context).getEnvs()) {
      Symbol type = scope.enclClass == null ? null : scope.enclClass.sym;
      if (type != null && (hasField || (type.flags_field & Flags.UNATTRIBUTED) == 0)) {
        others.add(scope.toplevel);
      }
    }
    others.removeIf(other -> other.getSourceFile().toUri().equals(source.toUri()));
    Pattern named = Pattern.compile("(?<![\\w$])(" + names + ")(?![\\w$])");
    return others.stream().anyMatch(other -> named.matcher(JavacLog.source(other)).find());
  }

  /** False once another file that javac may have read is different, on disk or in the editor. */
  boolean hasReadWhatIsThere(Map<Path, Document> open) {
    return files.isCurrent(open);
  }

  Context context() {
    return context;
  }

  OtherSources otherSources() {
    return index.in(context, unit().modle, files, this::checkpoint);
  }

  Attributed attributed() {
    return new Attributed(task, unit(), List.copyOf(errors), () -> List.copyOf(elsewhere));
  }

  private JCCompilationUnit unit() {
    return Objects.requireNonNull(unit);
  }

  private void record(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject file = diagnostic.getSource();
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
      return;
    }
    if (file != null && !file.equals(source)) {
      elsewhere.add(
          new ErrorElsewhere(
              file.toUri(), diagnostic.getLineNumber(), diagnostic.getMessage(Locale.ROOT)));
    } else {
      int start = (int) Math.max(diagnostic.getStartPosition(), 0);
      int end = (int) Math.max(diagnostic.getEndPosition(), start);
      errors.add(new CompileError(start, end, diagnostic.getMessage(Locale.ROOT)));
    }
  }

  @Override
  public void close() {
    JavaCompiler.instance(context).close();
  }
}
