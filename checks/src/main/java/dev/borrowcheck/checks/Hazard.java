package dev.borrowcheck.checks;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.findings.Severity;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding as a check states it, in terms of trees and symbols. It is a hint until more is shown.
 */
public final class Hazard {
  final Rule rule;
  final Symbol declaration;
  final @Nullable Tree tree;
  final String subject;
  String message;
  final Proof proof = new Proof();
  final List<Evidence> evidence = new ArrayList<>();
  final List<Remedy> remedies = new ArrayList<>();
  @Nullable Object cause;

  /** Whether the fix of the first hazard with this cause has to take in this one's. */
  boolean needsOwnEdit;

  /** The hazards that are reported and fixed as part of this one. */
  final List<Hazard> furtherSites = new ArrayList<>();

  private final Program program;

  Hazard(
      Program program,
      Rule rule,
      Symbol declaration,
      @Nullable Tree tree,
      String subject,
      String message) {
    this.program = program;
    this.rule = rule;
    this.declaration = declaration;
    this.tree = tree;
    this.subject = subject;
    this.message = message;
  }

  /** Every step from the alias to the harm is in sight. */
  public Hazard witnessed() {
    return witnessedIf(true);
  }

  public Hazard witnessedIf(boolean condition) {
    proof.basis = condition ? Proof.Basis.WITNESS : proof.basis;
    return this;
  }

  /** The class's own code, or an annotation, shows that the alias is not meant. */
  public Hazard contradictory() {
    return contradictoryIf(true);
  }

  public Hazard contradictoryIf(boolean condition) {
    proof.basis =
        condition && proof.basis == Proof.Basis.ALIAS ? Proof.Basis.CONTRADICTION : proof.basis;
    return this;
  }

  /** A witness has a gap, so all that is shown is that the class works against itself. */
  public Hazard unwitnessedIf(boolean condition) {
    proof.basis =
        condition && proof.basis == Proof.Basis.WITNESS ? Proof.Basis.CONTRADICTION : proof.basis;
    return this;
  }

  public Hazard doubt(Doubt doubt, boolean applies) {
    if (applies) {
      proof.doubts.add(doubt);
    }
    return this;
  }

  /** The harm needs an effect to happen, so whatever is in doubt about that is in doubt here. */
  public Hazard needs(Flow flow, Effect effect) {
    proof.doubts.addAll(Conditions.doubtsOn(effect, flow, program));
    return this;
  }

  /** Whether what is shown so far makes this more than a hint. */
  public boolean isShown() {
    return proof.earned() != Severity.HINT;
  }

  /** Hazards of one check with equal causes are one finding, at the first of them. */
  public Hazard causedBy(Object what) {
    cause = what;
    return this;
  }

  /** The same, for places that each need an edit, as the returns of one getter do. */
  public Hazard siteOf(Object what) {
    needsOwnEdit = true;
    return causedBy(what);
  }

  /** Another file has the finding for this cause. */
  public Hazard repeatIf(boolean condition) {
    proof.isRepeat |= condition;
    return this;
  }

  /** Adds a step of the witness; the line of {@code origin} is appended to its text. */
  public Hazard because(String text, @Nullable Origin origin) {
    return because(new Evidence(text, origin));
  }

  public Hazard because(@Nullable Evidence step) {
    if (step != null) {
      evidence.add(step);
    }
    return this;
  }

  /** Adds a step at an effect, if there is one. */
  public Hazard at(String text, @Nullable Effect effect) {
    return effect == null ? this : because(text, effect.where().origin());
  }

  /** Names the call that made an object, if the routine or a callee did. */
  public Hazard comesFrom(Path object) {
    Trace made = object.root().made();
    return made == null ? this : because("it comes from " + Names.ofCall(made.leaf()), made.leaf());
  }

  /** Names the callee's line, if an effect happens in one. */
  public Hazard inCallee(String text, Effect effect) {
    return effect.where().isDirect() ? this : because(text, effect.where().leaf());
  }

  public Hazard remedy(@Nullable Remedy remedy) {
    if (remedy != null) {
      remedies.add(remedy);
    }
    return this;
  }
}
