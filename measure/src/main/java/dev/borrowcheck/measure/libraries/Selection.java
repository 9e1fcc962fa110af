package dev.borrowcheck.measure.libraries;

import dev.borrowcheck.measure.run.Product;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose libraries. */
public final class Selection {
  @Parameters(paramLabel = "LIBRARY", description = "Artifact names, such as guava.")
  List<String> names = new ArrayList<>();

  @Option(names = "--held-out", description = "Choose from the libraries kept out of tuning.")
  boolean heldOut;

  /** Where the library lists, the snapshots and the labels are kept. */
  public static Path corpusFolder() {
    return Product.home().resolve("test-data/corpus");
  }

  /** The libraries named, or else the whole list. */
  public List<Library> libraries() throws IOException, InterruptedException {
    return librariesOr(pins().stream().map(Pin::name).toList());
  }

  /** The libraries named, or else the given ones. */
  public List<Library> librariesOr(List<String> defaults) throws IOException, InterruptedException {
    List<Pin> pins = pins();
    List<String> known = pins.stream().map(Pin::name).toList();
    List<Library> libraries = new ArrayList<>();
    for (String name : names.isEmpty() ? defaults : names) {
      if (!known.contains(name)) {
        throw new IOException("no library '" + name + "' among " + String.join(", ", known));
      }
      libraries.add(Shelf.library(pins.get(known.indexOf(name))));
    }
    return libraries;
  }

  private List<Pin> pins() throws IOException {
    return Pin.read(corpusFolder().resolve(heldOut ? "held-out.txt" : "libraries.txt"));
  }
}
