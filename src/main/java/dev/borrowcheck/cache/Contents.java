package dev.borrowcheck.cache;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.ZipException;

/** Fingerprints of the files and folders on a path, each read once however many sets use it. */
final class Contents {
  private static final Pattern READ_BY_JAVAC = Pattern.compile("(?s).*\\.(class|java|jar|jmod)");

  /** A folder with more, such as a home folder on the class path, costs more than it saves. */
  private static final int MOST_FILES = 200_000;

  private final Map<Path, String> fingerprints = new HashMap<>();
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final byte[] buffer = new byte[1 << 16];

  /** Of a file, of the classes and sources in a folder, or of the fact that there is neither. */
  String of(Path entry) throws IOException {
    return Files.isDirectory(entry) ? ofFolder(entry) : Files.exists(entry) ? ofFile(entry) : "";
  }

  private String ofFolder(Path folder) throws IOException {
    Digest digest = new Digest();
    for (Path file : filesIn(folder)) {
      digest.add(file).add(ofFile(file));
    }
    return digest.finish();
  }

  String ofFile(Path file) throws IOException {
    String known = fingerprints.get(file);
    if (known == null) {
      known = read(file);
      fingerprints.put(file, known);
    }
    return known;
  }

  /** Two checksums of different polynomials: on 100 MB of jars, SHA-256 would take a second. */
  private String read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " cannot be read twice");
    }
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    long length = 0;
    try (InputStream bytes = Files.newInputStream(file)) {
      for (int read = bytes.read(buffer); read >= 0; read = bytes.read(buffer)) {
        first.update(buffer, 0, read);
        second.update(buffer, 0, read);
        length += read;
      }
    }
    return length + " " + first.getValue() + " " + second.getValue();
  }

  /** What javac can read in a folder, in order. No package's name starts with a dot. */
  List<Path> filesIn(Path folder) throws IOException {
    List<Path> known = listings.get(folder);
    if (known != null) {
      return known;
    }
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          private int seen;

          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && String.valueOf(inner.getFileName()).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (++seen > MOST_FILES) {
              throw new IOException(folder + " holds too many files");
            }
            if (READ_BY_JAVAC.matcher(String.valueOf(file.getFileName())).matches()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    listings.put(folder, files);
    return files;
  }

  /** A class path with the entries that its jars' manifests add, as javac follows them. */
  static Set<Path> expanded(List<Path> path) throws IOException {
    Set<Path> all = new LinkedHashSet<>();
    for (Path entry : path) {
      expand(entry.toAbsolutePath(), all);
    }
    return all;
  }

  private static void expand(Path entry, Set<Path> all) throws IOException {
    if (!all.add(entry) || !Files.isRegularFile(entry)) {
      return;
    }
    String further;
    try (JarFile jar = new JarFile(entry.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      further =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    } catch (ZipException notAJar) {
      // Such as a pom among the dependencies, which javac passes over.
      return;
    }
    for (String name :
        further == null || further.isBlank() ? new String[0] : further.strip().split("\\s+", -1)) {
      try {
        URI address = entry.toUri().resolve(name);
        if ("file".equals(address.getScheme())) {
          expand(Path.of(address).normalize(), all);
        }
      } catch (IllegalArgumentException e) {
        throw new IOException(entry + " names " + name, e);
      }
    }
  }
}
