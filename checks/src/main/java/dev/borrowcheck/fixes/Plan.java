package dev.borrowcheck.fixes;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.classes.Copy;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Trait;
import dev.borrowcheck.model.TypeFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choice of how to copy one object so that the copy behaves like it. */
final class Plan {
  private final Draft draft;
  private final Original original;
  private final TypeFacts types;
  private final Provenance provenance;
  private final boolean replaces;
  private @Nullable String copy;
  private @Nullable String empty;
  private @Nullable String cast;
  private boolean throwsChecked;

  Plan(Draft draft, Original original) {
    this.draft = draft;
    this.original = original;
    this.types = draft.file.types;
    this.provenance = new Provenance(draft.file.program, original.value(), original.heap());
    this.replaces = original.purpose() == Original.Purpose.REPLACEMENT;
    Type type = original.type();
    NoFix.unless(!type.hasTag(TypeTag.TYPEVAR) || type instanceof Type.CapturedType);
    NoFix.unless(!types.is(type, Trait.RESOURCE) && !types.is(type, Trait.LOCK));
    if (type.hasTag(TypeTag.ARRAY)) {
      copy = "$.clone()";
      return;
    }
    ClassSymbol declared = NoFix.ifNull(types.classOf(type));
    // The entries of a map stay tied to it in whatever collection they are put.
    NoFix.unless(
        !types.extend(types.typeOf(type, Step.ELEMENT), "java.util.Map.Entry")
            || !provenance.isViewed());
    Recipe recipe = recipe(declared);
    if (recipe != null) {
      follow(recipe);
    } else {
      callCopyRoutine(declared);
    }
  }

  /** The template of a copy one level deep; null if an empty object must be filled. */
  @Nullable String copy() {
    return copy;
  }

  @Nullable String empty() {
    return empty;
  }

  /** The class that the original must be cast to in the templates, if any. */
  @Nullable String cast() {
    return cast;
  }

  boolean throwsChecked() {
    return throwsChecked;
  }

  boolean isSynchronized() {
    return replaces && provenance.mayBe(Trait.SYNCHRONIZED);
  }

  boolean isReadOnly() {
    return provenance.isReadOnly()
        && types.is(original.type(), Trait.COLLECTION)
        && !original.type().hasTag(TypeTag.ARRAY);
  }

  private @Nullable Recipe recipe(ClassSymbol declared) {
    NoFix.unless(!provenance.mayBeMadeAs(Trait.SPECIAL_KEYS));
    NoFix.unless(
        !replaces
            || !(provenance.mayBeMadeAs(Trait.ACCESS_ORDERED)
                || provenance.mayBeMadeAs(Trait.THREAD_SAFE)));
    ClassSymbol exact = provenance.onlyClass();
    String name = declared.getQualifiedName().toString();
    Recipe recipe =
        exact == null
            ? null
            : types.extend(exact, declared)
                ? ofClass(exact)
                : Recipe.of(name + " over " + exact.getQualifiedName());
    if (recipe != null) {
      return recipe;
    }
    // Only the declared type is left to go by, so it must say all that matters.
    boolean isSequence =
        !replaces
            && provenance.isViewed()
            && !types.extend(original.type(), "java.util.Set")
            && !types.extend(original.type(), "java.util.Map");
    for (Trait trait :
        replaces
            ? List.of(Trait.SORTED, Trait.SPECIAL_KEYS, Trait.THREAD_SAFE)
            : List.of(Trait.SORTED, Trait.SPECIAL_KEYS)) {
      NoFix.unless(isSequence || !provenance.mayBe(trait) || types.is(original.type(), trait));
    }
    recipe = Recipe.of(name);
    NoFix.unless(
        recipe == null
            || !replaces
            || provenance.classes().stream().allMatch(draft.file.program.library()::describes));
    // Whether it drops duplicates, or which element is its head, depends on the unknown class.
    draft.needsReviewIf(
        replaces && !provenance.isViewed() && name.matches("java\\.util\\.(Collection|Queue)"));
    return recipe;
  }

  private @Nullable Recipe ofClass(ClassSymbol exact) {
    String name = exact.getQualifiedName().toString();
    boolean isPlain =
        !(provenance.isViewed() && types.is(original.type(), Trait.SORTED))
            && provenance.all(
                made -> made.tree() instanceof NewClassTree call && call.getArguments().isEmpty());
    return Recipe.of(isPlain ? name + "()" : "", replaces ? "new " + name : "", name);
  }

