package dev.borrowcheck.engine.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.*;
import io.netty.buffer.*;
import java.io.*;
import java.lang.reflect.Executable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.FileSystem;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import java.util.zip.*;
import org.jspecify.annotations.Nullable;

/** The real objects that the models are compared with. Their files lie in a folder of their own. */
// The models describe the old classes too, and closeTrials() closes what is opened.
@SuppressWarnings({"JdkObsolete", "JavaUtilDate", "UnnecessaryStringBuilder", "StreamResourceLeak"})
final class Samples implements AutoCloseable {
  private static final List<String> ELEMENTS = List.of("c", "a", "d", "b");
  private static final Map<String, String> ENTRIES =
      new TreeMap<>(Map.of("a", "a", "b", "b", "c", "c", "d", "d"));
  private static final String DATABASE = "jdbc:h2:mem:samples";
  private static final byte[] BYTES = "1 2\n3 4\n".repeat(4).getBytes(UTF_8);

  private final List<Sample> all = new ArrayList<>();
  private final Map<Class<?>, Callable<?>> arguments = new LinkedHashMap<>();
  private final List<Object> made = new ArrayList<>();
  private final Path folder;

  /** Keeps the database alive between trials. */
  private final Connection database = DriverManager.getConnection(DATABASE);

  private final byte[] zip;
  private int files;

