import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;

/** A stream lives only as long as the class loader that opened it. */
public class LentStreams {
  static InputStream descriptor(URL[] plugin) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(plugin)) {
      return loader.getResourceAsStream("plugin.xml"); // finding: BorrowEscape
    }
  }

  static byte[] descriptorBytes(URL[] plugin) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(plugin)) {
      return loader.getResourceAsStream("plugin.xml").readAllBytes();
    }
  }
}
