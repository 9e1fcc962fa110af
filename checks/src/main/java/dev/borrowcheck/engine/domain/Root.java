package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a path starts.
 *
 * @param index a parameter's position, or the instruction that made or obtained the object
 * @param type the declared type, or the class itself if {@code kind} is {@code NEW}
 * @param traits what holds for this object beyond the traits of its type
 * @param code what runs when the object, a lambda or method reference, is called
 * @param made where the object was made or obtained
 * @param routine whose parameter or receiver it is; none in a model
 */
public record Root(
    Kind kind,
    int index,
    Type type,
    Set<Trait> traits,
    @Nullable MethodSymbol code,
    @Nullable Trace made,
    @Nullable MethodSymbol routine) {
  public Root(
      Kind kind,
      int index,
      Type type,
      Set<Trait> traits,
      @Nullable MethodSymbol code,
      @Nullable Trace made) {
    this(kind, index, type, traits, code, made, null);
  }

  /** How a body comes by an object. */
  public enum Kind {
    THIS,
    PARAMETER,
    /** The holder of all static fields. */
    STATICS,
    /** Made by {@code new} during the call. */
    NEW,
    /** Made during the call by a library, which picks the class. */
    FRESH,
    /** Returned by unknown code: it may be any object. */
    OPAQUE,
    /** Past what the analysis tracks. */
    UNKNOWN
  }

  public static Root of(Kind kind, int index, Type type) {
    return new Root(kind, index, type, Set.of(), null, null);
  }

  public static Root input(Kind kind, int index, Type type, MethodSymbol routine) {
    return new Root(kind, index, type, Set.of(), null, null, routine);
  }

  /** Whether the object was made during the call, so that it differs from every other root. */
  public boolean isFresh() {
    return kind == Kind.NEW || kind == Kind.FRESH;
  }

  /** Whether the object first appears during the call. */
  public boolean isLocal() {
    return isFresh() || kind == Kind.OPAQUE;
  }

  /** Whether the caller can name the object. */
  public boolean isInput() {
    return kind == Kind.THIS || kind == Kind.PARAMETER || kind == Kind.STATICS;
  }
}
