package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What types tell about objects. A class that is missing from the class path tells nothing. */
public final class TypeFacts {
  private static final Set<Trait> OF_ARRAYS =
      EnumSet.of(Trait.DATA, Trait.COLLECTION, Trait.TOLERANT);
  private static final Set<Trait> OF_PRIMITIVES = EnumSet.of(Trait.IMMUTABLE);
  private static final Set<Trait> OF_UNKNOWN = EnumSet.noneOf(Trait.class);

  private final Types types;
  private final Symtab symbols;
  private final QuietLoading loading;
  private final Dependencies dependencies;
  private final Function<String, Set<Trait>> modelled;
  private final Map<ClassSymbol, List<ClassSymbol>> lineages = new HashMap<>();
  private final Map<Symbol, Set<Trait>> traits = new HashMap<>();
  private final Map<ClassSymbol, List<VarSymbol>> instanceFields = new HashMap<>();
  private final Map<ClassSymbol, Optional<MethodSymbol>> functions = new HashMap<>();

  /** To compare a name of javac's with a string takes decoding it. */
  private final Map<String, Name> names = new HashMap<>();

  /** Takes the traits that models declare, by qualified class name. */
  public TypeFacts(Context javac, Function<String, Set<Trait>> modelled) {
    this.types = Types.instance(javac);
    this.symbols = Symtab.instance(javac);
    this.loading = new QuietLoading(javac);
    this.dependencies = Dependencies.of(javac);
    this.modelled = modelled;
  }

  public Types javac() {
    return types;
  }

  public Dependencies dependencies() {
    return dependencies;
  }

  public Symtab symbols() {
    return symbols;
  }

  /** The class of a type, or of its bound, unless it cannot be loaded. */
  public @Nullable ClassSymbol classOf(Type type) {
    if (type instanceof Type.ClassType && traits.containsKey(type.tsym)) {
      return (ClassSymbol) type.tsym;
    }
    Type bound = upperBound(type);
    if (!bound.hasTag(TypeTag.CLASS)) {
      return null;
    }
    ClassSymbol symbol = (ClassSymbol) (bound.isCompound() ? types.erasure(bound) : bound).tsym;
    return lineage(symbol).get(0).equals(symbol) ? symbol : null;
  }

  private Type upperBound(Type type) {
    Type bound = type.hasTag(TypeTag.WILDCARD) ? types.wildUpperBound(type) : type;
    return bound.hasTag(TypeTag.TYPEVAR) ? types.skipTypeVars(bound, false) : bound;
  }

  /** A class and all its supertypes, each before those it extends. */
  public List<ClassSymbol> lineage(ClassSymbol type) {
    List<ClassSymbol> lineage = lineages.get(type);
    if (lineage == null) {
      Set<ClassSymbol> generalFirst = new LinkedHashSet<>();
      generalFirst.add((ClassSymbol) symbols.objectType.tsym);
      loading.during(
          () -> {
            addSupertypes(type, generalFirst, 0);
            return null;
          });
      lineage = new ArrayList<>(generalFirst);
      Collections.reverse(lineage);
      lineages.put(type, lineage);
    }
    return lineage;
  }

  private void addSupertypes(ClassSymbol type, Set<ClassSymbol> found, int depth) {
    if (found.contains(type) || depth > 100) {
      return;
    }
    try {
      for (Type parent : type.getInterfaces().append(type.getSuperclass())) {
        if (parent.hasTag(TypeTag.CLASS)) {
          addSupertypes((ClassSymbol) parent.tsym, found, depth + 1);
        }
      }
      if (!type.type.isErroneous()) {
        found.add(type);
      }
    } catch (CompletionFailure missing) {
      // The lineage ends at what the class path holds.
    }
  }

  public boolean extend(@Nullable ClassSymbol type, Symbol parent) {
    return type != null && (type.equals(parent) || lineage(type).contains(parent));
  }

