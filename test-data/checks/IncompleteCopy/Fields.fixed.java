package fixtures;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Copies that leave a field behind. */
public class Fields {
  public static class Constructor {
    private String host;
    private int port;
    private boolean secure;
    public Constructor() {}
    public Constructor(Constructor other) {
      host = other.host;
      port = other.port;
      secure = other.secure;
    }
    public void configure(String newHost, int newPort, boolean tls) { host = newHost; port = newPort; secure = tls; }
    public String url() { return (secure ? "https://" : "http://") + host + ":" + port; }
  }

  public static final class CopyMethod {
    private String title;
    private int year;
    private final List<String> authors = new ArrayList<>();
    public void describe(String newTitle, int newYear) { title = newTitle; year = newYear; }
    public void addAuthor(String author) { authors.add(author); }
    public String cite() { return authors + title + year; }
    public CopyMethod copy() {
      CopyMethod copy = new CopyMethod();
      copy.title = title;
      copy.year = year;
      copy.authors.addAll(authors);
      return copy;
    }
  }

  public static final class ThroughSetters {
    private int width;
    private int height;
    private int depth;
    public int getWidth() { return width; }
    public int getHeight() { return height; }
    public int getDepth() { return depth; }
    public void setWidth(int width) { this.width = width; }
    public void setHeight(int height) { this.height = height; }
    public void setDepth(int depth) { this.depth = depth; }
    public static ThroughSetters copyOf(ThroughSetters box) {
      ThroughSetters copy = new ThroughSetters();
      copy.setWidth(box.getWidth());
      copy.setHeight(box.getHeight());
      copy.setDepth(box.depth);
      return copy;
    }
  }

  public static final class BuilderChain {
    private final String url;
    private final String method;
    private final int retries;
    private BuilderChain(Builder builder) { url = builder.url; method = builder.method; retries = builder.retries; }
    public int retries() { return retries; }
    public Builder toBuilder() {
      return new Builder().url(url).method(method).retries(retries);
    }
    public Builder toCompleteBuilder() { return new Builder().url(url).method(method).retries(retries); }
    public static final class Builder {
      private String url;
      private String method;
      private int retries;
      public Builder url(String value) { url = value; return this; }
      public Builder method(String value) { method = value; return this; }
      public Builder retries(int value) { retries = value; return this; }
      public BuilderChain build() { return new BuilderChain(this); }
    }
  }

  public static abstract class Widget {
    protected String tooltip;
    protected Widget() {}
    protected Widget(Widget other) { tooltip = other.tooltip; }
    public void setTooltip(String text) { tooltip = text; }
    public String getTooltip() { return tooltip; }
  }

  public static final class ForgetsItsSuperclass extends Widget {
    private String label;
    private int size;
    public ForgetsItsSuperclass(String label, int size) { this.label = label; this.size = size; }
    public ForgetsItsSuperclass(ForgetsItsSuperclass other) {
      label = other.label;
      size = other.size;
      tooltip = other.tooltip;
    }
  }

  public static final class CallsItsSuperclass extends Widget {
    private String label;
    public CallsItsSuperclass(String label) { this.label = label; }
    public CallsItsSuperclass(CallsItsSuperclass other) { super(other); label = other.label; }
  }

  public static class AssignsAFieldToItself {
    private String first;
    private String middle;
    private String last;
    public AssignsAFieldToItself(String first, String middle, String last) { this.first = first; this.middle = middle; this.last = last; }
    public AssignsAFieldToItself(AssignsAFieldToItself other) {
      this.first = other.first;
      this.middle = other.middle;
      this.last = other.last;
    }
    public String full() { return first + middle + last; }
  }

  public static class LeavesCaches {
    private String text;
    private String locale;
    private int hash;
    private String[] words;
    private transient Object attachment;
    public LeavesCaches(String text, String locale) { this.text = text; this.locale = locale; }
    public LeavesCaches(LeavesCaches other) { text = other.text; locale = other.locale; }
    public void attach(Object value) { attachment = value; }
    public void setText(String newText) { text = newText; hash = 0; words = null; }
    public int wordCount() { if (words == null) words = text.split(" "); return words.length; }
    @Override public int hashCode() { int h = hash; if (h == 0) hash = h = text.hashCode(); return h; }
  }

