package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Occurrence;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compiles the statements of a method line, as docs/models.md describes them, to a summary. */
final class Statements {
  private static final Map<String, Action> VERBS =
      Map.ofEntries(
          Map.entry("reads", Action.READ),
          Map.entry("prints", Action.PRINT),
          Map.entry("touches", Action.TOUCH),
          Map.entry("changes", Action.STORE),
          Map.entry("writes", Action.WRITE),
          Map.entry("sorts", Action.SORT),
          Map.entry("fills", Action.FILL),
          Map.entry("adds", Action.ADD),
          Map.entry("puts", Action.PUT),
          Map.entry("removes", Action.REMOVE),
          Map.entry("clears", Action.CLEAR),
          Map.entry("unwraps", Action.UNWRAP),
          Map.entry("detaches", Action.DETACH),
          Map.entry("mirrors", Action.MIRROR),
          Map.entry("tests", Action.TEST),
          Map.entry("uses", Action.USE),
          Map.entry("closes", Action.CLOSE),
          Map.entry("releases", Action.RELEASE),
          Map.entry("retains", Action.RETAIN),
          Map.entry("consumes", Action.CONSUME),
          Map.entry("moves", Action.MOVE),
          Map.entry("drains", Action.DRAIN),
          Map.entry("joins", Action.JOIN),
          Map.entry("redeems", Action.REDEEM),
          Map.entry("leaks", Action.ESCAPE),
          Map.entry("validates", Action.VALIDATE));

  private static final Set<String> RUNS = Set.of("runs", "expects", "visits", "spawns", "stages");
  private static final List<Step> LINKS =
      List.of(
          Step.RESOURCE,
          Step.LENDER,
          Step.ISSUER,
          Step.AFTER,
          Step.BACKING,
          Step.SOURCE,
          Step.PART,
          Step.CURSOR,
          Step.ORDER,
          Step.READERS);

  /** How many arguments {@code $*} stands for. */
  private static final int ALL_ARGUMENTS = 6;

  private final Cursor line;
  private final Path self = new Path(Root.of(Root.Kind.THIS, -1, Type.noType));
  private final Map<Integer, Path> parameters = new HashMap<>();
  private final List<Summary.Store> stores = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<Hold> acquires = new ArrayList<>();
  private final List<Hold> releases = new ArrayList<>();
  private final Set<Trait> confers = EnumSet.noneOf(Trait.class);
  private @Nullable Value result;
  private Condition ensures = Condition.ALWAYS;

  Statements(Cursor line) {
    this.line = line;
  }

  Summary compile() {
    do {
      statement();
    } while (line.takes(";"));
    line.expectEnd();
    return new Summary(result, stores, effects, acquires, releases, confers, ensures);
  }

  private void statement() {
    String word = line.peekWord("");
    if (RUNS.contains(word)) {
      expression();
    } else if (word.equals("this") || word.startsWith("$")) {
      assignment();
    } else {
      line.word("a statement", "");
      switch (word) {
        case "nothing" -> {}
        case "halts" -> effects.addAll(Summary.HALTS.effects());
        case "requires" -> require(arguments().get(0));
        case "returns" -> result = expression();
        case "is" -> confers.addAll(traits(line));
        case "locks" -> acquires.add(new Hold(Hold.Kind.LOCK, arguments().get(0), null));
        case "unlocks" -> releases.add(new Hold(Hold.Kind.LOCK, arguments().get(0), null));
        default -> effect(word);
      }
    }
  }

  private void require(Value truths) {
    for (Path truth : truths) {
      effects.add(Effect.declared(Action.VALIDATE, truth, List.of(), null, List.of(), Timing.NOW));
      ensures = ensures.and(new Fact(truth, Fact.Relation.EQUALS, Constant.FALSE, false));
    }
  }

  private void assignment() {
    Value places = term();
    line.expect("=");
    Value value = expression();
    for (Path place : places) {
      if (place.isRoot()) {
        throw line.error(
            "only a part of an object can be assigned, such as this[] or this.resource");
      }
      stores.add(new Summary.Store(place.parent(), place.step(), value));
    }
  }

