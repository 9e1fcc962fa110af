package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.engine.summaries.Summaries;
import dev.borrowcheck.module.calls.CallGraph;
import dev.borrowcheck.module.copies.Copies;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.index.Abilities;
import dev.borrowcheck.module.index.Members;
import dev.borrowcheck.module.index.ModuleIndex;
import dev.borrowcheck.module.index.StraySources;
import dev.borrowcheck.module.locks.LockNames;
import dev.borrowcheck.module.locks.Locksets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything known about one module and its class path, worked out on demand. */
public final class Program {
  private final Library library;
  private final SourceBodies source;
  private final Summaries summaries;
  private final ModuleIndex index;
  private final Abilities abilities;
  private final StraySources strays;
  private final Map<VarSymbol, FieldFacts> facts = new HashMap<>();
  private final Map<MethodSymbol, Optional<Flow>> wholeFlows = new HashMap<>();
  private final CallGraph calls = new CallGraph(this);
  private final PointsTo pointsTo = new PointsTo(this);
  private final Locksets locksets = new Locksets(this);
  private final LockNames lockNames = new LockNames(this);
  private final Copies copies;

  public Program(
      Library library,
      SourceBodies source,
      Summaries summaries,
      ModuleIndex index,
      Abilities abilities,
      StraySources strays) {
    this.strays = strays;
    this.library = library;
    this.source = source;
    this.summaries = summaries;
    this.index = index;
    this.abilities = abilities;
    this.copies = new Copies(this);
  }

  /** The same module, with nothing kept but summaries, abilities and the index. */
  public Program afresh() {
    return new Program(library, source, summaries, index, abilities, strays);
  }

  public TypeFacts types() {
    return library.types();
  }

  public Library library() {
    return library;
  }

  public SourceBodies source() {
    return source;
  }

  public Summaries summaries() {
    return summaries;
  }

  public ModuleIndex index() {
    return index;
  }

  public Abilities abilities() {
    return abilities;
  }

  public StraySources strays() {
    return strays;
  }

  public Positions positions() {
    return new Positions(source);
  }

  public CallGraph calls() {
    return calls;
  }

  public PointsTo pointsTo() {
    return pointsTo;
  }

  public Locksets locksets() {
    return locksets;
  }

  public LockNames lockNames() {
    return lockNames;
  }

  public Copies copies() {
    return copies;
  }

  public @Nullable Flow flow(MethodSymbol routine) {
    return summaries.flow(routine);
  }

  /** A flow for proofs, which must reckon with assertions. The checks leave those out. */
  public @Nullable Flow wholeFlow(MethodSymbol routine) {
    Outline outline = outline(routine);
    return outline == null || !outline.asserts()
        ? flow(routine)
        : wholeFlows
            .computeIfAbsent(routine, key -> Optional.ofNullable(summaries.flowWithAssertions(key)))
            .orElse(null);
  }

  public @Nullable Outline outline(MethodSymbol routine) {
    return summaries.outline(routine);
  }

  public Contract contract(MethodSymbol method) {
    return summaries.contract(method);
  }

  /** The contract that binds a routine; for a lambda, that of the method it implements. */
  public Contract contractOf(MethodSymbol routine) {
    Routine lambda = Routines.isLambda(routine) ? source.routine(routine) : null;
    MethodSymbol function = lambda == null ? null : lambda.function(types());
    return contract(function == null ? routine : function);
  }

  /** The routines of the top-level class around a symbol. */
  public Members members(Symbol symbol) {
    return index.members(symbol);
  }

  /** What the module does with a field. */
  public FieldFacts facts(VarSymbol field) {
    FieldFacts known = facts.get(field);
    if (known == null) {
      known = new FieldFacts(field, this);
      facts.put(field, known);
    }
    return known;
  }

  /**
   * Frees most of what is known about a class that has been checked. Other files seldom ask for
   * more than its summaries, and the rest is worked out again if they do.
   */
  public void forget(Nest nest) {
    wholeFlows.clear();
    for (Routine routine : nest.routines()) {
      summaries.forget(routine.symbol());
    }
    for (ClassSymbol type : nest.classes()) {
      for (Symbol member : type.members().getSymbols()) {
        if (member instanceof VarSymbol field) {
          facts.remove(field);
        }
      }
    }
  }
}
