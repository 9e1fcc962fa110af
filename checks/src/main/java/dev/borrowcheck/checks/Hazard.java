package dev.borrowcheck.checks;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Evidence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finding as a check states it, in terms of trees and symbols. */
final class Hazard {
  final Rule rule;
  final Symbol declaration;
  final @Nullable Tree tree;
  final String subject;
  final String message;
  final List<Evidence> evidence = new ArrayList<>();
  final List<Remedy> remedies = new ArrayList<>();
  boolean certain = true;

  Hazard(Rule rule, Symbol declaration, @Nullable Tree tree, String subject, String message) {
    this.rule = rule;
    this.declaration = declaration;
    this.tree = tree;
    this.subject = subject;
    this.message = message;
  }

  /** Adds a note; the line of {@code origin} is appended to its text. */
  Hazard because(String text, @Nullable Origin origin) {
    return because(new Evidence(text, origin));
  }

  Hazard because(@Nullable Evidence note) {
    if (note != null) {
      evidence.add(note);
    }
    return this;
  }

  /** Names the callee's line, if an effect happens in one. */
  Hazard inCallee(String text, Effect effect) {
    return effect.where().isDirect() ? this : because(text, effect.where().leaf());
  }

  /** Makes an error a warning, for a shape that can be harmless. */
  Hazard certainIf(boolean condition) {
    certain &= condition;
    return this;
  }

  Hazard remedy(@Nullable Remedy remedy) {
    if (remedy != null) {
      remedies.add(remedy);
    }
    return this;
  }
}
