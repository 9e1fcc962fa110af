import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A stream lives only as long as the result set or the class loader that opened it. */
public class LentStreams {
  static InputStream photo(Statement statement) throws SQLException {
    try (ResultSet row = statement.executeQuery("select photo from people")) {
      row.next();
      return row.getBinaryStream(1); // finding: BorrowEscape
    }
  }

  static byte[] photoBytes(Statement statement) throws SQLException, IOException {
    try (ResultSet row = statement.executeQuery("select photo from people")) {
      row.next();
      return row.getBinaryStream(1).readAllBytes();
    }
  }

  static InputStream descriptor(URL[] plugin) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(plugin)) {
      return loader.getResourceAsStream("plugin.xml"); // finding: BorrowEscape
    }
  }
}
