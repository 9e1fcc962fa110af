// options: jdk=25
// A compact source file: no class declaration, and java.base imported for it.
final List<String> names = new ArrayList<>(List.of("a", "", "b", "c"));

void main() {
  for (String name : names) {
    if (name.isEmpty()) {
      names.remove(name); // finding: MutationWhileBorrowed
    }
  }
  IO.println(names);
}
