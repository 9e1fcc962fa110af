package dev.borrowcheck.plugin;

import dev.borrowcheck.testing.SameAnswer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The javac plugin and Error Prone agree with the other ways in. */
class SameAnswerIT {
  private static final String HINTS = "-XepOpt:BorrowCheck:hints";

  @TempDir Path path;

  @ParameterizedTest
  @MethodSource("dev.borrowcheck.plugin.Host#both")
  void aWholeCompileAndAnIncrementalOne(Host host) throws IOException {
    SameAnswer answer = SameAnswer.copyTo(path);
    String[] sources = answer.sources("plans").stream().map(Path::toString).toArray(String[]::new);
    answer.compile("sinks", "lib", "lib");
    answer.isIn(host.javac(answer.folder(), HINTS, sources).err());

    answer.compile("plans", "lib", "lib");
    StringBuilder oneByOne = new StringBuilder();
    for (String source : sources) {
      oneByOne.append(host.javac(answer.folder(), HINTS, source).err());
    }
    answer.isIn(oneByOne.toString());
  }
}
