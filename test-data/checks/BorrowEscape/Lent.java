import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A value needs a resource that a helper closes, or goes where it outlives that. */
public class Lent {
  private static <T> T withLines(Path file, Function<Stream<String>, T> action) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return action.apply(lines);
    }
  }

  Stream<String> lazyErrors(Path log) throws IOException {
    return withLines(log, lines -> lines.filter(line -> line.startsWith("E"))); // finding: BorrowEscape
  }

  List<String> errors(Path log) throws IOException {
    return withLines(log, lines -> lines.filter(line -> line.startsWith("E")).toList());
  }

  interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  record Download(Body body) {}

  Download download(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new Download(out -> in.transferTo(out)); // finding: BorrowEscape
    }
  }

  XMLStreamReader parse(XMLInputFactory factory, Path file) throws IOException, XMLStreamException {
    try (InputStream in = Files.newInputStream(file)) {
      return factory.createXMLStreamReader(in); // finding: BorrowEscape
    }
  }

  private final List<Path> scripts = new ArrayList<>();
  private final List<InputStream> running = new ArrayList<>();

  void scan(Path jar) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(jar)) {
      scripts.add(archive.getPath("V1.sql")); // finding: BorrowEscape as warning
    }
  }

  void track(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      running.add(in);
      in.read();
      running.remove(in);
    }
  }
}