  private void follow(Recipe recipe) {
    copy = recipe.copy();
    empty = recipe.empty();
    if (types.extend(original.type(), recipe.takes())) {
      return;
    }
    NoFix.unless(types.is(original.type(), Trait.COLLECTION));
    if (empty != null && !empty.contains("$.")) {
      copy = null;
    } else {
      NoFix.unless(!provenance.isViewed());
      cast = recipe.takes();
    }
  }

  /**
   * Uses what the class itself offers: a copy method, which suits its subclasses too, or a
   * constructor.
   */
  private void callCopyRoutine(ClassSymbol declared) {
    NoFix.unless(original.depth() == 0 && !provenance.isViewed());
    // A class that copies objects of its own kind may go round a cycle for ever.
    draft.needsReviewIf(replaces && types.extend(Syntax.enclosingClass(draft.place), declared));
    for (ClassSymbol ancestor : types.lineage(declared)) {
      for (Symbol member : ancestor.members().getSymbols()) {
        if (member instanceof MethodSymbol method && isCopyMethod(method, declared)) {
          Type result = types.javac().memberType(original.type(), method).getReturnType();
          boolean fits = types.javac().isSubtype(result, original.type());
          NoFix.unless(fits || types.javac().isReifiable(original.type()));
          throwsChecked = Expressions.throwsChecked(method, types);
          copy = (fits ? "" : "($T) ") + "$." + method.name + "()";
          return;
        }
      }
    }
    boolean isExact =
        declared.equals(provenance.onlyClass()) || Declarations.isLeaf(declared, draft.file);
    NoFix.unless(
        (declared.flags() & Flags.ABSTRACT) == 0
            && !declared.isInner()
            && provenance.classes().stream().allMatch(declared::equals));
    NoFix.ifNull(copyConstructor(declared, draft));
    draft.needsReviewIf(!isExact);
    copy =
        "new "
            + draft.names.of(declared)
            + (declared.getTypeParameters().isEmpty() ? "" : "<>")
            + "($)";
  }

  /**
   * Its name must say so too: a method that negates or trims also makes one object from another.
   */
  private boolean isCopyMethod(MethodSymbol method, ClassSymbol declared) {
    boolean isCallable =
        (method.flags() & Flags.PROTECTED) == 0
            ? Access.allows(method, draft.place, types)
            : method.packge().equals(draft.file.unit.packge);
    if (!method.name.toString().matches("(deep)?([Cc]lone|[Cc]opy)|duplicate|snapshot")
        || method.isStatic()
        || (method.flags() & Flags.SYNTHETIC) != 0
        || !method.type.getParameterTypes().isEmpty()
        || !isCallable
        || !mayThrow(method)) {
      return false;
    } else if (draft.file.program.library().describes(method.enclClass())
        || (method.flags() & Flags.ABSTRACT) != 0) {
      return method.name.contentEquals("clone")
          && types.extend(declared, types.symbols().cloneableType.tsym);
    }
    Copy made = draft.file.program.copies().of(method);
    return made != null
        && (made.kind() == Copy.Kind.CLONE
            || (made.kind() == Copy.Kind.FIELDWISE && made.type().equals(declared)));
  }

  private boolean mayThrow(MethodSymbol method) {
    TreePath routine = Syntax.around(draft.place, Syntax::isRoutine);
    return !Expressions.throwsChecked(method, types)
        || (routine != null
            && routine.getLeaf() instanceof JCTree.JCMethodDecl caller
            && method.getThrownTypes().stream()
                .allMatch(
                    thrown ->
                        caller.sym.getThrownTypes().stream()
                            .anyMatch(allowed -> types.javac().isSubtype(thrown, allowed))));
  }

  /** The constructor of a class that copies another of its objects, if the draft may call it. */
  static @Nullable MethodSymbol copyConstructor(ClassSymbol type, Draft draft) {
    for (Symbol member : type.members().getSymbols()) {
      if (member instanceof MethodSymbol constructor
          && constructor.isConstructor()
          && Access.allows(constructor, draft.place, draft.file.types)
          && !Expressions.throwsChecked(constructor, draft.file.types)) {
        Copy copy = draft.file.program.copies().of(constructor);
        if (copy != null && copy.kind() == Copy.Kind.FIELDWISE && copy.sourceType().equals(type)) {
          return constructor;
        }
      }
    }
    return null;
  }
}
