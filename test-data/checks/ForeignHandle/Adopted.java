import javax.xml.parsers.DocumentBuilder;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Nodes that have been adopted belong to their new document, however often that happens. */
public class Adopted {
  private static void moveChildren(Element from, Element to) {
    Document target = to.getOwnerDocument();
    for (Node child = from.getFirstChild(); child != null; child = from.getFirstChild()) {
      to.appendChild(target.adoptNode(child));
    }
  }

  void merge(DocumentBuilder builder) {
    moveChildren(builder.newDocument().createElement("a"), builder.newDocument().createElement("b"));
  }

  void thereAndBack(Element element, Document other) {
    Document home = element.getOwnerDocument();
    other.appendChild(other.adoptNode(element));
    home.appendChild(home.adoptNode(element));
  }
}
