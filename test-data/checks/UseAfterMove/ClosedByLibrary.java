import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.Timer;
import java.util.TimerTask;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import org.xml.sax.SAXException;

/** A library ends what it is given, though its signature does not say so. */
public class ClosedByLibrary {
  static void parseAll(ZipInputStream zip, DocumentBuilder parser) throws IOException, SAXException {
    while (zip.getNextEntry() != null) { // finding: UseAfterMove
      parser.parse(zip);
    }
  }

  static void loadAll(ZipInputStream zip, Properties all) throws IOException {
    while (zip.getNextEntry() != null) { // finding: UseAfterMove
      all.loadFromXML(zip);
    }
  }

  static void loadAllPlain(ZipInputStream zip, Properties all) throws IOException {
    while (zip.getNextEntry() != null) {
      all.load(zip);
    }
  }

  static void remind(Timer timer, TimerTask task, List<Long> delays) {
    for (long delay : delays) {
      timer.schedule(task, delay); // finding: UseAfterMove
    }
  }
}
