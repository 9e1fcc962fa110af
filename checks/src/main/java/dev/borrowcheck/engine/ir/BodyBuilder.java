package dev.borrowcheck.engine.ir;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Assembles a {@link Body}. Each instruction is followed by the next, unless it jumps or ends. */
public final class BodyBuilder {
  /** A place to jump to. */
  public static final class Label {
    private @Nullable Draft draft;
  }

  private static final class Draft {
    final Instruction instruction;
    final Origin origin;
    List<Label> successors = List.of();
    List<Label> handlers = List.of();
    int edgesFollowed;
    boolean reached;
    int number;

    Draft(Instruction instruction, Origin origin) {
      this.instruction = instruction;
      this.origin = origin;
    }
  }

  /** Whether {@code assert} statements are lowered, or else left out. */
  public final boolean withAssertions;

  private final MethodSymbol routine;
  private final Label entry = new Label();
  private final List<Label> waiting = new ArrayList<>(List.of(entry));
  private final Map<Constant, Integer> constants = new HashMap<>(4);
  private @Nullable Draft last;
  private Origin origin;
  private int variables;
  private int temporaries;

  public BodyBuilder(MethodSymbol routine) {
    this(routine, false);
  }

  public BodyBuilder(MethodSymbol routine, boolean withAssertions) {
    this.withAssertions = withAssertions;
    this.routine = routine;
    this.origin = new Origin(routine, null, 0, null);
    this.variables = Slots.parameter(routine.type.getParameterTypes().size());
  }

  public int newVariable() {
    return variables++;
  }

  public int newTemporary() {
    return - ++temporaries;
  }

  /** The slot that holds a constant. */
  public int constant(Constant value) {
    Integer slot = constants.get(value);
    if (slot == null) {
      slot = newTemporary();
      constants.put(value, slot);
    }
    return slot;
  }

  /** Sets the tree that the next instructions come from. */
  public void from(Tree tree) {
    if (!tree.equals(origin.tree())) {
      origin = new Origin(routine, tree, 0, null);
    }
  }

  /** Sets the line of a class file that the next instructions come from. */
  public void from(int line) {
    origin = new Origin(routine, null, line, null);
  }

  /** Puts a label on the next instruction. */
  public void bind(Label label) {
    waiting.add(label);
  }

  public void emit(Instruction instruction) {
    Instruction.Call call = callIn(instruction);
    Draft draft =
        new Draft(
            instruction,
            call == null
                ? origin
                : new Origin(routine, origin.tree(), origin.line(), call.method()));
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).draft = draft;
    }
    waiting.clear();
    if (!(instruction instanceof Instruction.Throw || instruction instanceof Instruction.Exit)) {
      draft.successors = List.of(new Label());
      waiting.add(draft.successors.get(0));
    }
    last = draft;
  }

  /** The call that an instruction makes, if any. */
  public static Instruction.@Nullable Call callIn(Instruction instruction) {
    if (instruction instanceof Instruction.New made) {
      return made.constructor();
    }
    return instruction instanceof Instruction.Call call ? call : null;
  }

  /** Reads a field into a new temporary. */
  public int load(int object, Step step) {
    int result = newTemporary();
    emit(new Instruction.Load(result, object, step, Slots.NONE));
    return result;
  }

  /** Computes a number, string or boolean into a new temporary. */
  public int derive(List<Integer> operands) {
    int result = newTemporary();
    emit(new Instruction.Derive(result, operands, false));
    return result;
  }

  /** Adds two numbers into a new temporary. */
  public int add(int left, int right) {
    int result = newTemporary();
    emit(new Instruction.Derive(result, List.of(left, right), true));
    return result;
  }

  /** Says where control goes if the last instruction throws. */
  public void handledBy(List<Label> handlers) {
    if (last != null) {
      last.handlers = handlers;
    }
  }

  /** Goes on at one of the labels; list a loop's body before its exit. */
  public void jump(List<Label> targets) {
    emit(new Instruction.Jump());
    leadTo(targets);
  }

  /** Goes on at {@code first} if a test comes out as stated, and else at {@code second}. */
  public void branch(Instruction.Assume test, Label first, Label second) {
    Label stated = new Label();
    Label otherwise = new Label();
    jump(List.of(stated, otherwise));
    bind(stated);
    emit(test);
    leadTo(List.of(first));
    bind(otherwise);
    emit(new Instruction.Assume(test.left(), test.relation(), test.right(), !test.holds()));
    leadTo(List.of(second));
  }

  /** The test that a boolean or a number is not zero. */
  public Instruction.Assume isTrue(int value) {
    return new Instruction.Assume(value, Fact.Relation.EQUALS, constant(Constant.FALSE), false);
  }

  private void leadTo(List<Label> targets) {
    waiting.clear();
    if (last != null) {
      last.successors = targets;
    }
  }

  public void jump(Label target) {
    jump(List.of(target));
  }

  public Body build() {
    List<Draft> order = reversePostorder();
    for (int i = 0; i < order.size(); i++) {
      order.get(i).number = i;
    }
    List<Body.Node> nodes = new ArrayList<>(order.size());
    for (Draft draft : order) {
      nodes.add(
          new Body.Node(
              draft.instruction, draft.origin, numbers(draft.successors), numbers(draft.handlers)));
    }
    return new Body(routine, nodes, variables, temporaries + 1, constants);
  }

  private List<Draft> reversePostorder() {
    List<Draft> finished = new ArrayList<>();
    Deque<Draft> open = new ArrayDeque<>();
    reach(entry, open);
    while (!open.isEmpty()) {
      Draft draft = open.element();
      // The edge followed last comes first in the order, so that is the first successor.
      int edge = draft.edgesFollowed++;
      int remaining = draft.handlers.size() + draft.successors.size() - edge;
      if (remaining == 0) {
        finished.add(open.pop());
      } else if (edge < draft.handlers.size()) {
        reach(draft.handlers.get(edge), open);
      } else {
        reach(draft.successors.get(remaining - 1), open);
      }
    }
    Collections.reverse(finished);
    return finished;
  }

  private static void reach(Label label, Deque<Draft> open) {
    if (label.draft != null && !label.draft.reached) {
      label.draft.reached = true;
      open.push(label.draft);
    }
  }

  private static List<Integer> numbers(List<Label> labels) {
    if (labels.isEmpty()) {
      return List.of();
    }
    Draft only = labels.size() == 1 ? labels.get(0).draft : null;
    if (only != null) {
      return List.of(only.number);
    }
    List<Integer> numbers = new ArrayList<>(labels.size());
    for (Label label : labels) {
      if (label.draft != null) {
        numbers.add(label.draft.number);
      }
    }
    return List.copyOf(numbers);
  }
}
