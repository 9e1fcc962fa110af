package dev.borrowcheck.engine.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.google.common.collect.Iterators;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Table;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufHolder;
import io.netty.util.ReferenceCounted;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Enumeration;
import java.util.Formatter;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.concurrent.ExecutorService;
import java.util.stream.BaseStream;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.ZipFile;
import okhttp3.ResponseBody;
import org.apache.http.HttpEntity;
import org.jspecify.annotations.Nullable;

/** One thing that can be done to real objects of several classes, to find out their state. */
@SuppressWarnings("JavaUtilDate") // It is one of the modelled classes.
final class Probe {
  interface Step<T> {
    Object on(T object) throws Exception;
  }

  interface Deed<T> {
    void on(T object) throws Exception;
  }

  private record Case(Class<?> type, Step<Object> step) {}

  /** Writes out the contents. */
  static final Probe SHOW =
      new Probe()
          .giving(Path.class, path -> "")
          .giving(DirectoryStream.class, stream -> "")
          .giving(Object[].class, Arrays::toString)
          .giving(byte[].class, Arrays::toString)
          .giving(char[].class, Arrays::toString)
          .giving(int[].class, Arrays::toString)
          .giving(Iterable.class, all -> first(all.iterator()))
          .giving(Map.class, Object::toString)
          .giving(Multimap.class, Object::toString)
          .giving(Table.class, Object::toString)
          .giving(Cache.class, cache -> cache.asMap().toString())
          .giving(com.google.common.cache.Cache.class, cache -> cache.asMap().toString())
          .giving(ByteBuffer.class, bytes -> whole(bytes.duplicate().clear()))
          .giving(CharBuffer.class, text -> text.duplicate().clear().toString())
          .giving(StringBuilder.class, Object::toString)
          .giving(StringBuffer.class, Object::toString)
          .giving(StringJoiner.class, Object::toString)
          .giving(BitSet.class, Object::toString)
          .giving(Point2D.class, Object::toString)
          .giving(Rectangle2D.class, Object::toString)
          .giving(AffineTransform.class, Object::toString)
          .giving(Date.class, Date::getTime)
          .giving(Calendar.class, calendar -> ((Calendar) calendar.clone()).getTimeInMillis())
          .giving(Foreign.SEGMENT, segment -> whole(Foreign.bytesOf(segment)));

  /** Writes out what is left of something that can be walked only once. */
  static final Probe DRAIN =
      new Probe()
          .giving(Iterator.class, Probe::first)
          .giving(Enumeration.class, rest -> first(rest.asIterator()))
          .giving(Spliterator.class, rest -> first(Spliterators.iterator((Spliterator<?>) rest)))
          .giving(BaseStream.class, stream -> first(stream.iterator()));

  static final Probe CURSOR = new Probe().giving(Buffer.class, Buffer::position);

  /** Changes the contents, as thoroughly as the class allows. */
  static final Probe CHANGE =
      new Probe()
          .doing(Collection.class, all -> all.clear())
          .doing(Map.class, map -> map.clear())
          .doing(Multimap.class, map -> map.clear())
          .doing(Table.class, table -> table.clear())
          .doing(Cache.class, cache -> cache.invalidateAll())
          .doing(com.google.common.cache.Cache.class, cache -> cache.invalidateAll())
          .doing(Object[].class, array -> Arrays.fill(array, null))
          .doing(byte[].class, array -> Arrays.fill(array, (byte) 9))
          .doing(char[].class, array -> Arrays.fill(array, '9'))
          .doing(int[].class, array -> Array.setInt(array, 0, 9))
          .doing(ByteBuffer.class, bytes -> fill(bytes.duplicate().clear()))
          .doing(
              CharBuffer.class, text -> text.duplicate().clear().put("9".repeat(text.capacity())))
          .doing(StringBuilder.class, text -> text.setLength(0))
          .doing(BitSet.class, bits -> bits.flip(0, 9))
          .doing(Date.class, date -> date.setTime(9))
          .doing(Calendar.class, Calendar::clear)
          .doing(Foreign.SEGMENT, segment -> fill(Foreign.bytesOf(segment)));

  @SuppressWarnings("unchecked") // Whatever else it throws, it has not refused to add.
  static final Probe ADD =
      new Probe()
          .doing(Collection.class, all -> all.add("b"))
          .doing(Map.class, map -> map.put("b", "z"));

