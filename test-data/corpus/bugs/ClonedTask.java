import java.util.Date;
import org.jfree.data.gantt.Task;

/** A subtask added to a clone shows up in the original. */
public class ClonedTask {
  public static void main(String[] args) throws CloneNotSupportedException {
    Task original = new Task("plan", new Date(0), new Date(1));
    ((Task) original.clone()).addSubtask(new Task("extra", new Date(0), new Date(1)));
    assert original.getSubtaskCount() == 0 : "the original has the clone's subtask";
  }
}
