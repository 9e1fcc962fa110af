import org.apache.commons.lang3.text.translate.EntityArrays;

/** A change to a defensive copy of the escape table reaches every later caller. */
@SuppressWarnings("deprecation")
public class EscapeTable {
  public static void main(String[] args) {
    EntityArrays.APOS_ESCAPE()[0][1] = "changed";
    assert EntityArrays.APOS_ESCAPE()[0][1].equals("&apos;") : "the constant table is changed";
  }
}
