package dev.borrowcheck.errorprone;

import com.google.errorprone.ErrorProneOptions;
import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.host.flags.CompilerFlags;
import dev.borrowcheck.host.flags.PatchFlags;
import dev.borrowcheck.host.flags.SeverityFlags;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells Error Prone's options out again, so that both hosts judge them with the same code. */
final class SpelledFlags {
  private SpelledFlags() {}

  static CompilerFlags of(ErrorProneOptions options) {
    List<String> flags = new ArrayList<>(patching(options));
    // These come first: Error Prone has already applied their order to the checks that are named.
    Map.of(
            SeverityFlags.ERRORS_AS_WARNINGS, options.isDropErrorsToWarnings(),
            SeverityFlags.ENABLE_ALL, options.isEnableAllChecksAsWarnings(),
            SeverityFlags.NO_WARNINGS, options.isDisableAllWarnings(),
            SeverityFlags.NO_CHECKS, options.isDisableAllChecks(),
            CompilerFlags.NO_GENERATED_WARNINGS, options.disableWarningsInGeneratedCode())
        .forEach(
            (flag, isSet) -> {
              if (isSet) {
                flags.add(flag);
              }
            });
    options
        .getSeverityMap()
        .forEach(
            (check, level) ->
                Rule.named(check)
                    .ifPresent(rule -> flags.add(SeverityFlags.CHECK + check + ":" + level)));
    options
        .getFlags()
        .getFlagsMap()
        .forEach((name, value) -> flags.add("-XepOpt:" + name + "=" + value));
    return new CompilerFlags(flags);
  }

  /**
   * Error Prone hands these options out in a class that is not public. It writes the files itself.
   */
  private static List<String> patching(ErrorProneOptions options) {
    Object patching = options.patchingOptions();
    try {
      if (!(boolean) call(patching, "doRefactor")) {
        return List.of();
      }
      String names =
          ((Collection<?>) call(patching, "namedCheckers"))
              .stream().map(String::valueOf).collect(Collectors.joining(","));
      return List.of(PatchFlags.CHECKS + names, PatchFlags.LOCATION + PatchFlags.IN_PLACE);
    } catch (ReflectiveOperationException changed) {
      // The checks that are on still patch; only one that is off is not turned on by the list.
      return List.of();
    }
  }

  private static Object call(Object options, String name) throws ReflectiveOperationException {
    Method method =
        ErrorProneOptions.class
            .getMethod("patchingOptions")
            .getReturnType()
            .getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(options);
  }
}
