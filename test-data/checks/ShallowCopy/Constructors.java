package fixtures;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.annotations.Shared;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.logging.Logger;
import java.util.stream.Collectors;

/** Copy constructors, copy methods and factories. */
public class Constructors {
  public static class AssignsTheField {
    private final Set<String> scopes;
    public AssignsTheField() { scopes = new LinkedHashSet<>(); }
    public AssignsTheField(AssignsTheField other) {
      this.scopes = other.scopes; // finding: ShallowCopy as warning "scopes"
    }
    public void grant(String scope) { scopes.add(scope); }
  }

  public static class ThroughAGetter {
    private final List<String> steps;
    public ThroughAGetter() { steps = new ArrayList<>(); }
    public ThroughAGetter(ThroughAGetter other) {
      steps = other.steps(); // finding: ShallowCopy as warning
    }
    private List<String> steps() { return steps; }
    public void add(String step) { steps.add(step); }
  }

  public static class Delegates {
    private final String name;
    private final int[] scores;
    private Delegates(String name, int[] scores) { this.name = name; this.scores = scores; }
    public Delegates(String name) { this(name, new int[10]); }
    public Delegates(Delegates other) {
      this(other.name, other.scores); // finding: ShallowCopy as warning
    }
    public void score(int round) { scores[round]++; }
  }

  public static class PutsAllOfAMapOfSets {
    private final Map<String, Set<String>> allowed = new HashMap<>();
    private final Set<String> tags = new HashSet<>();
    public PutsAllOfAMapOfSets() {}
    public PutsAllOfAMapOfSets(PutsAllOfAMapOfSets other) {
      tags.addAll(other.tags);
      allowed.putAll(other.allowed); // finding: ShallowCopy as warning "allowed"
    }
    public void allow(String tag, String attribute) {
      tags.add(tag);
      if (!allowed.containsKey(tag)) allowed.put(tag, new HashSet<>());
      allowed.get(tag).add(attribute);
    }
  }

  public static class CopiesTheOuterList {
    private final List<List<String>> pages;
    public CopiesTheOuterList() { pages = new ArrayList<>(); pages.add(new ArrayList<>()); }
    public CopiesTheOuterList(CopiesTheOuterList other) {
      pages = new ArrayList<>(other.pages); // finding: ShallowCopy as warning
    }
    public void write(int page, String line) { pages.get(page).add(line); }
  }

  public static class LoopsButShares {
    private final Map<String, List<String>> headers = new TreeMap<>();
    public LoopsButShares() {}
    public LoopsButShares(LoopsButShares other) {
      for (Map.Entry<String, List<String>> header : other.headers.entrySet()) {
        headers.put(header.getKey(), header.getValue()); // finding: ShallowCopy as warning
      }
    }
    public void add(String name, String value) { headers.computeIfAbsent(name, n -> new ArrayList<>()).add(value); }
  }

  public static class ElementsOfAnOwnClass {
    static final class Line {
      int quantity;
      Line() {}
      Line(Line other) { quantity = other.quantity; }
    }
    private final List<Line> lines;
    public ElementsOfAnOwnClass() { lines = new ArrayList<>(); }
    public ElementsOfAnOwnClass(ElementsOfAnOwnClass other) {
      lines = new ArrayList<>(other.lines); // finding: ShallowCopy as warning
    }
    public void open() { lines.add(new Line()); }
    public void doubleAll() { for (Line line : lines) line.quantity *= 2; }
  }

  public static class NullOrShared {
    private StringBuilder draft;
    public NullOrShared() {}
    public NullOrShared(NullOrShared other) {
      draft = other.draft != null ? other.draft : new StringBuilder(); // finding: ShallowCopy as warning
    }
    public void type(char key) { if (draft == null) draft = new StringBuilder(); draft.append(key); }
  }

