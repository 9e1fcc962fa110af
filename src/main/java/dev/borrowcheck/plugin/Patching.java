package dev.borrowcheck.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fix.AtomicFile;
import dev.borrowcheck.fix.Rewrite;
import dev.borrowcheck.host.baseline.Baseline;
import dev.borrowcheck.host.flags.PatchFlags;
import dev.borrowcheck.host.javac.BuildChecker;
import dev.borrowcheck.host.javac.JavacLog;
import dev.borrowcheck.host.patch.Patch;
import dev.borrowcheck.project.Encodings;
import dev.borrowcheck.text.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Carries out {@code -XepPatchLocation}: applies fixes in place, or writes them as a patch. */
final class Patching {
  private static final String PATCH_FILE = "error-prone.patch";

  private final Context javac;
  private final String location;

  Patching(Context javac, String location) {
    this.javac = javac;
    this.location = location;
  }

  void apply(Map<CompilationUnitTree, List<Finding>> findings) {
    List<Rewrite> rewrites = new ArrayList<>();
    findings.forEach(
        (file, found) -> {
          List<Fix> fixes =
              found.stream().flatMap(finding -> finding.defaultFix().stream()).toList();
          if (!fixes.isEmpty()) {
            rewrites.add(rewrite(file, fixes));
          }
        });
    if (location.equals(PatchFlags.IN_PLACE)) {
      writeInPlace(rewrites);
    } else {
      writePatch(rewrites, Path.of(location).toAbsolutePath().normalize());
    }
  }

  private void writeInPlace(List<Rewrite> rewrites) {
    Rewrite.writeAll(rewrites);
    for (Rewrite rewrite : rewrites) {
      new JavacLog(javac).note("fixed " + rewrite.original().path() + "; compile again");
    }
  }

  private void writePatch(List<Rewrite> rewrites, Path folder) {
    // A build's second compilation, of the tests, must not wipe the patch of its first.
    if (rewrites.isEmpty()) {
      return;
    }
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    for (Rewrite rewrite : rewrites) {
      String name = Baseline.relativePath(folder, rewrite.original().path());
      patch.writeBytes(rewrite.diff(name, name));
    }
    AtomicFile.write(folder.resolve(PATCH_FILE), patch.toByteArray());
    new JavacLog(javac)
        .note(
            "wrote "
                + folder.resolve(PATCH_FILE)
                + "; apply it there with: patch -p0 -u -i "
                + PATCH_FILE);
  }

  private Rewrite rewrite(CompilationUnitTree file, List<Fix> fixes) {
    Path path = BuildChecker.path(file);
    String text = JavacLog.source(file);
    Rewrite rewrite =
        new Rewrite(new TextFile(path, charsetOf(path, text), text), Patch.of(text, fixes).text());
    if (!rewrite.isEncodable()) {
      throw new BadInputException(
          "the fix for "
              + path
              + " has a character that is not in "
              + rewrite.original().charset());
    }
    return rewrite;
  }

  /** Under a build tool javac does not say which encoding it used, but the bytes do. */
  private Charset charsetOf(Path file, String text) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw TextFile.failure("read", file, e);
    }
    Stream<Charset> declared =
        Stream.ofNullable(Options.instance(javac).get("-encoding")).map(Encodings::named);
    Stream<Charset> all =
        Stream.concat(Stream.of(UTF_8), Charset.availableCharsets().values().stream());
    return Stream.concat(declared, all)
        .filter(charset -> charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes))
        .findFirst()
        .orElseThrow(() -> new BadInputException(file + " changed while it was being compiled"));
  }
}
