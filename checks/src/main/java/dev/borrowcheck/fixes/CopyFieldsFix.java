package dev.borrowcheck.fixes;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.editing.Access;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.copies.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Copies the fields that a copy routine forgets, in the way that it copies the others. */
final class CopyFieldsFix {
  private final SourceFile file;
  private final Copy copy;
  private final List<VarSymbol> fields;
  private final Flow flow;
  private final Draft draft;

  CopyFieldsFix(SourceFile file, Remedy.CopyFields remedy) {
    this.file = file;
    this.copy = remedy.copy();
    this.fields = remedy.fields();
    this.flow = copy.flow();
    this.draft = new Draft(file, file.declaration(flow.routine()));
  }

  Fix write() {
    Declarations.refuseEntity(copy.type());
    if (flow.routine().isConstructor()) {
      completeConstructor();
    } else {
      TreePath made = Syntax.withCasts(file.path(flow, copy.target().root().index()));
      if (made.getParentPath().getLeaf() instanceof VariableTree variable) {
        completeVariable(made.getParentPath(), NoFix.ifNull(Syntax.local(variable)));
      } else {
        completeChain();
      }
    }

    draft.needsReviewIf(
        true, "the copy may leave out " + FieldCopies.quoted(fields) + " on purpose");
    return draft.finish("Copy " + FieldCopies.quoted(fields) + " too");
  }

  private void completeConstructor() {
    BlockTree body = ((MethodTree) draft.place.getLeaf()).getBody();
    NoFix.unless(Syntax.find(draft.place, ReturnTree.class::isInstance).isEmpty());
    List<String> statements = new ArrayList<>();
    for (VarSymbol field : fields) {
      List<TreePath> values = Syntax.definitions(draft.place, field);
      if (values.size() == 1 && field.equals(Syntax.symbol(values.get(0).getLeaf()))) {
        draft.replace(
            values.get(0).getLeaf(), FieldCopies.value(draft, read(field), field, typeOf(field)));
      } else {
        statements.add(statement("this", field));
      }
    }
    if (!statements.isEmpty()) {
      draft.append(new TreePath(draft.place, body), String.join("\n", statements));
    }
  }

  /** Adds statements after the last one that fills the variable. */
  private void completeVariable(TreePath declaration, VarSymbol variable) {
    NoFix.unless(
        declaration.getParentPath().getLeaf() instanceof BlockTree
            && variable.type.tsym.equals(copy.type())
            && !Expressions.isReassigned(draft.place, variable));
    TreePath last = declaration;
    for (StatementTree statement :
        ((BlockTree) declaration.getParentPath().getLeaf()).getStatements()) {
      TreePath path = new TreePath(declaration.getParentPath(), statement);
      if (!Syntax.mentions(path, variable).isEmpty()) {
        if (!(statement instanceof ExpressionStatementTree)) {
          break;
        }
        last = path;
      }
    }
    draft.insertAfter(
        last,
        fields.stream()
            .map(field -> statement(variable.name.toString(), field))
            .collect(Collectors.joining("\n")));
  }

  /** Adds calls to a chain on a builder, which is the new object or makes it. */
  private void completeChain() {
    List<TreePath> exits = Syntax.find(draft.place, ReturnTree.class::isInstance);
    NoFix.unless(exits.size() == 1);
    Tree chain = ((ReturnTree) exits.get(0).getLeaf()).getExpression();
    if (!file.program.copies().builders().isBuilder(file.types.classOf(Syntax.type(chain)))) {
      chain = NoFix.ifNull(Syntax.receiver(chain));
    }
    ClassSymbol builder = NoFix.ifNull(file.types.classOf(Syntax.type(chain)));
    Tree previous = NoFix.ifNull(Syntax.receiver(chain));
    String gap =
        file.text.substring(file.end(previous), file.text.indexOf('.', file.end(previous)));
    StringBuilder calls = new StringBuilder();
    for (VarSymbol field : fields) {
      MethodSymbol setter = NoFix.ifNull(setter(builder, field));
      NoFix.unless(setter.getReturnType().tsym.equals(builder));
      calls.append(gap.isBlank() ? gap : "").append('.').append(call(setter, field));
    }
    draft.replace(file.end(chain), file.end(chain), calls.toString());
  }

