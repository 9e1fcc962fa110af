package fixtures;

import com.google.common.collect.ImmutableList;
import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.annotations.Shared;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import jakarta.persistence.Embeddable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.checkerframework.common.aliasing.qual.Unique;

/** Arguments that are fine to keep. */
public class Silent {
  public static class Collaborators {
    public static final class UserStore { private final List<String> users = new ArrayList<>(); public void save(String user) { users.add(user); } public boolean isOpen() { return true; } }
    private final UserStore store;
    private final Clock clock;
    private final Random random;
    public Collaborators(UserStore store, Clock clock, Random random) {
      if (!store.isOpen()) throw new IllegalArgumentException();
      this.store = store;
      this.clock = clock;
      this.random = random;
    }
    public void register() { store.save("u" + random.nextInt() + clock.millis()); }
  }

  public static class Sinks {
    private final StringBuilder text;
    private final OutputStream out;
    private final Appendable log;
    private final Queue<String> events;
    public Sinks(StringBuilder text, OutputStream out, Appendable log, ConcurrentLinkedQueue<String> events) { this.text = text; this.out = out; this.log = log; this.events = events; }
    public void emit(String value) throws IOException { text.append(value); out.write(1); log.append(value); events.add(value); }
  }

  public static class CollectsForItsCaller implements Consumer<String> {
    private final List<String> results;
    public CollectsForItsCaller(List<String> results) { this.results = results; }
    @Override public void accept(String value) { results.add(value); }
  }

  public static class OnlyChecksForNull {
    private final List<String> names;
    public OnlyChecksForNull(List<String> names) { if (names == null) throw new IllegalArgumentException("names"); this.names = names; }
    public int size() { return names.size(); }
  }

  public static class OnlyChecksAnArraysLength {
    private final byte[] data;
    private final int length;
    public OnlyChecksAnArraysLength(byte[] data) { if (data.length < 4) throw new IllegalArgumentException(); this.data = data; length = data.length; }
    public int last() { return data[length - 1]; }
  }

  public static class CopiesAfterKeeping {
    private List<String> names;
    public CopiesAfterKeeping(List<String> names) { this.names = names; this.names = new ArrayList<>(this.names); }
    public String next() { return names.remove(0); }
  }

  public static class CopiesIntoTheParameter {
    private final List<String> names;
    public CopiesIntoTheParameter(List<String> names) { names = new ArrayList<>(names); names.sort(null); this.names = Collections.unmodifiableList(names); }
    public List<String> names() { return names; }
  }

  public static final class PrivateConstructorGetsFreshArrays {
    private final int[] digits;
    private PrivateConstructorGetsFreshArrays(int[] digits) { this.digits = digits; }
    public static PrivateConstructorGetsFreshArrays parse(String text) { return new PrivateConstructorGetsFreshArrays(text.chars().toArray()); }
    public int[] digits() { return digits.clone(); }
  }

  public static class ImmutableTypes {
    private final ImmutableList<String> hosts;
    private final BigDecimal limit;
    public ImmutableTypes(ImmutableList<String> hosts, BigDecimal limit) {
      if (hosts.isEmpty() || limit.signum() < 0) throw new IllegalArgumentException();
      this.hosts = hosts;
      this.limit = limit;
    }
  }

  public static class ViewByDesign extends AbstractList<String> {
    private final List<String> backing;
    public ViewByDesign(List<String> backing) { this.backing = backing; }
    @Override public String get(int index) { return backing.get(index).trim(); }
    @Override public String remove(int index) { return backing.remove(index); }
    @Override public int size() { return backing.size(); }
  }

  public static class ReadsABuffer {
    private final ByteBuffer input;
    private final Iterator<String> tokens;
    public ReadsABuffer(ByteBuffer input, Iterator<String> tokens) { this.input = input; this.tokens = tokens; }
    public String next() { return tokens.next() + input.getInt(); }
  }

  @Embeddable
  public static class Period {
    private Date start;
    public void setStart(Date start) { if (start.getTime() < 0) throw new IllegalArgumentException(); this.start = start; }
  }

  public static class Suppressions {
    private byte[] data = {};
    public byte[] get() { return data.clone(); }
    @SuppressWarnings("RetainedMutableArgument") public void own(byte[] value) { data = value; }
    @SuppressFBWarnings("EI_EXPOSE_REP2") public void spotBugs(byte[] value) { data = value; }
    @SuppressWarnings("PMD.ArrayIsStoredDirectly") public void pmd(byte[] value) { data = value; }
    public void shared(@Shared("zero-copy by contract") byte[] value) { data = value; }
    public void owned(@Owned byte[] value) { data = value; }
    public void unique(byte @Unique [] value) { data = value; }
  }
}
