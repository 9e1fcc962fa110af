package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choice of how to copy one object so that the copy behaves like it. */
final class Plan {
  /** The classes that differ in nothing but speed, and in an order that they do not promise. */
  private static final String PLAIN = "java\\.util\\.((Array|Linked)List|(Linked)?Hash(Map|Set))";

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
    draft.needsReviewIf(
        (replaces || !provenance.isViewed()) && provenance.any(this::mayOrderByAccess),
        "the map may be in access order, which its copy is not");
    draft.needsReviewIf(
        replaces && provenance.mayBeChecked(), "the copy does not check the class of its elements");
    ClassSymbol exact = provenance.onlyClass();
    Recipe recipe = exact == null ? null : ofClass(exact, declared);
    return recipe != null ? recipe : ofType(declared);
  }

  private boolean mayOrderByAccess(Origin making) {
    MethodSymbol constructor = making.callee();
    Tree tree = making.tree();
    return constructor != null
        && constructor.owner.getQualifiedName().contentEquals("java.util.LinkedHashMap")
        && constructor.type.getParameterTypes().size() == 3
        && (tree == null || !Syntax.type(Syntax.arguments(tree).get(2)).isFalse());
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
    }
    if (recipe != null && !isSequence) {
      proveStandIn(declared);
    }
    return recipe;
  }

  /** Has the draft show that the recipe for a type suits each class that the module puts there. */
  private void proveStandIn(ClassSymbol declared) {
    Type type = original.type();
    // All lists read alike, but a set or map looks up, and a queue orders, in a way of its own.
    boolean isList = types.extend(type, "java.util.List");
    boolean saysAll =
        (declared.flags() & Flags.FINAL) != 0
            || types.is(type, Trait.SORTED)
            || !types.is(type, Trait.COLLECTION)
            || (!declared.isInterface() && !declared.name.contentEquals("LinkedHashMap"));
    draft.needsReviewIf(
        !saysAll && (isList ? replaces && provenance.isLost() : !provenance.isResolved()),
        "the class of the "
            + declared.name
            + " is not known, so its copy may lose a comparator, an order or thread safety");
    for (ClassSymbol known : provenance.classes()) {
      boolean isLibrarys = draft.file.program.library().describes(known);
      boolean isAlike =
          known.equals(declared)
              || (isList && isLibrarys && !replaces)
              || (known.isInterface() && isLibrarys && !declared.name.contentEquals("Collection"))
              || (isLibrarys
                  && !replaces
                  && !known.name.contentEquals("Properties")
                  && !declared.name.toString().matches("Collection|Queue"))
              || (known.getQualifiedName().toString().matches(PLAIN)
                  && (types.extend(known.type, "java.util.List")
                      || !declared.name.contentEquals("Collection")))
              || (provenance.isViewed() && !types.is(known.type, Trait.DATA));
      draft.needsReviewIf(
          !isAlike,
          "the copy is no "
              + (known.isAnonymous() ? "subclass" : known.name)
              + ", and may not behave like one");
    }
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
    draft.needsReviewIf(
        replaces && types.extend(Syntax.enclosingClass(draft.place), declared),
        "a class that copies objects of its own kind may go round a cycle for ever");
    CopyRoutines routines = new CopyRoutines(draft, declared);
    MethodSymbol method = routines.method();
    if (method != null) {
      Type result = types.javac().memberType(original.type(), method).getReturnType();
      boolean fits = types.javac().isSubtype(result, original.type());
      NoFix.unless(fits || types.javac().isReifiable(original.type()));
      throwsChecked = Expressions.throwsChecked(method, types);
      draft.prove(() -> routines.flawIn(method));
      copy = (fits ? "" : "($T) ") + "$." + method.name + "()";
      return;
    }
    NoFix.unless(
        routines.hasConstructor() && provenance.classes().stream().allMatch(declared::equals));
    NoFix.unless((declared.flags() & Flags.ABSTRACT) == 0 && !declared.isInner());
    draft.prove(() -> routines.flawIn(NoFix.ifNull(routines.constructor())));
    copy = draft.names.creation(declared) + "($)";
  }
}
