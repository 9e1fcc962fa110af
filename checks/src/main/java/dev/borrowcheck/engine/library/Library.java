package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.util.Context;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.findings.Gap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the model line for a call. */
public final class Library {
  /** The name under which model files describe arrays. */
  private static final String ARRAY = "array";

  /**
   * A line whose name matches.
   *
   * @param binding whether it counts even if the method's code is in sight
   */
  private record Candidate(MethodPattern pattern, MethodModel line, boolean binding) {}

  /** The lines for a method on one class of receiver, and the same for the other classes. */
  private record Lookup(ClassSymbol receiver, List<Candidate> candidates, @Nullable Lookup next) {}

  private final Context javac;
  private final ModelFiles files;
  private final TypeFacts types;
  private final Map<ClassSymbol, Boolean> described = new HashMap<>();
  private final Map<MethodSymbol, Lookup> lookups = new HashMap<>();
  private final Map<ClassSymbol, List<ClassModel>> inherited = new HashMap<>();
  private boolean toldOfUnmatched;

  /** Throws {@code BadInputException} if one of the user's files is missing or malformed. */
  public Library(Context javac, List<Path> userFiles) {
    this.javac = javac;
    this.files = new ModelFiles(userFiles);
    this.types = new TypeFacts(javac, this::traitsOf);
  }

  private Set<Trait> traitsOf(String className) {
    ClassModel model = files.of(className);
    return model == null ? Set.of() : model.traits();
  }

  /** The traits of an annotation; those of {@code a.Lock.READ} for {@code @Lock(READ)}, if any. */
  public Set<Trait> traitsOf(Attribute.Compound annotation) {
    String name = annotation.type.tsym.getQualifiedName().toString();
    for (var member : annotation.values) {
      Set<Trait> ofValue = traitsOf(name + "." + member.snd.getValue());
      if (!ofValue.isEmpty()) {
        return ofValue;
      }
    }
    return traitsOf(name);
  }

  /** The patterns in the user's files that match no method. Only the first call gives them. */
  public List<Gap> takeUnmatchedLines(ModuleSymbol from) {
    boolean isDue = !toldOfUnmatched && !files.usersOwn().isEmpty();
    toldOfUnmatched = true;
    return isDue ? new UnmatchedLines(javac, types, from, files.usersOwn()).find() : List.of();
  }

  public TypeFacts types() {
    return types;
  }

  /** Whether a class is the JDK's or is named in a model. */
  public boolean describes(ClassSymbol type) {
    Boolean known = described.get(type);
    if (known == null) {
      String name = type.getQualifiedName().toString();
      known = name.startsWith("java.") || files.of(name) != null;
      described.put(type, known);
    }
    return known;
  }

  /** Whether a type is an array or a described class, and so has no rules of a project's own. */
  public boolean describes(Type type) {
    ClassSymbol symbol = types.classOf(type);
    return symbol == null || describes(symbol);
  }

  /** The model that takes the place of the method's code. */
  public @Nullable Summary binding(CallShape call) {
    return find(call, true);
  }

  /** The model of the method or of one that it overrides, for when its code is not in sight. */
  public @Nullable Summary fallback(CallShape call) {
    return find(call, false);
  }

  /**
   * What a framework does with the operands of an override that it calls, such as releasing one
   * afterwards.
   */
  public @Nullable Summary callback(MethodSymbol method) {
    boolean mayOverride = !method.isStatic() && !method.isConstructor() && !method.isPrivate();
    for (ClassModel model :
        mayOverride ? models(method.enclClass(), method, true) : List.<ClassModel>of()) {
      MethodModel line =
          model.mayHaveCallbacks()
              ? callbackLine(model, CallShape.of(method, method.owner.type))
              : null;
      if (line != null
          && !types.overridden(method).isEmpty()
          && isSetUpForCallbacks(method.enclClass(), model)) {
        return line.summary();
      }
    }
    return null;
  }

  private @Nullable MethodModel callbackLine(ClassModel model, CallShape call) {
    for (ClassModel.Match match : model.matching(MethodPattern.nameOf(call.method()))) {
      if (match.line().isCallback() && match.pattern().matchesTypes(call, types)) {
        return match.line();
      }
    }
    return null;
  }

  /**
   * A line {@code callback new(true)} keeps the others to subclasses that call {@code super(true)}.
   */
  private boolean isSetUpForCallbacks(ClassSymbol type, ClassModel model) {
    if (model.matching("new").stream().noneMatch(match -> match.line().isCallback())) {
      return true;
    }
    for (ClassSymbol ancestor : types.lineage(type)) {
      if (ancestor.getSuperclass().tsym instanceof ClassSymbol parent
          && modelsOf(List.of(parent)).contains(model)) {
        types.dependencies().ask(Question.TEXT, ancestor.outermostClass());
        types.dependencies().attribute(ancestor.outermostClass());
        List<CallShape> calls = SuperCalls.in(ancestor, javac);
        return !calls.isEmpty()
            && calls.stream().allMatch(call -> callbackLine(model, call) != null);
      }
    }
    return false;
  }

