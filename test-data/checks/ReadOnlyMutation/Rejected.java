package fixtures;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.annotations.Unmodifiable;

/** Changes that throw UnsupportedOperationException. */
public class Rejected {
  public static class Locals {
    void factory() {
      List<String> names = List.of("a");
      names.add("b"); // finding: ReadOnlyMutation
    }
    void empty() {
      Map<String, String> options = Collections.emptyMap();
      options.put("k", "v"); // finding: ReadOnlyMutation
    }
    void fixedSize() {
      List<String> parts = Arrays.asList("a", "b");
      parts.set(0, "c");
      Collections.sort(parts);
      parts.remove(0); // finding: ReadOnlyMutation
    }
    void streamToList(List<String> words) {
      List<String> sorted = words.stream().map(String::trim).toList();
      Collections.sort(sorted); // finding: ReadOnlyMutation
    }
    void viewOfAView(Map<String, String> source) {
      Collections.unmodifiableMap(source).keySet().remove("k"); // finding: ReadOnlyMutation
    }
    void throughAnIterator(Set<String> source) {
      Iterator<String> it = Set.copyOf(source).iterator();
      it.next();
      it.remove(); // finding: ReadOnlyMutation
    }
    void guava() {
      List<String> names = ImmutableList.of("a");
      names.clear(); // finding: ReadOnlyMutation
    }
    void bothBranches(boolean one) {
      List<String> names = one ? Collections.singletonList("a") : List.of("a", "b");
      names.removeIf(String::isEmpty); // finding: ReadOnlyMutation
    }
    void buffer(ByteBuffer source) {
      source.asReadOnlyBuffer().put((byte) 1); // finding: ReadOnlyMutation
    }
  }

  public static class AcrossMethods {
    private static final Set<String> RESERVED = Set.of("class");
    private final List<String> members = new ArrayList<>();
    List<String> members() { return Collections.unmodifiableList(members); }
    private static void addDefaults(List<String> names) { names.add("admin"); }
    void getter(AcrossMethods other) {
      other.members().add("new"); // finding: ReadOnlyMutation
    }
    void constant(String word) {
      RESERVED.add(word); // finding: ReadOnlyMutation
    }
    void callee() {
      addDefaults(List.of("guest")); // finding: ReadOnlyMutation
    }
  }

  public static class Annotated {
    interface Directory { @Unmodifiable List<String> users(); }
    void add(Directory directory) {
      directory.users().add("new"); // finding: ReadOnlyMutation
    }
  }

  public static class Fine {
    private List<String> errors = Collections.emptyList();
    void copiedFirst() { List<String> names = new ArrayList<>(List.of("a")); names.add("b"); }
    List<String> reassigned() { List<String> names = List.of(); names = new ArrayList<>(names); names.add("a"); return names; }
    List<String> upgradedWhenEmpty(List<String> words) {
      List<String> found = Collections.emptyList();
      for (String word : words) { if (found.isEmpty()) found = new ArrayList<>(); found.add(word); } // finding: ReadOnlyMutation as hint
      return found;
    }
    void fieldUpgraded(String error) { if (errors.isEmpty()) errors = new ArrayList<>(); errors.add(error); }
    List<String> backingListChanged() { List<String> all = new ArrayList<>(); List<String> view = Collections.unmodifiableList(all); all.add("a"); return view; }
    void elementChanged(StringBuilder text) { List.of(text).get(0).append('x'); }
    List<String> collected(Stream<String> words) { List<String> all = words.collect(Collectors.toCollection(ArrayList::new)); all.add("end"); return all; }
    List<String> sameFlag(boolean collect) { List<String> out = collect ? new ArrayList<>() : List.of(); if (collect) out.add("a"); return out; }
    boolean expectsTheException() { try { List.of("a").add("b"); return false; } catch (UnsupportedOperationException expected) { return true; } }
    private static void addIfAsked(List<String> out, boolean asked) { if (asked) out.add("a"); }
    void calleeDoesNotAlways() { addIfAsked(List.of(), false); }
    void shuffled(String[] cards) { Collections.shuffle(Arrays.asList(cards)); }
  }

  public static class OverridableDefault {
    protected List<String> extras() { return List.of(); }
    List<String> all() { List<String> all = new ArrayList<>(extras()); all.add("base"); return all; }
  }
}
