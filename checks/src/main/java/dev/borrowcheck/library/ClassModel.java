package dev.borrowcheck.library;

import dev.borrowcheck.model.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** All that the model files say of one class. Method lines are parsed when first needed. */
final class ClassModel {
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private final List<Cursor> unparsed = new ArrayList<>();
  private final List<MethodModel> methods = new ArrayList<>();

  void add(Cursor methodLine) {
    unparsed.add(methodLine);
  }

  List<MethodModel> methods() {
    for (Cursor line : unparsed) {
      methods.add(new MethodModel(line.rest()));
    }
    unparsed.clear();
    return methods;
  }
}
