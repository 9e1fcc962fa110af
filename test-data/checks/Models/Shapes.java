import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Aliases that arise and do harm within one method. */
public class Shapes {
  static int cloned() {
    int[][] board = new int[3][3];
    int[][] next = board.clone(); // finding: ShallowCopy as warning
    next[1][1] = 1;
    return board[1][1];
  }

  static char[][] copiedWithCopyOf(char[][] maze) {
    char[][] marked = Arrays.copyOf(maze, maze.length); // finding: ShallowCopy as warning
    for (char[] row : marked) {
      row[0] = '#';
    }
    return marked;
  }

  static double[][] copiedWithArraycopy(double[][] matrix) {
    double[][] scaled = new double[matrix.length][];
    System.arraycopy(matrix, 0, scaled, 0, matrix.length); // finding: ShallowCopy as warning
    scaled[0][0] *= 2;
    return scaled;
  }

  static int[][] filledRows(int[][] grid) {
    int[][] blank = grid.clone(); // finding: ShallowCopy as warning
    Arrays.fill(blank[0], 0);
    return blank;
  }

  static int[][] backedUp(int[][] grid) {
    int[][] backup = grid.clone(); // finding: ShallowCopy as warning
    grid[0][0]++;
    return backup;
  }

  static int[][] copiedRowByRow(int[][] grid) {
    int[][] copy = new int[grid.length][];
    for (int i = 0; i < grid.length; i++) {
      copy[i] = grid[i]; // finding: ShallowCopy as warning
    }
    copy[0][0] = 1;
    return copy;
  }

  static List<List<Integer>> moved(List<List<Integer>> board) {
    List<List<Integer>> next = new ArrayList<>(board); // finding: ShallowCopy as warning
    next.get(0).set(0, 1);
    return next;
  }

  static Map<String, List<String>> withHeader(Map<String, List<String>> headers, String name) {
    Map<String, List<String>> more = new HashMap<>(headers); // finding: ShallowCopy as warning
    more.computeIfAbsent(name, key -> new ArrayList<>()).add("value");
    return more;
  }

  static List<List<Integer>> eachCleared(List<List<Integer>> groups) {
    List<List<Integer>> snapshot = new ArrayList<>(groups);
    for (List<Integer> group : snapshot) {
      group.clear();
    }
    return snapshot;
  }

  static void addedToSmallest(List<List<Integer>> groups) {
    List<List<Integer>> bySize = new ArrayList<>(groups);
    bySize.sort((left, right) -> left.size() - right.size());
    bySize.get(0).add(1);
  }

