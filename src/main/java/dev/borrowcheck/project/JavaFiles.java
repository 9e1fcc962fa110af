package dev.borrowcheck.project;

import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Finds the Java files under paths. */
public final class JavaFiles {
  private JavaFiles() {}

  /** The files in the order of the paths, those of a folder sorted, and none twice. */
  public static List<Path> under(List<Path> paths) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        for (Path file : walk(path.toAbsolutePath().normalize())) {
          byRealPath.putIfAbsent(file.toRealPath(), file);
        }
      } catch (IOException e) {
        throw TextFile.failure(
            "read",
            e instanceof FileSystemException f && f.getFile() != null ? Path.of(f.getFile()) : path,
            e);
      }
    }
    return List.copyOf(byRealPath.values());
  }

  /**
   * Shows {@code found} every Java file under the paths, and whether {@link #under} takes it for
   * hidden. It is for counting, so it follows no link below a path and passes what it cannot read.
   */
  public static void survey(List<Path> paths, BiConsumer<Path, Boolean> found) {
    for (Path path : paths) {
      File start = path.toAbsolutePath().normalize().toFile();
      if (isJava(start)) {
        found.accept(start.toPath(), false);
      }
      survey(start, false, found);
    }
  }

  /** Whether {@link #survey} finds any that is not hidden. */
  static boolean anyIn(Path folder) {
    Set<Boolean> hidden = new HashSet<>();
    survey(List.of(folder), (file, isHidden) -> hidden.add(isHidden));
    return hidden.contains(false);
  }

  private static void survey(File folder, boolean hidden, BiConsumer<Path, Boolean> found) {
    for (File entry : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      boolean below = hidden || entry.getName().startsWith(".");
      if (isJava(entry)) {
        found.accept(entry.toPath(), below);
      } else if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
        survey(entry, below, found);
      }
    }
  }

  private static boolean isJava(File file) {
    return file.getName().endsWith(".java") && file.isFile();
  }

  private static Set<Path> walk(Path start) throws IOException {
    Set<Path> files = new TreeSet<>();
    Files.walkFileTree(
        start,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) && !folder.equals(start)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".java") && (file.equals(start) || !isHidden(file))) {
              files.add(file);
            } else if (file.equals(start)) {
              throw new BadInputException(file + " is not a Java file");
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            return e instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, e);
          }
        });
    return files;
  }

  /** Such as .git, and the lock and resource-fork files that editors and macOS leave. */
  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
