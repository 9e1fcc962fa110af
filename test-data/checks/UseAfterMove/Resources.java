package fixtures;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufInputStream;
import io.netty.util.Recycler;
import io.netty.util.ReferenceCountUtil;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Use after close, release or recycling. */
public class Resources {
  public static class Closed {
    void explicit(Path file) throws IOException {
      BufferedWriter out = Files.newBufferedWriter(file);
      out.close();
      out.write("late"); // finding: UseAfterMove "out"
    }
    int afterTry(File file) throws IOException {
      FileInputStream in = new FileInputStream(file);
      try (in) { in.read(); }
      return in.read(); // finding: UseAfterMove
    }
    int closedThroughItsWrapper(File file) throws IOException {
      InputStream in = new FileInputStream(file);
      try (Reader reader = new InputStreamReader(in, StandardCharsets.UTF_8)) { reader.read(); }
      return in.read(); // finding: UseAfterMove
    }
    void closedInTheLoop(Path file, List<String> lines) throws IOException {
      Writer out = Files.newBufferedWriter(file);
      for (String line : lines) {
        out.write(line); // finding: UseAfterMove
        out.close();
      }
    }
    void onTheExceptionPath(Connection connection) throws SQLException {
      try {
        connection.commit();
      } catch (SQLException e) {
        connection.close();
      }
      connection.setAutoCommit(true); // finding: UseAfterMove
    }
    private static void finish(Statement statement) throws SQLException { statement.close(); }
    void byACallee(Connection connection) throws SQLException {
      Statement statement = connection.createStatement();
      finish(statement);
      statement.execute("select 1"); // finding: UseAfterMove
    }
    private static String read(Scanner scanner) { return scanner.nextLine(); }
    String usedByACallee(String text) {
      Scanner scanner = new Scanner(text);
      scanner.close();
      return read(scanner); // finding: UseAfterMove
    }
  }

  public static class LegalAfterClose {
    String stringWriter() throws IOException { StringWriter text = new StringWriter(); try (PrintWriter out = new PrintWriter(text)) { out.print("x"); } return text.toString(); }
    int byteStream() throws IOException { ByteArrayOutputStream bytes = new ByteArrayOutputStream(); bytes.close(); bytes.write(1); return bytes.size(); }
    void closedTwice(Reader in) throws IOException { try (in) { in.close(); } }
    boolean asksForItsState(Socket socket, Connection connection, FileChannel channel) throws Exception {
      socket.close();
      connection.close();
      channel.close();
      return socket.isClosed() && socket.getPort() > 0 && connection.isClosed() && !channel.isOpen();
    }
    boolean checksForErrors(File file) throws IOException { PrintWriter out = new PrintWriter(file); out.close(); return out.checkError(); }
    void logsIt(Socket socket) throws IOException { socket.close(); System.out.println("closed " + socket); }
    void unregistersIt(Set<Socket> open, Socket socket) throws IOException { socket.close(); open.remove(socket); }
    int reopened(File file) throws IOException { InputStream in = new FileInputStream(file); in.close(); in = new FileInputStream(file); try { return in.read(); } finally { in.close(); } }
    int closesAndLeaves(InputStream in, boolean cancelled) throws IOException { if (cancelled) { in.close(); return -1; } return in.read(); }
    InputStream closesOnlyOnFailure(File file) throws IOException {
      InputStream in = new FileInputStream(file);
      boolean ok = false;
      try { in.skip(4); ok = true; } finally { if (!ok) in.close(); }
      in.skip(4);
      return in;
    }
    void eachOfMany(List<Writer> writers) throws IOException { for (Writer writer : writers) { writer.flush(); writer.close(); } }
    void entryOnly(ZipOutputStream zip) throws IOException { zip.closeEntry(); zip.putNextEntry(new ZipEntry("next")); }
    void statementOutlivesItsResults(Statement statement) throws SQLException { statement.executeQuery("select 1").close(); statement.execute("select 2"); }
    long checksumAfterClose(InputStream raw) throws IOException { CheckedInputStream in = new CheckedInputStream(raw, new CRC32()); in.close(); return in.getChecksum().getValue(); }
  }

  public static class OwnCloseable {
    static final class Timer implements AutoCloseable {
      private long elapsed = -System.nanoTime();
      @Override public void close() { elapsed += System.nanoTime(); }
      long elapsed() { return elapsed; }
    }
    long time(Runnable work) { Timer timer = new Timer(); try (timer) { work.run(); } return timer.elapsed(); }
  }

  public static class RollsOver {
    private Writer out = Writer.nullWriter();
    private void open(Path file) throws IOException { out = Files.newBufferedWriter(file); }
    void roll(Path file) throws IOException { out.close(); open(file); out.write("header"); }
  }

  public static class Netty {
    int readAfterRelease(ByteBufAllocator allocator) {
      ByteBuf buffer = allocator.buffer();
      buffer.release();
      return buffer.readInt(); // finding: UseAfterMove
    }
    void releasedTwice(ByteBuf buffer) {
      ReferenceCountUtil.release(buffer);
      buffer.release(); // finding: UseAfterMove
    }
    void releasedByItsStream(ByteBuf buffer) throws IOException {
      try (InputStream in = new ByteBufInputStream(buffer, true)) { in.read(); }
      buffer.release(); // finding: UseAfterMove
    }
    int retainedFirst(ByteBuf buffer) { buffer.retain(); buffer.release(); return buffer.readInt(); }
    int releasedLast(ByteBuf buffer) { try { return buffer.readInt(); } finally { buffer.release(); } }
    int asksForTheCount(ByteBuf buffer) { buffer.release(); return buffer.refCnt(); }
    int sliceKeepsItAlive(ByteBuf buffer) { ByteBuf slice = buffer.retainedSlice(); buffer.release(); return slice.readInt(); }
    void streamDoesNotRelease(ByteBuf buffer) throws IOException { try (InputStream in = new ByteBufInputStream(buffer)) { in.read(); } buffer.release(); }
  }

  public static final class Recycled {
    private final Recycler.Handle<Recycled> handle;
    private ByteBuf parent;
    Recycled(Recycler.Handle<Recycled> handle) { this.handle = handle; }
    private ByteBuf parent() { return parent; }
    void readsItselfAfterwards() {
      handle.recycle(this);
      parent().release(); // finding: UseAfterMove
    }
    void readsItselfFirst() { ByteBuf held = parent(); handle.recycle(this); held.release(); }
  }
}
