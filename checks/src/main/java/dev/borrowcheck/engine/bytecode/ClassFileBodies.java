package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.QuietLoading;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Bodies;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Outline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code of the classes on the class path. What cannot be read or understood is unknown. */
public final class ClassFileBodies implements Bodies {
  private final QuietLoading loading;
  private final Linker linker;
  private final List<ClassSymbol> compiled;
  private final ModuleRoots roots;
  private @Nullable ModuleClasses module;
  private final Map<ClassSymbol, List<Outline>> outlines = new HashMap<>();

  private final Map<MethodSymbol, Optional<Outline>> single = new HashMap<>();

  /** Takes the top-level classes that are being compiled, which tell what their module is. */
  public ClassFileBodies(Context javac, TypeFacts types, List<ClassSymbol> compiled) {
    this.loading = new QuietLoading(javac);
    this.compiled = compiled;
    this.roots = new ModuleRoots(javac, compiled);
    this.linker = new Linker(javac, types, roots);
  }

  /** The module's class files, which are scanned when first asked for. */
  public ModuleClasses module() {
    if (module == null) {
      module = new ModuleClasses(roots, compiled, linker.types, this::load);
    }
    return module;
  }

  private @Nullable ClassSymbol load(String internalName) {
    return attempt(
        () -> {
          ClassSymbol type = linker.classes.named(internalName, compiled.get(0));
          return type.classfile == null && type.sourcefile == null ? null : type;
        });
  }

  @Override
  public List<Outline> outlines(ClassSymbol outermost) {
    return outlines.computeIfAbsent(outermost, this::outlineAll);
  }

  private List<Outline> outlineAll(ClassSymbol outermost) {
    ClassFile file = linker.files.of(outermost);
    List<Outline> found = file == null ? null : attempt(() -> Outliner.ofNest(file, linker));
    return found == null ? List.of() : found;
  }

  @Override
  public @Nullable Outline outline(MethodSymbol routine) {
    Optional<Outline> outline = single.get(routine);
    if (outline == null) {
      ClassFile file = linker.files.of(routine.enclClass());
      outline =
          Optional.ofNullable(
              file == null ? null : attempt(() -> Outliner.of(routine, file, linker)));
      single.put(routine, outline);
    }
    return outline.orElse(null);
  }

  @Override
  public @Nullable Body body(MethodSymbol routine, boolean withAssertions) {
    ClassFile file = linker.files.of(routine.enclClass());
    return file == null
        ? null
        : attempt(() -> RoutineLowering.lower(routine, file, linker, withAssertions));
  }

  private <T> @Nullable T attempt(Supplier<@Nullable T> reading) {
    linker.types.dependencies().begin(Question.CLASS_FILES, null);
    try {
      return loading.during(reading);
    } catch (RuntimeException damaged) {
      // ASM verifies nothing, so damage shows as any exception, wherever the bad value is used.
      return null;
    } finally {
      linker.types.dependencies().end();
    }
  }
}
