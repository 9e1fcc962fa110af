package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Fix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fix in the making. The code given to it starts at the left margin and has a tab for each level
 * of indentation.
 */
public final class Draft {
  public final SourceFile file;
  public final TreePath place;
  public final TypeNames names;
  private final Set<String> imports = new TreeSet<>();
  private final List<Edit> edits = new ArrayList<>();
  private final Map<Tree, Set<String>> members = new LinkedHashMap<>();
  private final Set<String> variables = new HashSet<>();
  private @Nullable String caveat;

  /** Starts a fix at a place, which must not be in a generated method. */
  public Draft(SourceFile file, TreePath place) {
    this.file = file;
    this.place = place;
    this.names = new TypeNames(file, place, imports);
    TreePath method = Syntax.around(place, MethodTree.class::isInstance);
    NoFix.unless(method == null || file.isWritten(method.getLeaf()));
  }

  /** Makes the fix a suggestion, if there is a doubt. The first reason is the one that is shown. */
  public void needsReviewIf(boolean doubt, String reason) {
    prove(() -> doubt ? reason : null);
  }

  /** Searches for a reason to make the fix a suggestion, unless it is one already. */
  public void prove(Supplier<@Nullable String> search) {
    caveat = caveat != null ? caveat : search.get();
  }

  public boolean isAutomatic() {
    return caveat == null;
  }

  /** A name for a new variable that hides nothing and clashes with nothing. */
  public String variable(String wish) {
    if (variables.isEmpty()) {
      for (TreePath path :
          Syntax.find(
              Syntax.member(place),
              tree -> tree instanceof IdentifierTree || tree instanceof VariableTree)) {
        variables.add(
            (path.getLeaf() instanceof VariableTree declared
                    ? declared.getName()
                    : ((IdentifierTree) path.getLeaf()).getName())
                .toString());
      }
    }
    String name = wish;
    for (int i = 2; !variables.add(name); i++) {
      name = wish + i;
    }
    return name;
  }

  public void replace(Tree tree, String text) {
    replace(file.start(tree), file.end(tree), text);
  }

  public void replace(int start, int end, String text) {
    Edit edit = new Edit(start, end, text);
    if (!edits.contains(edit)) {
      NoFix.unless(edits.stream().noneMatch(other -> start < other.end() && other.start() < end));
      edits.add(edit);
    }
  }

  /** Removes a statement of a block, with the space before it. */
  public void remove(TreePath statement) {
    Tree tree = statement.getLeaf();
    String before = file.text.substring(0, file.start(tree)).stripTrailing();
    NoFix.unless(
        statement.getParentPath().getLeaf() instanceof BlockTree
            && file.endWithComment(tree) == file.end(tree));
    // What follows on its line could end up in a comment on the line before.
    NoFix.unless(
        !file.startsLine(tree)
            || file.text.substring(file.end(tree)).lines().findFirst().orElse("").isBlank());
    replace(before.length(), file.end(tree), "");
  }

  /** Replaces some statements of one block with code made from them, as edited so far. */
  public void rewrite(TreePath first, Tree last, UnaryOperator<String> change) {
    int start = file.start(first.getLeaf());
    int end = file.startsLine(first.getLeaf()) ? file.endWithComment(last) : file.end(last);
    String indent = file.indentOf(first.getLeaf());
    String old = takeEdited(start, end).replaceAll("\\R(" + indent + ")?", "\n");
    NoFix.unless(!old.contains("\"\"\""));
    String code = change.apply(old);
    Tree parent = first.getParentPath().getLeaf();
    boolean standsAlone =
        !(parent instanceof BlockTree)
            && !(parent instanceof CaseTree branch && branch.getBody() == null);
    if (standsAlone && code.contains("\n")) {
      int afterHeader = file.text.substring(0, start).stripTrailing().length();
      NoFix.unless(
          !file.text.substring(file.start(parent), afterHeader).matches("(?s).*//[^\\n]*"));
      replace(afterHeader, end, laidOut(block("", code), file.indentOf(parent)));
      return;
    }
    boolean staysOnItsLine = !file.startsLine(first.getLeaf()) && !old.contains("\n");
    replace(start, end, staysOnItsLine ? code.replaceAll("\n\t*", " ") : laidOut(code, indent));
  }

  public void rewrite(TreePath statement, UnaryOperator<String> change) {
    rewrite(statement, statement.getLeaf(), change);
  }

  private String takeEdited(int start, int end) {
    StringBuilder text = new StringBuilder(file.text.substring(start, end));
    edits.sort(Comparator.comparingInt(Edit::start).reversed());
    for (Edit edit : List.copyOf(edits)) {
      if (edit.start() >= start && edit.end() <= end) {
        text.replace(edit.start() - start, edit.end() - start, edit.text());
        edits.remove(edit);
      }
    }
    return text.toString();
  }

