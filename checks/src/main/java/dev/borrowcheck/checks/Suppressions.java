package dev.borrowcheck.checks;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.domain.Annotations;
import java.util.Map;
import java.util.Set;

/** Reads the annotations that silence a check, those written for the tools it replaces included. */
final class Suppressions {
  private static final Set<String> ANNOTATIONS = Set.of("SuppressWarnings", "SuppressFBWarnings");

  private static final Map<Rule, Set<String>> ELSEWHERE_CALLED =
      Map.of(
          Rule.EXPOSED_MUTABLE_STATE,
          Set.of(
              "EI",
              "EI_EXPOSE_REP",
              "EI_EXPOSE_BUF",
              "MS_EXPOSE_REP",
              "MS_EXPOSE_BUF",
              "PMD",
              "PMD.MethodReturnsInternalArray"),
          Rule.INCOMPLETE_COPY,
          Set.of("CopyConstructorMissesField"),
          Rule.RETAINED_MUTABLE_ARGUMENT,
          Set.of(
              "EI2",
              "EI_EXPOSE_REP2",
              "EI_EXPOSE_BUF2",
              "EI_EXPOSE_STATIC_REP2",
              "EI_EXPOSE_STATIC_BUF2",
              "PMD",
              "PMD.ArrayIsStoredDirectly"));

  private Suppressions() {}

  static boolean suppress(Rule rule, TreePath path) {
    for (Tree tree : path) {
      boolean declares =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
      Symbol symbol = declares ? TreeInfo.symbolFor((JCTree) tree) : null;
      if (symbol != null && (Annotations.SHARED.isOn(symbol) || names(symbol, rule))) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(Symbol symbol, Rule rule) {
    for (Attribute.Compound annotation : symbol.getRawAttributes()) {
      if (ANNOTATIONS.contains(annotation.type.tsym.name.toString())) {
        for (Object value : Annotations.values(annotation)) {
          String name = value.toString();
          if (name.equals(rule.id())
              || name.equals("BorrowCheck")
              || name.equals("all")
              || ELSEWHERE_CALLED.getOrDefault(rule, Set.of()).contains(name)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
