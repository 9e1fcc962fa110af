package dev.borrowcheck.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.host.flags.CompilerFlags;
import dev.borrowcheck.host.javac.Analysis;
import dev.borrowcheck.host.javac.BuildChecker;
import dev.borrowcheck.host.javac.JavacLog;
import java.lang.reflect.Field;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks all files at the one moment when javac has analysed every class and lowered none. Nothing
 * is reported before then, so a finding cannot stop javac short of the other files.
 */
final class CheckingListener implements TaskListener {
  private final Context javac;
  private final CompilerFlags flags;
  private final Set<CompilationUnitTree> files = new LinkedHashSet<>();
  private final Set<CompilationUnitTree> checked = new HashSet<>();

  private int classesInAnalysis;
  private boolean policySet;

  private CheckingListener(Context javac, CompilerFlags flags) {
    this.javac = javac;
    this.flags = flags;
  }

  static void register(JavacTask task, List<String> flags) {
    Context javac = ((BasicJavacTask) task).getContext();
    try {
      CompilerFlags parsed = new CompilerFlags(flags);
      parsed.remarks().forEach(new JavacLog(javac)::note);
      task.addTaskListener(new CheckingListener(javac, parsed));
      Preloader.start();
    } catch (BadInputException e) {
      new JavacLog(javac).error(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER && !policySet) {
      policySet = true;
      analyseAllBeforeLowering();
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      classesInAnalysis++;
      if (!checked.contains(event.getCompilationUnit())) {
        files.add(event.getCompilationUnit());
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE || --classesInAnalysis > 0 || files.isEmpty()) {
      return;
    }
    List<CompilationUnitTree> batch = List.copyOf(files);
    checked.addAll(files);
    files.clear();
    if (Log.instance(javac).nerrors > 0) {
      return;
    }
    try {
      report(Analysis.onDeepStack(() -> check(batch)));
    } catch (BadInputException e) {
      new JavacLog(javac).error(String.valueOf(e.getMessage()));
    }
  }

  /** The analysis is dropped afterwards, so that javac has the memory to generate code. */
  private Map<CompilationUnitTree, List<Finding>> check(List<CompilationUnitTree> batch) {
    BuildChecker checker = new BuildChecker(javac, flags, batch.get(0), EnumSet.allOf(Rule.class));
    Map<CompilationUnitTree, List<Finding>> findings = new LinkedHashMap<>();
    for (CompilationUnitTree file : batch) {
      findings.put(file, checker.check(file));
    }
    return findings;
  }

  private void report(Map<CompilationUnitTree, List<Finding>> findings) {
    JavacLog log = new JavacLog(javac);
    // As in Error Prone, a run that patches does not fail.
    boolean patching = flags.patchLocation().isPresent();
    findings.forEach(
        (file, found) ->
            found.forEach(
                finding ->
                    log.finding(
                        file,
                        finding,
                        patching && !finding.isHint() ? Severity.WARNING : finding.severity())));
    flags.patchLocation().ifPresent(location -> patch(location, findings));
  }

  /** As in Error Prone, a compile that fails rewrites nothing. */
  private void patch(String location, Map<CompilationUnitTree, List<Finding>> findings) {
    Log log = Log.instance(javac);
    if (log.nerrors > 0 || (log.nwarnings > 0 && Options.instance(javac).isSet("-Werror"))) {
      new JavacLog(javac)
          .note(
              "nothing is patched, as this compile fails"
                  + (log.nerrors > 0 ? "" : " under -Werror"));
    } else {
      new Patching(javac, location).apply(findings);
    }
  }

  /** What {@code -XDcompilePolicy=simple} does; javac reads that before it starts plugins. */
  private void analyseAllBeforeLowering() {
    try {
      Field policy = JavaCompiler.class.getDeclaredField("compilePolicy");
      policy.setAccessible(true);
      Field simple = policy.getType().getField("SIMPLE");
      simple.setAccessible(true);
      policy.set(JavaCompiler.instance(javac), simple.get(null));
      // The engine goes by the option.
      Options.instance(javac).put("compilePolicy", "simple");
    } catch (ReflectiveOperationException e) {
      if (!"simple".equals(Options.instance(javac).get("compilePolicy"))) {
        new JavacLog(javac).error("on this JDK, add -XDcompilePolicy=simple to javac");
      }
    }
  }
}
