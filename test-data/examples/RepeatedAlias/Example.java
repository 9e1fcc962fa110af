import java.util.*;

public class Example {
  public static void main(String[] args) {
    int[][] board = new int[3][];
    Arrays.fill(board, new int[3]); // finding: RepeatedAlias
    board[0][0] = 1;
    assert board[2][0] == 0 : "all three rows are one array";
  }
}
