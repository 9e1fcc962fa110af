package dev.borrowcheck.incremental;

import dev.borrowcheck.testing.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The project of {@code test-data/edits}, on disk with one text chosen for each place. */
public final class EditedProject {
  private static final Pattern CHOICE = Pattern.compile("(?s)\\[\\[(.*?)]](?!])");

  /** Where there is a choice of texts. */
  public static final class Place {
    public final String file;
    public int chosen;
    private final List<String> texts;

    private Place(String file, List<String> texts) {
      this.file = file;
      this.texts = texts;
    }

    public int other(Random random) {
      return (chosen + 1 + random.nextInt(texts.size() - 1)) % texts.size();
    }

    @Override
    public String toString() {
      return "choice " + chosen + " of " + texts + " in " + file;
    }
  }

  public final List<Place> places = new ArrayList<>();
  private final Map<String, String> templates = new HashMap<>();
  private final Folder folder;

  public EditedProject(Folder folder) throws IOException {
    this.folder = folder;
    List<String> parts =
        List.of(Files.readString(Path.of("../test-data/edits/project.txt")).split("(?m)^=== ", -1));
    for (String part : parts.subList(1, parts.size())) {
      String[] nameAndText = part.split("\\R", 2);
      templates.put(nameAndText[0], nameAndText[1]);
      CHOICE
          .matcher(nameAndText[1])
          .results()
          .forEach(
              choice ->
                  places.add(
                      new Place(nameAndText[0], List.of(choice.group(1).split("\\|\\|", -1)))));
      write(nameAndText[0]);
    }
  }

  /** Returns the file. */
  public Path choose(Place place, int choice) throws IOException {
    place.chosen = choice;
    return write(place.file);
  }

  /** With today's choices. */
  public String text(String file) {
    Iterator<Place> inFile = places.stream().filter(place -> place.file.equals(file)).iterator();
    return CHOICE
        .matcher(templates.get(file))
        .replaceAll(
            choice -> {
              Place place = inFile.next();
              return Matcher.quoteReplacement(place.texts.get(place.chosen));
            });
  }

  private Path write(String name) throws IOException {
    Path file = folder.write(name, text(name));
    if (text(name).isBlank()) {
      Files.delete(file);
    }
    return file;
  }
}
