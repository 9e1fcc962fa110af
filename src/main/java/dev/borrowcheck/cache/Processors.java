package dev.borrowcheck.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What annotation processors read beside the code. That is known of Lombok alone. */
final class Processors {
  private static final String SERVICES = "META-INF/services/javax.annotation.processing.Processor";
  private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*import\\s");

  private Processors() {}

  /** The files that the processors on a path may read for some sources; throws if unknown. */
  static Set<Path> inputs(Collection<Path> processorPath, List<Path> sources) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path entry : processorPath) {
      services(entry)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(name -> !name.isEmpty())
          .forEach(names::add);
    }
    if (!names.stream().allMatch(name -> name.startsWith("lombok."))) {
      throw new IOException("a processor may read anything: " + names);
    }
    Set<Path> configurations = new TreeSet<>();
    for (Path source : names.isEmpty() ? List.<Path>of() : sources) {
      for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
        Path file = folder.resolve("lombok.config");
        if (configurations.add(file)
            && Files.isRegularFile(file)
            && IMPORT.matcher(Files.readString(file, ISO_8859_1)).find()) {
          throw new IOException(file + " imports other files");
        }
      }
    }
    return configurations;
  }

  private static String services(Path entry) throws IOException {
    if (!Files.isRegularFile(entry)) {
      Path list = entry.resolve(SERVICES);
      return Files.isRegularFile(list) ? Files.readString(list, ISO_8859_1) : "";
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      ZipEntry list = jar.getEntry(SERVICES);
      try (InputStream text =
          list == null ? InputStream.nullInputStream() : jar.getInputStream(list)) {
        return new String(text.readAllBytes(), ISO_8859_1);
      }
    } catch (ZipException notAJar) {
      return "";
    }
  }
}
