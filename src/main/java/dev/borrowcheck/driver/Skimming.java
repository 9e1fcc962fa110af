package dev.borrowcheck.driver;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Has javac parse only the declarations of files that are known to compile. A file's method bodies
 * are parsed when javac starts to attribute one, so nothing sees that they were missing.
 */
public final class Skimming {
  private final Context javac;
  private final Function<JavaFileObject, int @Nullable []> braces;
  private final List<JCCompilationUnit> parsed;

  /** The texts of the files whose bodies are still empty. */
  private final Map<JavaFileObject, String> skimmed = new HashMap<>();

  private Skimming(
      Context javac,
      Function<JavaFileObject, int @Nullable []> braces,
      List<JCCompilationUnit> parsed) {
    this.javac = javac;
    this.braces = braces;
    this.parsed = parsed;
  }

  /**
   * Call it before javac starts.
   *
   * @param braces of a file that is to be skimmed, else null
   * @param parsed where the trees will be
   */
  static void install(
      Context javac,
      Function<JavaFileObject, int @Nullable []> braces,
      List<JCCompilationUnit> parsed) {
    Skimming skimming = new Skimming(javac, braces, parsed);
    javac.put(
        ScannerFactory.scannerFactoryKey,
        (Context.Factory<ScannerFactory>) any -> skimming.new Scanners());
    Attribution.install(skimming);
  }

  /** The offsets of the two braces of each method of a file's named classes, in order. */
  public static int[] bracesIn(JCCompilationUnit file, String text) {
    return bodiesIn(file).values().stream()
        .filter(body -> text.startsWith("{", body.pos))
        .flatMapToInt(body -> IntStream.of(body.pos, TreeInfo.endPos(body)))
        .toArray();
  }

  private static SortedMap<Integer, JCBlock> bodiesIn(JCCompilationUnit file) {
    SortedMap<Integer, JCBlock> bodies = new TreeMap<>();
    addBodies(file.defs, bodies);
    return bodies;
  }

  private static void addBodies(List<JCTree> declarations, Map<Integer, JCBlock> bodies) {
    for (JCTree declaration : declarations) {
      if (declaration instanceof JCTree.JCClassDecl type) {
        addBodies(type.defs, bodies);
      } else if (declaration instanceof JCTree.JCMethodDecl method
          && method.body != null
          && (method.mods.flags & Flags.GENERATEDCONSTR) == 0) {
        bodies.put(method.body.pos, method.body);
      }
    }
  }

  private void fillIn(JavaFileObject file) {
    String text = skimmed.remove(file);
    if (text == null) {
      return;
    }
    JCCompilationUnit whole =
        ParserFactory.instance(javac).newParser(text, false, true, false).parseCompilationUnit();
    JCCompilationUnit entered =
        parsed.stream().filter(tree -> tree.sourcefile.equals(file)).findFirst().orElseThrow();
    TreeScanner ends =
        new TreeScanner() {
          @Override
          public void scan(@Nullable JCTree tree) {
            if (tree != null) {
              entered.endPositions.storeEnd(tree, whole.endPositions.getEndPos(tree));
              tree.accept(this);
            }
          }
        };
    Map<Integer, JCBlock> full = bodiesIn(whole);
    for (JCBlock body : bodiesIn(entered).values()) {
      body.stats = Objects.requireNonNull(full.get(body.pos)).stats;
      ends.scan(body.stats);
    }
  }

  private final class Scanners extends ScannerFactory {
    Scanners() {
      super(javac);
    }

    @Override
    public Scanner newScanner(CharSequence input, boolean keepsComments) {
      JavaFileObject file = Log.instance(javac).currentSourceFile();
      // Once the trees are listed, a file is parsed only to fill it in.
      int[] known = file == null || !parsed.isEmpty() ? null : braces.apply(file);
      if (known == null) {
        return super.newScanner(input, keepsComments);
      }
      String text = input.toString();
      skimmed.put(file, text);
      return Skimmer.scanner(this, text, known);
    }
  }

  /** Javac attributes classes that nobody asked for, such as the superclass of an anonymous one. */
  private static final class Attribution extends Attr {
    private final Skimming skimming;

    private Attribution(Skimming skimming) {
      super(skimming.javac);
      this.skimming = skimming;
    }

    static void install(Skimming skimming) {
      skimming.javac.put(attrKey, (Context.Factory<Attr>) any -> new Attribution(skimming));
    }

    @Override
    public void visitMethodDef(JCTree.JCMethodDecl method) {
      skimming.fillIn(Log.instance(skimming.javac).currentSourceFile());
      super.visitMethodDef(method);
    }
  }
}
