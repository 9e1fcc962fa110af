package dev.borrowcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.borrowcheck.driver.Progress;
import dev.borrowcheck.findings.BadInputException;
import dev.borrowcheck.text.Printable;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Standard output for results, and standard error for progress and messages. */
final class Terminal implements Progress {
  private static final long FIRST_PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long NEVER = Long.MAX_VALUE / 2;
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final Charset charset = userCharset();
  private long nextProgress;
  private boolean progressShown;

  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this(out, err, interactive, NEVER);
  }

  /** Shows progress once some time has passed, so that a short run shows none. */
  Terminal(PrintStream out, PrintStream err, boolean interactive, long firstProgressNanos) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    this.nextProgress = System.nanoTime() + firstProgressNanos;
  }

  /** That of this process. */
  static Terminal standard() {
    return new Terminal(
        System.out, System.err, isAttached(), isErrorRedirected() ? NEVER : FIRST_PROGRESS_NANOS);
  }

  /** Java knows only of standard input and output. Where it cannot be told, the answer is no. */
  private static boolean isErrorRedirected() {
    try {
      return !Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether a person is watching. From JDK 22 to 24 there is a console even in a pipe. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAttached() {
    Console console = System.console();
    try {
      return console != null
          && !"dumb".equals(System.getenv("TERM"))
          && (Runtime.version().feature() < 22
              || (boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  boolean isInteractive() {
    return interactive;
  }

  PrintWriter outWriter() {
    return new PrintWriter(out, true, charset);
  }

  PrintWriter errWriter() {
    return new PrintWriter(err, true, charset);
  }

  void print(String text) {
    print(text.getBytes(charset));
  }

  void print(byte[] bytes) {
    clearProgress();
    out.writeBytes(bytes);
    if (out.checkError()) {
      throw new BadInputException("cannot write to standard output");
    }
  }

  /** Says something on standard error. */
  void tell(String message) {
    clearProgress();
    Printable.lines(message).lines().forEach(errWriter()::println);
  }

  @Override
  public void note(String message) {
    tell("borrowcheck: note: " + message);
  }

  @Override
  public void update(String status) {
    if (System.nanoTime() - nextProgress >= 0) {
      show(status);
      nextProgress = System.nanoTime() + PROGRESS_NANOS;
    }
  }

  private void show(String status) {
    if (interactive) {
      err.print("\r\033[K" + status);
      err.flush();
      progressShown = true;
    }
  }

  private void clearProgress() {
    if (progressShown) {
      show("");
      progressShown = false;
    }
  }

  /** The locale's charset, except that ASCII is mostly a sign of no locale at all. */
  private static Charset userCharset() {
    String name = System.getProperty("native.encoding", "UTF-8");
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
  }
}
