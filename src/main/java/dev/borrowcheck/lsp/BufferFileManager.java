package dev.borrowcheck.lsp;

import com.sun.tools.javac.api.ClientCodeWrapper;
import java.io.IOException;
import java.nio.charset.Charset;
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
import org.jspecify.annotations.Nullable;

/** The files of one compilation: those on disk, with open documents in place of theirs. */
@ClientCodeWrapper.Trusted
final class BufferFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<Path, Document> open;
  private final Charset encoding;
  private final IdentityHashMap<JavaFileObject, JavaFileObject> onDisk = new IdentityHashMap<>();

  BufferFileManager(StandardJavaFileManager disk, Map<Path, Document> open, Charset encoding) {
    super(disk);
    this.open = open;
    this.encoding = encoding;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Iterable<JavaFileObject> files = super.list(location, packageName, kinds, recurse);
    if (location != StandardLocation.SOURCE_PATH) {
      return files;
    }
    List<JavaFileObject> sources = new ArrayList<>();
    for (JavaFileObject file : files) {
      Document document = open.get(fileManager.asPath(file));
      JavaFileObject source = document == null ? file : new Buffer(document, encoding);
      onDisk.put(source, file);
      sources.add(source);
    }
    return sources;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return super.inferBinaryName(location, onDisk.getOrDefault(file, file));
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
