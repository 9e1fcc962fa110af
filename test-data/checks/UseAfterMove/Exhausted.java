import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.zip.ZipInputStream;

/** A stream or an iterator is read to its end, and then read again. */
public class Exhausted {
  static void pairs(List<String> rows, List<String> columns) {
    Iterator<String> column = columns.iterator();
    for (String row : rows) {
      while (column.hasNext()) {
        System.out.println(row + column.next()); // finding: UseAfterMove as warning
      }
    }
  }

  static void countThenPrint(List<String> names) {
    Iterator<String> name = names.iterator();
    int count = 0;
    while (name.hasNext()) {
      count += name.next().length();
    }
    while (name.hasNext()) {
      System.out.println(name.next() + count); // finding: UseAfterMove as warning
    }
  }

  static void restarted(List<String> rows, List<String> columns) {
    for (String row : rows) {
      Iterator<String> column = columns.iterator();
      while (column.hasNext()) {
        System.out.println(row + column.next());
      }
    }
  }

  static void inSections(List<String> titles, List<String> lines) {
    Iterator<String> line = lines.iterator();
    for (String title : titles) {
      while (line.hasNext()) {
        if (line.next().equals(title)) {
          break;
        }
      }
    }
  }

  static void takesTheRest(List<String> arguments, List<String> files) {
    Iterator<String> argument = arguments.iterator();
    while (argument.hasNext()) {
      if (argument.next().equals("--")) {
        while (argument.hasNext()) {
          files.add(argument.next());
        }
      }
    }
  }

  static void zipped(List<String> left, List<String> right) {
    Iterator<String> one = left.iterator();
    Iterator<String> other = right.iterator();
    while (one.hasNext() && other.hasNext()) {
      System.out.println(one.next() + other.next());
    }
    while (one.hasNext()) {
      System.out.println(one.next());
    }
  }

  static void thereAndBack(List<String> names) {
    ListIterator<String> name = names.listIterator();
    while (name.hasNext()) {
      name.next();
    }
    while (name.hasPrevious()) {
      System.out.println(name.previous());
    }
  }

  static void toEach(InputStream in, List<OutputStream> mirrors) throws IOException {
    for (OutputStream mirror : mirrors) {
      in.transferTo(mirror); // finding: UseAfterMove as warning
    }
  }

  static int measure(InputStream in) throws IOException {
    return in.readAllBytes().length;
  }

  static void measureThenSend(InputStream in, OutputStream out) throws IOException {
    out.write(measure(in));
    in.transferTo(out); // finding: UseAfterMove as warning
  }

  static void rewound(InputStream in, OutputStream out) throws IOException {
    in.mark(Integer.MAX_VALUE);
    out.write(measure(in));
    in.reset();
    in.transferTo(out);
  }

  static void eachEntry(ZipInputStream zip, OutputStream out) throws IOException {
    while (zip.getNextEntry() != null) {
      zip.transferTo(out);
    }
  }

  static byte[] nextEntry(ZipInputStream zip) throws IOException {
    zip.getNextEntry();
    return zip.readAllBytes();
  }

  static int twoEntries(ZipInputStream zip) throws IOException {
    return nextEntry(zip).length + nextEntry(zip).length;
  }
}
