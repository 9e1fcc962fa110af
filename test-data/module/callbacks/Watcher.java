public interface Watcher {
  void rang(Alarm alarm);
}
