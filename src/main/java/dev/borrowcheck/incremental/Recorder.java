package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Dependencies;
import dev.borrowcheck.engine.domain.Question;
import dev.borrowcheck.engine.source.Nest;
import dev.borrowcheck.incremental.Sources.Source;
import dev.borrowcheck.module.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Records the questions of one run, and serves it the ledger's index and valid answers. */
final class Recorder extends Dependencies {
  /** Checks that share nothing may each repeat work on the whole class. This bounds that. */
  private static final int MOST_QUESTIONS_OF_A_FILE = 500_000;

  /** The bottom of the stack, a file, and a declaration. */
  private static final int CHECK_DEPTH = 3;

  private static final class Work {
    final Set<Long> asked = new HashSet<>();
    int value = UNKNOWN;
  }

  private final OtherSources others;
  private Sources sources;
  private Symbols symbols;
  private final Map<Long, Work> answered = new HashMap<>();
  private final Work aside = new Work();
  private final Deque<Work> inHand = new ArrayDeque<>(List.of(aside));
  private Map<Long, Answer> valid = Map.of();
  private @Nullable Program program;
  private long questions;

  Recorder(Sources sources, OtherSources others) {
    this.others = others;
    this.sources = sources;
    this.symbols = sources.symbols;
  }

  /** Takes the program of the engine that was made with this recorder. */
  void start(Sources entered, Program started) {
    sources = entered;
    symbols = entered.symbols;
    program = started;
    sources.namedClasses().forEach(this::watch);
  }

  Program program() {
    return Objects.requireNonNull(program);
  }

  void trust(Map<Long, Answer> answers) {
    valid = answers;
  }

  /** Does some work, and adds the questions that it asks to a set. */
  <T> T record(Supplier<T> task, Set<Long> asked) {
    Work work = new Work();
    questions = 0;
    inHand.push(work);
    try {
      return task.get();
    } finally {
      inHand.pop();
      asked.addAll(work.asked);
    }
  }

  /** The questions that this run has worked on since they were last taken. */
  Map<Long, Answer> takeAnswers() {
    Map<Long, Answer> answers = new HashMap<>();
    answered.forEach(
        (key, work) -> answers.put(key, new Answer(Hashes.sorted(work.asked), work.value)));
    answered.clear();
    return answers;
  }

  /** Those that are numbers. */
  Map<Long, Integer> values() {
    Map<Long, Integer> values = new HashMap<>();
    answered.forEach((key, work) -> values.put(key, work.value));
    values.values().removeIf(value -> value == UNKNOWN);
    return values;
  }

  /** Attributes a file if need be, without making the work in hand depend on it. */
  List<Nest> nests(Source source) {
    begin(Question.ASIDE, null);
    try {
      sources.attribute(source);
      List<Nest> nests = new ArrayList<>();
      for (ClassSymbol type : source.topLevel) {
        nests.add(Objects.requireNonNull(program().source().nest(type)));
      }
      return nests;
    } finally {
      end();
    }
  }

  Facts scan(Source source, String text) {
    return FactScanner.scan(source.tree, text, nests(source), symbols, program().types());
  }

  private void watch(ClassSymbol type) {
    WatchedMembers.install(type, symbols, this::ask);
  }

  @Override
  public boolean areRecorded() {
    return true;
  }

  @Override
  public boolean recordsEachDeclaration() {
    return questions < MOST_QUESTIONS_OF_A_FILE;
  }

  private void ask(long key) {
    questions += inHand.size() <= CHECK_DEPTH ? 1 : 0;
    if (!inHand.element().equals(aside)) {
      inHand.element().asked.add(key);
    }
  }

  @Override
  public void ask(Question question, @Nullable Symbol subject) {
    if (subject == null) {
      ask(Hashes.key(question, 0));
      return;
    }
    switch (question) {
      case BODY, OUTLINE, OUTLINES, TEXT -> {
        if (symbols.isInSource(subject)) {
          ask(
              symbols.key(
                  question, question == Question.TEXT ? subject.outermostClass() : subject));
        }
      }
      case NAMESAKES, FIELDS -> askLineage(question, subject);
      default -> ask(symbols.key(question, subject));
    }
  }

