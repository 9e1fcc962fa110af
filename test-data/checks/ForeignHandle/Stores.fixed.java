package fixtures;

import java.util.HashMap;
import java.util.Map;

/** Other ways to write a storage. */
public class Stores {
  public static class KeyedByAnObject {
    static final class Token {}
    static final class Vault {
      private final Map<Token, String> secrets = new HashMap<>();
      Token put(String secret) { Token token = new Token(); secrets.put(token, secret); return token; }
      String get(Token token) { return secrets.get(token); }
    }
    String run() {
      Vault a = new Vault();
      Vault b = new Vault();
      return a.get(a.put("x"));
    }
  }

  public static class CountedIds {
    static final class Id { final long value; Id(long value) { this.value = value; } }
    static final class Registry<T> {
      private final Map<Long, T> entries = new HashMap<>();
      private long next;
      Id register(T value) { long id = next++; entries.put(id, value); return new Id(id); }
      T find(Id id) { return entries.get(id.value); }
    }
    String run() {
      Registry<String> users = new Registry<>();
      Registry<String> groups = new Registry<>();
      Id admins = groups.register("admins");
      Id root = users.register("root");
      return users.find(root) + groups.find(admins);
    }
  }

  public static class NodeHandles {
    static final class Chain {
      static final class Link { Link previous; Link next; }
      private Link head;
      private int size;
      Link push() { Link link = new Link(); link.next = head; head = link; size++; return link; }
      void unlink(Link link) { if (link == head) head = link.next; size--; }
    }
    void same() { Chain chain = new Chain(); chain.unlink(chain.push()); }
  }

  public static class NaturalKeys {
    record Name(String text) {}
    static final class Directory {
      private final Map<Name, String> phones = new HashMap<>();
      Name add(String name, String phone) { Name key = new Name(name); phones.put(key, phone); return key; }
      String phone(Name name) { return phones.get(name); }
    }
    String run() { Directory home = new Directory(); Directory work = new Directory(); return work.phone(home.add("ann", "1")); }
  }
}
