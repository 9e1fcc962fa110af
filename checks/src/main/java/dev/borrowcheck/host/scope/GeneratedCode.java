package dev.borrowcheck.host.scope;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells code that a tool wrote from code that people can mend. */
public final class GeneratedCode {
  private static final Pattern BUILD_FOLDER =
      Pattern.compile("(^|/)(generated-(test-)?sources|build/generated)(/|$)");

  /** Below it, {@code build/generated} is a package. */
  private static final Pattern SOURCE_ROOT = Pattern.compile("(^|/)src/[^/]+/java(/|$)");

  /** Not Lombok's and the like, which people put on their own code to hide it from coverage. */
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "javax.annotation.Generated",
          "javax.annotation.processing.Generated",
          "jakarta.annotation.Generated",
          "com.google.protobuf.Generated",
          "io.grpc.stub.annotations.GrpcGenerated",
          "org.immutables.value.Generated");

  private GeneratedCode() {}

  /** Whether a path from the project's root is where Maven or Gradle put generated sources. */
  static boolean isInBuildFolder(String relativePath) {
    Matcher folder = BUILD_FOLDER.matcher(relativePath);
    return folder.find() && !SOURCE_ROOT.matcher(relativePath.substring(0, folder.start())).find();
  }

  /** Whether a file has a generator's header, or its annotation on every top-level class. */
  static boolean isMarked(CompilationUnitTree file, String text) {
    List<ClassTree> classes = topLevelClasses(file);
    if (classes.isEmpty()) {
      return false;
    }
    int code = TreeInfo.getStartPos((JCTree) classes.get(0));
    return classes.stream().allMatch(type -> annotations(type).anyMatch(ANNOTATIONS::contains))
        || GeneratedHeader.matches(text.substring(0, Math.max(0, Math.min(code, text.length()))));
  }

  /**
   * Error Prone's own test: whether an annotation named {@code Generated} is on a class around an
   * offset, or on any top-level class of the file.
   */
  public static boolean isAnnotated(CompilationUnitTree file, int offset, Context javac) {
    SourcePositions positions = JavacTrees.instance(javac).getSourcePositions();
    List<ClassTree> around = new ArrayList<>(topLevelClasses(file));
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
        .flatMap(GeneratedCode::annotations)
        .anyMatch(name -> name.matches("(.*\\.)?Generated"));
  }

  private static List<ClassTree> topLevelClasses(CompilationUnitTree file) {
    return file.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(ClassTree.class::cast)
        .toList();
  }

  /** The qualified names of a class's annotations. */
  private static Stream<String> annotations(ClassTree type) {
    return type.getModifiers().getAnnotations().stream()
        .map(
            annotation -> String.valueOf(TreeInfo.symbol((JCTree) annotation.getAnnotationType())));
  }
}