  /** Gives a read-only view. */
  static final Probe PROTECT =
      new Probe()
          .giving(List.class, list -> Collections.unmodifiableList((List<?>) list))
          .giving(Set.class, set -> Collections.unmodifiableSet((Set<?>) set))
          .giving(Map.class, map -> Collections.unmodifiableMap((Map<?, ?>) map))
          .giving(Multimap.class, map -> Multimaps.unmodifiableMultimap((Multimap<?, ?>) map))
          .giving(ByteBuffer.class, ByteBuffer::asReadOnlyBuffer)
          .giving(CharBuffer.class, CharBuffer::asReadOnlyBuffer)
          .giving(Foreign.SEGMENT, Foreign::readOnly);

  /** Throws if the object has been closed, released or consumed. */
  static final Probe USE =
      new Probe()
          .doing(InputStream.class, in -> in.read(new byte[1 << 14]))
          .doing(Reader.class, in -> in.read(new char[1 << 14]))
          .doing(
              OutputStream.class,
              out -> {
                out.write(new byte[1 << 14]);
                out.flush();
              })
          .doing(Writer.class, out -> out.append("a").flush())
          .doing(RandomAccessFile.class, RandomAccessFile::length)
          .doing(ReadableByteChannel.class, in -> in.read(ByteBuffer.allocate(1)))
          .doing(WritableByteChannel.class, out -> out.write(ByteBuffer.allocate(1)))
          .giving(Scanner.class, Scanner::hasNext)
          .doing(Formatter.class, Formatter::flush)
          .doing(ZipFile.class, ZipFile::size)
          .doing(Inflater.class, Inflater::reset)
          .doing(Deflater.class, Deflater::reset)
          .doing(FileSystem.class, system -> Files.size(system.getPath("a")))
          .doing(Path.class, path -> Files.size(path.getFileSystem().getPath("a")))
          .giving(DirectoryStream.class, stream -> stream.iterator())
          .giving(BaseStream.class, stream -> stream.iterator())
          .doing(ExecutorService.class, pool -> pool.execute(() -> {}))
          .doing(Connection.class, Connection::getAutoCommit)
          .doing(Statement.class, Statement::getMaxRows)
          .doing(ResultSet.class, ResultSet::getRow)
          .doing(ByteBuf.class, bytes -> bytes.getBytes(0, new byte[0]))
          .doing(ByteBufHolder.class, holder -> holder.content().getBytes(0, new byte[0]))
          .doing(ResponseBody.class, body -> body.source().request(1))
          .doing(HttpEntity.class, entity -> entity.getContent().read())
          .doing(org.apache.hc.core5.http.HttpEntity.class, entity -> entity.getContent().read())
          .doing(Foreign.ARENA, Foreign::allocate)
          .doing(Foreign.SEGMENT, segment -> whole(Foreign.bytesOf(segment)));

  /** Closes or releases the object, or what it lives in. */
  static final Probe END =
      new Probe()
          .doing(ReferenceCounted.class, ReferenceCounted::release)
          .doing(ExecutorService.class, ExecutorService::shutdown)
          .doing(Inflater.class, Inflater::end)
          .doing(Deflater.class, Deflater::end)
          .doing(Path.class, path -> path.getFileSystem().close())
          .doing(HttpEntity.class, entity -> entity.getContent().close())
          .doing(Foreign.SEGMENT, Foreign::closeArenaOf)
          .doing(AutoCloseable.class, AutoCloseable::close);

  private final List<Case> cases = new ArrayList<>();

  private <T> Probe giving(Class<T> type, Step<T> step) {
    cases.add(new Case(type, object -> step.on(type.cast(object))));
    return this;
  }

  private <T> Probe doing(Class<T> type, Deed<T> deed) {
    return giving(
        type,
        object -> {
          deed.on(object);
          return "done";
        });
  }

  boolean fits(@Nullable Object object) {
    return caseFor(object) != null;
  }

  /** What the probe gives, or the exception that it ends in. */
  Object on(Object object) {
    try {
      return caseFor(object).step().on(object);
    } catch (Exception e) {
      return e;
    }
  }

  boolean failsOn(Object object) {
    return on(object) instanceof Exception;
  }

  private @Nullable Case caseFor(@Nullable Object object) {
    for (Case each : cases) {
      if (each.type().isInstance(object)) {
        return each;
      }
    }
    return null;
  }

  /** Some are endless. */
  private static String first(Iterator<?> elements) {
    return Iterators.toString(Iterators.limit(elements, 20));
  }

  private static String whole(ByteBuffer bytes) {
    byte[] all = new byte[bytes.remaining()];
    bytes.get(all);
    return Arrays.toString(all);
  }

  private static void fill(ByteBuffer bytes) {
    bytes.put("9".repeat(bytes.remaining()).getBytes(UTF_8));
  }
}
