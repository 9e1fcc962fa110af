package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.fixes.editing.TypeNames;
import dev.borrowcheck.module.Program;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the expression that copies a value. Where it takes statements, they go in a method. */
public final class Copier {
  private static final String WRAPPABLE =
      "java\\.util\\.(Collection|List|(Sorted|Navigable)?(Set|Map))";
  private static final Pattern ORIGINAL = Pattern.compile("(?<![\\w$])\\$(?!\\w)(\\.)?");
  private static final String PARAMETER = "original";

  private final Draft draft;
  private final TypeNames names;
  private final Program program;
  private final TypeFacts types;

  public Copier(Draft draft) {
    this(draft, draft.names);
  }

  private Copier(Draft draft, TypeNames names) {
    this.draft = draft;
    this.names = names;
    this.program = draft.file.program;
    this.types = draft.file.types;
  }

  public String copy(Tree expression, Original original) {
    return copy(
        draft.file.textOf(Syntax.bare(expression)), Expressions.isRepeatable(expression), original);
  }

  /** Copies a variable or field. */
  public String copy(String variable, Original original) {
    return copy(variable, true, original);
  }

  private String copy(String code, boolean isRepeatable, Original original) {
    Plan plan = new Plan(draft, original);
    String template = expression(plan, original);
    boolean usesOnce =
        template != null
            && !original.nullable()
            && ORIGINAL.matcher(template).results().count() == 1;
    if (template == null || !(isRepeatable || usesOnce)) {
      return helper(plan, original) + "(" + code + ")";
    }
    String copy = wrapped(plan, filledIn(template, code, plan, original), original);
    return original.nullable() ? code + " == null ? null : " + copy : copy;
  }

  /** The template of a copy that needs no statements, if there is one. */
  private @Nullable String expression(Plan plan, Original original) {
    Type type = original.type();
    if (original.depth() == 0) {
      String copy = plan.copy();
      return copy == null || copy.contains(";") || plan.isSynchronized() ? null : copy;
    }
    boolean isMatrix =
        original.depth() == 1
            && types.javac().dimensions(type) > 1
            && types.javac().isReifiable(type);
    return isMatrix && !original.element(program).nullable()
        ? "java.util.Arrays.stream($).map(%s::clone).toArray(%1$s[]::new)"
            .formatted(names.of(types.javac().elemtype(type)))
        : null;
  }

  private String filledIn(String template, String code, Plan plan, Original original) {
    Type type = original.type();
    String filled = names.in(type.isRaw() ? template.replace("<>", "") : template);
    if (filled.contains("$K")) {
      Type key = types.typeOf(type, Step.KEY);
      NoFix.unless(key.tsym.isEnum());
      filled = filled.replace("$K", names.of(key));
    }
    filled = filled.contains("$T") ? filled.replace("$T", names.of(type)) : filled;
    String cast = plan.cast();
    String operand =
        cast == null
            ? code
            : "(" + names.of(cast) + names.arguments(type) + ") " + Expressions.primary(code);
    return ORIGINAL
        .matcher(filled)
        .replaceAll(
            use ->
                Matcher.quoteReplacement(
                    use.group(1) == null ? operand : Expressions.primary(operand) + "."));
  }

  private String wrapped(Plan plan, String copy, Original original) {
    String safe =
        plan.isSynchronized() ? NoFix.ifNull(wrap("synchronized", copy, original.type())) : copy;
    return plan.isReadOnly() ? NoFix.ifNull(wrap("unmodifiable", safe, original.type())) : safe;
  }

  /** Puts a collection in one of the JDK's wrappers; null if there is none for its type. */
  public @Nullable String wrap(String wrapper, String collection, Type type) {
    return type.tsym.getQualifiedName().toString().matches(WRAPPABLE)
        ? "%s.%s(%s)"
            .formatted(names.of("java.util.Collections"), wrapper + type.tsym.name, collection)
        : null;
  }

  /** Declares a method that makes the copy, and returns its name. */
  private String helper(Plan plan, Original original) {
    TreePath host = NoFix.ifNull(Syntax.around(draft.place, Copier::mayHaveStaticMethods));
    NoFix.unless(!Syntax.enclosingClass(host).isInterface() || draft.file.allows(9));
    NoFix.unless(!plan.throwsChecked());
    Copier inside = new Copier(draft, names.at(host));
    String statements = inside.statements(plan, original);
    String locked =
        plan.isSynchronized()
            ? Draft.block("synchronized (" + PARAMETER + ")", statements)
            : statements;
    String body =
        original.nullable()
            ? Draft.block("if (" + PARAMETER + " == null)", "return null;") + "\n" + locked
            : locked;
    String type = inside.names.of(original.type());
    boolean isGenericArray =
        original.type().hasTag(TypeTag.ARRAY)
            && original.depth() > 0
            && !types.javac().isReifiable(original.type());
    String header =
        (isGenericArray ? "@SuppressWarnings({\"rawtypes\", \"unchecked\"})\n" : "")
            + "private static "
            + inside.names.parametersFor(original.type())
            + type;
    return draft.addMethod(
        host,
        "copyOf" + original.noun(original.depth() > 0 || plan.copy() == null, types),
        name -> Draft.block(header + " " + name + "(" + type + " " + PARAMETER + ")", body));
  }

  private static boolean mayHaveStaticMethods(Tree tree) {
    return tree instanceof JCTree.JCClassDecl type
        && !type.sym.isDirectlyOrIndirectlyLocal()
        && (type.sym.isStatic() || type.sym.owner instanceof Symbol.PackageSymbol);
  }

  private String statements(Plan plan, Original original) {
    Type type = original.type();
    String copy = plan.copy();
    if (original.depth() == 0 && copy != null) {
      String code = filledIn(copy, PARAMETER, plan, original);
      return copy.contains(";") ? code : "return " + wrapped(plan, code, original) + ";";
    } else if (type.hasTag(TypeTag.ARRAY)) {
      String allocation =
          names.of(types.javac().erasure(type)).replaceFirst("\\[]", "[original.length]");
      String loop =
          Draft.block(
              "for (int i = 0; i < original.length; i++)",
              "copy[i] = " + copy("original[i]", original.element(program)) + ";");
      return names.of(type) + " copy = new " + allocation + ";\n" + loop + "\nreturn copy;";
    }
    String empty = filledIn(NoFix.ifNull(plan.empty()), PARAMETER, plan, original);
    return "%s copy = %s;\n%s\nreturn %s;"
        .formatted(names.writable(type), empty, filling(original), wrapped(plan, "copy", original));
  }

  private String filling(Original original) {
    boolean isCollection = types.extend(original.type(), "java.util.Collection");
    if (original.depth() == 0) {
      return "copy." + (isCollection ? "addAll" : "putAll") + "(original);";
    }
    Original element = original.element(program);
    if (isCollection) {
      return Draft.block(
          "for (" + names.of(element.type()) + " element : original)",
          "copy.add(" + copy("element", element) + ");");
    }
    NoFix.unless(types.extend(original.type(), "java.util.Map"));
    return "original.forEach((key, value) -> copy.put(key, " + copy("value", element) + "));";
  }
}
