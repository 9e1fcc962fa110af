package dev.borrowcheck.lsp;

import com.sun.tools.javac.api.ClientCodeWrapper;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Links;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The files of one compilation: those on disk, with open documents in place of theirs. */
@ClientCodeWrapper.Trusted
final class BufferFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<Path, Document> open;
  private final CompilerOptions options;
  private final WatchedFiles watched;
  private final IdentityHashMap<JavaFileObject, String> classNames = new IdentityHashMap<>();

  /** The open documents are by their real paths. */
  BufferFileManager(
      StandardJavaFileManager disk,
      Map<Path, Document> open,
      CompilerOptions options,
      WatchedFiles watched) {
    super(disk);
    this.open = open;
    this.options = options;
    this.watched = watched;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH || !kinds.contains(JavaFileObject.Kind.SOURCE)) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<Path> folders =
        options.sourcePath().stream()
            .map(root -> root.resolve(packageName.replace('.', '/')))
            .toList();
    folders.forEach(watched::watchSourcesIn);
    List<JavaFileObject> sources = new ArrayList<>();
    for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
      Document document = opened(fileManager.asPath(file));
      sources.add(
          document == null ? file : buffer(document, super.inferBinaryName(location, file)));
    }
    open.forEach(
        (path, document) -> {
          String name = String.valueOf(path.getFileName());
          if (name.endsWith(".java")
              && !Files.exists(path)
              && folders.stream()
                  .map(Links::resolve)
                  .anyMatch(folder -> folder.equals(path.getParent()))) {
            String simpleName = name.substring(0, name.lastIndexOf('.'));
            sources.add(
                buffer(
                    document, packageName.isEmpty() ? simpleName : packageName + "." + simpleName));
          }
        });
    return sources;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return classNames.containsKey(file)
        ? classNames.get(file)
        : super.inferBinaryName(location, file);
  }

  /** Compares names first, since resolving links takes a look at the disk. */
  private @Nullable Document opened(Path file) {
    boolean mayBeOpen =
        open.values().stream()
            .anyMatch(
                document ->
                    document.path() != null
                        && document.path().endsWith(String.valueOf(file.getFileName())));
    return mayBeOpen ? open.get(Links.resolve(file)) : null;
  }

  private Buffer buffer(Document document, String className) {
    Buffer buffer = new Buffer(document, options.encoding());
    classNames.put(buffer, className);
    return buffer;
  }

  /** Hides module declarations: on the class path, code that its module would accept compiles. */
  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    return location == StandardLocation.SOURCE_PATH && className.equals("module-info")
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  /** The files on disk serve the next compilation too. */
  @Override
  public void close() {}
}
