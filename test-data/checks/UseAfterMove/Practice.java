package fixtures;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Resources as they are handled in practice. */
public class Practice {
  public static class Practice2 {
    void rotate(List<String> lines, Path folder) throws IOException {
      Writer out = null;
      int n = 0;
      for (String line : lines) {
        if (n++ % 100 == 0) { if (out != null) out.close(); out = Files.newBufferedWriter(folder.resolve("p" + n)); }
        out.write(line);
      }
      if (out != null) out.close();
    }
    int retries(Callable<InputStream> open) throws Exception {
      InputStream in = open.call();
      while (true) { try { return in.read(); } catch (IOException e) { in.close(); in = open.call(); } }
    }
    int closeThenNull(InputStream in, boolean done) throws IOException { if (done) { in.close(); in = null; } return in == null ? -1 : in.read(); }
    byte[] gzip(byte[] data) throws IOException { ByteArrayOutputStream bytes = new ByteArrayOutputStream(); GZIPOutputStream zip = new GZIPOutputStream(bytes); zip.write(data); zip.close(); return bytes.toByteArray(); }
    byte[] digest(InputStream raw) throws Exception { DigestInputStream in = new DigestInputStream(raw, MessageDigest.getInstance("MD5")); try (in) { in.readAllBytes(); } return in.getMessageDigest().digest(); }
    void stdout() { try (PrintWriter out = new PrintWriter(new StringWriter())) { out.print("x"); } System.out.println("still open"); }
    void flushAfterClose(File file) throws IOException {
      Writer out = new FileWriter(file);
      out.close();
      out.flush(); // finding: UseAfterMove
    }
    String resultsAfterTheirStatement(Connection connection) throws SQLException {
      Statement statement = connection.createStatement();
      ResultSet rows = statement.executeQuery("select 1");
      statement.close();
      return rows.getString(1); // finding: UseAfterMove|BorrowEscape
    }
    void streamInALambda(List<String> wanted, List<String> words) {
      Stream<String> stream = words.stream();
      wanted.forEach(word -> System.out.println(stream.anyMatch(word::equals))); // finding: UseAfterMove
    }
    void submitAfterShutdown(ExecutorService pool) throws InterruptedException { pool.shutdown(); if (!pool.awaitTermination(1, TimeUnit.SECONDS)) pool.shutdownNow(); }
  }
}
