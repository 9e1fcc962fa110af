package dev.borrowcheck.host.javac;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.host.scope.Omission;
import java.util.ArrayList;
import java.util.List;

/** Counts the files that a compilation passes over, and says so at its end. */
final class PassedOver implements TaskListener {
  private final JavacLog log;
  private final List<Omission> files = new ArrayList<>();

  private PassedOver(JavacLog log) {
    this.log = log;
  }

  static PassedOver in(Context javac) {
    PassedOver count = new PassedOver(new JavacLog(javac));
    MultiTaskListener.instance(javac).add(count);
    return count;
  }

  void add(Omission reason) {
    files.add(reason);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      Omission.summary(files).ifPresent(log::note);
    }
  }
}
