import java.util.*;

/** Entries that link to one parent expect it to be filled. */
class Parents {
  record Branch(int[] sizes) {}
  record Leaf(Branch parent, int index) {}

  List<Leaf> leaves(int count) {
    List<Leaf> leaves = new ArrayList<>();
    int[] sizes = new int[count];
    Branch branch = new Branch(sizes);
    for (int i = 0; i < count; i++) {
      sizes[i] = i;
      leaves.add(new Leaf(branch, i));
    }
    return leaves;
  }
}