  public boolean extend(Type type, String parent) {
    ClassSymbol symbol = classOf(type);
    if (symbol != null) {
      Name wanted = names.computeIfAbsent(parent, symbol.name.table::fromString);
      for (ClassSymbol ancestor : lineage(symbol)) {
        if (ancestor.getQualifiedName().equals(wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean is(Type type, Trait trait) {
    return traits(type).contains(trait);
  }

  public boolean is(Path object, Trait trait) {
    return object.madeAs(trait) || is(typeOf(object), trait);
  }

  private Set<Trait> traits(Type type) {
    Set<Trait> known = type instanceof Type.ClassType ? traits.get(type.tsym) : null;
    if (known != null) {
      return known;
    }
    if (type.isPrimitiveOrVoid()) {
      return OF_PRIMITIVES;
    }
    if (type.hasTag(TypeTag.ARRAY)) {
      return OF_ARRAYS;
    }
    ClassSymbol symbol = classOf(type);
    if (symbol == null) {
      return OF_UNKNOWN;
    }
    known = traits.get(symbol);
    if (known == null) {
      known = inheritedTraits(symbol);
      traits.put(symbol, known);
    }
    return known;
  }

  private Set<Trait> inheritedTraits(ClassSymbol type) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    for (ClassSymbol ancestor : lineage(type)) {
      all.addAll(modelled.apply(ancestor.getQualifiedName().toString()));
      if (Annotations.IMMUTABLE.isOn(ancestor)) {
        all.add(Trait.IMMUTABLE);
      }
      if (Annotations.THREAD_SAFE.isOn(ancestor)) {
        all.add(Trait.THREAD_SAFE);
      }
    }
    return all;
  }

  /** The class of a type, with a primitive and its box counted as one. */
  public Symbol boxed(Type type) {
    return type.isPrimitive() ? types.boxedClass(type) : type.tsym;
  }

  /** Whether sharing a value of this type can do no harm. */
  public boolean isInert(Type type) {
    return is(type, Trait.IMMUTABLE);
  }

  public boolean isInert(Path object) {
    return object.isDerived() || isInert(typeOf(object));
  }

  /** Whether this is a collection, array, date or buffer that accepts changes. */
  public boolean isMutableData(Type type) {
    Set<Trait> all = traits(type);
    return all.contains(Trait.DATA)
        && !all.contains(Trait.IMMUTABLE)
        && !all.contains(Trait.READ_ONLY);
  }

  /** Whether turning an object into text goes through its elements, which an array's does not. */
  public boolean isPrintedWhole(Path object) {
    Type type = object.isDerived() ? symbols.stringType : typeOf(object);
    return !type.hasTag(TypeTag.ARRAY) && is(type, Trait.COLLECTION);
  }

  public boolean isIterator(Type type) {
    return extend(type, "java.util.Iterator") || extend(type, "java.util.Enumeration");
  }

  /** The declared type of the object at a path; {@code Object} if none is known. */
  public Type typeOf(Path object) {
    return object.isRoot() ? object.root().type() : typeOf(typeOf(object.parent()), object.step());
  }

  public Type typeOf(Type holder, Step step) {
    Symbol symbol = step.symbol();
    if (symbol != null) {
      return step.kind() == Step.Kind.CLASS_LITERAL ? symbols.classType : symbol.type;
    }
    if (step.isContent()) {
      if (holder.hasTag(TypeTag.ARRAY)) {
        return types.elemtype(holder);
      }
      List<Type> arguments = contentTypes(upperBound(holder));
      if (!arguments.isEmpty()) {
        return upperBound(arguments.get(step.equals(Step.KEY) ? 0 : arguments.size() - 1));
      }
    }
    return step.equals(Step.READERS) ? holder : symbols.objectType;
  }

  /** The type arguments of the most general collection type, which a subtype may have nested. */
  private List<Type> contentTypes(Type holder) {
    ClassSymbol symbol = classOf(holder);
    if (symbol == null) {
      return List.of();
    }
    List<ClassSymbol> lineage = lineage(symbol);
    for (int i = lineage.size() - 1; i >= 0; i--) {
      ClassSymbol ancestor = lineage.get(i);
      if (is(ancestor.type, Trait.COLLECTION)) {
        try {
          Type general = types.asSuper(holder, ancestor);
          return general == null ? List.of() : general.getTypeArguments();
        } catch (CompletionFailure missing) {
          return List.of();
        }
      }
    }
    return holder.getTypeArguments();
  }

  /** The instance fields of a class, inherited ones first, each class's in declaration order. */
  public List<VarSymbol> instanceFields(ClassSymbol type) {
    dependencies.ask(Question.FIELDS, type);
    return instanceFields.computeIfAbsent(type, this::findInstanceFields);
  }

  /** After the members of a class have changed. */
  public void forgetMembers() {
    instanceFields.clear();
  }

  private List<VarSymbol> findInstanceFields(ClassSymbol type) {
    List<VarSymbol> fields = new ArrayList<>();
    for (ClassSymbol ancestor : lineage(type)) {
      for (Symbol member : ancestor.members().getSymbols()) {
        if (member instanceof VarSymbol field && !field.isStatic()) {
          fields.add(field);
        }
      }
    }
    Collections.reverse(fields);
    return List.copyOf(fields);
  }

  /** The method that a call of {@code method} runs on an object of class {@code type}. */
  public MethodSymbol implementation(MethodSymbol method, ClassSymbol type) {
    for (ClassSymbol ancestor : lineage(type)) {
      MethodSymbol found = redeclaration(method, ancestor);
      if (found != null && (found.flags() & Flags.ABSTRACT) == 0) {
        return found;
      }
    }
    return method;
  }

  /** The methods that a method overrides, nearest first. */
  public List<MethodSymbol> overridden(MethodSymbol method) {
    List<MethodSymbol> found = new ArrayList<>();
    if (!method.isStatic() && !method.isPrivate() && !method.isConstructor()) {
      for (ClassSymbol ancestor : lineage(method.enclClass())) {
        for (Symbol member : ancestor.members().getSymbolsByName(method.name)) {
          if (member instanceof MethodSymbol other
              && !other.equals(method)
              && overrides(method, other, method.enclClass())) {
            found.add(other);
          }
        }
      }
    }
    return found;
  }

  private @Nullable MethodSymbol redeclaration(MethodSymbol method, ClassSymbol type) {
    for (Symbol member : type.members().getSymbolsByName(method.name)) {
      if (member instanceof MethodSymbol other
          && (other.equals(method) || overrides(other, method, type))) {
        return other;
      }
    }
    return null;
  }

  private boolean overrides(MethodSymbol lower, MethodSymbol upper, ClassSymbol in) {
    try {
      // A class read from a class file has its bridge methods among its members.
      return ((lower.flags() | upper.flags()) & Flags.SYNTHETIC) == 0
          && lower.type.getParameterTypes().size() == upper.type.getParameterTypes().size()
          && lower.overrides(upper, in, types, false);
    } catch (CompletionFailure missing) {
      return false;
    }
  }

  /** The one abstract method of a functional interface, or of the first that a class implements. */
  public @Nullable MethodSymbol function(ClassSymbol type) {
    return functions.computeIfAbsent(type, this::findFunction).orElse(null);
  }

  private Optional<MethodSymbol> findFunction(ClassSymbol type) {
    for (ClassSymbol ancestor : type.isInterface() ? List.of(type) : lineage(type)) {
      try {
        if (ancestor.isInterface() && types.isFunctionalInterface(ancestor)) {
          return Optional.of((MethodSymbol) types.findDescriptorSymbol(ancestor));
        }
      } catch (CompletionFailure missing) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
