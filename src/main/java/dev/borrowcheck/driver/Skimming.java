package dev.borrowcheck.driver;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.util.ArrayList;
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
 * Has javac read only the declarations of files that are known to compile, as if they were class
 * files, until one is filled in.
 */
public final class Skimming {
  private final Context javac;
  private Function<JavaFileObject, int @Nullable []> braces = file -> null;

  /** The texts of the files whose methods are still empty. */
  private final Map<JavaFileObject, String> skimmed = new HashMap<>();

  Skimming(Context javac) {
    this.javac = javac;
  }

  /** Takes the braces of each file that is to be skimmed, before javac starts. */
  void start(Function<JavaFileObject, int @Nullable []> known) {
    braces = known;
    javac.put(
        ScannerFactory.scannerFactoryKey, (Context.Factory<ScannerFactory>) any -> new Scanners());
  }

  /**
   * Marks skimmed classes as attributed, or javac would attribute each along with its subclasses.
   */
  void entered(List<JCCompilationUnit> files) {
    braces = file -> null;
    for (JCCompilationUnit file : files) {
      if (skimmed.containsKey(file.sourcefile)) {
        symbolsIn(file).forEach(type -> type.flags_field &= ~Flags.UNATTRIBUTED);
      }
    }
  }

  /** Makes an entered file ready to be attributed. */
  void fillIn(JCCompilationUnit file) {
    String text = skimmed.remove(file.sourcefile);
    if (text == null) {
      return;
    }
    JCCompilationUnit whole =
        ParserFactory.instance(javac).newParser(text, false, true, false).parseCompilationUnit();
    TreeScanner ends =
        new TreeScanner() {
          @Override
          public void scan(@Nullable JCTree tree) {
            if (tree != null) {
              file.endPositions.storeEnd(tree, whole.endPositions.getEndPos(tree));
              tree.accept(this);
            }
          }
        };
    Map<Integer, JCBlock> full = bodiesIn(whole);
    for (JCBlock body : bodiesIn(file).values()) {
      body.stats = Objects.requireNonNull(full.get(body.pos)).stats;
      ends.scan(body.stats);
    }
    symbolsIn(file).forEach(type -> type.flags_field |= Flags.UNATTRIBUTED);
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
    for (JCClassDecl type : classesIn(file.defs)) {
      for (JCTree member : type.defs) {
        if (member instanceof JCTree.JCMethodDecl method
            && method.body != null
            && (method.mods.flags & Flags.GENERATEDCONSTR) == 0) {
          bodies.put(method.body.pos, method.body);
        }
      }
    }
    return bodies;
  }

  private static List<ClassSymbol> symbolsIn(JCCompilationUnit file) {
    return classesIn(file.defs).stream().map(type -> type.sym).filter(Objects::nonNull).toList();
  }

  private static List<JCClassDecl> classesIn(List<JCTree> declarations) {
    List<JCClassDecl> classes = new ArrayList<>();
    for (JCTree declaration : declarations) {
      if (declaration instanceof JCClassDecl type) {
        classes.add(type);
        classes.addAll(classesIn(type.defs));
      }
    }
    return classes;
  }

  private final class Scanners extends ScannerFactory {
    Scanners() {
      super(javac);
    }

    @Override
    public Scanner newScanner(CharSequence input, boolean keepsComments) {
      JavaFileObject file = Log.instance(javac).currentSourceFile();
      int[] known = file == null ? null : braces.apply(file);
      if (known == null) {
        return super.newScanner(input, keepsComments);
      }
      String text = input.toString();
      skimmed.put(file, text);
      return Skimmer.scanner(this, text, known);
    }
  }
}
