package dev.borrowcheck.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command that talks to the user. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  final Terminal terminal() {
    return requireNonNull(main).terminal();
  }
}
