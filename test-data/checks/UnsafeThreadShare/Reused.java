import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;

/** A loop prepares one object for task after task. */
public class Reused {
  static class Request {
    int page;
    int submitted;
  }

  static void fetch(Request request) {
    System.out.println(request.page);
  }

  void shared(ExecutorService pool) {
    Request request = new Request();
    for (int page = 0; page < 9; page++) {
      request.page = page;
      pool.execute(() -> fetch(request)); // finding: UnsafeThreadShare
    }
  }

  void oneEach(ExecutorService pool) {
    for (int page = 0; page < 9; page++) {
      Request request = new Request();
      request.page = page;
      pool.execute(() -> fetch(request));
    }
  }

  void oneByOne(ExecutorService pool) throws InterruptedException, ExecutionException {
    Request request = new Request();
    for (int page = 0; page < 9; page++) {
      request.page = page;
      pool.submit(() -> fetch(request)).get();
    }
  }

  void counted(ExecutorService pool) {
    Request request = new Request();
    for (int page = 0; page < 9; page++) {
      request.submitted++;
      pool.execute(() -> fetch(request));
    }
  }
}