  static int[][] rowsCloned(int[][] grid) {
    int[][] copy = grid.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = copy[i].clone();
    }
    copy[0][0] = 1;
    return copy;
  }

  static int[][] grown(int rows) {
    int[][] table = new int[rows][2];
    table = Arrays.copyOf(table, rows + 1);
    table[0][0] = 1;
    return table;
  }

  static String concatenated(List<String> names) {
    List<String> head = names.subList(0, 2);
    names.add("last"); // finding: MutationWhileBorrowed as warning
    return "first: " + head;
  }

  static void printed() {
    List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3));
    List<Integer> head = numbers.subList(0, 2);
    numbers.add(4); // finding: MutationWhileBorrowed
    System.out.println(head);
  }

  static String formatted(ArrayList<String> names) {
    List<String> head = names.subList(0, 2);
    names.remove(3); // finding: MutationWhileBorrowed
    return String.format("%s", head);
  }

  static void appended(ArrayList<String> names, StringBuilder log) {
    List<String> head = names.subList(0, 2);
    names.clear(); // finding: MutationWhileBorrowed
    log.append(head);
  }

  static String valueOf(ArrayList<String> names) {
    List<String> head = names.subList(0, 2);
    names.add("x"); // finding: MutationWhileBorrowed
    return String.valueOf(head);
  }

  static boolean compared(ArrayList<String> names, List<String> other) {
    List<String> head = names.subList(0, 2);
    names.add("x"); // finding: MutationWhileBorrowed
    return head.equals(other);
  }

  static List<String> batchReturned(ArrayList<String> queue) {
    List<String> batch = queue.subList(0, 2);
    queue.removeAll(batch); // finding: AliasedArguments|MutationWhileBorrowed
    return batch;
  }

  static String copiedFirst(List<String> names) {
    List<String> head = new ArrayList<>(names.subList(0, 2));
    names.add("last");
    return "first: " + head;
  }

  static Set<String> common(Map<String, Integer> left, Map<String, Integer> right) {
    Set<String> keys = left.keySet();
    keys.retainAll(right.keySet()); // finding: ReadOnlyMutation as warning
    return keys;
  }

  static int countCommon(Map<String, Integer> left, Set<String> wanted) {
    Set<String> keys = left.keySet();
    keys.retainAll(wanted); // finding: ReadOnlyMutation as warning
    return keys.size();
  }

  static boolean hasUnknown(Map<String, Integer> given, Collection<String> known) {
    Set<String> keys = given.keySet();
    keys.removeAll(known); // finding: ReadOnlyMutation as warning
    return !keys.isEmpty();
  }

  static List<String> missing(Map<String, Integer> given, Collection<String> known) {
    Set<String> keys = given.keySet();
    keys.removeAll(known); // finding: ReadOnlyMutation as warning
    return new ArrayList<>(keys);
  }

  static void prune(Map<String, Integer> counts, Set<String> wanted) {
    counts.keySet().retainAll(wanted);
  }

  static int pruneAndCount(Map<String, Integer> counts, Set<String> wanted) {
    counts.keySet().retainAll(wanted);
    return counts.size();
  }

  static boolean pruned(Map<String, Integer> counts, Set<String> wanted) {
    return counts.keySet().retainAll(wanted);
  }

  static Set<String> commonOfCopy(Map<String, Integer> left, Set<String> wanted) {
    Set<String> keys = new HashSet<>(left.keySet());
    keys.retainAll(wanted);
    return keys;
  }

  static class Vector {
    double x;

    Vector plus(Vector other) {
      x += other.x;
      return this;
    }

    Vector times(double factor) {
      x *= factor;
      return this;
    }

    Vector copy() {
      Vector copy = new Vector();
      copy.x = x;
      return copy;
    }

    double length() {
      return x;
    }
  }

  static double twoResults(Vector base) {
    Vector near = base.times(2);
    Vector far = base.times(5); // finding: RepeatedAlias as warning
    return far.x - near.x;
  }

  static double comparedWithOriginal(Vector position, Vector step) {
    Vector next = position.plus(step); // finding: RepeatedAlias as warning
    return next.length() - position.length();
  }

  static List<Vector> trail(Vector position, Vector step) {
    List<Vector> trail = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      trail.add(position.plus(step)); // finding: RepeatedAlias as warning
    }
    return trail;
  }

  static List<Vector> variants(Vector base) {
    return List.of(base.times(2), base.times(3)); // finding: RepeatedAlias as warning
  }

  static boolean isPalindrome(StringBuilder word) {
    StringBuilder reversed = word.reverse(); // finding: RepeatedAlias as warning
    return reversed.toString().equals(word.toString());
  }

  static double merelyRenamed(Vector base) {
    Vector scaled = base.times(2);
    base.times(3);
    return scaled.length();
  }

  static double chained(Vector base, Vector step) {
    Vector result = base.copy().plus(step).times(2);
    result = result.times(3);
    return result.length() - base.length();
  }

  static class Sender {
    private final ByteBuffer greeting = ByteBuffer.wrap(new byte[] {1, 2});
    private static final ByteBuffer PING = ByteBuffer.wrap(new byte[] {9});
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);
    private static final ByteBuffer NO_BYTES = ByteBuffer.wrap(new byte[0]);
    private final ByteBuffer rewound = ByteBuffer.wrap(new byte[] {3});
    private final ByteBuffer outgoing = ByteBuffer.allocate(64);
    private final ByteBuffer farewell = ByteBuffer.wrap(new byte[] {4});

    void greet(WritableByteChannel client) throws IOException {
      client.write(greeting); // finding: UseAfterMove as warning
    }

    static void ping(WritableByteChannel client) throws IOException {
      while (PING.hasRemaining()) {
        client.write(PING); // finding: UseAfterMove as warning
      }
    }

    static void nudge(WritableByteChannel client) throws IOException {
      client.write(NOTHING);
      client.write(NO_BYTES);
    }

    void again(WritableByteChannel client) throws IOException {
      rewound.rewind();
      client.write(rewound);
    }

    void queue(byte next) {
      outgoing.put(next);
    }

    void flush(WritableByteChannel client) throws IOException {
      outgoing.flip();
      client.write(outgoing);
      outgoing.compact();
    }

    void leave(WritableByteChannel client) throws IOException {
      client.write(farewell.duplicate());
    }

    static void toBoth(ByteBuffer body, WritableByteChannel main, WritableByteChannel mirror) throws IOException {
      main.write(body);
      mirror.write(body); // finding: UseAfterMove
    }

    static void toAll(ByteBuffer body, List<WritableByteChannel> clients) throws IOException {
      for (WritableByteChannel client : clients) {
        while (body.hasRemaining()) {
          client.write(body); // finding: UseAfterMove
        }
      }
    }

    static void loggedFirst(ByteBuffer body, WritableByteChannel client) throws IOException {
      System.out.println(java.nio.charset.StandardCharsets.UTF_8.decode(body));
      client.write(body); // finding: UseAfterMove
    }

    static void restSaved(ByteBuffer body, WritableByteChannel client, ByteBuffer backlog) throws IOException {
      client.write(body);
      backlog.put(body);
    }

    static void rewoundForEach(ByteBuffer body, List<WritableByteChannel> clients) throws IOException {
      for (WritableByteChannel client : clients) {
        body.rewind();
        while (body.hasRemaining()) {
          client.write(body);
        }
      }
    }

    static void inParts(ByteBuffer body, WritableByteChannel client) throws IOException {
      while (body.hasRemaining()) {
        client.write(body);
      }
    }
  }
}
