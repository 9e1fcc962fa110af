// options: jdk=25
// A compact source file: no class declaration, and java.base imported for it.
final List<String> names = new ArrayList<>(List.of("a", "", "b", "c"));

void main() {
  names.removeIf(name -> name.isEmpty());
  IO.println(names);
}
