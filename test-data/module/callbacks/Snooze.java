public class Snooze implements Watcher {
  @Override
  public void rang(Alarm alarm) {
    alarm.unwatch(this);
  }
}
