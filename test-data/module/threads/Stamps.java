import java.text.SimpleDateFormat;
import java.util.Date;

public class Stamps {
  private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");

  public static String day(Date date) {
    return DAY.format(date);
  }
}