  public static class LeavesIdentities {
    private static final AtomicLong NEXT = new AtomicLong();
    private final long serial = NEXT.incrementAndGet();
    private final UUID uuid = UUID.randomUUID();
    private final Object lock = new Object();
    private String name;
    private int size;
    public LeavesIdentities(String name, int size) { this.name = name; this.size = size; }
    public LeavesIdentities(LeavesIdentities other) { name = other.name; size = other.size; }
    @Override public String toString() { synchronized (lock) { return serial + " " + uuid + name + size; } }
  }

  @Entity
  public static class LeavesItsKey {
    @Id private Long id;
    private String name;
    private int size;
    public LeavesItsKey() {}
    public LeavesItsKey(LeavesItsKey other) { name = other.name; size = other.size; }
    public void setId(Long id) { this.id = id; }
    public Long getId() { return id; }
  }

  public static class LeavesListeners {
    public interface ChangeListener { void changed(); }
    private final List<ChangeListener> listeners = new ArrayList<>();
    private int min;
    private int max;
    public LeavesListeners() {}
    public LeavesListeners(LeavesListeners other) { min = other.min; max = other.max; }
    public void addListener(ChangeListener listener) { listeners.add(listener); }
    public void set(int low, int high) { min = low; max = high; listeners.forEach(ChangeListener::changed); }
  }

  public static class ResetsOnPurpose {
    private String url;
    private String body;
    private int attempts;
    public ResetsOnPurpose(String url, String body) { this.url = url; this.body = body; }
    public ResetsOnPurpose(ResetsOnPurpose other) { url = other.url; body = other.body; attempts = 0; }
    public int attempt() { return ++attempts; }
  }

  public static class RebuildsWhatItDerives {
    private final List<Integer> prices = new ArrayList<>();
    private String currency;
    private int total;
    public RebuildsWhatItDerives(String currency) { this.currency = currency; }
    public RebuildsWhatItDerives(RebuildsWhatItDerives other) { this(other.currency); other.prices.forEach(this::add); }
    public final void add(int price) { prices.add(price); total += price; }
    public int total() { return total; }
  }

  public static class CopiesInAHelper {
    private int a;
    private int b;
    private final int[] rest = new int[4];
    public CopiesInAHelper() {}
    public CopiesInAHelper(CopiesInAHelper other) { a = other.a; assignRest(other); }
    private void assignRest(CopiesInAHelper other) { b = other.b; System.arraycopy(other.rest, 0, rest, 0, 4); }
    public void set(int value) { a = value; b = value; rest[0] = value; }
  }

  public record Withers(String name, int age, String city) {
    public Withers withAge(int newAge) { return new Withers(name, newAge, city); }
    public Withers withoutCity() { return new Withers(name, age, null); }
  }

  public static class ChildTakesSomeSettings {
    private final ChildTakesSomeSettings parent;
    private String encoding;
    private String locale;
    private String name;
    public ChildTakesSomeSettings(ChildTakesSomeSettings parent) { this.parent = parent; encoding = parent.encoding; locale = parent.locale; }
    public void rename(String newName) { name = newName; }
    public String path() { return parent.name + "/" + name; }
  }
}
// suggestion: fixtures.Fields.Constructor#Constructor(Constructor): Copy 'secure' too (check first: the copy may leave out 'secure' on purpose)
// suggestion: fixtures.Fields.CopyMethod#copy(): Copy 'authors' too (check first: the copy may leave out 'authors' on purpose)
// suggestion: fixtures.Fields.ThroughSetters#copyOf(ThroughSetters): Copy 'depth' too (check first: the copy may leave out 'depth' on purpose)
// suggestion: fixtures.Fields.BuilderChain#toBuilder(): Copy 'retries' too (check first: the copy may leave out 'retries' on purpose)
// suggestion: fixtures.Fields.ForgetsItsSuperclass#ForgetsItsSuperclass(ForgetsItsSuperclass): Copy 'tooltip' too (check first: the copy may leave out 'tooltip' on purpose)
// suggestion: fixtures.Fields.AssignsAFieldToItself#AssignsAFieldToItself(AssignsAFieldToItself): Copy 'last' too (check first: the copy may leave out 'last' on purpose)
