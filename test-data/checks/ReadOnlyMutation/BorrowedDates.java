import java.util.Calendar;
import java.util.Date;

class BorrowedDates {
  static final class Plan {
    private final Calendar end = Calendar.getInstance();

    Calendar end() {
      return end;
    }
  }

  Date reminder(Plan plan) {
    Calendar day = plan.end();
    day.add(Calendar.DATE, -7); // finding: ReadOnlyMutation as warning
    return day.getTime();
  }

  void postpone(Plan plan) {
    Calendar day = plan.end();
    day.add(Calendar.DATE, 7);
  }
}
