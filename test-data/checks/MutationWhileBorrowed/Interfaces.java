package fixtures;

import java.util.*;
import java.util.concurrent.CopyOnWriteArraySet;

/** A getter and a mutator that are both called through an interface. */
public class Interfaces {
  public interface Node {
    Set<String> labels();
    Set<String> copiedLabels();
    Set<String> marks();
    void removeLabel(String label);
    void removeMark(String mark);
    void note(String text);
  }

  public static class Plain implements Node {
    private final Set<String> labels = new LinkedHashSet<>();
    private final Set<String> marks = new CopyOnWriteArraySet<>();
    private final List<String> notes = new ArrayList<>();

    public Set<String> labels() { return Collections.unmodifiableSet(labels); }
    public Set<String> copiedLabels() { return new HashSet<>(labels); }
    public Set<String> marks() { return marks; }
    public void removeLabel(String label) { labels.remove(label); }
    public void removeMark(String mark) { marks.remove(mark); }
    public void note(String text) { notes.add(text); }
  }

  public static class Base {
    protected final List<String> rows = new ArrayList<>();
    public void drop(String row) { rows.remove(row); }
  }

  /** A call through super runs no override, so nothing is in doubt. */
  public static class Counted extends Base {
    @Override public void drop(String row) {}
    void dropAll() {
      for (String row : rows) super.drop(row); // finding: MutationWhileBorrowed
    }
  }

  void live(Node node) {
    for (String label : node.labels()) {
      if (label.startsWith("~")) node.removeLabel(label); // finding: MutationWhileBorrowed as warning "being iterated"
    }
  }

  void eachOf(List<Node> nodes) {
    for (Node node : nodes) {
      for (String label : node.labels()) node.removeLabel(label); // finding: MutationWhileBorrowed as warning
    }
  }

  void copiedByGetter(Node node) { for (String label : node.copiedLabels()) node.removeLabel(label); }
  void copiedHere(Node node) { for (String label : new ArrayList<>(node.labels())) node.removeLabel(label); }
  void tolerant(Node node) { for (String mark : node.marks()) node.removeMark(mark); }
  void otherField(Node node) { for (String label : node.labels()) node.note(label); }
  void otherNode(Node node, Node next) { for (String label : node.labels()) next.removeLabel(label); }
  void otherElement(List<Node> nodes) { for (String label : nodes.get(0).labels()) nodes.get(1).removeLabel(label); }
  void once(Node node) { for (String label : node.labels()) { node.removeLabel(label); break; } }
}
