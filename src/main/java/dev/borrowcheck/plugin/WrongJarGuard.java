package dev.borrowcheck.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.host.javac.JavacLog;
import java.util.List;

/**
 * Fails a compile that has this jar beside Error Prone and so would run no check: Error Prone takes
 * its checks from another artifact.
 */
public final class WrongJarGuard implements Plugin {
  @Override
  public String getName() {
    return "BorrowCheckWrongJarGuard";
  }

  @Override
  public boolean autoStart() {
    return isOnThePath("com/google/errorprone/ErrorProneJavacPlugin.class")
        && !isOnThePath("dev/borrowcheck/errorprone/Checkers.class");
  }

  @Override
  public void init(JavacTask task, String... flags) {
    // Error Prone cannot run where javac stays closed either.
    if (JavacAccess.open()) {
      Inside.refuseErrorProneAlone(task);
    }
  }

  private static boolean isOnThePath(String resource) {
    return WrongJarGuard.class.getResource("/" + resource) != null;
  }

  /** Loaded only once javac's internal classes are open. */
  private static final class Inside {
    static void refuseErrorProneAlone(JavacTask task) {
      Context javac = ((BasicJavacTask) task).getContext();
      List<String> plugins =
          Arguments.instance(javac).getPluginOpts().stream().map(words -> words.head).toList();
      if (plugins.contains("ErrorProne") && !plugins.contains("BorrowCheck")) {
        new JavacLog(javac)
            .error(
                """
            no check would run: Error Prone cannot load checks from the standalone jar
            Put dev.borrowcheck:borrowcheck-checks on the processor path in place of dev.borrowcheck:borrowcheck, \
            or add -Xplugin:BorrowCheck. To leave this compile unchecked, add '-Xplugin:BorrowCheck -XepDisableAllChecks'.""");
      }
    }
  }
}
