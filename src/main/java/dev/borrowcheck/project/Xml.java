package dev.borrowcheck.project;

import dev.borrowcheck.findings.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a pom. */
record Xml(Element element) {
  static Xml read(Path file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The parser's own handler also prints each error.
      parser.setErrorHandler(new DefaultHandler());
      return new Xml(parser.parse(file.toFile()).getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new BadInputException(
          "cannot read the effective pom that Maven wrote: " + e.getMessage(), e);
    }
  }

  String name() {
    return element.getTagName();
  }

  String text() {
    return element.getTextContent().strip();
  }

  /** The elements at a path of names from here, in which {@code *} is any name. */
  List<Xml> all(String path) {
    List<Xml> found = List.of(this);
    for (String step : path.split("/", -1)) {
      found =
          found.stream()
              .flatMap(parent -> parent.children().stream())
              .filter(child -> step.equals("*") || child.name().equals(step))
              .toList();
    }
    return found;
  }

  /** The text at a path, unless it is missing, empty or an undefined property. */
  Optional<String> value(String path) {
    return values(path).stream().findFirst();
  }

  List<String> values(String path) {
    return all(path).stream()
        .map(Xml::text)
        .filter(text -> !text.isEmpty() && !text.startsWith("${"))
        .toList();
  }

  /** This element's content as XML, under the given name. */
  String as(String name) {
    String content =
        children().isEmpty()
            ? text().replace("&", "&amp;").replace("<", "&lt;")
            : children().stream()
                .map(child -> child.as(child.name()))
                .collect(Collectors.joining());
    return "<" + name + ">" + content + "</" + name + ">";
  }

  private List<Xml> children() {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new Xml(child));
      }
    }
    return children;
  }
}
