package dev.borrowcheck.host.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells code that a tool wrote from code that people can mend. */
final class GeneratedCode {
  private static final Pattern BUILD_FOLDER =
      Pattern.compile("(^|/)(generated-(test-)?sources|build/generated)/");

  private GeneratedCode() {}

  /** Whether a path from the project's root is where Maven or Gradle put generated sources. */
  static boolean isInBuildFolder(String relativePath) {
    return BUILD_FOLDER.matcher(relativePath).find();
  }

  /** Whether an offset lies in a class that has an annotation named {@code Generated}. */
  static boolean isAnnotated(CompilationUnitTree file, int offset, Context javac) {
    SourcePositions positions = JavacTrees.instance(javac).getSourcePositions();
    List<ClassTree> around = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (positions.getStartPosition(file, type) <= offset
            && offset < positions.getEndPosition(file, type)) {
          around.add(type);
          super.visitClass(type, null);
        }
        return null;
      }
    }.scan(file, null);
    return around.stream()
        .flatMap(type -> type.getModifiers().getAnnotations().stream())
        .anyMatch(
            annotation -> annotation.getAnnotationType().toString().matches("(.*\\.)?Generated"));
  }
}
