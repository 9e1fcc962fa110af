package dev.borrowcheck.module.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.bytecode.ClassFileBodies;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The module's source files that the index does not cover, since they are not being compiled and
 * have no fresh class file. A check can do without them, but a proof cannot.
 */
public final class StraySources {
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\w.$]+)\\s*;");

  private final Context javac;
  private final SourceBodies source;
  private final ClassFileBodies classFiles;
  private final List<ClassSymbol> compiled;

  /** By the name of the class that each file is named after. */
  private @Nullable Map<String, String> texts;

  public StraySources(
      Context javac, SourceBodies source, ClassFileBodies classFiles, List<ClassSymbol> compiled) {
    this.javac = javac;
    this.source = source;
    this.classFiles = classFiles;
    this.compiled = compiled;
  }

  /**
   * Their routines that name a member. Null if a file has the member's name in it, and javac cannot
   * compile that file from the source path.
   */
  public @Nullable List<MethodSymbol> mentioning(Symbol member) {
    List<MethodSymbol> routines = new ArrayList<>();
    if (member.isPrivate() || !(member.owner instanceof ClassSymbol)) {
      return routines;
    }
    String name = (member.isConstructor() ? member.owner : member).name.toString();
    Pattern word = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])");
    try {
      for (Map.Entry<String, String> file : texts().entrySet()) {
        if (file.getValue().contains(name)
            && word.matcher(file.getValue()).find()
            && !addUsers(file.getKey(), member, routines)) {
          return null;
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      return null;
    }
    return routines;
  }

  private boolean addUsers(String className, Symbol member, List<MethodSymbol> users) {
    ClassSymbol named =
        JavacElements.instance(javac).getTypeElement(compiled.get(0).packge().modle, className);
    TreePath declaration = named == null ? null : source.declaration(named);
    if (declaration == null) {
      return false;
    }
    for (Tree type : declaration.getCompilationUnit().getTypeDecls()) {
      Nest nest = type instanceof JCTree.JCClassDecl declared ? source.nest(declared.sym) : null;
      for (Routine routine : nest == null ? List.<Routine>of() : nest.routines()) {
        if (routine.isErroneous()) {
          return false;
        } else if (Stream.concat(
                routine.outline().calls().stream(), routine.outline().fields().stream())
            .anyMatch(member::equals)) {
          users.add(routine.symbol());
        }
      }
    }
    return true;
  }

  private Map<String, String> texts() throws IOException {
    if (texts == null) {
      Map<String, String> found = new TreeMap<>();
      Set<String> own = new HashSet<>();
      Map<Path, Boolean> roots = new HashMap<>();
      for (ClassSymbol type : compiled) {
        note(type, own, roots);
      }
      JavaFileManager files = javac.get(JavaFileManager.class);
      if (files.hasLocation(StandardLocation.SOURCE_PATH)) {
        addSourcePath(files, own, found);
      }
      for (Map.Entry<Path, Boolean> root : roots.entrySet()) {
        addFolder(root.getKey(), "", root.getValue(), own, found);
      }
      texts = found;
    }
    return texts;
  }

  /** Notes the name of a class's file, its source root, and whether that has packages. */
  private static void note(ClassSymbol type, Set<String> own, Map<Path, Boolean> roots) {
    URI uri = type.sourcefile == null ? null : type.sourcefile.toUri();
    if (uri == null || !"file".equals(uri.getScheme())) {
      return;
    }
    Path file = Path.of(uri);
    String packageName = type.packge().fullname.toString();
    String name =
        qualified(packageName, String.valueOf(file.getFileName()).replaceFirst("\\.java$", ""));
    own.add(name);
    Path relative = file.getFileSystem().getPath(name.replace('.', '/') + ".java");
    if (file.endsWith(relative)) {
      Path root = file;
      for (int i = 0; i < relative.getNameCount(); i++) {
        root = Objects.requireNonNull(root.getParent());
      }
      roots.merge(root, !packageName.isEmpty(), Boolean::logicalOr);
    }
  }

  private void addSourcePath(JavaFileManager files, Set<String> own, Map<String, String> found)
      throws IOException {
    for (JavaFileObject file :
        files.list(StandardLocation.SOURCE_PATH, "", Set.of(JavaFileObject.Kind.SOURCE), true)) {
      String name = files.inferBinaryName(StandardLocation.SOURCE_PATH, file);
      // An editor's unsaved buffer claims to be newer than any class file.
      if (isStray(name, own, file.getLastModified() == Long.MAX_VALUE)) {
        add(name, file.getCharContent(true).toString(), found);
      }
    }
  }

  private void addFolder(
      Path folder, String packageName, boolean descends, Set<String> own, Map<String, String> found)
      throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String simple = String.valueOf(entry.getFileName());
        String name = qualified(packageName, simple.replaceFirst("\\.java$", ""));
        if (SourceVersion.isIdentifier(simple) && descends && !Files.isSymbolicLink(entry)) {
          addFolder(entry, name, true, own, found);
        } else if (simple.matches("[^.]+\\.java")
            && !found.containsKey(name)
            && isStray(name, own, false)
            && Files.isRegularFile(entry)) {
          add(name, new String(Files.readAllBytes(entry), UTF_8), found);
        }
      }
    }
  }

  private boolean isStray(String name, Set<String> own, boolean isUnsaved) {
    return SourceVersion.isName(name)
        && !own.contains(name)
        && (isUnsaved || !classFiles.module().contains(name));
  }

  /** A file that declares another package than its folder stands for is under another root. */
  private static void add(String name, String text, Map<String, String> found) {
    String expected = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    List<String> declared = PACKAGE.matcher(text).results().map(match -> match.group(1)).toList();
    if (expected.isEmpty() ? declared.isEmpty() : declared.contains(expected)) {
      found.put(name, text);
    }
  }

  private static String qualified(String packageName, String simple) {
    return packageName.isEmpty() ? simple : packageName + "." + simple;
  }
}
