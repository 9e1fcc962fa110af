package dev.borrowcheck.since;

import dev.borrowcheck.driver.Driver;
import dev.borrowcheck.driver.Links;
import dev.borrowcheck.driver.Packages;
import dev.borrowcheck.driver.Scratch;
import dev.borrowcheck.driver.Selection;
import dev.borrowcheck.driver.SourceSet;
import dev.borrowcheck.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Today's source sets with the files that a revision had. Nothing in the project is touched. */
final class FormerSources {
  private final Driver today;
  private final Revision revision;
  private final Scratch scratch;
  private final Map<Path, byte[]> contents;
  private final Map<Path, String> texts = new HashMap<>();
  private final Set<Path> restored = new HashSet<>();
  private final Selection selection;

  FormerSources(Driver today, Revision revision, Scratch scratch) {
    this.today = today;
    this.revision = revision;
    this.scratch = scratch;
    this.contents = revision.formerContents();
    Selection now = today.selection();
    this.selection =
        new Selection(now.sets().stream().map(this::former).toList(), Map.of(), now.scope());
  }

  Selection selection() {
    return selection;
  }

  /** What to compile in place of the files on disk. */
  Map<Path, String> texts() {
    return texts;
  }

  /** Whether the findings in a file of the selection are the revision's own. */
  boolean isFromRevision(Path file) {
    return restored.contains(file) || revision.has(Links.resolve(file));
  }

  private SourceSet former(SourceSet set) {
    List<Path> deleted = restoreDeleted(set);
    List<Path> reported = new ArrayList<>();
    List<Path> unreported = new ArrayList<>();
    Set<Path> checked = new HashSet<>(set.reported());
    for (Path file : set.files()) {
      Path real = Links.resolve(file);
      byte[] content = contents.get(real);
      if (content != null) {
        texts.put(file, new String(content, today.source(file).charset()));
      }
      if (!revision.isAdded(real)) {
        (checked.contains(file) ? reported : unreported).add(file);
      } else if (isBuilt(file, set) && deleted.stream().noneMatch(old -> isNamesake(old, file))) {
        // Left out, it would be read from its class file, and its calls would seem old.
        texts.put(file, emptyClass(file));
        unreported.add(file);
      }
    }
    (checked.isEmpty() ? unreported : reported).addAll(deleted);
    return new SourceSet(reported, unreported, set.options(), set.output());
  }

  /** Writes to the scratch folder the deleted files that lay under the source roots of a set. */
  private List<Path> restoreDeleted(SourceSet set) {
    Set<Path> roots = new HashSet<>();
    set.files()
        .forEach(file -> roots.add(Packages.root(Links.resolve(file), today.source(file).text())));
    Charset encoding = set.options().encoding();
    List<Path> files = new ArrayList<>();
    contents.forEach(
        (file, content) -> {
          String text = new String(content, encoding);
          if (!Files.exists(file) && roots.contains(Packages.root(file, text))) {
            Path copy = scratch.newFolder().resolve(file.getFileName());
            try {
              Files.createFile(copy);
            } catch (IOException e) {
              throw TextFile.failure("write", copy, e);
            }
            texts.put(copy, text);
            files.add(copy);
          }
        });
    restored.addAll(files);
    return files;
  }

  private boolean isBuilt(Path file, SourceSet set) {
    String name = Packages.of(today.source(file).text()).replace('.', '/') + "/" + className(file);
    return !className(file).contains("-")
        && set.options().classPath().stream()
            .anyMatch(folder -> Files.exists(Path.of(folder + "/" + name + ".class")));
  }

  private boolean isNamesake(Path deleted, Path added) {
    return className(deleted).equals(className(added))
        && Packages.of(texts.getOrDefault(deleted, ""))
            .equals(Packages.of(today.source(added).text()));
  }

  private String emptyClass(Path file) {
    String name = Packages.of(today.source(file).text());
    return (name.isEmpty() ? "" : "package " + name + "; ") + "class " + className(file) + " {}";
  }

  private static String className(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
  }
}
