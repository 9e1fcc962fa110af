package fixtures;

import java.util.concurrent.locks.*;

public class ByHand {
  private static final Lock SERIAL = new ReentrantLock();
  private final Lock lock = new ReentrantLock();
  private final Condition resumed = lock.newCondition();

  public void run(boolean enter) {
    SERIAL.lock();
    try {
      finish(enter);
    } finally {
      SERIAL.unlock();
    }
  }

  private void finish(boolean enter) {
    if (enter) lock.lock();
    if (enter) {
      resumed.signalAll();
      lock.unlock();
    }
  }
}
