package fixtures;

import org.w3c.dom.*;

public class OwnerOrSelf {
  private static Document ownerOf(Node node) {
    return node instanceof Document document ? document : node.getOwnerDocument();
  }

  private static void text(Document document, Node parent) {
    parent.appendChild(document.createTextNode("x"));
  }

  void fill(Document document, Node node) {
    Element child = ownerOf(node).createElement("child");
    node.appendChild(child);
    text(document, child);
  }
}
