// options: model=pool.model
package fixtures;

/** A user's model file describes an interface that has no body and no annotations. */
public class Modelled {
  public interface Pool {
    StringBuilder take();
    void giveBack(StringBuilder buffer);
    void inspect(StringBuilder buffer);
  }

  public static class Callers {
    String afterGivingItBack(Pool pool) {
      StringBuilder buffer = pool.take();
      pool.giveBack(buffer);
      return buffer.toString(); // finding: UseAfterMove "buffer"
    }
    String notInTheModel(Pool pool) { StringBuilder buffer = pool.take(); pool.inspect(buffer); return buffer.toString(); }
  }
}
