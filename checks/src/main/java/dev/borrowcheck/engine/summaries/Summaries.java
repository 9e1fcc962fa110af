package dev.borrowcheck.engine.summaries;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Callees;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Replay;
import dev.borrowcheck.engine.flow.Solver;
import dev.borrowcheck.engine.ir.Bodies;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.OverBudgetException;
import dev.borrowcheck.engine.library.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Analyses routines on demand, callees first, and keeps the results. */
public final class Summaries implements Callees {
  /** How often one member of a recursive cycle is analysed, at most. */
  private static final int MAX_VISITS = 3;

  private static final int MAX_VISITS_FOR_RESULT = 12;

  private static final class Entry {
    final MethodSymbol routine;
    @Nullable Body body;
    List<Entry> callees = List.of();
    @Nullable Flow flow;
    @Nullable Summary summary;

    /** What is known without the code. */
    @Nullable Summary promised;

    boolean finished;
    boolean isInCycle;
    boolean isForgotten;
    int visits;

    Entry(MethodSymbol routine) {
      this.routine = routine;
    }

    String sortKey() {
      return routine.enclClass().flatname + "#" + routine.name + routine.type;
    }
  }

  private final Library library;
  private final TypeFacts types;
  private final List<Bodies> sources;
  private final BiConsumer<MethodSymbol, Throwable> onFailure;
  private Relevance relevance;

  private final Map<MethodSymbol, Entry> entries = new HashMap<>();
  private Contracts contracts;

  /** A routine whose analysis fails is handed to {@code onFailure}, and is unknown from then on. */
  public Summaries(
      Library library, List<Bodies> sources, BiConsumer<MethodSymbol, Throwable> onFailure) {
    this.library = library;
    this.types = library.types();
    this.sources = List.copyOf(sources);
    this.onFailure = onFailure;
    this.contracts = new Contracts(types);
    this.relevance = new Relevance(library, this::outline);
  }

  /** Drops all that it has concluded from declarations and outlines, other than summaries. */
  public void forgetDeclarations() {
    contracts = new Contracts(types);
    relevance = new Relevance(library, this::outline);
  }

  /** Has some routines analysed anew. Their callers must be among them. */
  public void discard(Predicate<MethodSymbol> isStale) {
    entries.keySet().removeIf(isStale);
  }

  /** The routines in and within a top-level class. */
  public List<Outline> outlines(ClassSymbol outermost) {
    List<Outline> found = List.of();
    for (int i = 0; i < sources.size() && found.isEmpty(); i++) {
      found = sources.get(i).outlines(outermost);
    }
    return found;
  }

  @Override
  public @Nullable Outline outline(MethodSymbol routine) {
    boolean hasNoCode =
        routine.owner.equals(types.symbols().arrayClass)
            || ((routine.flags() & (Flags.ABSTRACT | Flags.NATIVE)) != 0 && !routine.isDefault());
    Outline outline = null;
    for (int i = 0; !hasNoCode && outline == null && i < sources.size(); i++) {
      outline = sources.get(i).outline(routine);
    }
    return outline;
  }

  @Override
  public boolean matters(MethodSymbol callee) {
    return relevance.matters(callee);
  }

  /** The analysis of a routine; null if its code is not in sight or could not be analysed. */
  public @Nullable Flow flow(MethodSymbol routine) {
    Entry entry = entry(routine);
    if (!entry.finished) {
      Components.visit(entry, this::prepare, this::analyse);
    } else if (entry.isForgotten) {
      entry.isForgotten = false;
      Summary summary = entry.summary;
      prepare(entry);
      analyse(entry);
      entry.summary = summary;
    }
    return entry.flow;
  }

  /** The analysis of a routine with its assertions, made anew on each call if it has any. */
  public @Nullable Flow flowWithAssertions(MethodSymbol routine) {
    Flow flow = flow(routine);
    Outline outline = outline(routine);
    if (flow == null || outline == null || !outline.asserts()) {
      return flow;
    }
    try {
      for (Bodies source : sources) {
        Body body = source.body(routine, true);
        if (body != null) {
          new Dispatch(types, this).dependencies(body).forEach(this::flow);
          return Solver.solve(body, types, this);
        }
      }
    } catch (OverBudgetException tooLarge) {
      // Then the routine is unknown, which proves nothing.
    }
    return null;
  }

  /**
   * Drops all but the summary of a routine, to save memory. A member of a cycle keeps its flow,
   * which depends on the round that it was made in.
   */
  public void forget(MethodSymbol routine) {
    Entry entry = entries.get(routine);
    if (entry != null && entry.finished && entry.flow != null && !entry.isInCycle) {
      entry.body = null;
      entry.flow = null;
      entry.isForgotten = true;
    }
  }

  /** What a call of a method does, by its model or its code. */
  public @Nullable Summary of(MethodSymbol method) {
    Summary model = modelled(CallShape.of(method, method.owner.type));
    return model != null || flow(method) == null ? model : entry(method).summary;
  }

