package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.QuietLoading;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.findings.Gap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the patterns that match no method of their classes, and so are most likely misspelt. */
final class UnmatchedLines {
  private final JavacElements elements;
  private final QuietLoading loading;
  private final TypeFacts types;
  private final List<Section> sections;
  private final Map<String, ClassSymbol> onClassPath = new LinkedHashMap<>();

  /** Looks for the classes of the sections as code in {@code module} would. */
  UnmatchedLines(Context javac, TypeFacts types, ModuleSymbol module, List<Section> sections) {
    this.elements = JavacElements.instance(javac);
    this.loading = new QuietLoading(javac);
    this.types = types;
    this.sections = sections;
    for (Section section : sections) {
      for (String name : section.classes()) {
        ClassSymbol type = loading.during(() -> load(module, name));
        if (type != null) {
          onClassPath.put(name, type);
        }
      }
    }
  }

  /** The class, unless it or one of its supertypes is missing. */
  private @Nullable ClassSymbol load(ModuleSymbol module, String name) {
    try {
      ClassSymbol type = elements.getTypeElement(module, name);
      List<ClassSymbol> lineage = type == null ? List.of() : types.lineage(type);
      for (ClassSymbol ancestor : lineage) {
        for (Type parent : ancestor.getInterfaces().append(ancestor.getSuperclass())) {
          if (parent.tsym instanceof ClassSymbol && !lineage.contains(parent.tsym)) {
            return null;
          }
        }
      }
      return type;
    } catch (CompletionFailure missing) {
      return null;
    }
  }

  /** Passes over a section with a class that is missing, since the method may be that one's. */
  List<Gap> find() {
    List<Gap> gaps = new ArrayList<>();
    for (Section section : sections) {
      List<ClassSymbol> classes =
          section.classes().stream().map(onClassPath::get).filter(Objects::nonNull).toList();
      for (MethodModel line :
          classes.size() == section.classes().size() ? section.methods() : List.<MethodModel>of()) {
        for (MethodPattern pattern : line.patterns()) {
          if (!Boolean.TRUE.equals(loading.during(() -> mayApply(pattern, classes)))) {
            String message =
                "the model's pattern '%s' matches no method of %s"
                    .formatted(pattern, String.join(" or ", section.classes()));
            gaps.add(new Gap(Gap.Cause.UNMATCHED_MODEL, line.place(), message));
          }
        }
      }
    }
    return gaps;
  }

  private boolean mayApply(MethodPattern pattern, List<ClassSymbol> classes) {
    try {
      return classes.stream().anyMatch(type -> matches(pattern, type, true))
          || classes.stream()
              .flatMap(type -> subtypesNearby(type).stream())
              .anyMatch(subtype -> matches(pattern, subtype, false));
    } catch (CompletionFailure missing) {
      return true;
    }
  }

  /** Subtypes inherit lines. They are looked for in the packages of those that the models name. */
  private Set<ClassSymbol> subtypesNearby(ClassSymbol type) {
    Set<ClassSymbol> subtypes = new LinkedHashSet<>();
    Set<Symbol> scopes = new LinkedHashSet<>();
    for (ClassSymbol named : onClassPath.values()) {
      if (types.extend(named, type)) {
        scopes.addAll(List.of(named.packge(), named.owner));
      }
    }
    for (Symbol scope : scopes) {
      for (Symbol member : scope.members().getSymbols()) {
        if (member instanceof ClassSymbol other) {
          subtypes.add(other);
        }
      }
    }
    subtypes.removeIf(other -> !types.extend(other, type));
    return subtypes;
  }

  /** Static methods and constructors are matched only by the lines of their own class. */
  private boolean matches(MethodPattern pattern, ClassSymbol type, boolean isNamed) {
    for (ClassSymbol ancestor : types.lineage(type)) {
      for (Symbol member : ancestor.members().getSymbols()) {
        if (member instanceof MethodSymbol method
            && ((isNamed && ancestor.equals(type))
                || !(method.isStatic() || method.isConstructor()))
            && pattern.mayMatch(method, types)) {
          return true;
        }
      }
    }
    return false;
  }
}
