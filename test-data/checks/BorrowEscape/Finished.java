package fixtures;

import java.io.*;

public class Finished {
  static class Spool {
    private final Writer file;

    Spool() throws IOException {
      file = new FileWriter("spool");
    }

    void write(String text) throws IOException {
      file.write(text);
    }

    void finish() throws IOException {
      file.close();
    }
  }

  protected Spool spool;

  protected void export(Runnable pages) throws IOException {
    spool = new Spool();
    pages.run();
    spool.finish();
  }
}
