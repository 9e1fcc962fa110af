package dev.borrowcheck.engine.library;

import dev.borrowcheck.engine.domain.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code class} line and the method lines under it, which are parsed when first needed. */
final class Section {
  private final ModelText text;
  private final int header;
  private final int end;
  private final List<String> classes = new ArrayList<>();
  private final Cursor traits;
  private @Nullable List<MethodModel> methods;

  /** Takes the offsets of the {@code class} line and of the end of the last method line. */
  Section(ModelText text, int header, int end) {
    this.text = text;
    this.header = header;
    this.end = end;
    traits = text.lineAt(header);
    traits.expect("class");
    do {
      classes.add(traits.word("a qualified class name", ".").replace('$', '.'));
    } while (traits.takes(","));
  }

  List<String> classes() {
    return classes;
  }

  Set<Trait> traits() {
    Cursor line = traits.rest();
    Set<Trait> found = line.takes(":") ? Statements.traits(line) : Set.of();
    line.expectEnd();
    return found;
  }

  /** May be true in vain, but needs no parsing. */
  boolean mayHaveCallbacks() {
    return text.contains("callback ", header, end);
  }

  List<MethodModel> methods() {
    if (methods == null) {
      methods = new ArrayList<>();
      for (int at = text.nextLine(header); at < end; at = text.nextLine(at)) {
        Cursor line = text.lineAt(at);
        if (!line.atEnd()) {
          methods.add(new MethodModel(line));
        }
      }
    }
    return methods;
  }
}
