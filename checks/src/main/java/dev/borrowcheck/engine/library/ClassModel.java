package dev.borrowcheck.engine.library;

import dev.borrowcheck.engine.domain.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that the model files say of one class. Method lines are parsed when first needed. */
final class ClassModel {
  record Match(MethodPattern pattern, MethodModel line) {}

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private final List<Cursor> unparsed = new ArrayList<>();
  private final List<MethodModel> methods = new ArrayList<>();

  private final Map<String, List<Match>> byName = new HashMap<>();

  boolean hasCallbacks;

  void add(Cursor methodLine) {
    hasCallbacks |= methodLine.sees("callback ");
    unparsed.add(methodLine);
  }

  /** The patterns that fit a method's name, in the order of their lines. */
  List<Match> matching(String name) {
    List<Match> matches = byName.get(name);
    if (matches == null) {
      matches = new ArrayList<>(0);
      for (MethodModel line : methods()) {
        for (MethodPattern pattern : line.patterns()) {
          if (pattern.matchesName(name)) {
            matches.add(new Match(pattern, line));
          }
        }
      }
      byName.put(name, matches);
    }
    return matches;
  }

  List<MethodModel> methods() {
    for (Cursor line : unparsed) {
      methods.add(new MethodModel(line.rest()));
    }
    unparsed.clear();
    return methods;
  }
}
