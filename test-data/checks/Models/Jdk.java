import com.google.common.collect.ImmutableList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Scanner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Resources of the JDK, and Commons IO's shields around them. */
public class Jdk {
  static String ask() {
    try (Scanner in = new Scanner(System.in)) {
      return in.nextLine();
    }
  }

  static String askTwice() {
    return ask()
        + ask(); // finding: UseAfterMove
  }

  static void askInLoop() throws IOException {
    for (int i = 0; i < 3; i++) {
      try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in))) {
        System.out.println(in.readLine()); // finding: UseAfterMove
      }
    }
  }

  static int shielded() throws IOException {
    try (Scanner in = new Scanner(CloseShieldInputStream.wrap(System.in))) {
      in.nextLine();
    }
    return System.in.read();
  }

  static int shieldOfClosed(InputStream in) throws IOException {
    InputStream shield = CloseShieldInputStream.wrap(in);
    IOUtils.closeQuietly(in);
    return shield.read(); // finding: UseAfterMove
  }

  static byte[] entryOfClosedZip(Path zip) throws IOException {
    Path entry;
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      entry = files.getPath("docs").resolve("index");
    }
    return Files.readAllBytes(entry); // finding: UseAfterMove
  }

  static Stream<Path> listingOfClosedZip(Path zip) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      return Files.walk(files.getPath("/")); // finding: BorrowEscape
    }
  }

  static List<String> namesInZip(Path zip) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(zip);
        Stream<Path> all = Files.walk(files.getPath("/"))) {
      return all.map(Path::toString).toList();
    }
  }

  static void nestedQuery(Statement statement) throws SQLException {
    ResultSet users = statement.executeQuery("select id from users");
    while (users.next()) { // finding: UseAfterMove
      statement.executeUpdate("delete from carts where id = " + users.getInt(1));
    }
  }

  static int twoResults(PreparedStatement query) throws SQLException {
    ResultSet first = query.executeQuery();
    ResultSet second = query.executeQuery();
    return second.getInt(1) + first.getInt(1); // finding: UseAfterMove
  }

  static void twoStatements(Connection database) throws SQLException {
    ResultSet users = database.createStatement().executeQuery("select id from users");
    PreparedStatement carts = database.prepareStatement("select * from carts where id = ?");
    while (users.next()) {
      carts.setInt(1, users.getInt(1));
      carts.executeQuery().next();
    }
  }

  static void setThroughSnapshot(CopyOnWriteArrayList<String> names) {
    ListIterator<String> walk = names.listIterator();
    walk.next();
    walk.set("first"); // finding: ReadOnlyMutation
  }

  static void sortedImmutable(ImmutableList<String> names) {
    Collections.sort(names); // finding: ReadOnlyMutation
  }

  static void finishedAsUnmodifiable(Stream<String> names) {
    List<String> all = names.collect(Collectors.collectingAndThen(Collectors.toList(), Collections::unmodifiableList));
    all.add("last"); // finding: ReadOnlyMutation
  }

  static void finishedAsCopy(Stream<String> names) {
    List<String> all = names.collect(Collectors.collectingAndThen(Collectors.toSet(), ArrayList::new));
    all.add("last");
  }

  static int answerOnClosedSocket(Socket server) throws IOException {
    try (PrintWriter request = new PrintWriter(server.getOutputStream())) {
      request.println("hello");
    }
    return server.getInputStream().read(); // finding: UseAfterMove
  }

  static String closedButNamed(Socket server) throws IOException {
    server.close();
    System.out.println(server);
    return String.format("%s", server) + String.valueOf(server);
  }

  static void restarted(Thread worker) throws InterruptedException {
    worker.start();
    worker.join();
    worker.start(); // finding: UseAfterMove
  }

  static void eachStarted(Thread[] workers, List<Thread> more) {
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Thread();
      workers[i].start();
    }
    more.forEach(Thread::start);
  }

  static byte[] arrayOfReadOnly(ByteBuffer bytes) {
    return bytes.asReadOnlyBuffer().array(); // finding: ReadOnlyMutation
  }

  static byte[] arrayIfThere(ByteBuffer bytes) {
    ByteBuffer view = bytes.asReadOnlyBuffer();
    return view.hasArray() ? view.array() : new byte[0];
  }

  static void putThroughSlice(ByteBuffer bytes) {
    bytes.asReadOnlyBuffer().slice().putInt(1); // finding: ReadOnlyMutation
  }

  static int cursorOfReadOnly(ByteBuffer bytes) {
    return bytes.asReadOnlyBuffer().flip().getInt();
  }
}