  Samples(Path folder) throws Exception {
    this.folder = folder;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("a"));
      out.write(BYTES);
    }
    zip = bytes.toByteArray();
    addCollections();
    addValues();
    addResources();
    addGuava();
    addOtherLibraries();
    addArguments();
  }

  List<Sample> all() {
    return all;
  }

  private void addCollections() {
    add(List.class, () -> new ArrayList<>(ELEMENTS));
    add(Set.class, () -> new HashSet<>(ELEMENTS));
    add(Map.class, () -> new HashMap<>(ENTRIES));
    add(ArrayList.class, () -> new ArrayList<>(ELEMENTS));
    add(LinkedList.class, () -> new LinkedList<>(ELEMENTS));
    add(Stack.class, () -> filled(new Stack<>()));
    add(PriorityQueue.class, () -> new PriorityQueue<>(ELEMENTS));
    add(LinkedHashSet.class, () -> new LinkedHashSet<>(ELEMENTS));
    add(TreeSet.class, () -> new TreeSet<>(ELEMENTS));
    add(CopyOnWriteArrayList.class, () -> new CopyOnWriteArrayList<>(ELEMENTS));
    add(ConcurrentSkipListSet.class, () -> new ConcurrentSkipListSet<>(ELEMENTS));
    add(LinkedBlockingDeque.class, () -> new LinkedBlockingDeque<>(ELEMENTS));
    add(LinkedHashMap.class, () -> new LinkedHashMap<>(ENTRIES));
    add(TreeMap.class, () -> new TreeMap<>(ENTRIES));
    add(Hashtable.class, () -> new Hashtable<>(ENTRIES));
    add(Properties.class, () -> filled(new Properties()));
    add(ConcurrentHashMap.class, () -> new ConcurrentHashMap<>(ENTRIES));
    add(ConcurrentSkipListMap.class, () -> new ConcurrentSkipListMap<>(ENTRIES));
    add(Stream.class, () -> new ArrayList<>(ELEMENTS).stream());
    add(IntStream.class, () -> IntStream.of(3, 1, 2));
    addStatics(List.class, Set.class, Map.class, Collections.class, Arrays.class, Stream.class);
    addStatics(ArrayList.class, ArrayDeque.class, TreeSet.class, HashMap.class, TreeMap.class);
    addStatics(
        CopyOnWriteArrayList.class, ConcurrentHashMap.class, HashSet.class, LinkedHashMap.class);
  }

  private void addValues() {
    add(StringBuilder.class, () -> new StringBuilder("cadb"));
    add(StringBuffer.class, () -> new StringBuffer("cadb"));
    add(String.class, () -> "cadb");
    add(StringJoiner.class, () -> new StringJoiner(",").add("a"));
    add(BitSet.class, () -> BitSet.valueOf(new byte[] {0b1101}));
    add(Date.class, () -> new Date(1_000_000_000_000L));
    add(Calendar.class, () -> new GregorianCalendar(2001, Calendar.MAY, 5));
    add(java.awt.Point.class, () -> new java.awt.Point(7, 7));
    add(java.awt.Rectangle.class, () -> new java.awt.Rectangle(7, 7, 7, 7));
    add(
        java.awt.geom.AffineTransform.class,
        () -> new java.awt.geom.AffineTransform(2, 3, 5, 7, 11, 13));
    add(ByteBuffer.class, () -> ByteBuffer.wrap(BYTES.clone()).position(1).mark().position(2));
    add(
        CharBuffer.class,
        () -> CharBuffer.wrap("cadbcadb".toCharArray()).position(1).mark().position(2));
    add(java.nio.charset.Charset.class, () -> UTF_8);
    add(
        java.security.MessageDigest.class,
        () -> java.security.MessageDigest.getInstance("SHA-256"));
    addStatics(ByteBuffer.class, CharBuffer.class, BitSet.class);
    if (Foreign.EXISTS) {
      all.add(new Sample(Foreign.SEGMENT, () -> Foreign.segment("cadb"), null));
      all.add(new Sample(Foreign.ARENA, Foreign::arena, null));
      addStatics(Foreign.SEGMENT);
    }
  }

  private void addResources() {
    add(InputStream.class, this::input);
    add(OutputStream.class, this::output);
    add(DataInputStream.class, () -> new DataInputStream(input()));
    add(BufferedReader.class, this::reader);
    add(BufferedWriter.class, this::writer);
    add(ByteArrayOutputStream.class, ByteArrayOutputStream::new);
    add(ByteArrayInputStream.class, () -> new ByteArrayInputStream(BYTES));
    add(StringWriter.class, StringWriter::new);
    add(RandomAccessFile.class, () -> new RandomAccessFile(file(BYTES).toFile(), "rw"));
    add(FileChannel.class, this::channel);
    add(Scanner.class, () -> new Scanner(input(), UTF_8));
    add(Formatter.class, Formatter::new);
    add(ZipFile.class, () -> new ZipFile(file(zip).toFile()), "a");
    add(Deflater.class, Deflater::new);
    add(FileSystem.class, this::zipFileSystem, "a");
    add(DirectoryStream.class, () -> Files.newDirectoryStream(kept(zipFileSystem()).getPath("/")));
    add(ExecutorService.class, Executors::newSingleThreadExecutor);
    add(Connection.class, this::connection, "select 1");
    add(Statement.class, () -> connection().createStatement(), "select 1");
    add(PreparedStatement.class, () -> connection().prepareStatement("select 1"));
    add(ResultSet.class, this::row, "n");
    addStatics(
        BufferedInputStream.class,
        DataInputStream.class,
        InputStreamReader.class,
        BufferedReader.class);
    addStatics(
        BufferedOutputStream.class,
        OutputStreamWriter.class,
        BufferedWriter.class,
        DataOutputStream.class);
    addStatics(Scanner.class, Formatter.class, Channels.class, Files.class);
  }

  private void addGuava() {
    add(Multimap.class, this::multimap);
    add(Multiset.class, () -> HashMultiset.create(ELEMENTS));
    add(BiMap.class, () -> HashBiMap.create(ENTRIES));
    add(Table.class, () -> HashBasedTable.create(ImmutableTable.of("a", "a", "a")));
    add(com.google.common.cache.Cache.class, this::guavaCache);
    addStatics(
        Lists.class, Sets.class, Maps.class, Iterables.class, Collections2.class, Multimaps.class);
    addStatics(ImmutableList.class, ImmutableSet.class, ImmutableMap.class, HashMultimap.class);
    addStatics(com.google.common.primitives.Ints.class, com.google.common.io.Closeables.class);
  }

  private void addOtherLibraries() {
    add(com.github.benmanes.caffeine.cache.Cache.class, this::caffeineCache);
    add(ByteBuf.class, this::byteBuf);
    add(ByteBufHolder.class, () -> new DefaultByteBufHolder(byteBuf()));
    addStatics(
        Unpooled.class, ByteBufUtil.class, ByteBufInputStream.class, DefaultByteBufHolder.class);
    addStatics(
        io.netty.handler.codec.http.DefaultHttpContent.class,
        io.netty.handler.codec.http.websocketx.TextWebSocketFrame.class);
    add(
        okhttp3.ResponseBody.class,
        () -> okhttp3.ResponseBody.create(okio.Okio.buffer(okio.Okio.source(input())), null, -1));
    add(org.apache.http.HttpEntity.class, this::entity4);
    add(org.apache.hc.core5.http.HttpEntity.class, this::entity5);
    addStatics(
        org.apache.http.util.EntityUtils.class, org.apache.http.entity.BufferedHttpEntity.class);
    addStatics(
        org.apache.hc.core5.http.io.entity.EntityUtils.class,
        org.apache.hc.core5.http.io.entity.BufferedHttpEntity.class);
    addStatics(org.apache.commons.io.IOUtils.class, org.springframework.util.StreamUtils.class);
    addStatics(
        org.apache.commons.io.input.CloseShieldInputStream.class,
        org.apache.commons.io.input.CloseShieldReader.class);
    addStatics(
        org.apache.commons.io.output.CloseShieldOutputStream.class,
        org.apache.commons.io.output.CloseShieldWriter.class);
    add(
        org.apache.commons.io.output.ByteArrayOutputStream.class,
        org.apache.commons.io.output.ByteArrayOutputStream::new);
    add(
        com.google.protobuf.ByteString.class,
        () -> com.google.protobuf.ByteString.copyFrom(BYTES, 1, 3));
    addStatics(com.google.protobuf.ByteString.class);
    add(
        org.springframework.util.MultiValueMap.class,
        () -> new org.springframework.util.LinkedMultiValueMap<>(lists()));
    add(jakarta.ws.rs.core.MultivaluedMap.class, this::multivaluedMap);
  }

  /** A parameter gets the first of these that its type allows. */
  private void addArguments() {
    arguments.put(ArrayList.class, () -> new ArrayList<>(List.of("z", "a", "y")));
    arguments.put(TreeSet.class, () -> new TreeSet<>(List.of("z", "a")));
    arguments.put(ArrayDeque.class, () -> new ArrayDeque<>(List.of("z", "a")));
    arguments.put(TreeMap.class, () -> new TreeMap<>(Map.of("z", "z", "a", "y")));
    arguments.put(
        Multimap.class, () -> ArrayListMultimap.create(ImmutableMultimap.of("z", "z", "a", "y")));
    arguments.put(String[].class, () -> new String[] {"z", "y", "x", "w", "v", "u"});
    arguments.put(byte[].class, () -> new byte[] {8, 7, 6, 5});
    arguments.put(char[].class, () -> new char[] {'z', 'y', 'x', 'w', 'v', 'u'});
    arguments.put(int[].class, () -> new int[] {8, 7, 6, 5});
    arguments.put(ByteBuffer.class, () -> ByteBuffer.wrap(new byte[] {8, 7, 6, 5}));
    arguments.put(CharBuffer.class, () -> CharBuffer.wrap(new char[] {'z', 'y'}));
    arguments.put(StringBuffer.class, () -> new StringBuffer("z"));
    arguments.put(StringJoiner.class, () -> new StringJoiner("").add("z"));
    arguments.put(BitSet.class, () -> BitSet.valueOf(new byte[] {0b0110}));
    arguments.put(Date.class, () -> new Date(5));
    arguments.put(java.awt.Point.class, () -> new java.awt.Point(1, 2));
    arguments.put(java.awt.Rectangle.class, () -> new java.awt.Rectangle(1, 2, 8, 8));
    arguments.put(
        java.awt.geom.AffineTransform.class,
        () -> java.awt.geom.AffineTransform.getScaleInstance(2, 3));
    arguments.put(Stream.class, () -> Stream.of("z"));
    arguments.put(InputStream.class, this::input);
    arguments.put(OutputStream.class, this::output);
    arguments.put(Reader.class, this::reader);
    arguments.put(Writer.class, this::writer);
    arguments.put(FileChannel.class, this::channel);
    arguments.put(Path.class, () -> zipFileSystem().getPath("a"));
    arguments.put(ZipEntry.class, () -> new ZipEntry("a"));
    arguments.put(ByteBuf.class, this::byteBuf);
    arguments.put(org.apache.http.HttpEntity.class, this::entity4);
    arguments.put(org.apache.hc.core5.http.HttpEntity.class, this::entity5);
    if (Foreign.EXISTS) {
      arguments.put(Foreign.SEGMENT, () -> Foreign.segment("zy"));
    }
  }

  private void add(Class<?> type, Callable<?> receiver) {
    add(type, receiver, null);
  }

  private void add(Class<?> type, Callable<?> receiver, @Nullable String text) {
    all.add(new Sample(type, receiver, text));
  }

  private void addStatics(Class<?>... types) {
    Stream.of(types).forEach(type -> all.add(new Sample(type, null, null)));
  }

  @Nullable Object argument(Class<?> type) throws Exception {
    for (Map.Entry<Class<?>, Callable<?>> kind : arguments.entrySet()) {
      if (type.isAssignableFrom(kind.getKey())) {
        return kind.getValue().call();
      }
    }
    return null;
  }

  /** Null if an argument cannot be made. */
  @Nullable Trial trial(Sample sample, Executable method, int variant) {
    Object[] operands = new Object[1 + method.getParameterCount()];
    Arguments supply = new Arguments(this, variant, sample.text());
    try {
      for (int i = 1; i < operands.length; i++) {
        operands[i] = kept(supply.next(method.getParameterTypes()[i - 1]));
        if (operands[i] == null) {
          return null;
        }
      }
      operands[0] = sample.receiver() == null ? null : kept(sample.receiver().call());
    } catch (Exception e) {
      throw new IllegalStateException("cannot make the operands of " + method, e);
    }
    return new Trial(method, operands);
  }

  private <T> T kept(T object) {
    made.add(object);
    return object;
  }

  void closeTrials() {
    made.stream().filter(Probe.END::fits).forEach(Probe.END::on);
    made.clear();
    files = 0;
  }

  @Override
  public void close() throws java.sql.SQLException {
    database.close();
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("file" + files++), content);
  }

  private InputStream input() {
    return new BufferedInputStream(new ByteArrayInputStream(BYTES));
  }

  private OutputStream output() {
    return OutputStream.nullOutputStream();
  }

  private BufferedReader reader() {
    return new BufferedReader(new InputStreamReader(input(), UTF_8));
  }

  private BufferedWriter writer() {
    return new BufferedWriter(Writer.nullWriter());
  }

  private FileChannel channel() throws IOException {
    return FileChannel.open(file(BYTES), StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  private FileSystem zipFileSystem() throws IOException {
    return FileSystems.newFileSystem(file(zip));
  }

  private Connection connection() throws java.sql.SQLException {
    return kept(DriverManager.getConnection(DATABASE));
  }

  private ResultSet row() throws java.sql.SQLException {
    ResultSet rows = connection().createStatement().executeQuery("select 1 as n");
    rows.next();
    return rows;
  }

  private static <T extends Collection<String>> T filled(T collection) {
    collection.addAll(ELEMENTS);
    return collection;
  }

  private static <T extends Map<? super String, ? super String>> T filled(T map) {
    map.putAll(ENTRIES);
    return map;
  }

  private static Map<String, List<String>> lists() {
    return Maps.transformValues(ENTRIES, value -> new ArrayList<>(List.of(value)));
  }

  private Multimap<String, String> multimap() {
    return ArrayListMultimap.create(Multimaps.forMap(ENTRIES));
  }

  private Object multivaluedMap() {
    var map = new jakarta.ws.rs.core.MultivaluedHashMap<String, String>();
    map.putAll(lists());
    return map;
  }

  private Object guavaCache() {
    var cache = CacheBuilder.newBuilder().<String, String>build();
    cache.putAll(ENTRIES);
    return cache;
  }

  private Object caffeineCache() {
    var cache = Caffeine.newBuilder().<String, String>build();
    cache.putAll(ENTRIES);
    return cache;
  }

  private ByteBuf byteBuf() {
    return Unpooled.buffer(64).writeBytes(BYTES);
  }

  private Object entity4() {
    return new org.apache.http.entity.InputStreamEntity(input());
  }

  private Object entity5() {
    return new org.apache.hc.core5.http.io.entity.InputStreamEntity(input(), null);
  }
}
