import java.util.*;
import java.util.concurrent.*;

/** Inner, local and anonymous classes, enums, and the members that javac adds for them. */
class Nesting {
  private static final List<Date> ALL = new ArrayList<>();
  private final List<Date> dates = new ArrayList<>();
  private Date latest;
  private long total;
  private String log;

  private Nesting(Date first) {
    latest = first;
  }

  private List<Date> own() {
    return dates;
  }

  private static void register(Date date) {
    ALL.add(date);
  }

  class Inner {
    private final Date start;

    private Inner(Date start) {
      this.start = start;
      dates.add(start);
    }

    Inner() {
      this(latest);
    }

    List<Date> throughField() {
      return dates;
    }

    List<Date> throughMethod() {
      return own();
    }

    void assign(Date date, long more) {
      latest = date;
      total += more;
      total++;
      log += more;
      register(date);
    }

    class Innermost {
      void add() {
        dates.add(start);
      }
    }

    Innermost deeper() {
      return new Innermost();
    }
  }

  class Special extends Inner {
    Special(Date start) {
      super(start);
    }
  }

  static class Builder {
    Nesting build(Date first) {
      return new Nesting(first);
    }
  }

  Inner inner(Date start) {
    return new Special(start);
  }

  static void addTo(Nesting other, Date date) {
    other.new Inner(date).deeper().add();
  }

  Iterator<Date> anonymous(long limit, List<Date> seen) {
    Iterator<Date> all = dates.iterator();
    return new Iterator<Date>() {
      public boolean hasNext() {
        return all.hasNext() && total < limit;
      }

      public Date next() {
        seen.add(latest);
        return all.next();
      }
    };
  }

  void runsAnonymous(List<Date> seen) {
    anonymous(3, seen).next();
  }

  static void submits(ExecutorService pool, List<Date> shared, Date date) {
    pool.execute(
        new Runnable() {
          public void run() {
            shared.add(date);
          }
        });
  }

  static List<Date> withArguments(List<Date> source, Date extra) {
    return new ArrayList<Date>(source) {
      {
        add(extra);
      }
    };
  }

  void local(List<Date> target, Date date) {
    class Adder {
      final Date added;

      Adder(Date added) {
        this.added = added;
      }

      void add() {
        target.add(added);
        dates.clear();
      }
    }
    new Adder(date).add();
  }

  Object ignoresOuter(Date date) {
    return new Object() {
      final Date kept = date;
    };
  }

  enum Kind {
    PLAIN(new int[] {1}),
    FANCY(new int[0]) {
      @Override
      int[] sizes() {
        return super.sizes().clone();
      }
    };

    private final int[] sizes;

    Kind(int[] sizes) {
      this.sizes = sizes;
    }

    int[] sizes() {
      return sizes;
    }
  }

  Date choose(Kind kind, Date other) {
    switch (kind) {
      case PLAIN:
        return latest;
      default:
        return other;
    }
  }

  static class Base<T> {
    protected final List<T> items = new ArrayList<>();

    public Collection<T> items() {
      return items;
    }

    public void put(T item) {
      items.add(item);
    }
  }

  public static class Derived extends Base<Date> {
    @Override
    public List<Date> items() {
      return new ArrayList<>(items);
    }

    Date inherited(Derived other, Date date) {
      other.put(date);
      return other.items.get(0);
    }
  }

  static Collection<Date> covariant(Date date) {
    Base<Date> base = new Derived();
    base.put(date);
    return base.items();
  }
}
