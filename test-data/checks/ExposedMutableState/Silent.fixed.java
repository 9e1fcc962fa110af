package fixtures;

import com.google.common.collect.ImmutableList;
import dev.borrowcheck.annotations.Shared;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.concurrent.Immutable;

/** Getters that a team would not want reported. */
public class Silent {
  public static class Bean {
    private String[] aliases;
    private Map<String, Object> extras = new HashMap<>();
    public String[] getAliases() { return aliases; }
    public void setAliases(String[] aliases) { this.aliases = aliases; }
    public Map<String, Object> getExtras() { return extras; }
    public void setExtras(Map<String, Object> extras) { this.extras = Objects.requireNonNull(extras); }
  }

  public record PlainRecord(List<String> names, byte[] payload, Date sent) {}

  public static class LiveList {
    protected List<String> item;
    public List<String> getItem() { if (item == null) item = new ArrayList<>(); return this.item; }
    static void fill(LiveList list) { list.getItem().add("a"); }
  }

  public static class PlainContainer {
    private final List<String> children = new ArrayList<>();
    public void add(String child) { children.add(Objects.requireNonNull(child)); }
    public List<String> children() { return children; }
  }

  @Entity
  public static class Invoice {
    @Id private long id;
    @OneToMany private List<String> lines = new ArrayList<>();
    private int lineCount;
    public void addLine(String line) { if (line.isEmpty()) throw new IllegalArgumentException(); lines.add(line); lineCount++; }
    public List<String> getLines() { return lines; }
    public void setLines(List<String> lines) { this.lines = lines; }
  }

  public static class EmptyArrays {
    private static final String[] NO_NAMES = new String[0];
    private static final byte[] NO_BYTES = {};
    private final String[] names;
    public EmptyArrays(String[] names) { this.names = names.clone(); }
    public String[] names() { return names.length == 0 ? NO_NAMES : names.clone(); }
    public static byte[] noBytes() { return NO_BYTES; }
  }

  public static class SinksAndQueues {
    private static final PrintStream LOG = System.err;
    private final StringWriter out = new StringWriter();
    private final BlockingQueue<String> work;
    public SinksAndQueues(Collection<String> initial) { work = new LinkedBlockingQueue<>(initial); }
    public static PrintStream log() { return LOG; }
    public Writer out() { return out; }
    public BlockingQueue<String> work() { return work; }
  }

  public static class AlreadyUnmodifiable {
    private static final List<String> UNITS = List.of("s", "ms");
    private static final Map<String, Integer> CODES;
    static { Map<String, Integer> codes = new HashMap<>(); codes.put("ok", 200); CODES = Collections.unmodifiableMap(codes); }
    private final List<String> conditional;
    private final List<String> optional;
    private final Set<String> factory;
    private final List<String> collected;
    private final List<String> guava;
    public AlreadyUnmodifiable(List<String> given) {
      conditional = given == null ? Collections.emptyList() : Collections.unmodifiableList(new ArrayList<>(given));
      optional = Optional.ofNullable(given).map(List::copyOf).orElse(List.of());
      factory = freeze(conditional);
      collected = conditional.stream().collect(Collectors.toUnmodifiableList());
      guava = ImmutableList.copyOf(conditional);
    }
    private static <T> Set<T> freeze(Collection<T> items) { return Collections.unmodifiableSet(new LinkedHashSet<>(items)); }
    public static List<String> units() { return UNITS; }
    public static Set<String> codeNames() { return CODES.keySet(); }
    public List<String> conditional() { return conditional; }
    public Optional<List<String>> optional() { return Optional.of(optional); }
    public Set<String> factory() { return factory; }
    public List<String> collected() { return collected; }
    public List<String> guava() { return guava; }
  }

