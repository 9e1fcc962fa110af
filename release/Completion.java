import dev.borrowcheck.cli.Main;
import dev.borrowcheck.shaded.picocli.AutoComplete;
import dev.borrowcheck.shaded.picocli.CommandLine;

/**
 * Prints the completion script for bash and zsh. Runs with the standalone jar on the class path.
 */
final class Completion {
  public static void main(String[] arguments) {
    System.out.print(AutoComplete.bash("borrowcheck", new CommandLine(Main.class)));
  }
}
