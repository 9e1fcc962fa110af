package dev.borrowcheck.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.util.List;
import javax.tools.Diagnostic;

/** Where javac enters. It names none of javac's internal classes, which are not open to it yet. */
public final class BorrowCheckPlugin implements Plugin {
  @Override
  public String getName() {
    return "BorrowCheck";
  }

  @Override
  public void init(JavacTask task, String... flags) {
    if (JavacAccess.open()) {
      CheckingListener.register(task, List.of(flags));
    } else {
      task.addTaskListener(new AccessDenied(Trees.instance(task)));
    }
  }

  /** Fails the build with the flags to add. The public API can report only on a file. */
  private static final class AccessDenied implements TaskListener {
    private final Trees trees;
    private boolean reported;

    AccessDenied(Trees trees) {
      this.trees = trees;
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE && !reported) {
        reported = true;
        String message =
            "[BorrowCheck] cannot reach javac's internals on this JDK. Add these flags to javac, or without -J to the JVM that runs it:\n"
                + JavacAccess.flags();
        trees.printMessage(
            Diagnostic.Kind.ERROR, message, event.getCompilationUnit(), event.getCompilationUnit());
      }
    }
  }
}
