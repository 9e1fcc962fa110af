import java.util.PriorityQueue;
import java.util.TreeSet;

/** A key is changed first, and only then taken out to be filed anew. */
public class RemovedLate {
  static class Job implements Comparable<Job> {
    int rank;
    String note;

    @Override
    public int compareTo(Job other) {
      return Integer.compare(rank, other.rank);
    }
  }

  /** Its text is decoded on first use, and its other values lie beside the one that orders it. */
  static class Name implements Comparable<Name> {
    private final Object[] values = new Object[4];
    private String text;

    String text() {
      if (text == null) {
        text = String.valueOf(value(0));
      }
      return text;
    }

    Object value(int index) {
      return values[index];
    }

    void setNote(String note) {
      values[1] = note;
    }

    @Override
    public int compareTo(Name other) {
      return text().compareTo(other.text());
    }
  }

  private final TreeSet<Name> names = new TreeSet<>();

  void annotate(Name name) {
    names.add(name);
    name.setNote(name.text());
  }

  private final TreeSet<Job> ranked = new TreeSet<>();
  private final PriorityQueue<Job> queued = new PriorityQueue<>();

  void late(Job job, int rank) {
    job.rank = rank; // finding: MutatedKey as warning
    ranked.remove(job);
    ranked.add(job);
  }

  void inTime(Job job, int rank) {
    ranked.remove(job);
    job.rank = rank;
    ranked.add(job);
  }

  void otherField(Job job, String note) {
    job.note = note;
    ranked.remove(job);
    ranked.add(job);
  }

  void inQueue(Job job, int rank) {
    job.rank = rank;
    queued.remove(job);
    queued.add(job);
  }
}
