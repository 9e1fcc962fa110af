package dev.borrowcheck.host.javac;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Position;

/**
 * Gives each file the line map that javac leaves out unless class files are to have line numbers.
 * The code generator goes by the option itself, so they still get none.
 */
final class LineMaps {
  private LineMaps() {}

  static void supply(Context javac) {
    JavaCompiler compiler = JavaCompiler.instance(javac);
    if (compiler.lineDebugInfo) {
      return;
    }
    // For the files that are yet to be read from the source path.
    compiler.lineDebugInfo = true;
    for (Env<AttrContext> scope : Enter.instance(javac).getEnvs()) {
      if (scope.toplevel.lineMap == null) {
        char[] text = JavacLog.source(scope.toplevel).toCharArray();
        scope.toplevel.lineMap = Position.makeLineMap(text, text.length, false);
      }
    }
  }
}
