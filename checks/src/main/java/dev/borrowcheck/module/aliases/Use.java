package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Mentions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that code does with a reference.
 *
 * @param at the instruction of {@code flow} that does it
 * @param field the field that a {@code KEEP} stores it in
 */
public record Use(Kind kind, Flow flow, int at, Age age, @Nullable VarSymbol field) {
  /** What is done. */
  public enum Kind {
    READ("reads %s"),
    /** Reads it for nothing but the console. */
    PRINT("prints %s"),
    /** Takes the next element from an iterator over it. */
    ADVANCE("iterates over %s"),
    WRITE("changes %s"),
    COMPARE("compares %s by identity"),
    LOCK("locks %s"),
    /** Tests or relies on its class. */
    NARROW("depends on the class of %s"),
    KEEP("keeps %s"),
    RETURN("returns %s"),
    /** Gives it to code that is not in sight, or gets it from there. */
    UNKNOWN("shares %s with code that is not in sight"),
    /** The search ended here, at its bound. */
    TOO_FAR("passes %s on further than can be followed");

    private final String clause;

    Kind(String clause) {
      this.clause = clause;
    }
  }

  /** How old the reference is when it is used, youngest first. */
  public enum Age {
    FRESH,
    /** Something that the search watches for has happened since the reference was taken. */
    LATE,
    /** It was kept in a field or a closure, so anything may have happened. */
    KEPT
  }

  public boolean is(Kind... kinds) {
    return List.of(kinds).contains(kind);
  }

  /** A sentence such as "Shop.main() changes 'items'". */
  public String describe(String object) {
    return Mentions.of(flow.routine()) + " " + kind.clause.formatted(object);
  }
}
