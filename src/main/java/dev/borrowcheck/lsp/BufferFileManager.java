package dev.borrowcheck.lsp;

import com.sun.tools.javac.api.ClientCodeWrapper;
import dev.borrowcheck.driver.CompilerOptions;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Packages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The files of one compilation: those on disk, with open documents in place of theirs. */
@ClientCodeWrapper.Trusted
final class BufferFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** A source, and something that is equal as long as its text is. */
  record Source(Object version, Supplier<String> text) {}

  private final Document edited;
  private final Map<Path, Document> open;
  private final Map<Path, String> unsaved;

  /** The folders that javac or the index has looked in, and what was there. */
  private final Map<Path, Set<Stamp>> listed = new HashMap<>();

  private final Set<Path> watchedFolders = new HashSet<>();
  private final CompilerOptions options;
  private final WatchedFiles watched;
  private final IdentityHashMap<JavaFileObject, String> classNames = new IdentityHashMap<>();

  /** The open documents are by their real paths. */
  BufferFileManager(
      StandardJavaFileManager disk,
      Document edited,
      Map<Path, Document> open,
      CompilerOptions options,
      WatchedFiles watched) {
    super(disk);
    this.open = open;
    this.options = options;
    this.watched = watched;
    this.edited = edited;
    this.unsaved = unsavedOthers(open);
  }

  Buffer bufferOf(Document document) {
    return new Buffer(document, options.encoding());
  }

  /** Whether all files but the edited one are as they were when javac could first read them. */
  boolean isCurrent(Map<Path, Document> nowOpen) {
    // A change that was noticed has ended the watch.
    watchedFolders.forEach(watched::watchSourcesIn);
    options.classPath().forEach(watched::watch);
    return unsavedOthers(nowOpen).equals(unsaved)
        && listed.entrySet().stream()
            .allMatch(folder -> othersIn(folder.getKey()).equals(folder.getValue()));
  }

  private Map<Path, String> unsavedOthers(Map<Path, Document> documents) {
    Map<Path, String> texts = new HashMap<>();
    documents.forEach(
        (path, document) -> {
          if (!document.uri().equals(edited.uri()) && !document.isSaved(options.encoding())) {
            texts.put(path, document.text());
          }
        });
    return texts;
  }

  /** Saving the edited file, or building it, changes nothing that javac will read. */
  private Set<Stamp> othersIn(Path folder) {
    Path path = edited.path();
    String inPackage = File.separator + Packages.of(edited.text()).replace('.', File.separatorChar);
    String own =
        path == null ? "" : String.valueOf(path.getFileName()).replaceFirst("\\.java$", "");
    boolean mayHoldOwn = inPackage.length() == 1 || folder.toString().endsWith(inPackage);
    Set<Stamp> stamps = new HashSet<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      boolean isOwn = mayHoldOwn && (name.startsWith(own + ".") || name.startsWith(own + "$"));
      if (!isOwn && (name.endsWith(".java") || name.endsWith(".class"))) {
        stamps.add(Stamp.of(folder.resolve(name)));
      }
    }
    return stamps;
  }

  private void note(List<Path> roots, String packageName) {
    for (Path root : roots) {
      if (!Files.isRegularFile(root)) {
        listed.computeIfAbsent(root.resolve(packageName.replace('.', '/')), this::othersIn);
      }
    }
  }

  /** The other sources that have no class file in a folder, or only an older one, by class name. */
  Map<String, Source> unbuiltSources() {
    Map<String, Source> sources = new HashMap<>();
    List<Path> built = options.classPath().stream().filter(Files::isDirectory).toList();
    for (Path root : options.sourcePath()) {
      for (Path file : SourceRoots.filesIn(root)) {
        String name = root.relativize(file).toString().replaceFirst("\\.java$", "");
        Path folder = Objects.requireNonNull(file.getParent());
        listed.computeIfAbsent(folder, this::othersIn);
        watch(folder);
        Stamp stamp = Stamp.of(file);
        String text = unsaved.isEmpty() ? null : unsaved.get(Links.resolve(file));
        if (text != null) {
          sources.putIfAbsent(name.replace(File.separatorChar, '.'), new Source(text, () -> text));
        } else if (built.stream()
            .map(classes -> Stamp.of(classes.resolve(name + ".class")))
            .noneMatch(compiled -> compiled.modified().compareTo(stamp.modified()) > 0)) {
          sources.putIfAbsent(
              name.replace(File.separatorChar, '.'), new Source(stamp, () -> read(file)));
        }
      }
    }
    return sources;
  }

  private String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), options.encoding());
    } catch (IOException gone) {
      return "";
    }
  }

  private void watch(Path folder) {
    watchedFolders.add(folder);
    watched.watchSourcesIn(folder);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location == StandardLocation.SOURCE_PATH || location == StandardLocation.CLASS_PATH) {
      note(
          location == StandardLocation.SOURCE_PATH ? options.sourcePath() : options.classPath(),
          packageName);
    }
    if (location != StandardLocation.SOURCE_PATH || !kinds.contains(JavaFileObject.Kind.SOURCE)) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<Path> folders =
        options.sourcePath().stream()
            .map(root -> root.resolve(packageName.replace('.', '/')))
            .toList();
    folders.forEach(this::watch);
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
