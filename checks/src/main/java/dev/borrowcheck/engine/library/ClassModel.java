package dev.borrowcheck.engine.library;

import dev.borrowcheck.engine.domain.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the model files say of one class. */
final class ClassModel {
  record Match(MethodPattern pattern, MethodModel line) {}

  private final List<Section> sections = new ArrayList<>(1);
  private final Map<String, List<Match>> byName = new HashMap<>();
  private @Nullable Boolean mayHaveCallbacks;

  void add(Section section) {
    sections.add(section);
  }

  Set<Trait> traits() {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Section section : sections) {
      traits.addAll(section.traits());
    }
    return traits;
  }

  boolean mayHaveCallbacks() {
    if (mayHaveCallbacks == null) {
      mayHaveCallbacks = false;
      for (Section section : sections) {
        mayHaveCallbacks |= section.mayHaveCallbacks();
      }
    }
    return mayHaveCallbacks;
  }

  /** The patterns that fit a method's name, in the order of their lines. */
  List<Match> matching(String name) {
    List<Match> matches = byName.get(name);
    if (matches == null) {
      matches = new ArrayList<>(0);
      for (Section section : sections) {
        for (MethodModel line : section.methods()) {
          for (MethodPattern pattern : line.patterns()) {
            if (pattern.matchesName(name)) {
              matches.add(new Match(pattern, line));
            }
          }
        }
      }
      byName.put(name, matches);
    }
    return matches;
  }
}
