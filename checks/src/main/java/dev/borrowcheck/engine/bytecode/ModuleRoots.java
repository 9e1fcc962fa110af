package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.file.PathFileObject;
import com.sun.tools.javac.util.Context;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the folders and jars that hold the other classes of the module being compiled: every class
 * folder on the class or module path, and a jar if it has one of the very classes being compiled.
 */
final class ModuleRoots {
  private final JavaFileManager files;
  private final List<ClassSymbol> compiled;
  private @Nullable Set<Path> sourceRoots;

  ModuleRoots(Context javac, List<ClassSymbol> compiled) {
    this.files = javac.get(JavaFileManager.class);
    this.compiled = compiled;
  }

  Set<Path> classRoots() throws IOException {
    Set<Path> roots = new LinkedHashSet<>();
    Set<String> own = new HashSet<>();
    Set<String> packages = new TreeSet<>();
    boolean isNamed = false;
    for (ClassSymbol type : compiled) {
      own.add(type.flatname.toString());
      isNamed |= !type.packge().modle.name.isEmpty();
      String name = type.packge().fullname.toString();
      while (packages.add(name) && name.contains(".")) {
        name = name.substring(0, name.lastIndexOf('.'));
      }
    }
    JavaFileManager.Location location =
        isNamed ? StandardLocation.CLASS_OUTPUT : StandardLocation.CLASS_PATH;
    for (String name : files.hasLocation(location) ? packages : Set.<String>of()) {
      for (JavaFileObject file :
          files.list(location, name, EnumSet.of(JavaFileObject.Kind.CLASS), false)) {
        if (file instanceof PathFileObject found
            && (isInFolder(found) || own.contains(files.inferBinaryName(location, file)))) {
          roots.add(rootOf(found.getPath(), name));
        }
      }
    }
    // A sibling module's folder may have none of these packages. The working folder is on the path
    // by default.
    List<JavaFileManager.Location> paths = new ArrayList<>(List.of(StandardLocation.CLASS_PATH));
    if (isNamed && files.hasLocation(StandardLocation.MODULE_PATH)) {
      files.listLocationsForModules(StandardLocation.MODULE_PATH).forEach(paths::addAll);
    }
    paths.stream()
        .flatMap(this::entries)
        .map(entry -> entry.toAbsolutePath().normalize())
        .filter(entry -> Files.isDirectory(entry) && !entry.equals(Path.of("").toAbsolutePath()))
        .forEach(roots::add);
    return roots;
  }

  /** Gradle and the editor wrap the standard file manager, so that only a class loader tells. */
  private Stream<Path> entries(JavaFileManager.Location path) {
    if (files instanceof StandardJavaFileManager standard) {
      return Stream.ofNullable(standard.getLocationAsPaths(path))
          .flatMap(entries -> StreamSupport.stream(entries.spliterator(), false));
    }
    return files.hasLocation(path) && files.getClassLoader(path) instanceof URLClassLoader loader
        ? Stream.of(loader.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .map(url -> Path.of(URI.create(url.toString())))
        : Stream.empty();
  }

  /** Whether a class in a folder has a newer source file, beside those that are being compiled. */
  boolean isStale(JavaFileObject file, String internalName) {
    if (!(file instanceof PathFileObject found && isInFolder(found))) {
      return false;
    }
    return isStale(found.getPath(), internalName);
  }

  boolean isStale(Path classFile, String internalName) {
    int nested = internalName.indexOf('$');
    String source = (nested < 0 ? internalName : internalName.substring(0, nested)) + ".java";
    for (Path root :
        classFile.getFileSystem().equals(FileSystems.getDefault())
            ? sourceRoots()
            : Set.<Path>of()) {
      if (new File(root.toFile(), source).lastModified() > classFile.toFile().lastModified()) {
        return true;
      }
    }
    return false;
  }

  private Set<Path> sourceRoots() {
    if (sourceRoots == null) {
      sourceRoots = new LinkedHashSet<>();
      for (ClassSymbol type : compiled) {
        if (type.sourcefile != null && "file".equals(type.sourcefile.toUri().getScheme())) {
          sourceRoots.add(
              rootOf(Path.of(type.sourcefile.toUri()), type.packge().fullname.toString()));
        }
      }
    }
    return sourceRoots;
  }

  private static boolean isInFolder(PathFileObject file) {
    return file.getPath().getFileSystem().equals(FileSystems.getDefault());
  }

  private static Path rootOf(Path file, String packageName) {
    Path root = file.toAbsolutePath().normalize();
    long depth = packageName.isEmpty() ? 1 : 2 + packageName.chars().filter(c -> c == '.').count();
    for (int i = 0; i < depth && root.getParent() != null; i++) {
      root = root.getParent();
    }
    return root;
  }
}
