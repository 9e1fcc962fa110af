package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.library.Library;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.engine.summaries.Summaries;
import dev.borrowcheck.leads.Leads;
import dev.borrowcheck.leads.Sketches;
import dev.borrowcheck.leads.Targets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything known about one compilation and its class path, worked out on demand. */
public final class Program {
  private final Library library;
  private final SourceBodies source;
  private final Summaries summaries;
  private final Leads leads;
  private final Sketches sketches;
  private final Targets targets;
  private final Map<ClassSymbol, Members> members = new HashMap<>();

  private @Nullable Map<Symbol, List<MethodSymbol>> callers;
  private final Origins origins = new Origins(this);
  private final Guards guards = new Guards(this);
  private final LockLeads lockLeads = new LockLeads(this);
  private final LockNames lockNames = new LockNames(this);
  private final Copies copies = new Copies(this);

  public Program(Library library, SourceBodies source, Summaries summaries) {
    this.library = library;
    this.source = source;
    this.summaries = summaries;
    this.leads = new Leads(library, source, summaries, field -> members(field).assigning(field));
    this.sketches = new Sketches(library, source, leads);
    this.targets = new Targets(library, source, leads, sketches);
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

  public Origins origins() {
    return origins;
  }

  public Guards guards() {
    return guards;
  }

  public LockLeads lockLeads() {
    return lockLeads;
  }

  public LockNames lockNames() {
    return lockNames;
  }

  public Leads leads() {
    return leads;
  }

  public Sketches sketches() {
    return sketches;
  }

  public Targets targets() {
    return targets;
  }

  public Copies copies() {
    return copies;
  }

  public @Nullable Flow flow(MethodSymbol routine) {
    return summaries.flow(routine);
  }

  public Contract contract(MethodSymbol method) {
    return summaries.contract(method);
  }

  /** Whether an argument keeps a callee from ever having an effect that its summary lists. */
  public boolean isSwitchedOff(Trace trace) {
    for (Trace at = trace; at.callee() != null; at = at.callee()) {
      Origin site = at.origin();
      Origin inside = at.callee().origin();
      Flow caller = flow(site.routine());
      Flow callee = flow(inside.routine());
      Effect passing =
          caller == null || !inside.routine().equals(site.callee())
              ? null
              : caller.first(
                  effect -> effect.action() == Action.CALL && effect.where().origin().equals(site));
      Instruction.Call call =
          caller == null || passing == null ? null : caller.callAt(passing.at());
      if (call != null
          && passing != null
          && callee != null
          && !callee.routes().canRun(inside, call, passing.operands())) {
        return true;
      }
    }
    return false;
  }

  /** The contract that binds a routine; for a lambda, that of the method it implements. */
  public Contract contractOf(MethodSymbol routine) {
    Routine lambda = Routines.isLambda(routine) ? source.routine(routine) : null;
    MethodSymbol function = lambda == null ? null : lambda.function(types());
    return contract(function == null ? routine : function);
  }

  /**
   * Frees most of what is known about a class that has been checked. Other files seldom ask for
   * more than its summaries, and the rest is worked out again if they do.
   */
  public void forget(Nest nest) {
    for (Routine routine : nest.routines()) {
      summaries.forget(routine.symbol());
      sketches.forget(routine);
    }
    nest.classes().forEach(members::remove);
  }

  /** The routines of the top-level class around a symbol. */
  public Members members(Symbol symbol) {
    ClassSymbol outermost = symbol.outermostClass();
    Members found = members.get(outermost);
    if (found == null) {
      found = new Members(outermost, summaries, this);
      members.put(outermost, found);
    }
    return found;
  }

  /** The routines being compiled that call any of some methods. Only fixes may depend on this. */
  public Set<MethodSymbol> callersOf(Set<MethodSymbol> methods) {
    if (callers == null) {
      callers = new HashMap<>();
      for (ClassSymbol type : source.compiledClasses()) {
        for (Outline outline :
            type.owner instanceof Symbol.PackageSymbol
                ? source.outlines(type)
                : List.<Outline>of()) {
          Members.index(outline.calls(), outline.routine(), callers);
        }
      }
    }
    Set<MethodSymbol> found = new LinkedHashSet<>();
    for (MethodSymbol method : methods) {
      found.addAll(callers.getOrDefault(method, List.of()));
    }
    return found;
  }

  /** What the top-level class that declares a field does with it. */
  public FieldFacts facts(VarSymbol field) {
    return facts(field, field.enclClass());
  }

  /** What a class, those around it and its superclasses do with a field. */
  public FieldFacts facts(VarSymbol field, ClassSymbol viewpoint) {
    List<Symbol> nests = new ArrayList<>(2);
    nests.add(field.outermostClass());
    for (ClassSymbol ancestor :
        field.isPrivate() || viewpoint.equals(field.owner)
            ? List.<ClassSymbol>of()
            : types().lineage(viewpoint)) {
      if (types().extend(ancestor, field.owner) && !nests.contains(ancestor.outermostClass())) {
        nests.add(ancestor.outermostClass());
      }
    }
    List<Symbol> key = new ArrayList<>(nests);
    key.add(field);
    Map<List<Symbol>, FieldFacts> fields = members(field).facts;
    FieldFacts facts = fields.get(key);
    if (facts == null) {
      facts = new FieldFacts(field, nests.stream().map(this::members).toList(), this);
      fields.put(key, facts);
    }
    return facts;
  }
}