  /** The shape of the code that Lombok generates for a builder with a singular list. */
  @Immutable
  public static final class Singular {
    private final List<String> tags;
    Singular(List<String> tags) { this.tags = tags; }
    public List<String> getTags() { return this.tags; }
    public static class SingularBuilder {
      private ArrayList<String> tags;
      public SingularBuilder tag(String tag) { if (this.tags == null) this.tags = new ArrayList<>(); this.tags.add(tag); return this; }
      public Singular build() {
        List<String> tags;
        switch (this.tags == null ? 0 : this.tags.size()) {
          case 0: tags = Collections.emptyList(); break;
          case 1: tags = Collections.singletonList(this.tags.get(0)); break;
          default: tags = Collections.unmodifiableList(new ArrayList<>(this.tags));
        }
        return new Singular(tags);
      }
    }
  }

  public static class PrivateAccessor {
    private final byte[] key;
    public PrivateAccessor(byte[] key) { this.key = key.clone(); }
    private byte[] raw() { return key; }
    public int length() { return raw().length; }
    public byte[] key() { return raw().clone(); }
  }

  public static class GivesItUp {
    private List<String> batch;
    public GivesItUp(List<String> initial) { batch = new ArrayList<>(initial); }
    public List<String> take() { List<String> taken = batch; batch = new ArrayList<>(); return taken; }
  }

  public static class Singletons {
    public static final class Registry { private final List<String> names = new ArrayList<>(); public void register(String name) { names.add(name); } }
    private static final Registry INSTANCE = new Registry();
    private static final Pattern WORD = Pattern.compile("\\w+");
    public static Registry instance() { return INSTANCE; }
    public static Pattern word() { return WORD; }
  }

  public static class Suppressions {
    private final byte[] key;
    public Suppressions(byte[] key) { this.key = key.clone(); }
    @SuppressWarnings("ExposedMutableState") public byte[] own() { return key; }
    @SuppressFBWarnings("EI_EXPOSE_REP") public byte[] spotBugs() { return key; }
    @SuppressFBWarnings(value = {"NP_NULL", "EI_EXPOSE_REP"}, justification = "hot path") public byte[] spotBugsList() { return key; }
    @SuppressWarnings("PMD.MethodReturnsInternalArray") public byte[] pmd() { return key; }
    @Shared("callers wipe it after use") public byte[] shared() { return key; }
    @SuppressFBWarnings("NP_NULL_ON_SOME_PATH")
    @SuppressWarnings("PMD.ArrayIsStoredDirectly")
    public byte[] suppressesSomethingElse() {
      return key.clone();
    }
  }

  public static class SuppressedConstant {
    private static final int[] PRIMES = {2, 3};
    @SuppressFBWarnings("MS_EXPOSE_REP") public static int[] primes() { return PRIMES; }
  }

  public static class OffersBoth {
    private final int[] codes;
    public OffersBoth(int[] codes) { this.codes = codes == null ? null : codes.clone(); }
    public int[] codes() { return codes == null ? null : codes.clone(); }
    public int[] codesCopy() { return codes.clone(); }
  }

  public static class Columns {
    private final int[] major = new int[8];
    private final int[] minor = new int[8];
    public void set(int row, int[] version) { major[row] = version[0]; minor[row] = version[1]; }
    public int[] major() { return major; }
  }

  public static class Advancing {
    private java.util.Date previous;
    private java.util.Date next = new java.util.Date();
    public void advance() { previous = next; next = after(next); }
    private java.util.Date after(java.util.Date date) { return new java.util.Date(date.getTime() + 1); }
    public java.util.Date previous() { return previous; }
  }

  public static class ChecksOnlyTheClass {
    private final Object[] values;
    public ChecksOnlyTheClass(Object[] values) {
      if (values.getClass().getComponentType() != String.class) throw new IllegalArgumentException();
      this.values = values;
    }
    public Object[] values() { return values; }
  }

  public static class CountsSomethingElse {
    private final List<String> finished = new ArrayList<>();
    private int depth;
    public void leave(String name) { depth--; if (depth == 0) finished.add("done"); }
    public List<String> finished() { return finished; }
  }
}
