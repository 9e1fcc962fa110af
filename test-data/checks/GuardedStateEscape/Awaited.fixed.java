import java.util.ArrayList;
import java.util.List;

public class Awaited {
  private final List<String> answers = new ArrayList<>();
  private boolean isDone;
  private boolean hasNews;

  public synchronized void answer(String text, boolean isLast) {
    answers.add(text);
    hasNews = true;
    if (isLast) {
      isDone = true;
    }
    notifyAll();
  }

  public synchronized List<String> whenDone() throws InterruptedException {
    while (!isDone) {
      wait();
    }
    return new ArrayList<>(answers);
  }

  public synchronized List<String> whenChanged() throws InterruptedException {
    while (!hasNews) {
      wait();
    }
    hasNews = false;
    return new ArrayList<>(answers);
  }
}
