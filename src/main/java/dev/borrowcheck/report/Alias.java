package dev.borrowcheck.report;

import dev.borrowcheck.checks.Rule;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.text.Printable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the picture of a finding shows: two owners of one object.
 *
 * @param second the owner whose use does the harm
 * @param lock the lock that the first owner holds around the object, if one does
 */
record Alias(Owner first, Owner second, String object, @Nullable String lock) {
  /** Who has a reference, and what they do with it. */
  record Owner(String name, String does) {}

  private static final Pattern LOCK = Pattern.compile("(?:changed under|guarded by) '([^']+)'");

  /** Empty for the checks that are not about two references to one object. */
  static Optional<Alias> of(Finding finding) {
    return Rule.named(finding.check()).map(rule -> of(rule, finding));
  }

  private static @Nullable Alias of(Rule rule, Finding finding) {
    String[] member = Printable.line(finding.member()).split("#", 2);
    String type = member[0].substring(member[0].lastIndexOf('.') + 1);
    String code = member.length == 1 ? type : member[1].replaceFirst("\\(.*", "()");
    String subject = Printable.line(finding.subject());
    return switch (rule) {
      case GUARDED_STATE_ESCAPE ->
          new Alias(
              new Owner(type, "locks"),
              new Owner("other code", "has no lock"),
              subject,
              lock(finding));
      case SHARED_RESOURCE_COPY -> of("the original", "will end", "the copy", "will end", subject);
      case SHALLOW_COPY -> of("the original", "keeps", "the copy", "shares", subject);
      case REPEATED_ALIAS -> of("one holder", "keeps", "the next holder", "changes", subject);
      case READ_ONLY_MUTATION -> of("its source", "allows reads", code, "changes", subject);
      case MUTATION_WHILE_BORROWED -> of("a loop or view", "borrows", code, "changes", subject);
      case MUTATED_KEY -> of(subject, "has filed", code, "changes", "a key");
      case BORROW_ESCAPE -> of("the lender", "ends the loan", "the borrower", "keeps", subject);
      case USE_AFTER_MOVE -> of("an earlier use", "ends or takes", code, "uses again", subject);
      case UNSAFE_THREAD_SHARE -> of("one thread", "uses", "another thread", "races for", subject);
      case EXPOSED_MUTABLE_STATE -> of(type, "hands out", "a caller", "can change", subject);
      case RETAINED_MUTABLE_ARGUMENT -> of(type, "keeps", "the caller", "can change", subject);
      case ALIASED_ARGUMENTS -> of("one parameter", "reads", "another one", "changes", subject);
      case FOREIGN_HANDLE,
          SLICED_COPY,
          INCOMPLETE_COPY,
          LOST_UPDATE,
          REDUNDANT_COPY,
          UNCHECKED_SELF_CAST ->
          null;
    };
  }

  private static Alias of(String first, String does, String second, String harms, String object) {
    return new Alias(new Owner(first, does), new Owner(second, harms), object, null);
  }

  private static String lock(Finding finding) {
    return finding.notes().stream()
        .map(note -> LOCK.matcher(note.text()))
        .filter(Matcher::find)
        .map(found -> Printable.line(found.group(1)))
        .findFirst()
        .orElse("its lock");
  }
}
