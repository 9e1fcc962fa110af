package fixtures;

import java.io.*;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.*;

public class OneMethod {
  static int sharedRows(int[][] board) {
    int[][] trial = board.clone(); // finding: ShallowCopy as warning
    trial[0][0] = 1;
    return board[0][0];
  }

  static int ownRows(int[][] board) {
    int[][] trial = board.clone();
    for (int i = 0; i < trial.length; i++) trial[i] = trial[i].clone();
    trial[0][0] = 1;
    return board[0][0];
  }

  static String printsAStaleSublist() {
    List<String> all = new ArrayList<>(List.of("a", "b"));
    List<String> head = all.subList(0, 1);
    all.add("c"); // finding: MutationWhileBorrowed
    return "head: " + head;
  }

  static Set<String> common(Map<String, Integer> left, Set<String> right) {
    Set<String> keys = left.keySet();
    keys.retainAll(right); // finding: ReadOnlyMutation as warning
    return keys;
  }

  static void prune(Map<String, Integer> left, Set<String> right) { left.keySet().retainAll(right); }

  static final class Vector {
    double x;
    Vector plus(double by) { x += by; return this; }
    double x() { return x; }
  }

  static double takesItForACopy(Vector origin) {
    Vector right = origin.plus(1);
    Vector left = origin.plus(-1); // finding: RepeatedAlias as warning
    return right.x() - left.x();
  }

  static double chains(Vector origin) { Vector moved = origin.plus(1); moved = moved.plus(1); return moved.x(); }

  static void sendsTwice(ByteBuffer reply, List<WritableByteChannel> clients) throws IOException {
    for (WritableByteChannel client : clients) client.write(reply); // finding: UseAfterMove
  }

  static void rewinds(ByteBuffer reply, List<WritableByteChannel> clients) throws IOException {
    for (WritableByteChannel client : clients) { reply.rewind(); client.write(reply); }
  }

  static void duplicates(ByteBuffer reply, List<WritableByteChannel> clients) throws IOException {
    for (WritableByteChannel client : clients) client.write(reply.duplicate());
  }

  static void sendsTheRest(ByteBuffer reply, WritableByteChannel client) throws IOException {
    while (reply.hasRemaining()) client.write(reply);
  }

  private static int ask() { try (Scanner keys = new Scanner(System.in)) { return keys.nextInt(); } }

  static int closesStandardInput() { return ask() * ask(); } // finding: UseAfterMove
}
