package dev.borrowcheck.engine.source;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lowers what the header of a for-each loop leaves unsaid. */
final class Iterations {
  /** The variables of a loop: its iterator, or its array and an index. */
  private record Cursor(int object, Type type, int index) {}

  private final BodyBuilder body;
  private final ExpressionLowering expressions;
  private final TypeFacts types;
  private final Map<JCEnhancedForLoop, Cursor> cursors = new HashMap<>(0);

  Iterations(BodyBuilder body, ExpressionLowering expressions, TypeFacts types) {
    this.body = body;
    this.expressions = expressions;
    this.types = types;
  }

  void start(JCEnhancedForLoop loop, int iterated) {
    body.from(TreeInfo.skipParens(loop.expr));
    Type type = bound(loop.expr.type);
    Cursor cursor;
    if (type.hasTag(TypeTag.ARRAY)) {
      cursor = new Cursor(body.newVariable(), type, body.newVariable());
      body.emit(new Instruction.Move(cursor.object, iterated));
      body.emit(new Instruction.Move(cursor.index, Slots.NONE));
    } else {
      MethodSymbol iterator = method(type, "iterator");
      cursor = new Cursor(body.newVariable(), result(type, iterator), Slots.NONE);
      int made = expressions.calls.implicit(iterated, type, iterator, cursor.type);
      body.emit(new Instruction.Move(cursor.object, made));
    }
    cursors.put(loop, cursor);
  }

  /** Goes to the loop's body with the next element in its variable, or else to its end. */
  void advance(JCEnhancedForLoop loop, Label round, Label end) {
    Cursor cursor = Objects.requireNonNull(cursors.get(loop));
    boolean isArray = cursor.index != Slots.NONE;
    body.from(TreeInfo.skipParens(loop.expr));
    Label more = new Label();
    if (!isArray) {
      call(cursor, "hasNext");
    }
    body.jump(List.of(more, end));
    body.bind(more);
    int element = isArray ? nextOfArray(loop, cursor) : call(cursor, "next");
    body.from(loop.getVariable());
    expressions.assignLocal(loop.getVariable().sym, element);
    body.jump(round);
  }

  private int nextOfArray(JCEnhancedForLoop loop, Cursor cursor) {
    body.from(loop.getVariable());
    int element = body.newTemporary();
    body.emit(new Instruction.Load(element, cursor.object, Step.ELEMENT, cursor.index));
    body.emit(new Instruction.Move(cursor.index, body.derive(List.of(cursor.index))));
    return element;
  }

  private int call(Cursor cursor, String name) {
    MethodSymbol method = method(cursor.type, name);
    return expressions.calls.implicit(
        cursor.object, cursor.type, method, result(cursor.type, method));
  }

  private Type result(Type receiver, MethodSymbol method) {
    Types javac = types.javac();
    return bound(javac.memberType(javac.capture(receiver), method).getReturnType());
  }

  private Type bound(Type type) {
    return types.javac().skipTypeVars(type, false);
  }

  /** The most specific declaration of a method without parameters that javac has found before. */
  private MethodSymbol method(Type receiver, String text) {
    Name name = receiver.tsym.name.table.fromString(text);
    for (ClassSymbol ancestor : types.lineage((ClassSymbol) receiver.tsym)) {
      for (Symbol member : ancestor.members().getSymbolsByName(name)) {
        if (member instanceof MethodSymbol method && method.type.getParameterTypes().isEmpty()) {
          return method;
        }
      }
    }
    throw new IllegalStateException(receiver + " has no " + text + "()");
  }
}
