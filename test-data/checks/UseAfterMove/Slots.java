package fixtures;

import java.io.*;
import java.util.*;

/** Two reads of one slot give one object, until the index or the slot changes. */
public class Slots {
  static int ofArray(FileInputStream[] parts, int i) throws IOException {
    parts[i].close();
    return parts[i].read(); // finding: UseAfterMove
  }

  static int ofList(List<FileInputStream> parts, int i) throws IOException {
    parts.get(i).close();
    return parts.get(i).read(); // finding: UseAfterMove
  }

  static void drainsTheRestAfterAFailure(FileInputStream[] parts, OutputStream out) throws IOException {
    int i = 0;
    try {
      for (; i < parts.length; i++) {
        try { parts[i].transferTo(out); } finally { parts[i].close(); }
      }
    } finally {
      for (; i < parts.length; i++) parts[i].skip(Long.MAX_VALUE); // finding: UseAfterMove as warning
    }
  }

  static int next(FileInputStream[] parts, int i) throws IOException {
    parts[i].close();
    i++;
    return parts[i].read();
  }

  static int movedOnBeforeTheClose(FileInputStream[] parts, int i) throws IOException {
    FileInputStream done = parts[i];
    i++;
    done.close();
    return parts[i].read();
  }

  static int reopened(FileInputStream[] parts, int i, File file) throws IOException {
    parts[i].close();
    parts[i] = new FileInputStream(file);
    return parts[i].read();
  }

  static int removed(List<FileInputStream> parts, int i) throws IOException {
    parts.remove(i).close();
    return parts.get(i).read();
  }

  static int other(FileInputStream[] parts, FileInputStream[] spare, int i, int j) throws IOException {
    parts[i].close();
    return parts[j].read() + spare[i].read();
  }
}
