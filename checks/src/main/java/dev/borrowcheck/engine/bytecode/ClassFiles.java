package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Reads each class file at most once. */
final class ClassFiles {
  private final Map<ClassSymbol, Optional<ClassFile>> files = new HashMap<>();
  private final Check compiled;

  private final ModuleRoots roots;

  ClassFiles(Context javac, ModuleRoots roots) {
    this.roots = roots;
    this.compiled = Check.instance(javac);
  }

  /**
   * Null for a class from source, one of the JDK's, and one whose file is stale or cannot be read.
   */
  @Nullable ClassFile of(ClassSymbol type) {
    Optional<ClassFile> file = files.get(type);
    if (file == null) {
      file = read(type);
      files.put(type, file);
    }
    return file.orElse(null);
  }

  private Optional<ClassFile> read(ClassSymbol type) {
    JavaFileObject file = type.classfile;
    // On JDK 17 a class that is being compiled still points to its stale class file.
    if (file == null
        || file.getKind() != JavaFileObject.Kind.CLASS
        || compiled.getCompiled(type) != null
        || isInJdk(type, file)
        || roots.isStale(file, type.flatname.toString().replace('.', '/'))) {
      return Optional.empty();
    }
    try (InputStream in = file.openInputStream()) {
      return Optional.of(new ClassFile(type, in.readAllBytes()));
    } catch (IOException | RuntimeException damagedOrTooNew) {
      return Optional.empty();
    }
  }

  /** Under {@code --release} the JDK has no code, and findings must not depend on that option. */
  private static boolean isInJdk(ClassSymbol type, JavaFileObject file) {
    return type.flatname.toString().startsWith("java.")
        || file.getName().endsWith(".sig")
        || "jrt".equals(file.toUri().getScheme());
  }
}
