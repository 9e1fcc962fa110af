package dev.borrowcheck.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads and verifies the classes of the analysis on another thread while javac parses, which is a
 * good part of what the plugin adds to a small compile.
 */
final class Preloader implements Runnable {
  private Preloader() {}

  static void start() {
    Thread thread = new Thread(new Preloader(), "borrowcheck-preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    CodeSource code = Preloader.class.getProtectionDomain().getCodeSource();
    if (code == null) {
      return;
    }
    Pattern needed =
        Pattern.compile(
            "dev/borrowcheck/(engine/[a-z]+|module(/(?!aliases)[a-z]+)?|checks(/[a-z]+)?"
                + "|shaded/asm/tree|shaded/.*/cfg/(builder|block))/[^-]*\\.class");
    try (ZipFile jar = new ZipFile(new File(code.getLocation().toURI()))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (needed.matcher(entry.getName()).matches()) {
          link(entry.getName().replace(".class", "").replace('/', '.'));
        }
      }
    } catch (IOException
        | URISyntaxException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError notFromAnOpenJar) {
      // The analysis loads whatever is missing when it gets there.
    }
  }

  /** Reflection links a class without initialising it, which could deadlock with the compiler. */
  private static void link(String name) throws ClassNotFoundException {
    var unused = Class.forName(name, false, Preloader.class.getClassLoader()).getConstructors();
  }
}
