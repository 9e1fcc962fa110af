import java.util.Date;
import java.util.List;
import java.util.concurrent.ExecutorService;

public class Mailer {
  public void sendAll(ExecutorService pool, List<Date> dates) {
    for (Date date : dates) {
      pool.execute(() -> System.out.println(Stamps.day(date))); // finding: UnsafeThreadShare
    }
  }
}
