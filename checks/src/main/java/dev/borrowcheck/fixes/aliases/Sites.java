package dev.borrowcheck.fixes.aliases;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.NullCheck;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.copying.Recipe;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the expressions by which an object gets into a value, under whatever is built around it.
 */
public final class Sites {
  private static final int MAX_NESTING = 3;

  private final SourceFile file;
  private final Flow flow;
  private final Path state;
  private final int depth;
  private final Purpose purpose;
  private int steps;

  public Sites(SourceFile file, Flow flow, Path state, int depth, Purpose purpose) {
    this.file = file;
    this.flow = flow;
    this.state = state;
    this.depth = depth;
    this.purpose = purpose;
  }

  /** The sites for the value that an effect returns, stores or inserts. */
  public List<Site> of(Effect exit) {
    Value value = exit.action() == Action.RETURN ? exit.object() : exit.value().or(exit.key());
    return of(value, exit.heap(), exit.at());
  }

  /** The sites for a value that an instruction takes. */
  public List<Site> of(Value value, Heap heap, int instruction) {
    Map<Tree, Site> sites = new LinkedHashMap<>();
    for (Reach reach : Reach.from(value, heap)) {
      if (reach.object().equals(state)) {
        entries(reach, heap, instruction)
            .forEach(site -> sites.putIfAbsent(site.replaced().getLeaf(), site));
      }
    }
    NoFix.unless(!sites.isEmpty());
    return List.copyOf(sites.values());
  }

  /**
   * Goes outward from the object until this routine, rather than a callee, has an expression for
   * it.
   */
  private List<Site> entries(Reach reach, Heap heap, int exit) {
    int levels = depth;
    for (Reach at = reach; ; at = NoFix.ifNull(at.holder())) {
      List<Site> sites = new ArrayList<>();
      for (int instruction :
          at.holder() == null ? List.of(exit) : fillers(at.holder().object(), at.object())) {
        for (Site site : operands(instruction, at.object(), levels, heap)) {
          sites.add(site.expression().equals(site.replaced()) ? widened(site, at) : site);
        }
      }
      if (!sites.isEmpty()) {
        return sites;
      }
      NoFix.unless(at.isViewed() || Step.ELEMENT.equals(at.step()));
      levels =
          at.isViewed()
              ? levelsThrough(NoFix.ifNull(at.holder()).object(), at.object(), levels, heap)
              : levels + 1;
    }
  }

  /** The instructions that make a holder, or put an object in it. */
  private Set<Integer> fillers(Path holder, Path object) {
    Set<Integer> instructions = new LinkedHashSet<>(List.of(holder.root().index()));
    for (Effect effect : flow.effectsOn(holder)) {
      if (effect.action().inserts() && effect.value().contains(object)) {
        instructions.add(effect.at());
      }
    }
    return instructions;
  }

  /** The operands of an instruction that are an object, or else those that contain it. */
  private List<Site> operands(int instruction, Path object, int levels, Heap heap) {
    NoFix.ifTooMany(++steps);
    List<Operand> operands = Operand.of(file, flow, instruction);
    for (int nesting = 0; nesting <= MAX_NESTING; nesting++) {
      List<Site> sites = new ArrayList<>();
      for (Operand operand : operands) {
        for (Path candidate : operand.value()) {
          if (!heap.read(Value.of(candidate), Collections.nCopies(nesting, Step.ELEMENT))
              .contains(object)) {
            continue;
          }
          if (nesting > 0
              && candidate.madeAs(Trait.LAZY)
              && candidate.root().index() < instruction) {
            sites.addAll(operands(candidate.root().index(), object, levels, heap));
          } else if (flow.firstAt(
                  instruction,
                  effect -> effect.action().mutates() && effect.target().startsWith(candidate))
              == null) {
            for (Operand branch : operand.yielding(candidate)) {
              sites.add(site(branch, levels + nesting, nesting > 0, heap, instruction));
            }
          }
        }
      }
      if (!sites.isEmpty()) {
        return sites;
      }
    }
    return List.of();
  }

  private Site site(Operand operand, int levels, boolean isContainer, Heap heap, int instruction) {
    TreePath expression = operand.path();
    Type type = Syntax.type(expression.getLeaf());
    boolean nullable =
        NullCheck.isNeeded(expression, operand.value(), flow, instruction, file.program)
            && !isPresentElement(operand, heap);
    Original original = new Original(operand.value(), heap, type, levels, nullable, purpose);
    return new Site(
        expression, isContainer ? shallowCopyOf(expression) : expression, original, instruction);
  }

  /** Whether an operand reads a slot that exists, of a container that holds no null. */
  private boolean isPresentElement(Operand operand, Heap heap) {
    Tree tree = operand.path().getLeaf();
    Path element = operand.value().only();
    if (element == null
        || element.isRoot()
        || !element.step().equals(Step.ELEMENT)
        || !(tree instanceof ArrayAccessTree || Syntax.calls(tree, "getValue"))) {
      return false;
    }
    Path container = element.parent();
    return !new Original(Value.of(container), heap, file.types.typeOf(container), 1, false, purpose)
        .element(file.program)
        .nullable();
  }

  /** The plain copy around an expression if a deep one can stand in for it; else the expression. */
  private TreePath shallowCopyOf(TreePath expression) {
    TreePath parent = expression.getParentPath();
    Type type = Syntax.type(expression.getLeaf());
    if (parent.getLeaf() instanceof MemberSelectTree
        && Syntax.calls(parent.getParentPath().getLeaf(), "clone")) {
      return Syntax.withCasts(parent.getParentPath());
    }
    Type expected = parent.getLeaf() instanceof NewClassTree ? Syntax.expected(parent) : null;
    Recipe made =
        expected == null
            ? null
            : Recipe.of(Syntax.type(parent.getLeaf()).tsym.getQualifiedName().toString());
    boolean isAlike =
        made != null && made.equals(Recipe.of(type.tsym.getQualifiedName().toString()));
    return expected != null && isAlike && file.types.javac().isSubtype(type, expected)
        ? parent
        : expression;
  }

  /** Copying {@code map.keySet()} costs less than copying the map, where it loses nothing. */
  private Site widened(Site site, Reach reach) {
    NoFix.ifTooMany(++steps);
    Reach view = reach.holder();
    TreePath call = site.expression().getParentPath().getParentPath();
    if (view == null
        || !reach.isViewed()
        || view.object().madeAs(Trait.READ_ONLY)
        || !(call.getLeaf() instanceof MethodInvocationTree)
        || !site.expression().getLeaf().equals(Syntax.receiver(call.getLeaf()))) {
      return site;
    }
    Heap heap = site.original().heap();
    Type type = Syntax.type(call.getLeaf());
    if (!file.types.isMutableData(type)
        || !file.types.is(type, Trait.COLLECTION)
        || heap.read(view.object(), Step.ELEMENT).any(Path::isUnknown)) {
      return site;
    }
    int levels = levelsThrough(view.object(), reach.object(), site.original().depth(), heap);
    Original original = new Original(Value.of(view.object()), heap, type, levels, false, purpose);
    boolean isCopyable =
        NoFix.attempt(() -> new Copier(new Draft(file, call)).copy(call.getLeaf(), original))
            .isPresent();
    return isCopyable ? widened(new Site(call, call, original, site.instruction()), view) : site;
  }

  /** A view of a map's keys does not show the values, however deeply those change. */
  private static int levelsThrough(Path view, Path shown, int levels, Heap heap) {
    return heap.read(view, Step.ELEMENT)
            .all(element -> element.has(Step.KEY) && !shown.has(Step.KEY))
        ? 0
        : levels;
  }
}
