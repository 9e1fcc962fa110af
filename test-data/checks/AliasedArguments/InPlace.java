/** Loops over two arrays that may well be one, beside some that may not. */
public class InPlace {
  static void reverseInPairs(int[] in, int[] out) {
    for (int i = 0, j = in.length - 1; i <= j; i++, j--) {
      int first = in[i];
      int last = in[j];
      out[i] = last;
      out[j] = first;
    }
  }

  static void reverse(int[] in, int[] out) {
    for (int i = 0, j = in.length - 1; i <= j; i++, j--) {
      out[i] = in[j];
      out[j] = in[i];
    }
  }

  static void dropZeros(int[] in, int[] out) {
    int to = 0;
    for (int from = 0; from < in.length; from++) {
      if (in[from] != 0) {
        out[to++] = in[from];
      }
    }
  }

  static void escapeZeros(int[] in, int[] out) {
    int to = 0;
    for (int from = 0; from < in.length / 2; from++) {
      int value = in[from];
      if (value == 0) {
        out[to++] = -1;
      }
      out[to++] = value;
    }
  }

  void run(int[] block) {
    reverseInPairs(block, block);
    reverse(block, block); // finding: AliasedArguments
    dropZeros(block, block);
    escapeZeros(block, block); // finding: AliasedArguments
  }
}