  private String statement(String target, VarSymbol field) {
    MethodSymbol setter = setter(copy.type(), field);
    boolean usesSetters = NoFix.ifNull(file.program.outline(flow.routine())).assigned().isEmpty();
    if (setter != null && (usesSetters || !isOpen(field, copy.type()))) {
      return (target.equals("this") ? "" : target + ".") + call(setter, field) + ";";
    }
    NoFix.unless(isOpen(field, copy.type()));
    boolean omitsThis =
        target.equals("this")
            && Syntax.find(
                    draft.place, tree -> tree instanceof IdentifierTree && Expressions.isThis(tree))
                .isEmpty();
    return FieldCopies.assignment(
        draft,
        omitsThis ? Access.field(draft, field) : target + "." + field.name,
        read(field),
        counterpart(field),
        typeOf(field),
        (field.flags() & Flags.FINAL) == 0);
  }

  private String call(MethodSymbol setter, VarSymbol field) {
    return setter.name
        + "("
        + FieldCopies.value(draft, read(field), counterpart(field), typeOf(field))
        + ")";
  }

  /**
   * The method of a class that does nothing with its argument but put it in the namesake of a
   * field.
   */
  private @Nullable MethodSymbol setter(ClassSymbol type, VarSymbol field) {
    return method(
        type,
        1,
        setter -> accepts(setter.routine(), counterpart(field)) && onlyStores(setter, field));
  }

  private boolean accepts(MethodSymbol setter, VarSymbol field) {
    Types javac = file.types.javac();
    return javac.isSubtype(field.erasure(javac), setter.erasure(javac).getParameterTypes().get(0));
  }

  private static boolean onlyStores(Flow setter, VarSymbol field) {
    List<Effect> changes =
        setter.effects().stream().filter(effect -> effect.action().mutates()).toList();
    return changes.stream().anyMatch(store -> store.value().all(Path::isParameter))
        && changes.stream()
            .map(Effect::storedField)
            .allMatch(stored -> stored != null && stored.name.equals(field.name));
  }

  private String read(VarSymbol field) {
    VarSymbol original = counterpart(field);
    Access access = new Access(draft, flow);
    if (isOpen(original, copy.sourceType())) {
      return access.of(copy.source().then(Step.field(original)));
    }
    Predicate<Path> isField = result -> result.depth() == 1 && original.equals(result.field());
    MethodSymbol getter =
        NoFix.ifNull(method(copy.sourceType(), 0, reader -> reader.result().all(isField)));
    return (copy.source().isThis() ? "" : access.of(copy.source()) + ".") + getter.name + "()";
  }

  private @Nullable MethodSymbol method(ClassSymbol type, int arity, Predicate<Flow> wanted) {
    for (ClassSymbol ancestor : file.types.lineage(type)) {
      for (Symbol member :
          file.program.library().describes(ancestor)
              ? List.<Symbol>of()
              : ancestor.members().getSymbols()) {
        if (member instanceof MethodSymbol method
            && !method.isConstructor()
            && !method.isStatic()
            && method.type.getParameterTypes().size() == arity
            && isOpen(method, type)
            && !Expressions.throwsChecked(method, file.types)) {
          Flow body = file.program.flow(method);
          if (body != null && wanted.test(body)) {
            return method;
          }
        }
      }
    }
    return null;
  }

  private boolean isOpen(Symbol member, ClassSymbol type) {
    return member.isMemberOf(type, file.types.javac())
        && Access.allows(member, draft.place, file.types);
  }

  private VarSymbol counterpart(VarSymbol field) {
    return file.types.instanceFields(copy.sourceType()).stream()
        .filter(
            other ->
                copy.kind() == Copy.Kind.BUILDER
                    ? other.name.equals(field.name)
                    : other.equals(field))
        .findFirst()
        .orElseThrow(NoFix::new);
  }

  /** The type of the source's field, which must suit the copy's. */
  private Type typeOf(VarSymbol field) {
    Types javac = file.types.javac();
    VarSymbol original = counterpart(field);
    NoFix.unless(javac.isSubtype(javac.erasure(original.type), javac.erasure(field.type)));
    Type source = copy.source().root().type();
    // The fields of a Box<? extends T> do not fit those of a Box<T>.
    NoFix.unless(
        source.getTypeArguments().stream().noneMatch(argument -> argument.hasTag(TypeTag.WILDCARD))
            || javac.isReifiable(original.type));
    return javac.memberType(source, original);
  }
}
