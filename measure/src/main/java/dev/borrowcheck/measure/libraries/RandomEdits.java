package dev.borrowcheck.measure.libraries;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Small edits at random places in real code, of which nearly all compile. */
public final class RandomEdits {
  public enum Kind {
    ADD_A_STATEMENT,
    DELETE_A_CALL,
    ADD_A_METHOD,
    ADD_A_COMMENT,
    CLEAR_AN_ARGUMENT,
    ADD_A_FIELD,
    SYNCHRONIZE_A_METHOD
  }

  /** {@code line} counts from 0, and holds the statement if the edit adds one. */
  public record Edit(Kind kind, Path file, String before, String after, long line) {}

  private final List<Path> files;
  private final Random random;
  private final String statement;
  private int made;

  /** The statement is what new methods hold, and what is added to old ones. */
  public RandomEdits(List<Path> files, long seed, String statement) {
    this.statement = statement;
    this.files = files;
    this.random = new Random(seed);
  }

  /** A file is picked by its size, as its chance of an edit is. */
  public Edit next(Kind kind) throws IOException {
    made++;
    long[] sizes = files.stream().mapToLong(file -> file.toFile().length()).toArray();
    long total = Arrays.stream(sizes).sum();
    for (int tries = 0; tries < 10 * files.size(); tries++) {
      int index = 0;
      for (long at = random.nextLong(total); at >= sizes[index]; index++) {
        at -= sizes[index];
      }
      Path file = files.get(index);
      String text = Files.readString(file);
      List<Splice> choices = choices(kind, file);
      if (!choices.isEmpty()) {
        Splice splice = choices.get(random.nextInt(choices.size()));
        String after = text.substring(0, splice.start) + splice.text + text.substring(splice.end);
        long line = text.chars().limit(splice.start).filter(c -> c == '\n').count() + 1;
        return new Edit(kind, file, text, after, line);
      }
    }
    throw new IOException("found no place for an edit of the kind " + kind);
  }

  private record Splice(int start, int end, String text) {}

  private List<Splice> choices(Kind kind, Path file) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  disk,
                  ignored -> {},
                  List.of("-proc:none"),
                  null,
                  disk.getJavaFileObjects(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      Finder finder = new Finder(kind, unit, Trees.instance(task).getSourcePositions());
      finder.scan(unit, null);
      return finder.found;
    }
  }

  private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final List<Splice> found = new ArrayList<>();
    private final Kind kind;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    Finder(Kind kind, CompilationUnitTree unit, SourcePositions positions) {
      this.kind = kind;
      this.unit = unit;
      this.positions = positions;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
      if (method.getBody() != null && method.getReturnType() != null) {
        boolean isInClass = getCurrentPath().getParentPath().getLeaf().getKind() == Tree.Kind.CLASS;
        int body = start(method.getBody()) + 1;
        switch (kind) {
          case ADD_A_STATEMENT -> insert(true, body, "\n" + statement);
          case ADD_A_COMMENT -> insert(true, start(method), "// Edited.\n");
          case ADD_A_METHOD ->
              insert(
                  isInClass,
                  end(method),
                  "\npublic void added" + made + "() { " + statement + " }");
          case ADD_A_FIELD ->
              insert(isInClass, end(method), "\nprivate int[] added" + made + " = {1};");
          case SYNCHRONIZE_A_METHOD ->
              insert(
                  isInClass && !method.getModifiers().getFlags().contains(Modifier.SYNCHRONIZED),
                  start(method),
                  "synchronized ");
          case CLEAR_AN_ARGUMENT -> {
            for (VariableTree parameter : method.getParameters()) {
              insert(
                  parameter.getType().toString().matches("(List|Set|Map|Collection)<.*>"),
                  body,
                  "\n" + parameter.getName() + ".clear();");
            }
          }
          case DELETE_A_CALL -> method.getBody().accept(this, null);
        }
      }
      return null;
    }

    @Override
    public @Nullable Void visitBlock(BlockTree block, @Nullable Void unused) {
      for (Tree statement : kind == Kind.DELETE_A_CALL ? block.getStatements() : List.<Tree>of()) {
        if (statement instanceof ExpressionStatementTree call
            && call.getExpression() instanceof MethodInvocationTree) {
          found.add(new Splice(start(statement), end(statement), ""));
        }
      }
      return super.visitBlock(block, null);
    }

    private void insert(boolean fits, int at, String text) {
      if (fits) {
        found.add(new Splice(at, at, text));
      }
    }

    private int start(Tree tree) {
      return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
      return (int) positions.getEndPosition(unit, tree);
    }
  }
}
