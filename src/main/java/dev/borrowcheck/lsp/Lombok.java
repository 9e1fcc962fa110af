package dev.borrowcheck.lsp;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/**
 * The one annotation processor that runs on every edit, because it changes the edited class itself.
 * What other processors generate comes from the last build.
 */
final class Lombok implements AutoCloseable {
  /** Kept, since loading Lombok takes far longer than running it. */
  private final URLClassLoader loader;

  Lombok(List<Path> processorPath) {
    URL[] jars =
        processorPath.stream()
            .filter(jar -> String.valueOf(jar.getFileName()).matches("lombok-\\d.*\\.jar"))
            .map(Lombok::url)
            .toArray(URL[]::new);
    loader = new URLClassLoader(jars, JavacTask.class.getClassLoader());
  }

  boolean isPresent() {
    return loader.getURLs().length > 0;
  }

  void addTo(JavacTask javac) {
    if (isPresent()) {
      javac.setProcessors(
          ServiceLoader.load(Processor.class, loader).stream()
              .filter(provider -> provider.type().getName().startsWith("lombok."))
              .map(ServiceLoader.Provider::get)
              .toList());
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
