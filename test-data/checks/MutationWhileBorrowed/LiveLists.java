package fixtures;

import java.util.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;

/** A DOM's lists are live, so to take an item out moves the next one down. */
public class LiveLists {
  void removesChildren(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) parent.removeChild(children.item(i)); // finding: MutationWhileBorrowed as warning
  }

  void removesSome(Document document) {
    NodeList scripts = document.getElementsByTagName("script");
    for (int i = 0, n = scripts.getLength(); i < n; i += 1) {
      Element script = (Element) scripts.item(i);
      if (script.hasAttribute("src")) script.getParentNode().removeChild(script); // finding: MutationWhileBorrowed as warning
    }
  }

  void movesChildren(Element from, Element to) {
    NodeList children = from.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) to.appendChild(children.item(i)); // finding: MutationWhileBorrowed as warning
  }

  void countsDown(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = children.getLength() - 1; i >= 0; i--) parent.removeChild(children.item(i));
  }

  void takesTheFirst(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = 0, n = children.getLength(); i < n; i++) parent.removeChild(children.item(0));
  }

  void stepsBack(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) {
      Node child = children.item(i);
      if (child instanceof Text) { parent.removeChild(child); i--; }
    }
    for (int i = 0; i < children.getLength(); i++) parent.removeChild(children.item(i--));
  }

  void stays(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); ) {
      Node child = children.item(i);
      if (child instanceof Text) parent.removeChild(child); else i++;
    }
  }

  void stops(Element parent) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) {
      Node child = children.item(i);
      if (child instanceof Text) { parent.removeChild(child); break; }
    }
  }

  void copies(Element from, Element to) {
    NodeList children = from.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) to.appendChild(children.item(i).cloneNode(true));
  }

  void replaces(Element parent, Document document) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) parent.replaceChild(document.createComment(""), children.item(i));
  }

  void putsAnotherInItsPlace(Element parent, Document document) {
    NodeList children = parent.getChildNodes();
    for (int i = 0; i < children.getLength(); i++) {
      Node child = children.item(i);
      parent.insertBefore(document.createComment(""), child);
      parent.removeChild(child);
    }
  }

  void walksASnapshot(Element parent, XPath path) throws XPathException {
    NodeList found = (NodeList) path.evaluate("*", parent, XPathConstants.NODESET);
    for (int i = 0; i < found.getLength(); i++) parent.removeChild(found.item(i));
  }
}
