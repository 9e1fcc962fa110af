package dev.borrowcheck.fixes;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.classes.Copy;
import dev.borrowcheck.classes.Guarding;
import dev.borrowcheck.classes.Origins;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.aliases.Locking;
import dev.borrowcheck.fixes.aliases.Site;
import dev.borrowcheck.fixes.aliases.Sites;
import dev.borrowcheck.fixes.copying.FieldCopies;
import dev.borrowcheck.fixes.copying.Purpose;
import dev.borrowcheck.fixes.editing.Declarations;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.flow.Reach;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Trace;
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
    this.field = remedy.share().field();
  }

  Fix write() {
    Declarations.refuseEntity(copy.type());
    Declarations.refuseEntity(copy.sourceType());
    Path shared = remedy.share().reach().object();
    NoFix.unless(copy.isOfSource(shared));
    List<Effect> links = links(copy.flow(), shared);
    if (links.isEmpty()) {
      NoFix.unless(copy.kind() == Copy.Kind.CLONE);
      return new CloneFix(file, copy, remedy.fields()).mend(field);
    }
    return NoFix.attempt(() -> write(copy.flow(), shared, links))
        .orElseGet(() -> writeInCallee(shared, links.get(0)));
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

  private Fix write(Flow flow, Path shared, List<Effect> links) {
    Draft draft = new Draft(file, file.path(flow, links.get(0).at()));
    List<Step> within = shared.stepsAfter(NoFix.ifNull(Origins.lastField(shared)).depth());
    Sites sites =
        new Sites(
            file,
            flow,
            shared,
            Math.max(0, remedy.fields().getOrDefault(field, 0) - within.size()),
            Purpose.REPLACEMENT);
    Guarding guarding = FieldCopies.guarding(file.program, shared, flow);
    Map<Tree, Site> found = new LinkedHashMap<>();
    links.forEach(
        link -> sites.of(link).forEach(site -> found.putIfAbsent(site.replaced().getLeaf(), site)));
    for (Site site : found.values()) {
      site.copy(draft);
      if (guarding != null && !Locking.isHeldAt(file.program, flow, guarding, site.instruction())) {
        new Locking(draft, flow, guarding).take(site.expression());
      }
    }
    return draft.finish("Give the copy its own '" + field.name + "'");
  }

  /** The routine passes the whole source on, and a helper takes the field from it. */
  private Fix writeInCallee(Path shared, Effect link) {
    Path holder = NoFix.ifNull(Origins.lastField(shared));
    for (Trace at = link.where().callee(); at != null; at = at.callee()) {
      Flow flow = NoFix.ifNull(file.program.flow(at.origin().routine()));
      List<Path> sources = new ArrayList<>(flow.roots().parameters());
      sources.add(flow.roots().self());
      for (Path source : sources) {
        Path same = source.then(shared.stepsAfter(holder.depth() - 1));
        List<Effect> links = links(flow, same);
        Optional<Fix> fix =
            links.isEmpty() ? Optional.empty() : NoFix.attempt(() -> write(flow, same, links));
        if (fix.isPresent()) {
          return fix.get();
        }
      }
    }
    throw new NoFix();
  }
}
