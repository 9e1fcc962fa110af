package fixtures;

import com.google.common.collect.ImmutableList;
import dev.borrowcheck.annotations.Consumes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** build() and toBuilder(). */
public class Builders {
  public static final class BuildShares {
    private final Map<String, String> headers;
    private BuildShares(Builder builder) {
      headers = builder.headers; // finding: ShallowCopy as warning "headers"
    }
    public String header(String name) { return headers.get(name); }
    public static final class Builder {
      private final Map<String, String> headers = new HashMap<>();
      public Builder header(String name, String value) { headers.put(name, value); return this; }
      public BuildShares build() { return new BuildShares(this); }
    }
  }

  public static final class BuildPassesItsList {
    private final List<String> columns;
    private BuildPassesItsList(List<String> columns) { this.columns = columns; }
    public int width() { return columns.size(); }
    public static final class Builder {
      private final List<String> columns = new ArrayList<>();
      public Builder column(String name) { columns.add(name); return this; }
      public BuildPassesItsList build() {
        return new BuildPassesItsList(Collections.unmodifiableList(columns)); // finding: ShallowCopy
      }
    }
  }

  public static final class ToBuilderShares {
    private final List<String> filters;
    private ToBuilderShares(Builder builder) { filters = new ArrayList<>(builder.filters); }
    public int count() { return filters.size(); }
    public Builder toBuilder() {
      Builder builder = new Builder();
      builder.filters = filters; // finding: ShallowCopy
      return builder;
    }
    public static final class Builder {
      private List<String> filters = new ArrayList<>();
      public Builder filter(String name) { filters.add(name); return this; }
      public ToBuilderShares build() { return new ToBuilderShares(this); }
    }
  }

  public static final class BuildCopiesOneLevel {
    private final Map<String, List<String>> query;
    private BuildCopiesOneLevel(Builder builder) {
      query = new LinkedHashMap<>(builder.query); // finding: ShallowCopy as warning
    }
    public int count(String name) { return query.get(name).size(); }
    public static final class Builder {
      private final Map<String, List<String>> query = new LinkedHashMap<>();
      public Builder param(String name, String value) { query.computeIfAbsent(name, n -> new ArrayList<>()).add(value); return this; }
      public BuildCopiesOneLevel build() { return new BuildCopiesOneLevel(this); }
    }
  }

  public static final class CopiesBothWays {
    private final List<String> filters;
    private CopiesBothWays(Builder builder) { filters = List.copyOf(builder.filters); }
    public List<String> filters() { return filters; }
    public Builder toBuilder() { Builder builder = new Builder(); builder.filters.addAll(filters); return builder; }
    public static final class Builder {
      private final List<String> filters = new ArrayList<>();
      public Builder filter(String name) { filters.add(name); return this; }
      public CopiesBothWays build() { return new CopiesBothWays(this); }
    }
  }

  public static final class BuilderStartsAfresh {
    private final List<String> rows;
    private BuilderStartsAfresh(List<String> rows) { this.rows = rows; }
    public int size() { return rows.size(); }
    public static final class Builder {
      private List<String> rows = new ArrayList<>();
      public Builder row(String row) { rows.add(row); return this; }
      public BuilderStartsAfresh build() { BuilderStartsAfresh built = new BuilderStartsAfresh(rows); rows = null; return built; }
    }
  }

  public static final class BuilderRefusesReuse {
    private final List<String> rows;
    private BuilderRefusesReuse(List<String> rows) { this.rows = rows; }
    public int size() { return rows.size(); }
    public static final class Builder {
      private final List<String> rows = new ArrayList<>();
      private boolean built;
      public Builder row(String row) { if (built) throw new IllegalStateException("already built"); rows.add(row); return this; }
      public BuilderRefusesReuse build() { built = true; return new BuilderRefusesReuse(rows); }
    }
  }

  public static final class BuilderCopiesOnItsNextWrite {
    private final List<String> rows;
    private BuilderCopiesOnItsNextWrite(List<String> rows) { this.rows = rows; }
    public int size() { return rows.size(); }
    public static final class Builder {
      private List<String> rows = new ArrayList<>();
      private boolean lent;
      private void own() { if (lent) { rows = new ArrayList<>(rows); lent = false; } }
      public Builder row(String row) { own(); rows.add(row); return this; }
      public BuilderCopiesOnItsNextWrite build() { lent = true; return new BuilderCopiesOnItsNextWrite(rows); }
    }
  }

  public static final class BuilderIsConsumed {
    private final List<String> rows;
    private BuilderIsConsumed(List<String> rows) { this.rows = rows; }
    public int size() { return rows.size(); }
    public static final class Builder {
      private final List<String> rows = new ArrayList<>();
      public Builder row(String row) { rows.add(row); return this; }
      @Consumes public BuilderIsConsumed build() { return new BuilderIsConsumed(rows); }
    }
  }

  public static final class BuilderOnlyReplaces {
    private final List<String> hosts;
    private BuilderOnlyReplaces(Builder builder) { hosts = builder.hosts; }
    public int size() { return hosts.size(); }
    public static final class Builder {
      private List<String> hosts = List.of();
      public Builder hosts(List<String> newHosts) { hosts = List.copyOf(newHosts); return this; }
      public BuilderOnlyReplaces build() { return new BuilderOnlyReplaces(this); }
    }
  }

  public static final class UsesAGuavaBuilder {
    private final ImmutableList<String> hosts;
    private UsesAGuavaBuilder(Builder builder) { hosts = builder.hosts.build(); }
    public List<String> hosts() { return hosts; }
    public static final class Builder {
      private final ImmutableList.Builder<String> hosts = ImmutableList.builder();
      public Builder host(String host) { hosts.add(host); return this; }
      public UsesAGuavaBuilder build() { return new UsesAGuavaBuilder(this); }
    }
  }

  public static class GoesOnAsAnother {
    List<String> names = new ArrayList<>();
    public GoesOnAsAnother name(String name) { names.add(name); return this; }
    public Sorted sorted() {
      return new Sorted(names); // finding: ShallowCopy as hint
    }
    public static class Sorted extends GoesOnAsAnother {
      boolean reversed;
      Sorted(List<String> names) { this.names = names; }
      public Sorted reversed(boolean value) { reversed = value; return this; }
    }
  }
}
