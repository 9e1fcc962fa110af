package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.NewClassTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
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
    this.replaces = original.purpose() == Purpose.REPLACEMENT;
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
    NoFix.unless(traitsToKeep().stream().noneMatch(provenance::mayBeMadeAs));
    ClassSymbol exact = provenance.onlyClass();
    Recipe recipe = exact == null ? null : ofClass(exact, declared);
    return recipe != null ? recipe : ofType(declared);
  }

  private List<Trait> traitsToKeep() {
    return replaces
        ? List.of(Trait.SORTED, Trait.SPECIAL_KEYS, Trait.ACCESS_ORDERED, Trait.THREAD_SAFE)
        : List.of(Trait.SORTED, Trait.SPECIAL_KEYS);
  }

  /** With only the declared type to go by, that must say all that matters. */
  private @Nullable Recipe ofType(ClassSymbol declared) {
    Type type = original.type();
    boolean looksUp = types.extend(type, "java.util.Set") || types.extend(type, "java.util.Map");
    boolean isSequence = !replaces && provenance.isViewed() && !looksUp;
    NoFix.unless(
        isSequence
            || traitsToKeep().stream()
                .allMatch(trait -> types.is(type, trait) || !provenance.mayBe(trait)));
    String name = declared.getQualifiedName().toString();
    Recipe recipe = Recipe.of(name);
    if (recipe != null
        && !provenance.classes().stream().allMatch(draft.file.program.library()::describes)) {
      // The project's own collection class may evict, or compare keys in a way of its own.
      NoFix.unless(!replaces);
      draft.needsReviewIf(looksUp && provenance.classes().stream().noneMatch(Symbol::isAnonymous));
    }
    // Whether it drops duplicates, or which element is its head, depends on the unknown class.
    draft.needsReviewIf(
        replaces && !provenance.isViewed() && name.matches("java\\.util\\.(Collection|Queue)"));
    return recipe;
  }

  private @Nullable Recipe ofClass(ClassSymbol exact, ClassSymbol declared) {
    String name = exact.getQualifiedName().toString();
    if (!types.extend(exact, declared)) {
      return Recipe.of(declared.getQualifiedName() + " over " + name);
    }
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

  /** Uses what the class offers: a copy method, which suits subclasses too, or a constructor. */
  private void callCopyRoutine(ClassSymbol declared) {
    NoFix.unless(original.depth() == 0 && !provenance.isViewed());
    // A class that copies objects of its own kind may go round a cycle for ever.
    draft.needsReviewIf(replaces && types.extend(Syntax.enclosingClass(draft.place), declared));
    CopyRoutines routines = new CopyRoutines(draft, declared);
    MethodSymbol method = routines.method();
    if (method != null) {
      Type result = types.javac().memberType(original.type(), method).getReturnType();
      boolean fits = types.javac().isSubtype(result, original.type());
      NoFix.unless(fits || types.javac().isReifiable(original.type()));
      throwsChecked = Expressions.throwsChecked(method, types);
      copy = (fits ? "" : "($T) ") + "$." + method.name + "()";
      return;
    }
    NoFix.unless(
        routines.hasConstructor() && provenance.classes().stream().allMatch(declared::equals));
    NoFix.unless((declared.flags() & Flags.ABSTRACT) == 0 && !declared.isInner());
    draft.needsReviewIf(
        provenance.onlyClass() == null && !Declarations.isLeaf(declared, draft.file));
    copy = draft.names.creation(declared) + "($)";
  }
}
