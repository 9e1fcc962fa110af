package dev.borrowcheck.fixes.views;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.Mentions;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.aliases.Callers;
import dev.borrowcheck.module.aliases.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The fixes that lend guarded state to its callers, in place of a getter that hands it out. */
public final class ViewFixes {
  private final SourceFile file;
  private final Remedy.CopyOut remedy;
  private final Supplier<Draft> copying;
  private final MethodSymbol getter;

  /** Takes a way to start a draft in which the getter returns a copy. */
  public ViewFixes(SourceFile file, Remedy.CopyOut remedy, Supplier<Draft> copying) {
    this.file = file;
    this.remedy = remedy;
    this.copying = copying;
    this.getter = remedy.flow().routine();
  }

  /** Adds the views after the copies; if there is none, the copies say why. */
  public void addTo(List<Fix> fixes) {
    String obstacle = null;
    for (Lending.Form form : Lending.Form.values()) {
      try {
        fixes.add(refactor(form));
      } catch (Obstacle found) {
        obstacle = obstacle == null ? found.getMessage() : obstacle;
      } catch (NoFix unwritable) {
        // The form does not suit this lock or this getter.
      }
    }
    String reason =
        Objects.requireNonNullElse(obstacle, Mentions.of(getter) + " is no plain getter");
    if (fixes.stream().noneMatch(Fix::view)) {
      fixes.replaceAll(copy -> copy.insteadOfView(reason));
    }
  }

  private Fix refactor(Lending.Form form) {
    Program program = file.program;
    Obstacle.unless(
        program.contract(getter).overridden().isEmpty() && !program.calls().isOverridden(getter),
        Mentions.of(getter) + " overrides a method or is overridden");
    boolean stays =
        (getter.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0 && isExported(getter.enclClass());
    Draft own =
        stays ? copying.get() : new Draft(file, file.path(remedy.flow(), remedy.effect().at()));
    Lending lending = new Lending(own, remedy, form);
    Map<CompilationUnitTree, Draft> others = new LinkedHashMap<>();
    for (MethodSymbol routine : new SourceCallers(file, getter).all()) {
      Routine caller = program.source().routine(routine);
      Flow flow = caller == null ? null : program.wholeFlow(routine);
      if (caller == null || flow == null) {
        throw new Obstacle(Mentions.of(routine) + " calls it, and is not among the sources");
      }
      CompilationUnitTree unit = caller.path().getCompilationUnit();
      Draft whole =
          unit.equals(file.unit)
              ? own
              : others.computeIfAbsent(
                  unit, key -> new Draft(new SourceFile(file.javac, program, key), caller.path()));
      for (Point call : new Callers(program, getter).in(flow)) {
        new CallerMove(whole, call, remedy, lending).write();
      }
    }
    lending.declare(stays);
    List<Fix.OtherFile> elsewhere = new ArrayList<>();
    others.forEach(
        (unit, draft) -> {
          Fix part = draft.finish("");
          elsewhere.add(
              new Fix.OtherFile(unit.getSourceFile().toUri(), part.edits(), part.imports()));
        });
    return own.finish("Replace " + getter.name + "() with " + lending.description())
        .asView(elsewhere);
  }

  private static boolean isExported(ClassSymbol type) {
    return Visibility.isPublic(type) || (type.flags() & Flags.PROTECTED) != 0;
  }
}
