package dev.borrowcheck.engine.flow;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which code a call runs. The choices can be listed before a body is analysed, so callees
 * are always summarised first and no result depends on the order of files.
 */
public final class Dispatch {
  private final TypeFacts types;
  private final Callees callees;

  public Dispatch(TypeFacts types, Callees callees) {
    this.types = types;
    this.callees = callees;
  }

  /** The routines whose summaries the analysis of a body may ask for. */
  public Set<MethodSymbol> dependencies(Body body) {
    Set<MethodSymbol> needed = new LinkedHashSet<>();
    Set<ClassSymbol> made = new LinkedHashSet<>();
    for (int at = 0; at < body.size(); at++) {
      if (body.instruction(at) instanceof Instruction.New creation && !body.isDoomed(at)) {
        addEntryPoints(creation, needed, made);
      }
    }
    for (int at = 0; at < body.size(); at++) {
      Instruction.Call call = BodyBuilder.callIn(body.instruction(at));
      boolean isModelled = call != null && callees.modelled(call.shape()) != null;
      if (call == null || !isFollowed(body, at, call.method(), isModelled)) {
        continue;
      }
      if (!isModelled) {
        needed.add(call.method());
      }
      for (ClassSymbol type : call.virtual() ? made : Set.<ClassSymbol>of()) {
        if (types.extend(type, call.method().owner)) {
          addUnlessModelled(
              CallShape.of(types.implementation(call.method(), type), type.type), needed);
        }
      }
    }
    return needed;
  }

  private void addEntryPoints(
      Instruction.New creation, Set<MethodSymbol> needed, Set<ClassSymbol> made) {
    ClassSymbol type = types.classOf(creation.type());
    if (creation.code() != null) {
      needed.add(creation.code());
    } else if (type != null && creation.constructor() != null && made.add(type)) {
      for (Symbol member : isLocal(type) ? type.members().getSymbols() : Set.<Symbol>of()) {
        if (member instanceof MethodSymbol method) {
          needed.add(method);
        }
      }
      MethodSymbol task = taskOf(type, types);
      if (task != null) {
        addUnlessModelled(CallShape.of(task, type.type), needed);
      }
    }
  }

  private void addUnlessModelled(CallShape call, Set<MethodSymbol> needed) {
    if (callees.modelled(call) == null) {
      needed.add(call.method());
    }
  }

  /** Whether the callee's code can matter. It cannot if it only serves to build an exception. */
  boolean isFollowed(Body body, int at, MethodSymbol method, boolean isModelled) {
    Type result = method.getReturnType();
    boolean buildsException =
        body.isDoomed(at)
            && (method.isConstructor()
                || !(result.hasTag(TypeTag.VOID) || result.hasTag(TypeTag.BOOLEAN)));
    return !buildsException
        && !method.owner.equals(types.symbols().arrayClass)
        && (isModelled || callees.matters(method));
  }

  /**
   * The code that runs when a method is called on an object of known class.
   *
   * @param method the method called, or null for the object's function
   * @param direct whether the call is an instruction of the body under analysis
   */
  @Nullable MethodSymbol target(
      Body body, Path object, @Nullable MethodSymbol method, boolean direct) {
    Root root = object.root();
    Trace made = root.made();
    if (!object.isRoot()
        || root.kind() != Root.Kind.NEW
        || made == null
        || body.isDoomed(root.index())) {
      return null;
    }
    if (root.code() != null) {
      return method == null || isAbstract(method) ? root.code() : null;
    }
    ClassSymbol type = made.leaf().callee() == null ? null : types.classOf(root.type());
    MethodSymbol called = method != null || type == null ? method : types.function(type);
    if (type == null || called == null || !types.extend(type, called.owner)) {
      return null;
    }
    MethodSymbol target = types.implementation(called, type);
    boolean listed =
        (direct && made.isDirect())
            || (isLocal(type) && target.owner.equals(type))
            || target.equals(taskOf(type, types));
    return listed ? target : null;
  }

  public static boolean isAbstract(MethodSymbol method) {
    return (method.flags() & Flags.ABSTRACT) != 0 && !method.isDefault();
  }

  private static boolean isLocal(ClassSymbol type) {
    return type.isAnonymous() || type.isDirectlyOrIndirectlyLocal();
  }

  /** The method that a thread runs, if it is given an object of a class. */
  public static @Nullable MethodSymbol taskOf(ClassSymbol type, TypeFacts types) {
    for (ClassSymbol ancestor : types.lineage(type)) {
      if (ancestor.isInterface() && types.is(ancestor.type, Trait.TASK)) {
        MethodSymbol function = types.function(ancestor);
        if (function != null) {
          return types.implementation(function, type);
        }
      }
    }
    return null;
  }
}
