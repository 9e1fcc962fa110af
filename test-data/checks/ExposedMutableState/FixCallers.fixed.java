package fixtures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A copy is automatic only where no caller writes through the result. */
public class FixCallers {
  public static class Account {
    private final byte[] key;
    private final List<String> roles;
    private final List<String> names;

    public Account(byte[] key, List<String> roles, List<String> names) {
      this.key = key.clone();
      this.roles = new ArrayList<>(roles);
      this.names = new ArrayList<>(names);
    }

    public byte[] key() {
      return key.clone();
    }

    public List<String> roles() {
      return new ArrayList<>(roles);
    }

    public List<String> names() {
      return new ArrayList<>(names);
    }

    public List<String> aliases() {
      return names();
    }
  }

  static List<String> use(Account given) {
    Account made = new Account(new byte[1], List.of(), List.of());
    Arrays.fill(made.key(), (byte) 0); // finding: LostUpdate
    List<String> roles = given.roles();
    roles.iterator().remove(); // finding: LostUpdate
    List<String> names = new ArrayList<>(given.names());
    names.add("own copy");
    return names;
  }
}
// suggestion: fixtures.FixCallers.Account#key(): Return a copy of 'key' (check first: FixCallers.use() changes what Account.key() hands out)
// suggestion: fixtures.FixCallers.Account#roles(): Return a copy of 'roles' (check first: FixCallers.use() changes what Account.roles() hands out)