  /** Whether the model of some call of a method has an effect of a kind. */
  public boolean mayCause(MethodSymbol method, Action action) {
    for (Summary model : describes(method.enclClass()) ? possible(method) : List.<Summary>of()) {
      for (Effect effect : model.effects()) {
        if (effect.action() == action) {
          return true;
        }
      }
    }
    return false;
  }

  /** The models that a call of a method may get, whatever its receiver and arguments are. */
  public List<Summary> possible(MethodSymbol method) {
    List<Summary> possible = new ArrayList<>();
    CallShape call = CallShape.of(method, method.owner.type);
    for (Candidate candidate : named(call)) {
      MethodPattern pattern = candidate.pattern;
      boolean dependsOnCall = pattern.dependsOnCall();
      if (dependsOnCall || pattern.matchesTypes(call, types)) {
        possible.add(candidate.line.summary());
        if (!dependsOnCall) {
          break;
        }
      }
    }
    return possible;
  }

  private @Nullable Summary find(CallShape call, boolean bindingOnly) {
    for (Candidate candidate : named(call)) {
      if ((candidate.binding || !bindingOnly) && candidate.pattern.matchesTypes(call, types)) {
        return candidate.line.summary();
      }
    }
    return null;
  }

  private List<Candidate> named(CallShape call) {
    MethodSymbol method = call.method();
    boolean inherits = !method.isStatic() && !method.isConstructor();
    ClassSymbol receiver =
        call.receiver().hasTag(TypeTag.ARRAY) || method.owner.equals(types.symbols().arrayClass)
            ? types.symbols().arrayClass
            : inherits ? types.classOf(call.receiver()) : null;
    ClassSymbol type = receiver == null ? method.enclClass() : receiver;
    Lookup first = lookups.get(method);
    for (Lookup lookup = first; lookup != null; lookup = lookup.next) {
      if (lookup.receiver.equals(type)) {
        return lookup.candidates;
      }
    }
    List<Candidate> found = candidates(method, type, inherits);
    lookups.put(method, new Lookup(type, found, first));
    return found;
  }

  /** The lines that name the method, nearest class first; then the catch-all lines. */
  private List<Candidate> candidates(MethodSymbol method, ClassSymbol receiver, boolean inherits) {
    String name = MethodPattern.nameOf(method);
    boolean isArray = receiver.equals(types.symbols().arrayClass);
    boolean ownerDescribed = isArray || describes(method.enclClass());
    boolean isAbstract = (method.flags() & Flags.ABSTRACT) != 0;
    if (isAbstract && !ownerDescribed && name.equals("clone")) {
      // To redeclare it is to rule out the shallow copy that Object makes.
      return List.of();
    }
    boolean binding = ownerDescribed || describes(receiver) || isAbstract;
    List<Candidate> specific = new ArrayList<>();
    List<Candidate> catchAll = new ArrayList<>();
    for (ClassModel model :
        isArray ? models(List.of(ARRAY, "java.lang.Object")) : models(receiver, method, inherits)) {
      for (ClassModel.Match match : model.matching(name)) {
        boolean isCatchAll = match.pattern().isCatchAll();
        if ((ownerDescribed || !isCatchAll) && !match.line().isCallback()) {
          (isCatchAll ? catchAll : specific)
              .add(
                  new Candidate(
                      match.pattern(), match.line(), binding || match.line().bindsOverrides()));
        }
      }
    }
    specific.addAll(catchAll);
    return specific;
  }

  private List<ClassModel> models(ClassSymbol receiver, MethodSymbol method, boolean inherits) {
    if (!inherits) {
      return describes(receiver) ? modelsOf(List.of(receiver)) : List.of();
    }
    // The receiver's class need not extend the method's if its type is an intersection.
    ClassSymbol start = types.extend(receiver, method.owner) ? receiver : method.enclClass();
    List<ClassModel> models = inherited.get(start);
    if (models == null) {
      models = modelsOf(types.lineage(start));
      inherited.put(start, models);
    }
    return models;
  }

  private List<ClassModel> modelsOf(List<ClassSymbol> owners) {
    List<String> names = new ArrayList<>();
    for (ClassSymbol type : owners) {
      names.add(type.getQualifiedName().toString());
    }
    return models(names);
  }

  private List<ClassModel> models(List<String> names) {
    List<ClassModel> models = new ArrayList<>();
    for (String name : names) {
      ClassModel model = files.of(name);
      if (model != null) {
        models.add(model);
      }
    }
    return models;
  }
}