  public static final class CopyMethod {
    private Deque<String> undo = new ArrayDeque<>();
    private String title = "";
    public void edit(String newTitle) { undo.push(title); title = newTitle; }
    public CopyMethod duplicate() {
      CopyMethod twin = new CopyMethod();
      twin.title = title;
      twin.undo = undo; // finding: ShallowCopy as warning
      return twin;
    }
  }

  public static final class StaticFactory {
    private final Map<String, String> values;
    private StaticFactory(Map<String, String> values) { this.values = values; }
    public static StaticFactory empty() { return new StaticFactory(new HashMap<>()); }
    public static StaticFactory copyOf(StaticFactory source) {
      return new StaticFactory(source.values); // finding: ShallowCopy as warning
    }
    public void put(String key, String value) { values.put(key, value); }
  }

  private record Basket(String owner, List<String> items) {
    public void add(String item) { items.add(item); }
    public Basket copy() {
      return new Basket(owner, items); // finding: ShallowCopy as hint
    }
  }

  public static class GuavaMultimap {
    private final Multimap<String, String> links;
    public GuavaMultimap() { links = HashMultimap.create(); }
    public GuavaMultimap(GuavaMultimap other) {
      links = other.links; // finding: ShallowCopy as warning
    }
    public void link(String from, String to) { links.put(from, to); }
  }

  public static class BufferDuplicate {
    private final ByteBuffer data;
    public BufferDuplicate() { data = ByteBuffer.allocate(16); }
    public BufferDuplicate(BufferDuplicate other) {
      data = other.data.duplicate(); // finding: ShallowCopy as warning
    }
    public void set(int index, byte value) { data.put(index, value); }
  }

  public static class DeclaredOwner {
    @Owned private final List<String> names;
    public DeclaredOwner() { names = new ArrayList<>(); }
    public DeclaredOwner(DeclaredOwner other) {
      names = other.names; // finding: ShallowCopy
    }
    public int size() { return names.size(); }
  }

  public static class GuavaCopiesDeeply {
    private final Multimap<String, String> links;
    public GuavaCopiesDeeply() { links = HashMultimap.create(); }
    public GuavaCopiesDeeply(GuavaCopiesDeeply other) { links = HashMultimap.create(other.links); }
    public void link(String from, String to) { links.put(from, to); }
  }

  public static class CopiesEachValue {
    private final Map<String, List<String>> a = new HashMap<>();
    private final Map<String, List<String>> b = new HashMap<>();
    private final Map<String, List<String>> c = new HashMap<>();
    public CopiesEachValue() {}
    public CopiesEachValue(CopiesEachValue other) {
      other.a.forEach((key, values) -> a.put(key, new ArrayList<>(values)));
      for (String key : other.b.keySet()) b.put(key, new ArrayList<>(other.b.get(key)));
      c.putAll(other.c);
      c.replaceAll((key, values) -> new ArrayList<>(values));
    }
    public void add(String key, String value) {
      a.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
      b.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
      c.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
    }
  }

  public static class CopiesEachElement {
    static final class Line {
      int quantity;
      Line() {}
      Line(Line other) { quantity = other.quantity; }
    }
    private final List<Line> lines;
    public CopiesEachElement() { lines = new ArrayList<>(); }
    public CopiesEachElement(CopiesEachElement other) { lines = other.lines.stream().map(Line::new).collect(Collectors.toList()); }
    public void open() { lines.add(new Line()); }
    public void doubleAll() { lines.forEach(line -> line.quantity *= 2); }
  }

  public static class ReplaysTheSource {
    private final Map<String, List<String>> params = new HashMap<>();
    public ReplaysTheSource() {}
    public ReplaysTheSource(ReplaysTheSource other) { other.params.forEach((name, values) -> values.forEach(value -> add(name, value))); }
    public final void add(String name, String value) { params.computeIfAbsent(name, n -> new ArrayList<>()).add(value); }
  }

