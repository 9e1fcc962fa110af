package dev.borrowcheck.incremental;

import static dev.borrowcheck.incremental.Hashes.mix;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.borrowcheck.driver.Skimming;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.engine.source.Routine;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Works out the {@link Facts} of one attributed file. */
final class FactScanner {
  /** By reflection, so that a new one cannot be forgotten here. */
  private static final List<Field> MARKS =
      Stream.of(Outline.class.getDeclaredFields())
          .filter(field -> field.getType().isPrimitive() && field.trySetAccessible())
          .sorted(Comparator.comparing(Field::getName))
          .toList();

  private final Symbols symbols;
  private final TypeFacts types;
  private final CodeScanner code;
  private final Map<Long, Long> shares = new HashMap<>();

  private FactScanner(Symbols symbols, TypeFacts types, CodeScanner code) {
    this.symbols = symbols;
    this.types = types;
    this.code = code;
  }

  static Facts scan(
      JCCompilationUnit file, String text, List<Nest> nests, Symbols symbols, TypeFacts types) {
    CodeScanner code = new CodeScanner(file, text, symbols, types);
    code.scan(file);
    FactScanner scanner = new FactScanner(symbols, types, code);
    long textHash = Hashes.of(text);
    for (Nest nest : nests) {
      nest.classes().forEach(scanner::add);
      nest.routines().forEach(scanner::add);
    }
    // Sums are the same in any order.
    long everything = scanner.shares.values().stream().mapToLong(Long::longValue).sum();
    for (Nest nest : nests) {
      scanner.share(Question.TEXT, nest.classes().get(0), mix(textHash, everything));
    }
    return Facts.of(textHash, scanner.shares, code.lookups(), Skimming.bracesIn(file, text));
  }

  private void add(ClassSymbol type) {
    long shape = symbols.declaration(type);
    boolean isLocal = type.isDirectlyOrIndirectlyLocal();
    if (!isLocal) {
      share(symbols.key(Question.SHAPE, type, type.name), shape);
      share(Hashes.key(Question.CLASSES, 0), symbols.identity(type));
    }
    for (Type parent : type.getInterfaces().prepend(type.getSuperclass())) {
      if (parent.tsym != null && isLocal) {
        share(Question.LOCAL_CHILDREN, parent.tsym, shape);
      } else if (parent.tsym != null && (parent.tsym.flags() & Flags.SEALED) != 0) {
        share(symbols.key(Question.SHAPE, parent.tsym, parent.tsym.name), symbols.identity(type));
      }
    }
    for (ClassSymbol ancestor : types.lineage(type)) {
      share(Question.SUBTYPES, ancestor, shape);
    }
    for (Symbol member : type.members().getSymbols()) {
      long declaration = symbols.declaration(member);
      share(symbols.key(Question.MEMBER, type, member.name), declaration);
      share(Question.MEMBERS, type, declaration);
      if (member instanceof VarSymbol && !member.isStatic()) {
        share(Question.FIELDS, type, declaration);
      }
    }
  }

  private void add(Routine routine) {
    MethodSymbol symbol = routine.symbol();
    Outline outline = routine.outline();
    long declaration = symbols.declaration(symbol);
    long hash = mix(declaration, marks(outline));
    ClassSymbol function = outline.function();
    List<ClassSymbol> functions = function == null ? List.of() : List.of(function);
    for (List<? extends Symbol> named :
        List.of(outline.fields(), outline.assigned(), outline.calls(), functions)) {
      hash = mix(hash, named.size());
      for (Symbol each : named) {
        hash = mix(hash, symbols.declaration(each));
        share(Question.USERS, each, declaration);
      }
    }
    share(Question.OUTLINE, symbol, hash);
    share(Question.OUTLINES, symbol.outermostClass(), hash);
    share(Question.BODY, symbol, hash);
    // A routine's analysis may look at the code around it, up to the member of a named class.
    for (Tree around : routine.path()) {
      share(Question.BODY, symbol, code.hashOfMember(around));
    }
  }

  private static long marks(Outline outline) {
    try {
      long hash = 0;
      for (Field mark : MARKS) {
        hash = mix(hash, mark.get(outline).hashCode());
      }
      return hash;
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read an outline", e);
    }
  }

  private void share(Question question, Symbol subject, long hash) {
    share(symbols.key(question, subject), hash);
  }

  private void share(long key, long hash) {
    shares.put(key, mix(shares.getOrDefault(key, 0L), hash));
  }
}
