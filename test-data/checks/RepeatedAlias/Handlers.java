package fixtures;

import java.nio.CharBuffer;
import java.util.*;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.*;

public class Handlers {
  static class Keeping extends DefaultHandler {
    private final List<Attributes> elements = new ArrayList<>();
    private final List<CharBuffer> texts = new ArrayList<>();

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      elements.add(attributes); // finding: RepeatedAlias "the caller fills the same object again"
    }

    @Override
    public void characters(char[] text, int start, int length) {
      texts.add(CharBuffer.wrap(text, start, length)); // finding: RepeatedAlias
    }
  }

  static class Overloading extends DefaultHandler {
    private String last;

    public void characters(String text) {
      if (last == null) last = text;
    }
  }

  static class Copying extends DefaultHandler {
    private final List<Attributes> elements = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final StringBuilder all = new StringBuilder();

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      elements.add(new AttributesImpl(attributes));
      texts.add(attributes.getValue("id"));
    }

    @Override
    public void characters(char[] text, int start, int length) {
      texts.add(new String(text, start, length));
      all.append(text, start, length);
    }
  }
}
