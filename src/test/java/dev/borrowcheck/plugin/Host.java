package dev.borrowcheck.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.testing.Folder;
import dev.borrowcheck.testing.Jdk;
import dev.borrowcheck.testing.Libraries;
import dev.borrowcheck.testing.Run;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.Location;

/** A way to run the packaged checks in javac. It runs in this process, and loads its jars once. */
final class Host {
  static final String ERROR_PRONE_CORE = "com.google.errorprone:error_prone_core:2.42.0";

  private final String plugin;
  private final String jars;
  private final ClassLoader loader;

  Host(String plugin, String... jars) {
    this.plugin = plugin;
    this.jars = String.join(File.pathSeparator, jars);
    URL[] urls = Stream.of(this.jars.split(File.pathSeparator)).map(Host::url).toArray(URL[]::new);
    // Wrapped, since javac closes a loader that it can close.
    loader = new ClassLoader(new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {};
  }

  /** The javac plugin and Error Prone, in that order. */
  static List<Host> both() {
    return Packaged.HOSTS;
  }

  private static final class Packaged {
    static final List<Host> HOSTS =
        List.of(
            new Host("BorrowCheck", Jdk.jar()),
            new Host(
                "ErrorProne",
                Libraries.classPath(ERROR_PRONE_CORE),
                System.getProperty("borrowcheck.checks.jar")));
  }

  /** This host, with the classes of a folder in place of its own. */
  Host overlaidWith(Path classes) {
    return new Host(plugin, classes.toString(), jars);
  }

  /** Compiles to the folder's "out". Arguments that end in ".java" are files in the folder. */
  Run javac(Folder folder, String flags, String... arguments) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-d",
                folder.name("out"),
                "-cp",
                folder.name("lib"),
                "-Xplugin:" + plugin + " " + flags));
    if (plugin.equals("ErrorProne")) {
      options.addAll(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
    }
    List<String> sources = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.endsWith(".java")) {
        sources.add(folder.name(argument));
      } else {
        options.add(argument);
      }
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      boolean passed =
          javac
              .getTask(
                  output,
                  withPlugins(files),
                  null,
                  options,
                  null,
                  files.getJavaFileObjectsFromStrings(sources))
              .call();
      return new Run(passed ? 0 : 1, "", output.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JavaFileManager withPlugins(JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public ClassLoader getClassLoader(Location location) {
        return location == StandardLocation.ANNOTATION_PROCESSOR_PATH
            ? loader
            : super.getClassLoader(location);
      }

      /** Error Prone looks for further checks only if there is a processor path. */
      @Override
      public boolean hasLocation(Location location) {
        return location == StandardLocation.ANNOTATION_PROCESSOR_PATH
            || super.hasLocation(location);
      }
    };
  }

  private static URL url(String jar) {
    try {
      return Path.of(jar).toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return plugin;
  }
}