  private void askLineage(Question question, Symbol subject) {
    for (ClassSymbol ancestor : program().types().lineage(subject.enclClass())) {
      if (symbols.isInSource(ancestor)) {
        ask(
            question == Question.FIELDS
                ? symbols.key(question, ancestor)
                : symbols.key(Question.MEMBER, ancestor, subject.name));
      }
    }
  }

  @Override
  public void begin(Question question, @Nullable Symbol subject) {
    long key = subject == null ? Hashes.key(question, 0) : symbols.key(question, subject);
    inHand.push(
        question == Question.ASIDE ? aside : answered.computeIfAbsent(key, any -> new Work()));
    // The key does not tell how the subject is declared.
    if ((subject instanceof MethodSymbol || subject instanceof Symbol.VarSymbol)
        && symbols.isInSource(subject)) {
      ask(symbols.key(Question.MEMBER, subject.owner, subject.name));
      if (subject instanceof MethodSymbol) {
        ask(symbols.key(question == Question.HAZARDS ? Question.BODY : Question.OUTLINE, subject));
      }
    } else if (subject instanceof ClassSymbol type && type.isDirectlyOrIndirectlyLocal()) {
      ask(Question.TEXT, type);
    }
  }

  @Override
  public void end() {
    inHand.pop();
  }

  @Override
  public void answer(Question question, Symbol subject, int answer) {
    Objects.requireNonNull(answered.get(symbols.key(question, subject))).value = answer;
  }

  @Override
  public int recall(Question question, Symbol subject) {
    Answer answer = valid.isEmpty() ? null : valid.get(symbols.key(question, subject));
    return answer == null ? UNKNOWN : answer.value;
  }

  @Override
  public int number(Question question, Symbol subject, IntSupplier work) {
    int number = recall(question, subject);
    if (number == UNKNOWN) {
      begin(question, subject);
      try {
        number = work.getAsInt();
        answer(question, subject, number);
      } finally {
        end();
      }
    }
    return number;
  }

  @Override
  public boolean isCompiled(ClassSymbol outermost) {
    return sources.declare(outermost);
  }

  @Override
  public void attribute(ClassSymbol outermost) {
    begin(Question.ASIDE, null);
    try {
      if (sources.declare(outermost)) {
        sources.attribute(sources.of(outermost));
      }
    } finally {
      end();
    }
  }

  @Override
  public void scanned(List<ClassSymbol> classes) {
    classes.stream().filter(symbols::isInSource).forEach(this::watch);
  }

  @Override
  public List<ClassSymbol> users(Symbol named) {
    List<ClassSymbol> users = new ArrayList<>(others.naming(named));
    sources
        .sharing(symbols.key(Question.USERS, named))
        .forEach(file -> users.addAll(file.topLevel));
    return users;
  }

  @Override
  public List<ClassSymbol> children(ClassSymbol type) {
    List<ClassSymbol> children = new ArrayList<>(sources.namedChildren(type));
    List<ClassSymbol> around = new ArrayList<>(others.naming(type));
    sources
        .sharing(symbols.key(Question.LOCAL_CHILDREN, type))
        .forEach(file -> around.addAll(file.topLevel));
    begin(Question.ASIDE, null);
    try {
      for (ClassSymbol outermost : around) {
        Nest nest = program().source().nest(outermost);
        for (ClassSymbol child : nest == null ? List.<ClassSymbol>of() : nest.classes()) {
          if (child.getInterfaces().prepend(child.getSuperclass()).stream()
              .anyMatch(parent -> type.equals(parent.tsym))) {
            children.add(child);
          }
        }
      }
    } finally {
      end();
    }
    return children;
  }
}
