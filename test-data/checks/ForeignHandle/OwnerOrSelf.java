package fixtures;

import org.w3c.dom.*;

public class OwnerOrSelf {
  private static void nest(Document document, Node node) {
    if (node instanceof Document own) {
      own.createElement("child").appendChild(document.createTextNode("x"));
    }
  }

  /** The copy is a document only if the node was one. */
  void fill(Document document, Node node) {
    nest(document, node.cloneNode(false)); // finding: ForeignHandle as hint
  }
}