  /** The effects that a call of unknown code would have, if it ran this routine. */
  public List<Effect> replay(Flow caller, Effect run, MethodSymbol routine, boolean isCertain) {
    Summary summary = flow(routine) == null ? null : entry(routine).summary;
    return summary == null ? List.of() : Replay.of(caller, run, summary, isCertain, types, this);
  }

  public Contract contract(MethodSymbol method) {
    return contracts.of(method);
  }

  @Override
  public @Nullable Summary modelled(CallShape call) {
    return library.binding(call);
  }

  @Override
  public @Nullable Summary inferred(MethodSymbol caller, CallShape call) {
    Entry entry = entries.get(call.method());
    Summary summary = entry == null ? null : seenBy(caller, entry);
    return summary != null ? summary : library.fallback(call);
  }

  /** What the analysis of a caller takes a method's code and contract to do. */
  public @Nullable Summary seenBy(MethodSymbol caller, MethodSymbol method) {
    Entry entry = entry(method);
    if (!entry.finished) {
      Components.visit(entry, this::prepare, this::analyse);
    }
    return seenBy(caller, entry);
  }

  private @Nullable Summary seenBy(MethodSymbol caller, Entry entry) {
    Summary summary = entry.summary;
    return summary == null || relevance.isWorthReplaying(summary, caller, entry.routine)
        ? summary
        : entry.promised;
  }

  private Entry entry(MethodSymbol routine) {
    types.dependencies().ask(Question.SUMMARY, routine);
    return entries.computeIfAbsent(routine, Entry::new);
  }

  /** Builds a routine's body, and returns the callees that are yet to be analysed. */
  private List<Entry> prepare(Entry entry) {
    types.dependencies().begin(Question.SUMMARY, entry.routine);
    try {
      for (int i = 0; i < sources.size() && entry.body == null; i++) {
        entry.body = sources.get(i).body(entry.routine);
      }
      if (entry.body != null) {
        entry.callees = new ArrayList<>();
        for (MethodSymbol callee : new Dispatch(types, this).dependencies(entry.body)) {
          entry.callees.add(entry(callee));
        }
        entry.callees.removeIf(callee -> callee.finished);
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      fail(entry, failure);
    } finally {
      types.dependencies().end();
    }
    return entry.callees;
  }

  private void analyse(List<Entry> component) {
    Entry first = component.get(0);
    if (component.size() == 1 && !first.callees.contains(first)) {
      analyse(first);
    } else {
      analyseCycle(component);
    }
    for (Entry entry : component) {
      entry.finished = true;
      entry.callees = List.of();
    }
  }

  /** Iterates to a fixed point, in an order that does not depend on where the cycle was entered. */
  private void analyseCycle(List<Entry> members) {
    Map<Entry, List<Entry>> callers = new HashMap<>();
    Map<Entry, String> keys = new HashMap<>();
    for (Entry member : members) {
      callers.put(member, new ArrayList<>());
      keys.put(member, member.sortKey());
      member.isInCycle = true;
      member.summary = Summary.NOTHING.with(Value.NONE, List.of(), List.of());
    }
    Deque<Entry> pending = new ArrayDeque<>();
    Components.visit(
        Collections.min(members, Comparator.comparing(keys::get)),
        member -> member.callees.stream().filter(callers::containsKey).toList(),
        pending::addAll);
    for (Entry member : pending) {
      for (Entry callee : member.callees) {
        callers.getOrDefault(callee, new ArrayList<>()).add(member);
      }
    }
    Set<Entry> queued = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Entry member = pending.remove();
      queued.remove(member);
      int before = Fingerprint.of(member.summary);
      int returned = inputsReturned(member);
      analyse(member);
      // That an argument comes back is rare, and matters however far round the cycle it goes.
      boolean returnsMore = inputsReturned(member) > returned;
      if (Fingerprint.of(member.summary) != before) {
        for (Entry caller : callers.getOrDefault(member, List.of())) {
          if (caller.visits < (returnsMore ? MAX_VISITS_FOR_RESULT : MAX_VISITS)
              && queued.add(caller)) {
            pending.add(caller);
          }
        }
      }
    }
  }

  private static int inputsReturned(Entry entry) {
    Value result = entry.summary == null ? null : entry.summary.result();
    return result == null ? 0 : result.filter(path -> path.isParameter()).size();
  }

  private void analyse(Entry entry) {
    entry.visits++;
    types.dependencies().begin(Question.SUMMARY, entry.routine);
    try {
      Flow flow = entry.body == null ? null : Solver.solve(entry.body, types, this);
      Summary summary = flow == null ? null : Summariser.of(flow, types);
      if (flow != null && summary != null) {
        summary = Handles.markIssued(summary, flow, types);
      }
      entry.flow = flow;
      entry.summary = Promises.add(entry.routine, contract(entry.routine), summary);
      entry.promised = Promises.add(entry.routine, contract(entry.routine), null);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      fail(entry, failure);
    } finally {
      types.dependencies().end();
    }
  }

  private void fail(Entry entry, Throwable failure) {
    entry.body = null;
    entry.flow = null;
    entry.summary = null;
    onFailure.accept(entry.routine, failure);
  }
}
