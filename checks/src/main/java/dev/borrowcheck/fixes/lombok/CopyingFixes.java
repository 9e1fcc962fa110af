package dev.borrowcheck.fixes.lombok;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.source.Generated;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.copies.Copy;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Gives the result of a generated {@code toBuilder()}, {@code build()} or wither its own data. */
final class CopyingFixes {
  /** The JDK's types that {@code @Singular} accepts. */
  private static final String GATHERED =
      "java\\.util\\.(Collection|List|(Sorted|Navigable)?(Set|Map))";

  private final SourceFile file;
  private final Generated old;
  private final JCVariableDecl declaration;
  private final VarSymbol field;
  private final Draft draft;

  /** Takes the field, or the builder's field of that name. */
  CopyingFixes(SourceFile file, Generated old, VarSymbol shared) {
    TreePath path = NoFix.ifNull(old.field(shared.name.toString()));
    this.file = file;
    this.old = old;
    this.declaration = (JCVariableDecl) path.getLeaf();
    this.field = declaration.sym;
    this.draft = new Draft(file, path);
    Declarations.refuseEntity(field.enclClass());
  }

  Fix unshare(Remedy.Unshare remedy) {
    Copy copy = remedy.copy();
    int depth = remedy.fields().getOrDefault(remedy.field(), 0);
    NoFix.unless(
        copy.sourceType().equals(field.owner)
            && FieldCopies.guarding(file.program, Original.pathOf(field), copy.flow()) == null);
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(field.type, depth))
                .onIdentityOf(field, copy.flow()));
    return copy.isWither() ? writeWithers(remedy) : obtainVia(depth);
  }

  private Fix obtainVia(int depth) {
    NoFix.unless(hasBuilder() && !hasAnnotation("lombok.Builder.ObtainVia"));
    String body = "return " + copyOf(field, field.name.toString(), depth) + ";";
    String type = draft.names.of(field.type);
    String method =
        draft.addMethod(
            old.owner(),
            "copied" + Draft.capitalised(field.name.toString()),
            name -> Draft.block("private " + type + " " + name + "()", body));
    annotate(draft.names.of("lombok.Builder") + ".ObtainVia(method = \"" + method + "\")");
    return draft.finish("Let toBuilder() take a copy of '" + field.name + "'");
  }

  /** All of them share the data, and all shared fields get their copy in one text. */
  private Fix writeWithers(Remedy.Unshare remedy) {
    for (JCTree member : ((JCClassDecl) old.owner().getLeaf()).defs) {
      Generated wither = Generated.around(new TreePath(old.owner(), member));
      Copy copy = wither == null ? null : file.program.copies().of(wither.method().sym);
      if (wither != null && copy != null && copy.isWither() && !copy.shares(field).isEmpty()) {
        NoFix.unless(wither.method().body.stats.size() == 1);
        Tree creation =
            Syntax.find(new TreePath(old.owner(), member), JCTree.JCNewClass.class::isInstance)
                .get(0)
                .getLeaf();
        List<String> arguments = new ArrayList<>();
        for (JCTree argument : ((JCTree.JCNewClass) creation).args) {
          VarSymbol passed = (VarSymbol) TreeInfo.symbol(argument);
          String name = passed.name.toString();
          arguments.add(
              remedy.fields().containsKey(passed)
                  ? copyOf(passed, name, remedy.fields().getOrDefault(passed, 0))
                  : name);
        }
        Replacement.write(
            draft,
            wither,
            "",
            "",
            "return "
                + draft.names.creation(field.enclClass())
                + "("
                + String.join(", ", arguments)
                + ");");
      }
    }
    return draft.finish("Write withers that copy '" + field.name + "'");
  }

  Fix singular() {
    NoFix.unless(
        hasBuilder()
            && field.type.tsym.getQualifiedName().toString().matches(GATHERED)
            && !hasAnnotation("lombok.Builder.Default")
            && !hasAnnotation("lombok.Singular"));
    // Lombok refuses a name that it knows no singular of, unless it is given one.
    String name = field.name.toString();
    String one =
        name.matches(".+s")
            ? name.replaceFirst("ies$", "ys").replaceFirst("s$", "")
            : name + "Item";
    NoFix.unless(SourceVersion.isName(one));
    annotate(draft.names.of("lombok.Singular") + "(\"" + one + "\")");
    draft.needsReviewIf(
        true,
        "a built '" + name + "' becomes unmodifiable, and the builder's " + name + "() adds to it");
    return draft.finish("Let the builder copy '" + name + "', with @Singular");
  }

  private String copyOf(VarSymbol data, String code, int depth) {
    return new Copier(draft)
        .copy(code, Original.ofField(data, data.type, depth, Purpose.REPLACEMENT, file.program));
  }

  /** Only a builder for the whole class reads the annotations on its fields. */
  private boolean hasBuilder() {
    return ((JCClassDecl) old.owner().getLeaf())
        .mods.annotations.stream().anyMatch(annotation -> is(annotation, "lombok.Builder"));
  }

  private boolean hasAnnotation(String name) {
    return declaration.mods.annotations.stream().anyMatch(annotation -> is(annotation, name));
  }

  private static boolean is(JCTree.JCAnnotation annotation, String name) {
    return annotation.type.tsym.getQualifiedName().contentEquals(name);
  }

  private void annotate(String annotation) {
    int start = file.start(declaration);
    // Fields that are declared together have their modifiers in common.
    NoFix.unless(
        ((JCClassDecl) old.owner().getLeaf())
                .defs.stream()
                    .filter(
                        member ->
                            member instanceof JCVariableDecl other
                                && other.mods.equals(declaration.mods))
                    .count()
            == 1);
    draft.replace(
        start,
        start,
        "@"
            + annotation
            + (file.startsLine(declaration) ? "\n" + file.indentOf(declaration) : " "));
  }
}