  public void insertAfter(TreePath statement, String code) {
    Tree tree = statement.getLeaf();
    if (statement.getParentPath().getLeaf() instanceof BlockTree && file.startsLine(tree)) {
      int end = file.endWithComment(tree);
      replace(end, end, laidOut("\n" + code, file.indentOf(tree)));
    } else {
      rewrite(statement, old -> old + "\n" + code);
    }
  }

  /** Adds code at the end of a block. */
  public void append(TreePath block, String code) {
    List<? extends StatementTree> statements = ((BlockTree) block.getLeaf()).getStatements();
    if (!statements.isEmpty() && file.isWritten(statements.get(statements.size() - 1))) {
      insertAfter(new TreePath(block, statements.get(statements.size() - 1)), code);
    } else {
      beforeClosingBrace(block.getLeaf(), "\n" + code);
    }
  }

  /** Adds a member at the end of a class, where another fix that adds the same one finds it. */
  public void addMember(Tree type, String code) {
    members.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(code);
  }

  public void addMemberAfter(Tree member, String code) {
    int end = file.endWithComment(member);
    replace(end, end, laidOut("\n\n" + code, file.indentOf(member)));
  }

  /** Declares a method unless the class has that very one, and returns the name that it got. */
  public String addMethod(TreePath type, String wish, UnaryOperator<String> codeByName) {
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      if (member instanceof MethodTree method
          && file.isWritten(method)
          && unspaced(file.textOf(method))
              .equals(unspaced(codeByName.apply(method.getName().toString())))) {
        return method.getName().toString();
      }
    }
    Set<String> added = members.getOrDefault(type.getLeaf(), Set.of());
    for (int i = 1; ; i++) {
      String name = i == 1 ? wish : wish + i;
      String code = codeByName.apply(name);
      boolean isFree =
          !Declarations.hasMember(Syntax.enclosingClass(type), name, file.types)
              && added.stream().noneMatch(other -> other.contains(" " + name + "("));
      if (isFree || added.contains(code)) {
        addMember(type.getLeaf(), code);
        return name;
      }
    }
  }

  private static String unspaced(String code) {
    return code.replaceAll("\\s", "");
  }

  private void beforeClosingBrace(Tree braced, String code) {
    int brace = file.end(braced) - 1;
    String before = file.text.substring(0, brace).stripTrailing();
    String indent = file.indentOf(braced);
    String spaced = before.endsWith("{") ? "\n" + code.stripLeading() : code;
    replace(before.length(), brace, laidOut(indented(spaced), indent) + "\n" + indent);
  }

  static String indented(String code) {
    return code.replaceAll("(?m)^(?=.)", "\t");
  }

  /** A statement or declaration with a body in braces. */
  public static String block(String header, String body) {
    return header + " {\n" + indented(body) + "\n}";
  }

  /** Code in the file's own indentation, for a position that is already indented. */
  public String laidOut(String code, String indent) {
    String step = file.indentStep(place);
    return Pattern.compile("\n(\t*)(?=.)")
        .matcher(code)
        .replaceAll(line -> "\n" + indent + step.repeat(line.group(1).length()));
  }

  /** Takes over the edits of a draft for another place in the same file, or else none of them. */
  public Draft include(Draft part) {
    NoFix.unless(
        part.edits.stream()
            .allMatch(
                edit ->
                    edits.stream()
                        .noneMatch(
                            other -> edit.start() < other.end() && other.start() < edit.end())));
    edits.addAll(part.edits);
    imports.addAll(part.imports);
    return this;
  }

  public Fix finish(String title) {
    members.forEach((type, added) -> beforeClosingBrace(type, "\n\n" + String.join("\n\n", added)));
    NoFix.unless(!edits.isEmpty());
    edits.sort(Comparator.comparingInt(Edit::start));
    // A name may have been spelled for code that was then not used.
    Set<String> words =
        edits.stream()
            .flatMap(edit -> Pattern.compile("\\W+").splitAsStream(edit.text()))
            .collect(Collectors.toSet());
    imports.removeIf(
        name ->
            name.matches(".*\\.\\w+")
                && !words.contains(name.substring(name.lastIndexOf('.') + 1)));
    return new Fix(title, edits, List.copyOf(imports), caveat, List.of());
  }

  public static String capitalised(String name) {
    boolean isConstant = name.equals(name.toUpperCase(Locale.ROOT));
    return Stream.of((isConstant ? name.toLowerCase(Locale.ROOT) : name).split("_"))
        .filter(word -> !word.isEmpty())
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }
}
