import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;

public class PipeEnds {
  public static class Pipe {
    private final Queue<Integer> bytes = new ArrayDeque<>();
    private final Outlet outlet = new Outlet(this);
    private final Inlet inlet = new Inlet(this);

    public InputStream outlet() {
      return outlet;
    }

    public OutputStream inlet() {
      return inlet;
    }
  }

  private static class Outlet extends InputStream {
    private final Pipe pipe;

    Outlet(Pipe pipe) {
      this.pipe = pipe;
    }

    @Override
    public int read() {
      return pipe.bytes.isEmpty() ? -1 : pipe.bytes.remove();
    }
  }

  private static class Inlet extends OutputStream {
    private final Pipe pipe;

    Inlet(Pipe pipe) {
      this.pipe = pipe;
    }

    @Override
    public void write(int value) {
      pipe.bytes.add(value);
    }
  }

  public InputStream filled() throws IOException {
    Pipe pipe = new Pipe();
    OutputStream out = pipe.inlet();
    out.write(1);
    out.close();
    return pipe.outlet();
  }

  public Pipe whole() throws IOException {
    Pipe pipe = new Pipe();
    pipe.inlet().close();
    return pipe; // finding: BorrowEscape as warning
  }
}
