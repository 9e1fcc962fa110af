package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The ways in which the entries of a container have one changing object in common, to no harm. */
final class CommonObjects {
  private final Program program;
  private final TypeFacts types;
  private final Flow flow;
  private final Payloads payloads;

  CommonObjects(Program program, Flow flow, Payloads payloads) {
    this.program = program;
    this.types = program.types();
    this.flow = flow;
    this.payloads = payloads;
  }

  /** Whether the entries are meant to have an object in common, or cannot tell that they do. */
  boolean isShareable(Effect insertion, Reach payload) {
    Path object = payload.object();
    return isOneMember(insertion.target(), object)
        || belongsToCommonParent(insertion, payload)
        || isPickedByEquality(insertion, object)
        || isFiledAsGroup(insertion, object)
        || (types.is(object, Trait.THREAD_SAFE) && !types.is(object, Trait.SELF_LOCKING))
        || (object.field() != null && program.pointsTo().isUnchangeable(object, insertion.heap()));
  }

  /** Whether a change leaves what the earlier entries need of the object as it is. */
  boolean spares(Effect change, Effect insertion, Reach payload) {
    return fillsNextPart(change, payload)
        || sumsUpGroup(change, insertion, payload)
        || keepsTrack(change, insertion, payload);
  }

  /** Only one round passes {@code if (member.equals(self)) members.add(self);} */
  private boolean isPickedByEquality(Effect insertion, Path object) {
    IntPredicate compares =
        at ->
            flow.firstAt(
                    at,
                    call ->
                        call.action() == Action.CALL
                            && isEquals(call.where().origin().callee())
                            && call.object().or(call.operand(0)).contains(object))
                != null;
    return !flow.routes().leads(Routes.ENTRY, insertion.at(), compares);
  }

  private static boolean isEquals(@Nullable MethodSymbol method) {
    return method != null && method.name.equals(method.name.table.names.equals);
  }

  /** An object that is given the keys under which it is filed is one thing under all of them. */
  private boolean isFiledAsGroup(Effect insertion, Path object) {
    return flow.firstOn(
            insertion.target(),
            other ->
                other.value().contains(object)
                    && flow.first(
                            change ->
                                payloads.fillsOwnPart(change, object)
                                    && !change.value().isEmpty()
                                    && payloads.joinsGroup(change, other))
                        != null)
        != null;
  }

  /**
   * Whether an object that all entries link to keeps a record of them, such as the last or the
   * largest. What is meant for one entry is set before each is inserted.
   */
  private boolean keepsTrack(Effect change, Effect insertion, Reach payload) {
    IntPredicate sets = at -> at == change.at();
    return payload.holder() != null
        && change.field() != null
        && (flow.routes().leads(Routes.ENTRY, insertion.at(), sets)
            || flow.routes().leads(insertion.at(), insertion.at(), sets));
  }

  /**
   * A loop that starts a new object on some rounds, and adds to it on all, means the keys in
   * between to have it in common.
   */
  private boolean sumsUpGroup(Effect change, Effect insertion, Reach payload) {
    Path object = payload.object();
    return insertion.action() == Action.PUT
        && object.isFresh()
        && (Payloads.grows(change)
            || change.value().any(sum -> sum.startsWith(object))
            || isSum(change))
        && flow.routes().leads(insertion.at(), object.root().index());
  }

  private boolean isSum(Effect store) {
    Path name = store.value().name();
    return name != null
        && name.root().isLocal()
        && flow.body().instruction(name.root().index()) instanceof Instruction.Derive sum
        && sum.adds();
  }

  /** Entries that link to one parent, as in {@code add(new Leaf(branch))}, expect it to grow. */
  private boolean belongsToCommonParent(Effect insertion, Reach payload) {
    Reach parent = payload.holder();
    return parent != null
        && parent.holder() != null
        && !payload.isBare()
        && !parent.isBare()
        && parent.object().root().index() != insertion.at()
        && flow.routes()
            .leads(insertion.at(), insertion.at(), Routes.renewing(Value.of(parent.object())));
  }

  /** A set holds an object that is equal only to itself once, however often it is added. */
  private boolean isOneMember(Path container, Path object) {
    ClassSymbol type = types.classOf(types.typeOf(object));
    boolean definesEquality =
        type != null
            && types.lineage(type).stream()
                    .filter(
                        ancestor ->
                            ancestor.members().findFirst(type.name.table.names.equals) != null)
                    .count()
                > 1;
    return types.extend(types.typeOf(container), "java.util.Set") && !definesEquality;
  }

  /** As in {@code in.read(all, at, n); parts.add(wrap(all, at, n)); at += n}. */
  private boolean fillsNextPart(Effect change, Reach payload) {
    Reach view = payload.isViewed() ? payload.holder() : null;
    int offset = view == null ? Slots.NONE : offsetInto(payload.object(), change.at());
    return view != null
        && offset > Slots.RESULT
        && offset == offsetInto(payload.object(), view.object().root().index())
        && !flow.routes()
            .leads(
                view.object().root().index(),
                change.at(),
                at -> flow.body().instruction(at).assigns(offset));
  }

  /** The slot of the argument that follows an array in a call, where an offset goes. */
  private int offsetInto(Path array, int at) {
    Instruction.Call call = flow.callAt(at);
    Effect made = flow.firstAt(at, effect -> effect.action() == Action.CALL);
    for (int i = 1; call != null && made != null && i < call.arguments().size(); i++) {
      if (made.operand(i - 1).contains(array)) {
        return call.arguments().get(i);
      }
    }
    return Slots.NONE;
  }
}
