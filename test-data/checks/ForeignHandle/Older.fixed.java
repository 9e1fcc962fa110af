import javax.xml.parsers.DocumentBuilder;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** A storage cannot have issued a handle that was there before it. */
public class Older {
  Document wrap(DocumentBuilder builder, Node given) {
    Document document = builder.newDocument();
    document.appendChild(document.importNode(given, true));
    return document;
  }

  Document imported(DocumentBuilder builder, Node given) {
    Document document = builder.newDocument();
    document.appendChild(document.importNode(given, true));
    return document;
  }

  Document adopted(DocumentBuilder builder, Node given) {
    Document document = builder.newDocument();
    document.adoptNode(given);
    document.appendChild(given);
    return document;
  }

  void intoGiven(Document document, Node given) {
    document.appendChild(given);
  }
}
