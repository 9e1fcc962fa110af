import dev.borrowcheck.cli.Main;
import dev.borrowcheck.shaded.picocli.AutoComplete;
import dev.borrowcheck.shaded.picocli.CommandLine;
import java.lang.reflect.Constructor;

/** Prints the completion script for bash and zsh. Run it with the standalone jar's classes. */
final class Completion {
  public static void main(String[] arguments) throws ReflectiveOperationException {
    // Only the commands' options are read, so they need no terminal.
    Constructor<?> main = Main.class.getDeclaredConstructors()[0];
    main.setAccessible(true);
    Object commands = main.newInstance(new Object[main.getParameterCount()]);
    System.out.print(AutoComplete.bash("borrowcheck", new CommandLine(commands)));
  }
}