  private void effect(String verb) {
    Action action = VERBS.get(verb);
    if (action == null) {
      throw line.error(
          "unknown statement '"
              + verb
              + "'; expected returns, requires, is, locks, unlocks, halts, nothing, or one of "
              + new TreeSet<>(VERBS.keySet()));
    }
    List<Value> arguments = arguments();
    List<Value> operands = new ArrayList<>(arguments.subList(1, arguments.size()));
    if (action.inserts() && operands.size() < 2) {
      operands.add(0, Value.UNKNOWN);
    }
    Occurrence occurrence = Occurrence.of(condition());
    for (Path target : arguments.get(0)) {
      effects.add(
          Effect.declared(action, target, operands, null, List.of(), Timing.NOW)
              .with(operands, occurrence));
      if (action.inserts() && operands.size() == 2) {
        stores.add(new Summary.Store(target, Step.ELEMENT, operands.get(1)));
      }
      if (action == Action.PUT) {
        stores.add(new Summary.Store(target, Step.KEY, operands.get(0)));
      }
    }
  }

  private List<Value> arguments() {
    List<Value> arguments = new ArrayList<>();
    line.expect("(");
    do {
      arguments.add(expression());
    } while (line.takes(","));
    line.expect(")");
    return arguments;
  }

  private Value expression() {
    Value value = term().onlyIf(condition());
    while (line.takes("|")) {
      value = value.or(term().onlyIf(condition()));
    }
    return value;
  }

  /** The {@code if} or {@code unless} after an effect or an alternative. */
  private Condition condition() {
    String word = line.peekWord("");
    if (!word.equals("if") && !word.equals("unless")) {
      return Condition.ALWAYS;
    }
    line.expect(word);
    if (primary().term() instanceof Fact fact) {
      return Condition.ALWAYS.and(word.equals("if") ? fact : fact.negated());
    }
    throw line.error("expected zero, empty, ended, open or contains after '" + word + "'");
  }

  private Value term() {
    Value value = primary();
    for (Step step = step(); step != null; step = step()) {
      Value inner = Value.NONE;
      for (Path path : value) {
        inner = inner.or(Value.of(path.then(step)));
      }
      value = inner;
    }
    return value;
  }

  private @Nullable Step step() {
    if (line.takes("[]")) {
      return Step.ELEMENT;
    } else if (line.takes("{}")) {
      return Step.KEY;
    }
    return line.takes(".") ? link(line.word("a link", "")) : null;
  }

  private Step link(String name) {
    for (Step link : LINKS) {
      if (link.toString().equals(name)) {
        return link;
      }
    }
    throw line.error("unknown link '" + name + "'; expected one of " + LINKS);
  }

  private Value primary() {
    String word = line.word("an expression", "*");
    return switch (word) {
      case "this" -> Value.of(self);
      case "null" -> Value.NONE;
      case "result" -> returned();
      case "unknown" -> Value.of(new Path(Root.of(Root.Kind.OPAQUE, -1, Type.noType)));
      case "new" -> object(null);
      case "view" -> object(Step.BACKING);
      case "copy" -> object(Step.SOURCE);
      case "size", "zero", "nonzero", "empty", "ended", "open", "contains", "spells" -> test(word);
      case "present" -> arguments().get(0).withTerm(Constant.SOME);
      case "absent" -> arguments().get(0).withTerm(Constant.FALSE);
      default -> RUNS.contains(word) ? run(word) : parameters(word);
    };
  }

  private Value returned() {
    if (result == null) {
      throw line.error("'result' needs a 'returns' before it");
    }
    return result;
  }

