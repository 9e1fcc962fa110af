package dev.borrowcheck.fixes.views;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.aliases.Callers;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * The routines that call a getter. An editor compiles one file, and the index knows the others only
 * by their class files, so those on the source path that name the getter are read too.
 */
final class SourceCallers {
  private final SourceFile file;
  private final MethodSymbol getter;

  SourceCallers(SourceFile file, MethodSymbol getter) {
    this.file = file;
    this.getter = getter;
  }

  Set<MethodSymbol> all() {
    Set<MethodSymbol> callers = new LinkedHashSet<>(new Callers(file.program, getter).routines());
    JavaFileManager files = file.javac.get(JavaFileManager.class);
    JavaFileManager.Location sources = StandardLocation.SOURCE_PATH;
    Pattern call =
        Pattern.compile("(\\.|::|\\s)\\s*" + Pattern.quote(getter.name.toString()) + "\\b");
    try {
      for (JavaFileObject source :
          files.hasLocation(sources)
              ? files.list(sources, "", Set.of(JavaFileObject.Kind.SOURCE), true)
              : List.<JavaFileObject>of()) {
        if (call.matcher(source.getCharContent(true)).find()) {
          addCallersIn(files.inferBinaryName(sources, source), callers);
        }
      }
    } catch (IOException e) {
      throw new Obstacle("the sources could not be searched for callers: " + e.getMessage());
    }
    return callers;
  }

  private void addCallersIn(String className, Set<MethodSymbol> callers) {
    ClassSymbol named =
        JavacElements.instance(file.javac).getTypeElement(file.unit.modle, className);
    TreePath declaration = named == null ? null : file.program.source().declaration(named);
    for (Tree type :
        declaration == null ? List.<Tree>of() : declaration.getCompilationUnit().getTypeDecls()) {
      Nest nest =
          type instanceof JCTree.JCClassDecl declared
              ? file.program.source().nest(declared.sym)
              : null;
      for (Routine routine : nest == null ? List.<Routine>of() : nest.routines()) {
        if (routine.outline().calls().contains(getter)) {
          callers.add(routine.symbol());
        }
      }
    }
  }
}
