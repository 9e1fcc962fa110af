package dev.borrowcheck.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.ir.Bodies;
import dev.borrowcheck.ir.Body;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.model.TypeFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of the classes on the class path. */
public final class ClassFileBodies implements Bodies {
  public ClassFileBodies(Context javac, TypeFacts types) {}

  @Override
  public List<Outline> outlines(ClassSymbol outermost) {
    return List.of();
  }

  @Override
  public @Nullable Body body(MethodSymbol routine) {
    return null;
  }
}
