package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;

/**
 * An object that is to be replaced by its copy.
 *
 * @param depth how many levels of elements are copied with it
 */
public record Copied(Type type, int depth) {
  /** The declared type of what lies some levels of elements within the object. */
  Type typeAt(int level, TypeFacts types) {
    return level == 0 ? type : types.typeOf(typeAt(level - 1, types), Step.ELEMENT);
  }

  /** Whether the object at a level is not equal to its copy, as an array or a list of arrays is. */
  boolean differsFromCopy(int level, TypeFacts types) {
    return level <= depth
        && (comparesByIdentity(typeAt(level, types), types) || differsFromCopy(level + 1, types));
  }

  /** Whether a type inherits {@code equals} from {@code Object}, or is a record of arrays. */
  public static boolean comparesByIdentity(Type type, TypeFacts types) {
    ClassSymbol symbol = types.classOf(type);
    return symbol == null
        || types.lineage(symbol).stream()
            .filter(ancestor -> ancestor.getSuperclass().hasTag(TypeTag.CLASS))
            .filter(ancestor -> !ancestor.getQualifiedName().contentEquals("java.lang.Record"))
            .noneMatch(ancestor -> declaresEquals(ancestor, types));
  }

  private static boolean declaresEquals(ClassSymbol type, TypeFacts types) {
    Symbol equals = type.members().findFirst(type.name.table.names.equals);
    return equals != null
        && ((equals.flags() & Flags.GENERATED_MEMBER) == 0
            || types.instanceFields(type).stream()
                .noneMatch(component -> component.type.hasTag(TypeTag.ARRAY)));
  }
}
