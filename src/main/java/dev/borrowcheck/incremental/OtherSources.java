package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.List;

/**
 * The sources of a module that javac was not given, and that have no class file to speak for them.
 */
public interface OtherSources {
  OtherSources NONE = named -> List.of();

  /** Those of their top-level classes that may name a class or member. */
  List<ClassSymbol> naming(Symbol named);
}