  public static class InnerListsAreOnlyReplaced {
    private final Map<String, List<String>> headers = new HashMap<>();
    public InnerListsAreOnlyReplaced() {}
    public InnerListsAreOnlyReplaced(InnerListsAreOnlyReplaced other) { headers.putAll(other.headers); }
    public void add(String name, String value) {
      List<String> next = new ArrayList<>(headers.getOrDefault(name, List.of()));
      next.add(value);
      headers.put(name, next);
    }
  }

  public static class SharesCollaborators {
    public interface Audit { void record(String event); }
    private final Audit audit;
    private final Executor executor;
    private final Logger logger;
    private final PrintStream out;
    public SharesCollaborators(Audit audit, Executor executor, Logger logger, PrintStream out) { this.audit = audit; this.executor = executor; this.logger = logger; this.out = out; }
    public SharesCollaborators(SharesCollaborators other) { this(other.audit, other.executor, other.logger, other.out); }
    public void run() { executor.execute(() -> audit.record("run")); logger.info("run"); out.println("run"); }
  }

  public static class SharesAnInjectedRegistry {
    public static final class Metrics {
      private final Map<String, Integer> counts = new HashMap<>();
      public void count(String name) { counts.merge(name, 1, Integer::sum); }
    }
    private final Metrics metrics;
    private final String name;
    public SharesAnInjectedRegistry(Metrics metrics, String name) { this.metrics = metrics; this.name = name; }
    public SharesAnInjectedRegistry(SharesAnInjectedRegistry other) { metrics = other.metrics; name = other.name; }
    public void call() { metrics.count(name); }
  }

  public static final class ImmutableWither {
    private final List<String> path;
    private final int port;
    private ImmutableWither(List<String> path, int port) { this.path = path; this.port = port; }
    public static ImmutableWither root() { return new ImmutableWither(new ArrayList<>(), 80); }
    public ImmutableWither withPort(int newPort) { return new ImmutableWither(path, newPort); }
    public ImmutableWither child(String name) { List<String> longer = new ArrayList<>(path); longer.add(name); return new ImmutableWither(longer, port); }
  }

  public static final class SliceIsAView {
    private final byte[] bytes;
    private final int offset;
    private SliceIsAView(byte[] bytes, int offset) { this.bytes = bytes; this.offset = offset; }
    public static SliceIsAView allocate(int size) { return new SliceIsAView(new byte[size], 0); }
    public SliceIsAView slice(int from) { return new SliceIsAView(bytes, offset + from); }
    public void set(int index, byte value) { bytes[offset + index] = value; }
  }

  public static class ChildScopeSharesWithItsParent {
    private final ChildScopeSharesWithItsParent parent;
    private final List<String> errors;
    public ChildScopeSharesWithItsParent() { parent = null; errors = new ArrayList<>(); }
    public ChildScopeSharesWithItsParent(ChildScopeSharesWithItsParent parent) { this.parent = parent; errors = parent.errors; }
    public void error(String message) { errors.add(message); }
    public boolean isRoot() { return parent == null; }
  }

  public static class MovesOutOfTheSource {
    private List<String> items = new ArrayList<>();
    public MovesOutOfTheSource() {}
    public MovesOutOfTheSource(MovesOutOfTheSource other) { items = other.items; other.items = new ArrayList<>(); }
    public void add(String item) { items.add(item); }
  }

  public static class DeliberatelyShared {
    @Shared("all copies fill one cache") private final Map<String, String> cache;
    public DeliberatelyShared() { cache = new HashMap<>(); }
    public DeliberatelyShared(DeliberatelyShared other) { cache = other.cache; }
    public String resolve(String name) { return cache.computeIfAbsent(name, String::trim); }
  }

  public static class Suppressed {
    private final List<String> log;
    public Suppressed() { log = new ArrayList<>(); }
    @SuppressWarnings("ShallowCopy") public Suppressed(Suppressed other) { log = other.log; }
    public void add(String line) { log.add(line); }
  }
}
