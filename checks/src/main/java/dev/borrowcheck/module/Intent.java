package dev.borrowcheck.module;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a class says about sharing in other ways than by its code. */
public final class Intent {
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "^(An )?[Ii]mmutable\\b|\\b([Ii]nstances( of this class)? are|[Tt]his (class|object) is) immutable\\b");

  private static final Pattern ALIAS =
      Pattern.compile(
          "(?i)\\b((not|never|no|without) (be |make |a |defensive(ly)? )*(cop(y|ied|ying)|clon(e|ed|ing))"
              + "|(must|should|do|can) ?not (be )?(modif|mutat|chang|alter)\\w+"
              + "|takes? (over )?ownership"
              + "|live|a view of|backed|backing|underlying|wraps?|decorat\\w+|by reference|same (instance|array|list|map))\\b");

  private static final Pattern NO_SNAPSHOT = Pattern.compile("(?i)\\b(not|isn't) a snapshot\\b");
  private static final Pattern LOCKING =
      Pattern.compile(
          "(?i)\\b(callers?|you|must|should|only)\\b[^.]*\\b(synchroniz\\w+ on|(hold|acquir|tak)\\w* [^.]*\\b(lock|monitor))\\b");
  private static final Pattern SHARING =
      Pattern.compile("(?i)(?<!not |n't |never |without |no )\\b(shar(es|ing)|uses the same)\\b");
  private static final Pattern VIEW = Pattern.compile("(?i)\\b(unmodifiable|read-?only|view)\\b");
  private static final Pattern COPY = Pattern.compile("(?i)\\b(cop(y|ie)|clon|snapshot)");
  private static final Pattern WRAPPER =
      Pattern.compile("(?i)^[^.]*\\b(wrapper|wraps|decorat\\w+|backed by|view of)\\b");

  private static final Pattern FOR_TESTING =
      Pattern.compile("(?i)\\b(visible ?for ?test|for (unit )?test(s|ing)( only|\\W*$))");

  private static final Pattern GENERATED =
      Pattern.compile(
          "(?is)\\b(auto)?generated\\b.{0,200}?\\bdo not (edit|modify)\\b|\\bdo not (edit|modify)\\b.{0,200}?generated\\b");

  private static final Set<String> INTERNAL = Set.of("internal", "internals");

  private Intent() {}

  static boolean isDocumentedImmutable(ClassSymbol type, Program program) {
    return IMMUTABLE.matcher(program.source().documentation(type)).find();
  }

  /** Whether a method's doc comment tells callers that an object is shared with them. */
  public static boolean documentsAlias(MethodSymbol method, Program program) {
    return ALIAS.matcher(program.source().documentation(method)).find()
        || (method.isConstructor()
            && WRAPPER.matcher(program.source().documentation(method.owner)).find());
  }

  /** Whether a getter's doc comment warns callers that its result may still change. */
  public static boolean documentsNoSnapshot(MethodSymbol getter, Program program) {
    return NO_SNAPSHOT.matcher(program.source().documentation(getter)).find();
  }

  /** Whether a getter's doc comment tells callers to hold the lock while they use its result. */
  public static boolean documentsLocking(MethodSymbol getter, Program program) {
    return LOCKING.matcher(program.source().documentation(getter)).find();
  }

  /** Whether a doc comment says that a routine shares state or makes a view, rather than a copy. */
  public static boolean documentsSharing(MethodSymbol routine, Program program) {
    String comment = program.source().documentation(routine);
    return SHARING.matcher(comment).find()
        || (VIEW.matcher(comment).find() && !COPY.matcher(comment).find());
  }

  /** Whether an annotation or a comment says that only tests call a method. */
  public static boolean isForTesting(MethodSymbol method, Program program) {
    return Annotations.FOR_TESTING.isOn(method)
        || FOR_TESTING.matcher(program.source().documentation(method)).find();
  }

  /** Whether a file's first comment says that a tool wrote it, and that nobody is to edit it. */
  public static boolean isGenerated(CompilationUnitTree file, Program program) {
    return GENERATED.matcher(program.source().header(file)).find();
  }

  /** Whether a class is in a package that, by convention, is public only to its own library. */
  public static boolean isInternal(Symbol symbol) {
    return Stream.of(symbol.packge().getQualifiedName().toString().split("\\.", -1))
        .anyMatch(INTERNAL::contains);
  }

  /**
   * A collection, iterator or stream exists to work on the very data that it is given, and to lend
   * it.
   */
  public static boolean isAdapter(ClassSymbol type, TypeFacts types) {
    return types.is(type.type, Trait.COLLECTION)
        || types.is(type.type, Trait.RESOURCE)
        || types.extend(type, types.symbols().iteratorType.tsym)
        || types.extend(type.type, "java.util.Enumeration")
        || types.extend(type.type, "java.util.Map.Entry");
  }

  /**
   * Whether using the data at all says little about owning it: a buffer is a cursor that the layers
   * of a program pass among them, a queue is handed over to be drained, and a class that can be
   * iterated is a container around what it is given.
   */
  public static boolean isPassedAround(Type data, ClassSymbol holder, TypeFacts types) {
    return types.extend(data, "java.nio.Buffer")
        || data.tsym.getQualifiedName().contentEquals("java.util.Queue")
        || types.extend(holder, types.symbols().iterableType.tsym);
  }
}
