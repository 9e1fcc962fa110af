package fixtures;

import dev.borrowcheck.annotations.Owned;
import dev.borrowcheck.annotations.ReadOnly;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.concurrent.Immutable;

/** Getters of state that the class shows it means to own. */
public class Evidence {
  public static class CopiesIn {
    private final List<String> roles;
    public CopiesIn(Collection<String> roles) { this.roles = new ArrayList<>(roles); }
    public List<String> roles() {
      return roles; // finding: ExposedMutableState as hint "roles"
    }
  }

  public static class CopiesInASetter {
    private Date expires;
    public void setExpires(Date expires) { this.expires = expires == null ? null : new Date(expires.getTime()); }
    public Date getExpires() {
      return expires; // finding: ExposedMutableState as hint
    }
  }

  public static class CopiesInThroughDelegation {
    private final int[] weights;
    private CopiesInThroughDelegation(int[] weights, boolean unused) { this.weights = weights; }
    public CopiesInThroughDelegation(int... weights) { this(Arrays.copyOf(weights, weights.length), true); }
    public int[] weights() {
      return weights; // finding: ExposedMutableState as hint
    }
  }

  public static class Validates {
    private final Set<String> emails = new LinkedHashSet<>();
    public void add(String email) { if (!email.contains("@")) throw new IllegalArgumentException(email); emails.add(email); }
    public Set<String> emails() {
      return emails; // finding: ExposedMutableState as hint
    }
  }

  public static class CachesAHash {
    private final byte[] bytes;
    private final int hash;
    public CachesAHash(String text) { bytes = text.getBytes(StandardCharsets.UTF_8); hash = Arrays.hashCode(bytes); }
    @Override public int hashCode() { return hash; }
    public byte[] bytes() {
      return bytes; // finding: ExposedMutableState as hint
    }
  }

  public static class KeepsAnIndexInStep {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    public void add(String name) { positions.put(name, names.size()); names.add(name); }
    public int positionOf(String name) { return positions.get(name); }
    public List<String> names() {
      return names; // finding: ExposedMutableState as hint
    }
    public Set<String> keys() {
      return positions.keySet(); // finding: ExposedMutableState as hint
    }
    public List<String> view() { return Collections.unmodifiableList(names); }
    public Stream<String> stream() { return names.stream(); }
  }

  public static class WrapsElsewhere {
    private final Map<String, String> labels = new HashMap<>();
    public void label(String key, String value) { labels.put(key, value); }
    public Map<String, String> labels() { return Collections.unmodifiableMap(labels); }
    public Collection<String> values() {
      return labels.values(); // finding: ExposedMutableState as hint
    }
  }

  @Immutable
  public static final class DeclaredImmutable {
    private final DateFormat format = new SimpleDateFormat("yyyy");
    private final String[] parts = {"a", "b"};
    public DateFormat format() {
      return format; // finding: ExposedMutableState
    }
    public List<String> parts() {
      return Arrays.asList(parts); // finding: ExposedMutableState
    }
  }

  public static class Constants {
    private static final int[] PRIMES = {2, 3, 5};
    private static final List<String> SCHEMES = new ArrayList<>(List.of("http", "https"));
    public static int[] primes() {
      return PRIMES; // finding: ExposedMutableState as hint
    }
    public static Optional<List<String>> schemes() {
      return Optional.of(SCHEMES); // finding: ExposedMutableState as hint
    }
    public static int[] primesCopy() { return PRIMES.clone(); }
  }

  public enum Format {
    JPEG("jpg", "jpeg");
    private final String[] extensions;
    Format(String... extensions) { this.extensions = extensions; }
    public String[] extensions() {
      return extensions; // finding: ExposedMutableState as hint
    }
  }

  public static class Buffers {
    private final byte[] key;
    private final ByteBuffer salt;
    public Buffers(byte[] key, byte[] salt) { this.key = key.clone(); this.salt = ByteBuffer.wrap(salt.clone()); }
    public ByteBuffer key() {
      return ByteBuffer.wrap(key); // finding: ExposedMutableState as hint
    }
    public byte[] salt() {
      return salt.array(); // finding: ExposedMutableState as hint
    }
    public ByteBuffer readOnlyKey() { return ByteBuffer.wrap(key).asReadOnlyBuffer(); }
    public InputStream keyStream() { return new ByteArrayInputStream(key); }
  }

  public static class ClonesOnlyTheOuterArray {
    private final int[][] cells;
    public ClonesOnlyTheOuterArray(int[][] source) { cells = new int[source.length][]; for (int i = 0; i < source.length; i++) cells[i] = source[i].clone(); }
    public int[][] cells() {
      return cells.clone(); // finding: ExposedMutableState
    }
  }

  public record CopyingRecord(String name, byte[] payload) {
    public CopyingRecord { payload = payload.clone(); }
    @Override public byte[] payload() {
      return payload; // finding: ExposedMutableState as hint
    }
  }

  public interface Secret { char[] value(); }

  static final class PackagePrivateImplementer implements Secret {
    private final char[] value;
    PackagePrivateImplementer(char[] value) { this.value = value.clone(); }
    @Override public char[] value() {
      return value; // finding: ExposedMutableState as hint
    }
  }

  public static class AnonymousAndLambda {
    private static final char[] DEFAULT = {'x'};
    public static Secret anonymous(char[] given) {
      return new Secret() {
        private final char[] value = given.clone();
        @Override public char[] value() {
          return value; // finding: ExposedMutableState as hint
        }
      };
    }
    public static Secret lambda() {
      return () -> DEFAULT; // finding: ExposedMutableState as hint
    }
  }

  public static class HandsOutItsOwnBuilder {
    public static final class Builder {
      private final List<String> filters = new ArrayList<>();
      public Builder() {}
      Builder(Builder other) { filters.addAll(other.filters); }
      public Builder filter(String name) { filters.add(name); return this; }
      public HandsOutItsOwnBuilder build() { return new HandsOutItsOwnBuilder(new Builder(this)); }
    }
    private final Builder builder;
    private HandsOutItsOwnBuilder(Builder builder) { this.builder = builder; }
    public Builder mutate() {
      return builder; // finding: ExposedMutableState|ShallowCopy
    }
  }

  public static class DeclaredOwners {
    public interface Source { @Owned List<String> fetch(); }
    @Owned private final List<String> names = new ArrayList<>();
    private final List<String> cache = new ArrayList<>();
    public List<String> names() {
      return names; // finding: ExposedMutableState
    }
    @Owned public List<String> promisesAFreshList() {
      return cache; // finding: ExposedMutableState
    }
    public final class Cached implements Source {
      @Override public List<String> fetch() {
        return cache; // finding: ExposedMutableState
      }
    }
    @Owned public List<String> keepsItsPromise() { return new ArrayList<>(cache); }
    @ReadOnly public List<String> lentForReading() { return names; }
  }
}
