package dev.borrowcheck.fixes;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.aliases.Site;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.FieldProof;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.aliases.Copied;
import dev.borrowcheck.module.aliases.Dependence;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.fields.PointsTo;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives a copy its own value where the code passes it the source's. */
final class UnshareFix {
  private final SourceFile file;
  private final Remedy.Unshare remedy;
  private final Copy copy;
  private final VarSymbol field;

  UnshareFix(SourceFile file, Remedy.Unshare remedy) {
    this.file = file;
    this.remedy = remedy;
    this.copy = remedy.copy();
    this.field = remedy.field();
  }

  Fix write() {
    Declarations.refuseEntity(copy.type());
    Declarations.refuseEntity(copy.sourceType());
    NoFix.unless(remedy.objects().keySet().stream().allMatch(copy::isOfSource));
    Path first = remedy.objects().keySet().iterator().next();
    List<Effect> links = links(copy.flow(), first);
    if (links.isEmpty()) {
      NoFix.unless(copy.kind() == Copy.Kind.CLONE);
      return new CloneFix(file, copy, remedy.fields()).mend(field);
    }
    return NoFix.attempt(() -> write(copy.flow(), remedy.objects()))
        .orElseGet(() -> writeInCallee(first, links.get(0)));
  }

  /** The effects by which an object gets into the copy's field. */
  private List<Effect> links(Flow flow, Path shared) {
    List<Effect> links = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      boolean assigns =
          field.equals(effect.storedField())
              && (!flow.equals(copy.flow()) || effect.target().equals(copy.target()));
      boolean fills =
          effect.field() == null
              && (field.equals(effect.target().field())
                  || (flow.equals(copy.flow()) && copy.valueOf(field).contains(effect.target())));
      if (effect.action().inserts()
          && (assigns || fills)
          && Reach.from(effect.value(), effect.heap()).stream()
              .anyMatch(reach -> reach.object().equals(shared))) {
        links.add(effect);
      }
    }
    return links;
  }

  private Fix write(Flow flow, Map<Path, Integer> objects) {
    Map<Tree, Site> sites = new LinkedHashMap<>();
    Map<Site, GuardedState> unlocked = new LinkedHashMap<>();
    objects.forEach(
        (shared, depth) -> {
          GuardedState guarding = FieldCopies.guarding(file.program, shared, flow);
          for (Site site : sites(flow, shared, depth)) {
            boolean isNew = sites.putIfAbsent(site.replaced().getLeaf(), site) == null;
            if (isNew
                && guarding != null
                && !Locking.isHeldAt(file.program, flow, guarding, site.instruction())) {
              unlocked.put(site, guarding);
            }
          }
        });
    Draft draft = new Draft(file, sites.values().iterator().next().expression());
    sites.values().forEach(site -> site.copy(draft));
    Locking.takeOnce(draft, flow, unlocked);
    new FieldProof(file, copy, copy.type(), remedy.fields()).require(draft, field);
    if (copy.kind() == Copy.Kind.BUILDER) {
      objects.forEach((shared, depth) -> proveForSource(draft, shared, depth));
    }
    return draft.finish("Give the copy its own '" + field.name + "'");
  }

  /** A builder has fields of its own, which may hold a marker or a lock. */
  private void proveForSource(Draft draft, Path shared, int depth) {
    VarSymbol source = NoFix.ifNull(NoFix.ifNull(PointsTo.lastField(shared)).field());
    draft.prove(
        () ->
            new Dependence(file.program, new Copied(source.type, depth))
                .onIdentityOf(source, copy.flow()));
  }

  private List<Site> sites(Flow flow, Path shared, int depthFromField) {
    int within = shared.depth() - NoFix.ifNull(PointsTo.lastField(shared)).depth();
    Sites finder =
        new Sites(file, flow, shared, Math.max(0, depthFromField - within), Purpose.REPLACEMENT);
    List<Site> sites =
        links(flow, shared).stream().flatMap(link -> finder.of(link).stream()).toList();
    NoFix.unless(!sites.isEmpty());
    return sites;
  }

  /** The routine passes the whole source on, and a helper takes the field from it. */
  private Fix writeInCallee(Path shared, Effect link) {
    NoFix.unless(remedy.objects().size() == 1);
    int depth = remedy.objects().getOrDefault(shared, 0);
    Path holder = NoFix.ifNull(PointsTo.lastField(shared));
    for (Trace at = link.where().callee(); at != null; at = at.callee()) {
      Flow flow = NoFix.ifNull(file.program.flow(at.origin().routine()));
      List<Path> sources = new ArrayList<>(flow.roots().parameters());
      sources.add(flow.roots().self());
      for (Path source : sources) {
        Path same = source.then(shared.stepsAfter(holder.depth() - 1));
        Optional<Fix> fix = NoFix.attempt(() -> write(flow, Map.of(same, depth)));
        if (fix.isPresent()) {
          return fix.get();
        }
      }
    }
    throw new NoFix();
  }
}
