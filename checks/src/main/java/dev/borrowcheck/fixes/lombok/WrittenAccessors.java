package dev.borrowcheck.fixes.lombok;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.fields.Nullness;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.List;

/** Writes out a generated getter, setter or constructor, with the copy that it lacks. */
final class WrittenAccessors {
  private final SourceFile file;
  private final Generated old;
  private final MethodSymbol method;

  WrittenAccessors(SourceFile file, Generated old) {
    this.file = file;
    this.old = old;
    this.method = old.method().sym;
  }

  Fix getter(Remedy.CopyOut remedy) {
    VarSymbol field = remedy.field();
    NoFix.unless(
        remedy.effect().action() == Action.RETURN
            && remedy.reach().holder() == null
            && method.getParameters().isEmpty()
            && file.types.javac().isSameType(method.getReturnType(), field.type));
    GuardedState guarding = remedy.guarding();
    Draft draft = draftAt(field);
    int depth =
        Math.max(
            remedy.depth(), guarding == null ? FieldCopies.nestedData(field.type, file.types) : 0);
    Original original = Original.ofField(field, field.type, depth, Purpose.SNAPSHOT, file.program);
    String body = "return " + new Copier(draft).copy(field.name.toString(), original) + ";";
    if (guarding == null) {
      Replacement.write(draft, old, "", "", body);
    } else {
      writeLocked(draft, remedy, guarding, body);
    }
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(field.type, depth))
                .onExposed(
                    remedy.flow(), remedy.effect(), remedy.reach(), field, guarding != null));
    return draft.finish(
        "Write a getter that returns a copy of '"
            + field.name
            + "'"
            + (guarding == null ? "" : ", made under the lock"));
  }

  private void writeLocked(Draft draft, Remedy.CopyOut remedy, GuardedState guarding, String body) {
    Locking locking = new Locking(draft, remedy.flow(), guarding);
    Step lock = guarding.guard().step();
    if (!Locking.isHeldAt(file.program, remedy.flow(), guarding, remedy.effect().at())) {
      locking.proveOrder(at -> true);
    }
    // These are the fields that @Synchronized adds.
    if (lock != null && lock.toString().equals(method.isStatic() ? "$LOCK" : "$lock")) {
      Replacement.write(draft, old, "@" + draft.names.of("lombok.Synchronized") + "\n", "", body);
    } else if (locking.isMonitorOf(method)) {
      Replacement.write(draft, old, "", "synchronized ", body);
    } else {
      Replacement.write(draft, old, "", "", locking.around(body));
    }
  }

  /** A setter or constructor copies all data that it takes, so that one text mends each field. */
  Fix keeper(Remedy.CopyIn remedy) {
    Flow flow = remedy.flow();
    Draft draft = draftAt(remedy.field());
    List<String> statements = new ArrayList<>();
    for (Effect store : flow.effects(Action.STORE)) {
      Path argument = NoFix.ifNull(store.value().only());
      VarSymbol field = NoFix.ifNull(store.storedField());
      if (store.where().isDirect()) {
        NoFix.unless(argument.isParameter());
        String owner = field.isStatic() ? field.owner.name.toString() : "this";
        statements.add(owner + "." + field.name + " = " + kept(draft, flow, store, argument) + ";");
      }
    }
    if (!method.isConstructor() && !method.getReturnType().hasTag(TypeTag.VOID)) {
      statements.add("return this;");
    }
    // Anything else, such as a test for null, would be lost. A constructor starts with super().
    NoFix.unless(
        old.method().body.stats.size() == statements.size() + (method.isConstructor() ? 1 : 0)
            && !hasFactory());
    Replacement.write(draft, old, "", "", String.join("\n", statements));
    return draft.finish(
        "Write a "
            + (method.isConstructor() ? "constructor" : "setter")
            + " that keeps a copy of '"
            + remedy.field().name
            + "'");
  }

  private String kept(Draft draft, Flow flow, Effect store, Path argument) {
    int index = argument.root().index();
    VarSymbol parameter = method.getParameters().get(index);
    String name = parameter.name.toString();
    if (!file.types.isMutableData(parameter.type)) {
      return name;
    }
    int depth = Math.max(0, file.types.javac().dimensions(parameter.type) - 1);
    boolean nullable =
        new Nullness(file.program).mayBeNull(store.value(), store.condition(), flow, store.at());
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(parameter.type, depth))
                .onArgument(flow, index, "'" + name + "'"));
    return new Copier(draft)
        .copy(
            name,
            new Original(
                Value.of(argument),
                Heap.EMPTY,
                parameter.type,
                depth,
                nullable,
                Purpose.REPLACEMENT));
  }

  /** The static factory of a {@code staticName} would go with the generated constructor. */
  private boolean hasFactory() {
    return method.isConstructor()
        && ((JCTree.JCClassDecl) old.owner().getLeaf())
            .defs.stream()
                .anyMatch(
                    member ->
                        member instanceof JCTree.JCMethodDecl other
                            && other.pos == old.method().pos
                            && other.sym.isStatic()
                            && other.sym.getReturnType().tsym.equals(method.owner));
  }

  private Draft draftAt(VarSymbol field) {
    Declarations.refuseEntity(field.enclClass());
    return new Draft(file, NoFix.ifNull(old.field(field.name.toString())));
  }
}
