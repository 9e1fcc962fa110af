package dev.borrowcheck.module.index;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.bytecode.ClassFileBodies;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Summaries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of the module, from source and class files alike: who names a member, and who extends
 * a type. Answers come in the order of class names, so they do not depend on the order of files.
 */
public final class ModuleIndex {
  private static final Comparator<ClassSymbol> BY_NAME =
      Comparator.comparing(type -> type.flatname.toString());

  private final Library library;
  private final Dependencies dependencies;
  private final SourceBodies source;
  private final ClassFileBodies classFiles;
  private final Summaries summaries;
  private final List<ClassSymbol> compiled;
  private final Map<ClassSymbol, Members> members = new HashMap<>();
  private final Map<Symbol, List<MethodSymbol>> mentioners = new HashMap<>();
  private final Map<ClassSymbol, List<ClassSymbol>> subtypes = new HashMap<>();

  /** For each member and functional interface, the compiled top-level classes that name it. */
  private @Nullable Map<Symbol, List<ClassSymbol>> users;

  private @Nullable Map<Symbol, List<ClassSymbol>> children;

  public ModuleIndex(
      Library library,
      SourceBodies source,
      ClassFileBodies classFiles,
      Summaries summaries,
      List<ClassSymbol> compiled) {
    this.library = library;
    this.dependencies = library.types().dependencies();
    this.source = source;
    this.classFiles = classFiles;
    this.summaries = summaries;
    this.compiled = compiled;
  }

  /** An index of the same classes that has kept no answer. */
  public ModuleIndex afresh() {
    return new ModuleIndex(library, source, classFiles, summaries, compiled);
  }

  /** The routines of the top-level class around a symbol. */
  public Members members(Symbol symbol) {
    ClassSymbol outermost = symbol.outermostClass();
    Members found = members.get(outermost);
    if (found == null) {
      found = new Members(outermost, summaries, library.types());
      members.put(outermost, found);
    }
    return found;
  }

  public boolean contains(ClassSymbol type) {
    return source.covers(type) || (!library.describes(type) && classFiles.module().contains(type));
  }

  /** Those from source come first. A class file is loaded only when the stream gets to it. */
  public Stream<ClassSymbol> topLevelClasses() {
    dependencies.ask(Question.CLASSES, null);
    return Stream.concat(compiled.stream(), classFiles.module().topLevelClasses());
  }

  /** The routines that name a field or call a method; a lambda counts as part of its routine. */
  public List<MethodSymbol> mentioning(Symbol member) {
    return isLocal(member)
        ? members(member).mentioning(member)
        : mentioningWithLambdas(member).stream()
            .filter(routine -> !Routines.isLambda(routine))
            .toList();
  }

  /** As {@link #mentioning}, with each lambda listed by itself too. */
  public List<MethodSymbol> mentioningWithLambdas(Symbol member) {
    if (isLocal(member)) {
      return members(member).mentioningWithLambdas(member);
    }
    dependencies.ask(Question.USERS, member);
    List<MethodSymbol> found = mentioners.get(member);
    if (found == null) {
      found = new ArrayList<>(members(member).mentioningWithLambdas(member));
      for (ClassSymbol user : sorted(users(member), classFiles.module().mentioning(member))) {
        if (!user.equals(member.outermostClass())) {
          found.addAll(members(user).mentioningWithLambdas(member));
        }
      }
      mentioners.put(member, found);
    }
    return found;
  }

  private static boolean isLocal(Symbol member) {
    return member.isPrivate()
        || !(member.owner instanceof ClassSymbol)
        || member.owner.isPrivate()
        || member.owner.isAnonymous();
  }

  /** The module's classes and interfaces that extend a type, directly or not. */
  public List<ClassSymbol> subtypes(ClassSymbol type) {
    dependencies.ask(Question.SUBTYPES, type);
    List<ClassSymbol> found = subtypes.get(type);
    if (found == null) {
      Set<ClassSymbol> all = new LinkedHashSet<>();
      subtypes.put(type, List.of());
      if ((type.flags() & Flags.FINAL) == 0) {
        for (ClassSymbol child : sorted(children(type), classFiles.module().directSubtypes(type))) {
          all.add(child);
          all.addAll(subtypes(child));
        }
      }
      found = List.copyOf(all);
      subtypes.put(type, found);
    }
    return found;
  }

  /** Whether a class of the module overrides one of the module's methods. */
  public boolean hasOverride(MethodSymbol method) {
    if (Routines.isOverridable(method) && contains(method.enclClass())) {
      for (ClassSymbol type : subtypes(method.enclClass())) {
        if (!library.types().implementation(method, type).equals(method)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The module's lambdas and method references that implement an interface. */
  public List<MethodSymbol> lambdas(ClassSymbol function) {
    dependencies.ask(Question.USERS, function);
    List<MethodSymbol> found = new ArrayList<>();
    for (ClassSymbol user : sorted(users(function), classFiles.module().withLambdasOf(function))) {
      for (Outline outline : members(user).outlines()) {
        if (function.equals(outline.function())) {
          found.add(outline.routine());
        }
      }
    }
    return found;
  }

  private static Set<ClassSymbol> sorted(
      List<ClassSymbol> fromSource, List<ClassSymbol> fromClassFiles) {
    Set<ClassSymbol> all = new TreeSet<>(BY_NAME);
    all.addAll(fromSource);
    all.addAll(fromClassFiles);
    return all;
  }

  private List<ClassSymbol> users(Symbol named) {
    List<ClassSymbol> kept = dependencies.users(named);
    return kept != null ? kept : users().getOrDefault(named, List.of());
  }

  private List<ClassSymbol> children(ClassSymbol type) {
    List<ClassSymbol> kept = dependencies.children(type);
    return kept != null ? kept : children().getOrDefault(type, List.of());
  }

  private Map<Symbol, List<ClassSymbol>> users() {
    if (users == null) {
      users = new HashMap<>();
      for (ClassSymbol type : compiled) {
        for (Outline outline : source.outlines(type)) {
          note(outline.fields(), type, users);
          note(outline.calls(), type, users);
          ClassSymbol function = outline.function();
          note(function == null ? List.of() : List.of(function), type, users);
        }
      }
    }
    return users;
  }

  private Map<Symbol, List<ClassSymbol>> children() {
    if (children == null) {
      children = new HashMap<>();
      for (ClassSymbol outermost : compiled) {
        Nest nest = source.nest(outermost);
        for (ClassSymbol type : nest == null ? List.<ClassSymbol>of() : nest.classes()) {
          for (Type parent : type.getInterfaces().prepend(type.getSuperclass())) {
            note(parent.tsym == null ? List.of() : List.of(parent.tsym), type, children);
          }
        }
      }
    }
    return children;
  }

  private static void note(
      List<? extends Symbol> named, ClassSymbol user, Map<Symbol, List<ClassSymbol>> index) {
    for (int i = 0; i < named.size(); i++) {
      List<ClassSymbol> known = index.get(named.get(i));
      if (known == null) {
        known = new ArrayList<>(2);
        index.put(named.get(i), known);
      }
      if (known.isEmpty() || !known.get(known.size() - 1).equals(user)) {
        known.add(user);
      }
    }
  }
}