  /** A number or truth that conditions can follow, such as {@code empty(this)}. */
  private Value test(String word) {
    List<Value> arguments = arguments();
    Path subject = arguments.get(0).only();
    Path key = arguments.get(arguments.size() - 1).only();
    String second =
        word.equals("contains") ? " and a key" : word.equals("spells") ? " and another" : "";
    if (subject == null || key == null || arguments.size() != (second.isEmpty() ? 1 : 2)) {
      throw line.error("'" + word + "' takes one object" + second);
    }
    Term truth =
        switch (word) {
          case "size" -> subject.then(Step.SIZE);
          case "empty" ->
              new Fact(subject.then(Step.SIZE), Fact.Relation.GREATER, Constant.FALSE, false);
          case "zero", "nonzero" ->
              new Fact(subject, Fact.Relation.EQUALS, Constant.FALSE, word.equals("zero"));
          case "spells" -> new Fact(subject, Fact.Relation.SPELLS, key, true);
          case "contains" -> new Fact(subject, Fact.Relation.CONTAINS, key, true);
          default ->
              new Fact(
                  subject.then(Step.ENDED),
                  Fact.Relation.EQUALS,
                  Constant.FALSE,
                  word.equals("open"));
        };
    return Value.of(subject.then(Step.DERIVED))
        .or(Value.of(key.then(Step.DERIVED)))
        .withTerm(truth);
  }

  private Value parameters(String word) {
    if (word.equals("$*")) {
      Value all = Value.NONE;
      for (int i = 0; i < ALL_ARGUMENTS; i++) {
        all = all.or(parameter(i));
      }
      return all;
    }
    int number =
        word.length() == 2 && word.charAt(0) == '$' ? Character.digit(word.charAt(1), 10) : -1;
    if (number < 1) {
      throw line.error(
          "unknown expression '"
              + word
              + "'; expected this, $1 to $9, new, view, copy, unknown or null");
    }
    return parameter(number - 1);
  }

  private Value parameter(int index) {
    return Value.of(
        parameters.computeIfAbsent(
            index, key -> new Path(Root.of(Root.Kind.PARAMETER, index, Type.noType))));
  }

  /** A new object; {@code origin} is the link to its first argument, if it takes one. */
  private Value object(@Nullable Step origin) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Path object = new Path(new Root(Root.Kind.FRESH, -1, Type.noType, traits, null, null));
    line.expect("(");
    boolean first = origin == null;
    if (origin != null) {
      stores.add(new Summary.Store(object, origin, expression()));
    }
    for (; !line.takes(")"); first = false) {
      if (!first) {
        line.expect(",");
      }
      Step step = step();
      if (step == null) {
        traits.add(trait(line));
      } else {
        line.expect("=");
        stores.add(new Summary.Store(object, step, expression()));
      }
    }
    return Value.of(object);
  }

  private Value run(String verb) {
    List<Value> arguments = arguments();
    int closure = verb.equals("runs") || verb.equals("expects") ? 0 : 1;
    if (arguments.size() <= closure) {
      throw line.error("'" + verb + "' needs the function to run as its second argument");
    }
    Timing timing =
        switch (verb) {
          case "spawns" -> Timing.CONCURRENT;
          case "stages" -> Timing.STAGE;
          case "expects" -> Timing.EXPECTED;
          default -> Timing.NOW;
        };
    List<Hold> holds =
        verb.equals("visits")
            ? List.of(new Hold(Hold.Kind.ITERATION, arguments.get(0), null))
            : List.of();
    for (Path executor :
        !timing.isOffThread()
            ? Value.NONE
            : arguments.get(0).isEmpty() ? Value.UNKNOWN : arguments.get(0)) {
      effects.add(
          Effect.declared(
              Action.SPAWN,
              executor,
              List.of(arguments.get(closure)),
              null,
              List.of(),
              Timing.NOW));
    }
    Path returned = new Path(Root.of(Root.Kind.OPAQUE, -1, Type.noType));
    for (Path function : arguments.get(closure)) {
      effects.add(
          Effect.declared(
              Action.RUN,
              function,
              arguments.subList(closure + 1, arguments.size()),
              returned,
              holds,
              timing));
    }
    return Value.of(returned);
  }

  /** The traits up to the end of a statement. */
  static Set<Trait> traits(Cursor line) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    while (!line.atEnd() && !line.sees(";")) {
      traits.add(trait(line));
    }
    return traits;
  }

  private static Trait trait(Cursor line) {
    String word = line.word("a trait", "-");
    Trait trait = Trait.BY_SPELLING.get(word);
    if (trait == null) {
      throw line.error(
          "unknown trait '" + word + "'; expected one of " + Trait.BY_SPELLING.keySet());
    }
    return trait;
  }
}
