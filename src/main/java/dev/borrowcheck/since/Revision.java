package dev.borrowcheck.since;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.borrowcheck.driver.Links;
import dev.borrowcheck.findings.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The Java files of a git revision, and how the working tree differs. Paths are real paths. */
public final class Revision {
  private final String name;
  private final Git git;
  private final Map<Path, String> blobs = new HashMap<>();
  private final Set<Path> differing = new HashSet<>();

  private Revision(String name, Git git) {
    this.name = name;
    this.git = git;
  }

  /**
   * The commit at which the checked-out branch left {@code name}, so that what was mended there
   * later does not count against the branch. A shallow clone may lack it; then {@code name} itself.
   */
  public static Revision named(String name, Path folder) {
    String top = new String(new Git(folder).output("", "rev-parse", "--show-toplevel"), UTF_8);
    Git git = new Git(Links.resolve(Path.of(top.replaceFirst("\r?\n$", ""))));
    Revision revision = new Revision(name, git);
    Optional<String> commit =
        name.startsWith("-")
            ? Optional.empty()
            : git.line("rev-parse", "--verify", "--quiet", name + "^{commit}");
    if (commit.isPresent()) {
      revision.list(git.line("merge-base", commit.get(), "HEAD").orElse(commit.get()));
    } else if (!name.equals("HEAD")) { // Before the first commit, everything is new.
      throw new BadInputException(
          "--since: "
              + git.folder()
              + " has no revision '"
              + name
              + "'; if the clone is shallow, fetch it first");
    }
    return revision;
  }

  private void list(String commit) {
    for (String entry : git.items("ls-tree", "-r", "-z", commit)) {
      // As in "100644 blob 8ab686e\tsrc/A.java"; other modes are links and submodules.
      String[] parts = entry.split("[ \t]", 4);
      if (parts[0].startsWith("100") && parts[3].endsWith(".java")) {
        blobs.put(git.folder().resolve(parts[3]), parts[2]);
      }
    }
    for (List<String> names :
        List.of(
            git.items("diff-index", "--name-only", "--no-renames", "-z", commit, "--", "*.java"),
            git.items("ls-files", "--others", "--exclude-standard", "-z", "--", "*.java"))) {
      names.forEach(file -> differing.add(git.folder().resolve(file)));
    }
  }

  public String name() {
    return name;
  }

  boolean has(Path file) {
    return blobs.containsKey(file);
  }

  /** Not so for a file that git ignores, such as a generated one. */
  boolean isAdded(Path file) {
    return differing.contains(file) && !has(file);
  }

  /** What the revision had in the files that may have been changed or deleted since. */
  Map<Path, byte[]> formerContents() {
    List<Path> files = differing.stream().filter(this::has).sorted().toList();
    String ids = files.stream().map(file -> blobs.get(file) + "\n").collect(Collectors.joining());
    byte[] batch = git.output(ids, "cat-file", "--batch");
    String text = new String(batch, ISO_8859_1);
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    int at = 0;
    for (Path file : files) {
      // Each is "ID blob SIZE", a line feed, the content and a line feed.
      int start = text.indexOf('\n', at) + 1;
      String[] header = text.substring(at, start).strip().split(" ", -1);
      if (header.length != 3) {
        throw new BadInputException(
            "--since: the repository lacks " + requireNonNull(blobs.get(file)) + ", " + file);
      }
      int end = start + Integer.parseInt(header[2]);
      contents.put(file, Arrays.copyOfRange(batch, start, end));
      at = end + 1;
    }
    return contents;
  }
}
