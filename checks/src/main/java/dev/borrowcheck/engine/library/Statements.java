package dev.borrowcheck.engine.library;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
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
          Map.entry("touches", Action.TOUCH),
          Map.entry("changes", Action.STORE),
          Map.entry("writes", Action.WRITE),
          Map.entry("sorts", Action.SORT),
          Map.entry("fills", Action.FILL),
          Map.entry("adds", Action.ADD),
          Map.entry("puts", Action.PUT),
          Map.entry("removes", Action.REMOVE),
          Map.entry("clears", Action.CLEAR),
          Map.entry("uses", Action.USE),
          Map.entry("closes", Action.CLOSE),
          Map.entry("releases", Action.RELEASE),
          Map.entry("retains", Action.RETAIN),
          Map.entry("consumes", Action.CONSUME),
          Map.entry("moves", Action.MOVE),
          Map.entry("joins", Action.JOIN),
          Map.entry("redeems", Action.REDEEM),
          Map.entry("leaks", Action.ESCAPE),
          Map.entry("validates", Action.VALIDATE));

  private static final Set<String> RUNS = Set.of("runs", "visits", "spawns", "stages");
  private static final List<Step> LINKS =
      List.of(Step.RESOURCE, Step.LENDER, Step.ISSUER, Step.AFTER, Step.BACKING, Step.SOURCE);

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

  Statements(Cursor line) {
    this.line = line;
  }

  Summary compile() {
    do {
      statement();
    } while (line.takes(";"));
    line.expectEnd();
    return new Summary(result, stores, effects, acquires, releases, confers);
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
        case "returns" -> result = expression();
        case "is" -> confers.addAll(traits(line));
        case "locks" -> acquires.add(new Hold(Hold.Kind.LOCK, arguments().get(0), null));
        case "unlocks" -> releases.add(new Hold(Hold.Kind.LOCK, arguments().get(0), null));
        default -> effect(word);
      }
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
              + "'; expected returns, is, locks, unlocks, halts, nothing, or one of "
              + new TreeSet<>(VERBS.keySet()));
    }
    List<Value> arguments = arguments();
    List<Value> operands = new ArrayList<>(arguments.subList(1, arguments.size()));
    if (action.inserts() && operands.size() < 2) {
      operands.add(0, Value.UNKNOWN);
    }
    for (Path target : arguments.get(0)) {
      effects.add(Effect.declared(action, target, operands, null, List.of(), Timing.NOW));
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
    Value value = term();
    while (line.takes("|")) {
      value = value.or(term());
    }
    return value;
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
      case "unknown" -> Value.of(new Path(Root.of(Root.Kind.OPAQUE, -1, Type.noType)));
      case "new" -> object(null);
      case "view" -> object(Step.BACKING);
      case "copy" -> object(Step.SOURCE);
      default -> RUNS.contains(word) ? run(word) : parameters(word);
    };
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
    int closure = verb.equals("runs") ? 0 : 1;
    if (arguments.size() <= closure) {
      throw line.error("'" + verb + "' needs the function to run as its second argument");
    }
    Timing timing =
        verb.equals("spawns")
            ? Timing.CONCURRENT
            : verb.equals("stages") ? Timing.STAGE : Timing.NOW;
    List<Hold> holds =
        verb.equals("visits")
            ? List.of(new Hold(Hold.Kind.ITERATION, arguments.get(0), null))
            : List.of();
    for (Path executor :
        timing == Timing.NOW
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
    List<String> spellings = new ArrayList<>();
    for (Trait trait : Trait.values()) {
      if (trait.spelling().equals(word)) {
        return trait;
      }
      spellings.add(trait.spelling());
    }
    throw line.error("unknown trait '" + word + "'; expected one of " + spellings);
  }
}
