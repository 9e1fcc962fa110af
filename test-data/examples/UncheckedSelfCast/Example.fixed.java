// options: enable=UncheckedSelfCast
public class Example {
  record Version(int number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Version that && number == that.number;
    }
  }

  public static void main(String[] args) {
    Object text = "1";
    assert !new Version(1).equals(text);
  }
}
