package dev.borrowcheck.host.config;

import dev.borrowcheck.findings.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Path patterns in Ant's style. One that matches a folder matches everything in it. */
public final class Globs {
  static final Globs NONE = new Globs(List.of());

  private final List<Pattern> patterns;

  public Globs(List<String> globs) {
    patterns = globs.stream().map(Globs::compile).toList();
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  public boolean match(String relativePath) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(relativePath).matches());
  }

  private static Pattern compile(String written) {
    if (written.contains("{") || written.contains("}")) {
      throw new BadInputException("pattern '" + written + "' has braces; use only *, ** and ?");
    }
    String glob = written.replace('\\', '/').replaceAll("^\\.?/|/$", "");
    StringBuilder regex = new StringBuilder();
    Matcher token = Pattern.compile("\\*\\*/?|[*?]|[^*?]+").matcher(glob);
    while (token.find()) {
      regex.append(
          switch (token.group()) {
            case "**/" -> "(?:.*/)?";
            case "**" -> ".*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            default -> Pattern.quote(token.group());
          });
    }
    return Pattern.compile(regex + "(?:/.*)?", Pattern.DOTALL);
  }
}
