package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.util.Name;
import dev.borrowcheck.engine.domain.Question;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** Stands in for the members of a class, so that no look at them goes unrecorded. */
final class WatchedMembers extends Scope.WriteableScope {
  private final WriteableScope members;
  private final Symbols symbols;
  private final LongConsumer onAsk;

  private WatchedMembers(WriteableScope members, Symbols symbols, LongConsumer onAsk) {
    super(members.owner);
    this.members = members;
    this.symbols = symbols;
    this.onAsk = onAsk;
  }

  static void install(ClassSymbol type, Symbols symbols, LongConsumer onAsk) {
    if (!(type.members() instanceof WatchedMembers)) {
      type.members_field = new WatchedMembers(type.members(), symbols, onAsk);
    }
  }

  @Override
  public Iterable<Symbol> getSymbols(Predicate<Symbol> filter, LookupKind kind) {
    onAsk.accept(symbols.key(Question.MEMBERS, owner));
    return members.getSymbols(filter, kind);
  }

  @Override
  public Iterable<Symbol> getSymbolsByName(Name name, Predicate<Symbol> filter, LookupKind kind) {
    onAsk.accept(symbols.key(Question.MEMBER, owner, name));
    return members.getSymbolsByName(name, filter, kind);
  }

  @Override
  public Scope getOrigin(Symbol member) {
    return members.getOrigin(member);
  }

  @Override
  public boolean isStaticallyImported(Symbol member) {
    return members.isStaticallyImported(member);
  }

  @Override
  public void enter(Symbol member) {
    members.enter(member);
  }

  @Override
  public void enterIfAbsent(Symbol member) {
    members.enterIfAbsent(member);
  }

  @Override
  public void remove(Symbol member) {
    members.remove(member);
  }

  @Override
  public WriteableScope dup(Symbol newOwner) {
    return members.dup(newOwner);
  }

  @Override
  public WriteableScope dupUnshared(Symbol newOwner) {
    return members.dupUnshared(newOwner);
  }

  @Override
  public WriteableScope leave() {
    return members.leave();
  }
}
