package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads annotations by simple name, since several libraries declare each of them. */
public enum Annotations {
  GUARDED_BY("GuardedBy", "Holding"),
  OWNED("Owned", "Owning", "Unique"),
  BORROWED("Borrowed", "NonLeaked"),
  NOT_OWNING("NotOwning"),
  READ_ONLY("ReadOnly"),
  UNMODIFIABLE("Unmodifiable", "UnmodifiableView"),
  CONSUMES("Consumes"),
  HANDLE_OF("HandleOf"),
  SHARED("Shared"),
  IMMUTABLE("Immutable"),
  THREAD_SAFE("ThreadSafe"),
  FOR_TESTING("VisibleForTesting", "TestOnly", "OnlyForTest"),
  PERSISTENT("Entity", "Embeddable", "MappedSuperclass", "PersistenceCapable"),
  IDENTITY("Id", "EmbeddedId", "GeneratedValue", "Version"),
  XML_BOUND("XmlType", "XmlRootElement", "XmlAccessorType");

  /** Frameworks use these names for other things, so they count only from the packages below. */
  private static final Set<String> AMBIGUOUS =
      Set.of("ReadOnly", "Consumes", "Unique", "Shared", "Owned");

  /** Not whole package names, which shading would rewrite. */
  private static final List<String> TRUSTED = List.of(".borrowcheck.", ".checkerframework.");

  private static final Set<String> ALL_NAMES = allNames();

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> names;

  Annotations(String... names) {
    this.names = List.of(names);
  }

  private static Set<String> allNames() {
    Set<String> all = new HashSet<>();
    for (Annotations annotation : values()) {
      all.addAll(annotation.names);
    }
    return Set.copyOf(all);
  }

  public boolean isOn(Symbol symbol) {
    return find(symbol) != null;
  }

  /** The annotation on a declaration, or on its type or return type. */
  public Attribute.@Nullable Compound find(Symbol symbol) {
    Attribute.Compound found = among(symbol.getRawAttributes());
    if (found != null || symbol.type == null || symbol instanceof Symbol.TypeSymbol) {
      return found;
    }
    Type type = symbol instanceof MethodSymbol method ? method.getReturnType() : symbol.type;
    return type == null ? null : among(type.getAnnotationMirrors());
  }

  /** Whether a declaration carries any of these annotations. */
  public static boolean anyOn(Symbol symbol) {
    Type type = symbol instanceof MethodSymbol method ? method.getReturnType() : symbol.type;
    return anyAmong(symbol.getRawAttributes())
        || (type != null && anyAmong(type.getAnnotationMirrors()));
  }

  private static boolean anyAmong(List<? extends Attribute.Compound> annotations) {
    for (int i = 0; i < annotations.size(); i++) {
      if (ALL_NAMES.contains(annotations.get(i).type.tsym.name.toString())) {
        return true;
      }
    }
    return false;
  }

  private Attribute.@Nullable Compound among(List<? extends Attribute.Compound> annotations) {
    if (annotations.isEmpty()) {
      return null;
    }
    for (Attribute.Compound annotation : annotations) {
      String name = annotation.type.tsym.name.toString();
      if (names.contains(name) && (!AMBIGUOUS.contains(name) || isTrusted(annotation))) {
        return annotation;
      }
    }
    return null;
  }

  private static boolean isTrusted(Attribute.Compound annotation) {
    String name = annotation.type.tsym.getQualifiedName().toString();
    return TRUSTED.stream().anyMatch(name::contains);
  }

  /** The strings or classes in an annotation's {@code value}. */
  public static List<Object> values(Attribute.Compound annotation) {
    List<Object> values = new ArrayList<>();
    for (var member : annotation.values) {
      if (member.fst.name.contentEquals("value")) {
        for (Attribute item :
            member.snd instanceof Attribute.Array array ? array.getValue() : List.of(member.snd)) {
          values.add(item.getValue());
        }
      }
    }
    return values;
  }
}
