package fixtures;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Inflater;
import javax.sql.DataSource;

/** Copies that share something each of them closes. */
public class Resources {
  public static class ClonedReader implements Cloneable, Closeable {
    private final InputStream in;
    public ClonedReader(Path file) throws IOException { in = Files.newInputStream(file); }
    @Override public void close() throws IOException { in.close(); }
    @Override public ClonedReader clone() throws CloneNotSupportedException {
      return (ClonedReader) super.clone(); // finding: SharedResourceCopy "in"
    }
  }

  public static class CopiedConnection implements AutoCloseable {
    private final Connection connection;
    public CopiedConnection(DataSource source) throws SQLException { connection = source.getConnection(); }
    public CopiedConnection(CopiedConnection other) {
      connection = other.connection; // finding: SharedResourceCopy
    }
    @Override public void close() throws SQLException { if (connection != null) connection.close(); }
  }

  public static final class ClosesInAHelper {
    private final FileChannel channel;
    private ClosesInAHelper(FileChannel channel) { this.channel = channel; }
    public static ClosesInAHelper open(Path file) throws IOException { return new ClosesInAHelper(FileChannel.open(file)); }
    private static void closeQuietly(Closeable resource) { try { resource.close(); } catch (IOException ignored) { /* nothing left to do */ } }
    public void dispose() { closeQuietly(channel); }
    public ClosesInAHelper copy() {
      return new ClosesInAHelper(channel); // finding: SharedResourceCopy as warning
    }
  }

  public static class SharedExecutor implements Cloneable, AutoCloseable {
    private final ExecutorService pool = Executors.newSingleThreadExecutor();
    @Override public void close() { pool.shutdown(); }
    @Override public SharedExecutor clone() throws CloneNotSupportedException {
      return (SharedExecutor) super.clone(); // finding: SharedResourceCopy
    }
  }

  public static class SharedInflater implements Cloneable, AutoCloseable {
    private Inflater inflater = new Inflater();
    @Override public void close() { inflater.end(); }
    @Override public SharedInflater clone() throws CloneNotSupportedException {
      return (SharedInflater) super.clone(); // finding: SharedResourceCopy
    }
  }

  public static class PooledCodec implements Cloneable, AutoCloseable {
    interface Codec { int decode(int value); }
    static final class Pool {
      private static final Deque<Codec> FREE = new ArrayDeque<>();
      static Codec take() { return FREE.isEmpty() ? value -> value : FREE.pop(); }
      static void giveBack(Codec codec) { FREE.push(codec); }
    }
    private Codec codec = Pool.take();
    @Override public void close() { if (codec != null) { Pool.giveBack(codec); codec = null; } }
    @Override public PooledCodec clone() throws CloneNotSupportedException {
      return (PooledCodec) super.clone(); // finding: SharedResourceCopy as warning
    }
  }

  public static class SharedBuffer implements AutoCloseable {
    private final ByteBuf content;
    public SharedBuffer() { content = Unpooled.directBuffer(); }
    public SharedBuffer(SharedBuffer other) {
      content = other.content; // finding: SharedResourceCopy
    }
    @Override public void close() { content.release(); }
  }

  public static class RetainsTheBuffer implements AutoCloseable {
    private final ByteBuf content;
    public RetainsTheBuffer() { content = Unpooled.directBuffer(); }
    public RetainsTheBuffer(RetainsTheBuffer other) { content = other.content.retain(); }
    @Override public void close() { content.release(); }
  }

  public static class Reopens implements Closeable {
    private final Path file;
    private final InputStream in;
    public Reopens(Path file) throws IOException { this.file = file; in = Files.newInputStream(file); }
    public Reopens(Reopens other) throws IOException { this(other.file); }
    @Override public void close() throws IOException { in.close(); }
  }

  public static class CloneOpensLazily implements Cloneable, Closeable {
    private RandomAccessFile file;
    public int read(File path) throws IOException { if (file == null) file = new RandomAccessFile(path, "r"); return file.read(); }
    @Override public void close() throws IOException { if (file != null) file.close(); }
    @Override public CloneOpensLazily clone() throws CloneNotSupportedException { CloneOpensLazily copy = (CloneOpensLazily) super.clone(); copy.file = null; return copy; }
  }

  public static class OnlyTheOriginalCloses implements Cloneable, Closeable {
    private final FileChannel channel;
    private boolean isClone;
    public OnlyTheOriginalCloses(Path file) throws IOException { channel = FileChannel.open(file); }
    @Override public void close() throws IOException { if (!isClone) channel.close(); }
    @Override public OnlyTheOriginalCloses clone() throws CloneNotSupportedException { OnlyTheOriginalCloses copy = (OnlyTheOriginalCloses) super.clone(); copy.isClone = true; return copy; }
  }

  public static class CountsReferences implements Closeable {
    private final FileChannel channel;
    private final AtomicInteger users;
    public CountsReferences(Path file) throws IOException { channel = FileChannel.open(file); users = new AtomicInteger(1); }
    public CountsReferences(CountsReferences other) { channel = other.channel; users = other.users; users.incrementAndGet(); } // finding: ShallowCopy as hint
    @Override public void close() throws IOException { if (users.decrementAndGet() == 0) channel.close(); }
  }

  public static class NeverCloses {
    private final Writer out;
    public NeverCloses(Writer out) { this.out = out; }
    public NeverCloses(NeverCloses other) { out = other.out; }
    public void print(String text) throws IOException { out.write(text); }
  }

  public static class TakesItOver implements Closeable {
    private InputStream in;
    public TakesItOver(Path file) throws IOException { in = Files.newInputStream(file); }
    public TakesItOver(TakesItOver other) { in = other.in; other.in = null; }
    @Override public void close() throws IOException { if (in != null) in.close(); }
  }
}
