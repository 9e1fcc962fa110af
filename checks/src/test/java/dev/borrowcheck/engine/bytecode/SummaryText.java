package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a summary without what depends on the front end: order, numbering and type arguments. */
final class SummaryText {
  private SummaryText() {}

  static Set<String> of(Summary summary) {
    if (summary == null) {
      return Set.of("unknown");
    }
    Set<String> lines = new TreeSet<>();
    if (summary.result() != null && !summary.result().isEmpty()) {
      lines.add("returns " + text(summary.result()));
    }
    for (Summary.Store store : summary.stores()) {
      if (!store.value().isEmpty()) {
        lines.add(text(store.object()) + text(store.step()) + " = " + text(store.value()));
      }
    }
    for (Effect effect : summary.effects()) {
      lines.add(text(effect));
    }
    summary.acquires().forEach(hold -> lines.add("acquires " + text(hold)));
    summary.releases().forEach(hold -> lines.add("releases " + text(hold)));
    summary.confers().forEach(trait -> lines.add("confers " + trait));
    return lines;
  }

  private static String text(Effect effect) {
    // Bytecode does not tell 'if (!flag)' from 'if (flag)' with its arms swapped.
    Path target =
        effect.action() == Action.VALIDATE ? effect.target().underived() : effect.target();
    return effect.action()
        + " "
        + text(target)
        + (effect.field() == null ? "" : text(effect.field()))
        + effect.operands().stream()
            .map(SummaryText::text)
            .collect(Collectors.joining(", ", "(", ")"))
        + effect.holds().stream().map(hold -> " under " + text(hold)).collect(Collectors.joining())
        + (effect.isNow() ? "" : " " + effect.timing())
        + (effect.atomic() ? " atomic" : "")
        + (effect.occurrence().must() ? " certain" : "");
  }

  private static String text(Hold hold) {
    return hold.kind() + " " + text(hold.path());
  }

  private static String text(Value value) {
    return value.paths().stream()
        .map(SummaryText::text)
        .sorted()
        .distinct()
        .collect(Collectors.joining(" | "));
  }

  private static String text(Path path) {
    if (!path.isRoot()) {
      return text(path.parent()) + text(path.step());
    }
    Root root = path.root();
    String traits = root.traits().isEmpty() ? "" : new TreeSet<>(root.traits()).toString();
    return switch (root.kind()) {
      case PARAMETER -> "$" + (root.index() + 1);
      case NEW -> root.code() != null ? "closure" : "new " + simpleName(root.type()) + traits;
      default -> root.kind().name().toLowerCase(Locale.ROOT) + traits;
    };
  }

  private static String simpleName(Type type) {
    return Classes.descriptor(type).replaceAll("L([^;]*/)?([^;]*);", "$2");
  }

  private static String text(Step step) {
    return step.isContent() ? step.toString() : "." + step;
  }
}
