package fixtures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Changes made by helpers and other objects, and borrows other than loops. */
public class Indirect {
  public static class TwoHelpersDeep {
    private final Map<String, Long> sessions = new HashMap<>();
    private void logout(String id) { forget(id); }
    private void forget(String id) { sessions.remove(id); }
    public void logoutAll() {
      for (String id : new ArrayList<>(sessions.keySet())) {
        logout(id);
      }
    }
  }

  public static class ThroughAnotherObject {
    static final class Scene {
      private final List<String> actors = new ArrayList<>();
      List<String> actors() { return Collections.unmodifiableList(actors); }
      List<String> actorsNow() { return List.copyOf(actors); }
      void dismiss(String actor) { actors.remove(actor); }
    }
    void clear(Scene scene) {
      for (String actor : new ArrayList<>(scene.actors())) {
        scene.dismiss(actor);
      }
    }
    void clearSnapshot(Scene scene) { for (String actor : scene.actorsNow()) scene.dismiss(actor); }
    void clearAnother(Scene scene, Scene other) { for (String actor : scene.actors()) other.dismiss(actor); }
  }

  public static class InnerClassRetries {
    private final List<Call> pending = new ArrayList<>();
    private final class Call {
      void send() throws IOException { throw new IOException(); }
      void fail() { pending.add(this); }
    }
    private boolean trySend(Call call) { try { call.send(); return true; } catch (IOException e) { call.fail(); return false; } }
    public void drain() {
      for (Iterator<Call> it = pending.iterator(); it.hasNext(); ) {
        if (trySend(it.next())) it.remove(); // finding: MutationWhileBorrowed as warning
      }
    }
  }

  public static class StaticRegistry {
    private static final Set<String> OPEN = new HashSet<>();
    static void close(String name) { OPEN.remove(name); }
    static void closeAll() {
      new ArrayList<>(OPEN).forEach(StaticRegistry::close);
    }
  }

  public static class LockDoesNotHelp {
    private final List<String> sources = Collections.synchronizedList(new ArrayList<>());
    void refresh(String peer) {
      synchronized (sources) {
        sources.removeIf(source -> source.startsWith(peer));
      }
    }
  }

  public static class SubLists {
    int stale(List<String> input) {
      List<String> all = new ArrayList<>(input);
      List<String> head = all.subList(0, 2);
      all.remove(0); // finding: MutationWhileBorrowed
      return head.size();
    }
    List<String> returnedStale(List<String> queue) {
      List<String> batch = queue.subList(0, 10);
      queue.removeAll(new HashSet<>(batch)); // finding: MutationWhileBorrowed as warning
      return batch;
    }
    int changedThroughTheView(List<String> all) { List<String> head = all.subList(0, 2); head.remove(0); return head.size(); }
    List<String> copiedThenCleared(List<String> queue) { List<String> head = queue.subList(0, 10); List<String> batch = new ArrayList<>(head); head.clear(); queue.add("next"); return batch; }
    String onlySet(List<String> all) { List<String> head = all.subList(0, 2); all.set(0, "x"); return head.get(0); }
    void newViewEachRound(List<String> queue) { while (queue.size() > 9) { List<String> head = queue.subList(0, 9); System.out.println(head); queue.remove(0); } }
    int mapViewsStayValid(Map<String, String> map) { Set<String> keys = map.keySet(); map.put("k", "v"); return keys.size(); }
    long streamsBindLate(List<String> input) { List<String> all = new ArrayList<>(input); Stream<String> stream = all.stream(); all.add("x"); return stream.count(); }
  }

  public static class Computes {
    private final Map<String, String> resolved = new HashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    String resolve(String name) {
      return resolved.computeIfAbsent(name, n -> n.isEmpty() ? n : resolve(n.substring(1))); // finding: MutationWhileBorrowed as warning
    }
    int putsInside(String name) {
      return ids.computeIfAbsent(name, n -> {
        ids.put(n.toLowerCase(), 0); // finding: MutationWhileBorrowed
        return 1;
      });
    }
    int onlyReads(String name) { return ids.computeIfAbsent(name, n -> ids.size()); }
    int anotherMap(String name) { return ids.computeIfAbsent(name, n -> resolved.computeIfAbsent(n, String::trim).length()); }
    int getThenPut(String name) { Integer id = ids.get(name); if (id == null) { id = name.isEmpty() ? 0 : getThenPut(name.substring(1)) + 1; ids.put(name, id); } return id; }
  }

  public static class AccessOrder {
    private final Map<String, String> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, String> inserted = new LinkedHashMap<>(16, 0.75f, false);
    void reads() {
      for (String key : new ArrayList<>(recent.keySet())) {
        System.out.println(recent.get(key));
      }
    }
    void insertionOrder() { for (String key : inserted.keySet()) System.out.println(inserted.get(key)); }
    void containsKey() { for (String key : recent.keySet()) System.out.println(recent.containsKey(key + "~")); }
  }

  public static class Tree {
    private final List<Tree> children = new ArrayList<>();
    void dispose() { for (Tree child : children) child.dispose(); children.clear(); }
    void adopt(Tree other) { for (Tree child : other.children) children.add(child); }
  }

  public static class FieldIsReplacedNotChanged {
    private List<String> names = new ArrayList<>();
    private void drop(String name) { List<String> next = new ArrayList<>(names); next.remove(name); names = next; }
    void dropAll() { for (String name : names) drop(name); }
    void rebuild() { List<String> old = names; names = new ArrayList<>(); for (String name : old) names.add(name.trim()); }
  }

  public static class ChangeIsDeferred {
    private final List<String> names = new ArrayList<>();
    void later() {
      List<Runnable> removals = new ArrayList<>();
      for (String name : names) removals.add(() -> names.remove(name));
      removals.forEach(Runnable::run);
    }
  }

  public static class HelperChangesOnlyWhenAsked {
    private final Set<String> open = new HashSet<>();
    private void close(String name, boolean unregister) { System.out.println(name); if (unregister) open.remove(name); }
    void closeOne(String name) { close(name, true); }
    void closeAll() { for (String name : open) close(name, false); open.clear(); }
  }
}
