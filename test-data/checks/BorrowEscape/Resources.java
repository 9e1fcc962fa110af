package fixtures;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;

/** Values that outlive their try-with-resources. */
public class Resources {
  public static class Escapes {
    private Iterator<String> cursor;
    Stream<String> lazyLines(Path file) throws IOException {
      try (Stream<String> lines = Files.lines(file)) {
        return lines.filter(line -> !line.isBlank()); // finding: BorrowEscape "lines"
      }
    }
    ResultSet results(Connection connection) throws SQLException {
      try (PreparedStatement statement = connection.prepareStatement("select 1")) {
        return statement.executeQuery(); // finding: BorrowEscape
      }
    }
    Statement statement(DataSource source) throws SQLException {
      try (Connection connection = source.getConnection()) {
        return connection.createStatement(); // finding: BorrowEscape
      }
    }
    Iterator<Path> directory(Path folder) throws IOException {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        return entries.iterator(); // finding: BorrowEscape
      }
    }
    InputStream zipEntry(File file) throws IOException {
      try (ZipFile zip = new ZipFile(file)) {
        return zip.getInputStream(zip.getEntry("a")); // finding: BorrowEscape
      }
    }
    Reader wrapper(Path file) throws IOException {
      try (InputStream in = Files.newInputStream(file)) {
        return new InputStreamReader(in, StandardCharsets.UTF_8); // finding: BorrowEscape
      }
    }
    InputStream theResourceItself(Path file) throws IOException {
      try (InputStream in = Files.newInputStream(file)) {
        return in; // finding: BorrowEscape
      }
    }
    Optional<Stream<Path>> wrapped(Path folder) throws IOException {
      try (Stream<Path> files = Files.walk(folder)) {
        return Optional.of(files.map(Path::getFileName)); // finding: BorrowEscape
      }
    }
    long usedAfterTheBlock(Path file) throws IOException {
      Stream<String> lines;
      try (BufferedReader reader = Files.newBufferedReader(file)) { lines = reader.lines(); }
      return lines.count(); // finding: BorrowEscape|UseAfterMove
    }
    void storedInAField(Path file) throws IOException {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        cursor = reader.lines().iterator(); // finding: BorrowEscape as warning
      }
    }
    Future<String> task(ExecutorService pool, Path file) throws IOException {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        return pool.submit(() -> reader.readLine()); // finding: BorrowEscape
      }
    }
    Callable<String> returnedLambda(Path file) throws IOException {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        return reader::readLine; // finding: BorrowEscape
      }
    }
    private static Stream<String> trimmed(BufferedReader reader) { return reader.lines().map(String::trim); }
    Stream<String> throughAHelper(Path file) throws IOException {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        return trimmed(reader); // finding: BorrowEscape
      }
    }
    Stream<String> closedInFinally(Path file) throws IOException {
      BufferedReader reader = Files.newBufferedReader(file);
      try {
        return reader.lines(); // finding: BorrowEscape
      } finally {
        reader.close();
      }
    }
  }

  public static class Stays {
    List<String> collected(Path file) throws IOException { try (Stream<String> lines = Files.lines(file)) { return lines.map(String::trim).toList(); } }
    Stream<String> restreamed(Path file) throws IOException { try (Stream<String> lines = Files.lines(file)) { return lines.toList().stream(); } }
    Optional<Path> found(Path folder) throws IOException { try (Stream<Path> files = Files.list(folder)) { return files.findFirst(); } }
    String column(Statement statement) throws SQLException { try (ResultSet rows = statement.executeQuery("select 1")) { return rows.next() ? rows.getString(1) : null; } }
    InputStream buffered(Path file) throws IOException { try (InputStream in = Files.newInputStream(file)) { return new ByteArrayInputStream(in.readAllBytes()); } }
    Properties loaded(Path file) throws IOException { try (Reader in = Files.newBufferedReader(file)) { Properties properties = new Properties(); properties.load(in); return properties; } }
    ByteBuffer mapped(Path file) throws IOException { try (FileChannel channel = FileChannel.open(file)) { return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()); } }
    ZipEntry metadata(File file) throws IOException { try (ZipFile zip = new ZipFile(file)) { return zip.getEntry("a"); } }
    ByteArrayOutputStream inMemory() throws IOException { try (ByteArrayOutputStream bytes = new ByteArrayOutputStream()) { bytes.write(1); return bytes; } }
    String awaited(ExecutorService pool, Path file) throws Exception { try (BufferedReader reader = Files.newBufferedReader(file)) { return pool.submit(() -> reader.readLine()).get(); } }
    void joined(Path file) throws Exception {
      try (BufferedReader reader = Files.newBufferedReader(file)) {
        Thread pump = new Thread(() -> reader.lines().forEach(System.out::println));
        pump.start();
        pump.join();
      }
    }
    Stream<String> callerCloses(Path file) throws IOException {
      BufferedReader reader = Files.newBufferedReader(file);
      return reader.lines().onClose(() -> { try { reader.close(); } catch (IOException e) { throw new UncheckedIOException(e); } });
    }
    ResultSet closedOnlyOnFailure(Connection connection) throws SQLException {
      Statement statement = connection.createStatement();
      try { return statement.executeQuery("select 1"); } catch (SQLException e) { statement.close(); throw e; }
    }
    Supplier<String> capturesWhatItRead(Path file) throws IOException { try (BufferedReader reader = Files.newBufferedReader(file)) { String line = reader.readLine(); return () -> line; } }
  }

  public static class FieldClearedBeforeTheEnd {
    private BufferedReader current;
    private void parse() throws IOException { System.out.println(current.readLine()); }
    void run(Path file) throws IOException { try (BufferedReader reader = Files.newBufferedReader(file)) { current = reader; parse(); } finally { current = null; } }
  }
}
