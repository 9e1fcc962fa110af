package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.ir.Outline;
import org.jspecify.annotations.Nullable;

/** What the analysis of one body needs to know about the methods that it calls. */
public interface Callees {
  /**
   * Whether what a method does can be of any concern to its caller, judged without analysing it.
   */
  boolean matters(MethodSymbol callee);

  /** What a routine mentions; null if its code is not in sight. */
  @Nullable Outline outline(MethodSymbol routine);

  /** What a model says of a call, whatever code it runs. Null if no model applies. */
  @Nullable Summary modelled(CallShape call);

  /**
   * What a method's code and annotations say, or else a model of what it overrides. Null if nothing
   * is known. Code counts only for the methods that {@link Dispatch#dependencies} lists.
   */
  @Nullable Summary inferred(MethodSymbol caller, CallShape call);
}
