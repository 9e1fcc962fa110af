package dev.borrowcheck.incremental;

import static dev.borrowcheck.incremental.Hashes.mix;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Question;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Hashes of symbols: one that tells which it is, and one that tells how it is declared. */
final class Symbols {
  /** Javac sets the other flags as it goes. */
  private static final long DECLARED_FLAGS =
      Flags.ExtendedStandardFlags
          | Flags.ANNOTATION
          | Flags.ENUM
          | Flags.RECORD
          | Flags.VARARGS
          | Flags.HASINIT
          | Flags.DEPRECATED
          | Flags.GENERATEDCONSTR
          | Flags.GENERATED_MEMBER
          | Flags.COMPACT_RECORD_CONSTRUCTOR;

  private final Types types;
  private final Predicate<ClassSymbol> isCompiled;
  private final Map<Name, Long> names = new HashMap<>();
  private final Map<Symbol, Long> identities = new HashMap<>();
  private final Map<Symbol, Long> declarations = new HashMap<>();

  Symbols(Types types, Predicate<ClassSymbol> isCompiled) {
    this.types = types;
    this.isCompiled = isCompiled;
  }

  /** Whether it is in the source set, and so can change while the set's surroundings do not. */
  boolean isInSource(Symbol symbol) {
    // Not outermostClass(), which fails on the members of arrays.
    Symbol at = symbol;
    while (at.owner != null && !(at.owner instanceof Symbol.PackageSymbol)) {
      at = at.owner;
    }
    return at instanceof ClassSymbol outermost && isCompiled.test(outermost);
  }

  long key(Question question, Symbol subject) {
    return Hashes.key(question, identity(subject));
  }

  long key(Question question, Symbol type, Name name) {
    return Hashes.key(question, identity(type), of(name));
  }

  long of(Name name) {
    return names.computeIfAbsent(name, any -> Hashes.of(any.toString()));
  }

  long identity(Symbol symbol) {
    Long known = identities.get(symbol);
    if (known == null) {
      known = identify(symbol);
      identities.put(symbol, known);
    }
    return known;
  }

  private long identify(Symbol symbol) {
    if (symbol instanceof Symbol.TypeSymbol || symbol.owner == null) {
      return of(symbol.flatName());
    }
    long hash = mix(identity(symbol.owner), of(symbol.name));
    if (symbol instanceof MethodSymbol && symbol.type != null) {
      for (Type type : symbol.type.getParameterTypes().prepend(symbol.type.getReturnType())) {
        hash = mix(hash, type == null ? 0 : erased(type));
      }
    }
    return hash;
  }

  private long erased(Type type) {
    Type erased = types.erasure(type);
    return erased instanceof Type.ArrayType array
        ? mix(erased(array.elemtype), 0)
        : erased.tsym == null ? 0 : of(erased.tsym.flatName());
  }

  /** All that a symbol's users can see of it. For a class, that is its shape. */
  long declaration(Symbol symbol) {
    Long known = declarations.get(symbol);
    if (known == null) {
      known = identity(symbol);
      if (isInSource(symbol)) {
        known = mix(known, symbol instanceof ClassSymbol type ? shape(type) : signature(symbol));
        // No other key tells of a change to the class around a member of a local class.
        if (symbol.owner instanceof ClassSymbol owner && owner.isDirectlyOrIndirectlyLocal()) {
          known = mix(known, shape(owner));
        }
      } else if (symbol instanceof VarSymbol field && field.getConstValue() != null) {
        // It may be made of a constant that is in the source.
        known = mix(known, field.getConstValue().hashCode());
      }
      declarations.put(symbol, known);
    }
    return known;
  }

  private long shape(ClassSymbol type) {
    StringBuilder text = modifiers(type);
    addBounds(type.type.getTypeArguments(), text);
    text.append(type.getSuperclass()).append(' ').append(type.getInterfaces());
    long hash = Hashes.of(text.toString());
    for (Symbol member : type.members().getSymbols()) {
      if (isUsedUnnamed(member, type)) {
        hash = mix(mix(hash, identity(member)), signature(member));
      }
    }
    return hash;
  }

  /** By lambdas, by subclasses, by exhaustive switches and by record patterns. */
  private static boolean isUsedUnnamed(Symbol member, ClassSymbol owner) {
    long flags = member.flags_field;
    return member instanceof MethodSymbol
        ? (flags & (Flags.ABSTRACT | Flags.DEFAULT)) != 0
        : member instanceof VarSymbol
            && ((flags & Flags.ENUM) != 0
                || ((owner.flags_field & Flags.RECORD) != 0 && (flags & Flags.STATIC) == 0));
  }

  private long signature(Symbol member) {
    StringBuilder text = modifiers(member).append(member.type);
    if (member instanceof VarSymbol field) {
      text.append(field.getConstValue() == null ? "" : "=" + field.getConstValue());
    } else if (member instanceof MethodSymbol method) {
      addBounds(method.type.getTypeArguments(), text);
      text.append(method.type.getThrownTypes()).append(' ').append(method.defaultValue);
      for (VarSymbol parameter : Objects.requireNonNullElse(method.params, List.<VarSymbol>of())) {
        text.append(modifiers(parameter)).append(parameter.name);
      }
    }
    return Hashes.of(text.toString());
  }

  private static StringBuilder modifiers(Symbol symbol) {
    return new StringBuilder(" ")
        .append(symbol.flags() & DECLARED_FLAGS)
        .append(symbol.getRawAttributes())
        .append(' ');
  }

  private static void addBounds(List<Type> variables, StringBuilder text) {
    for (Type variable : variables) {
      text.append(variable).append(':').append(variable.getUpperBound()).append(' ');
    }
  }
}
