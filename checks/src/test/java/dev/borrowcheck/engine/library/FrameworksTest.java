package dev.borrowcheck.engine.library;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.MessageToMessageDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import okhttp3.Call;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Okio;
import org.apache.commons.beanutils.PropertyUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.RawComparator;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.WritableUtils;
import org.apache.hadoop.io.serializer.WritableSerialization;
import org.apache.hadoop.mapred.RawKeyValueIterator;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.counters.GenericCounter;
import org.apache.hadoop.mapreduce.task.ReduceContextImpl;
import org.apache.hadoop.util.Progress;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.context.annotation.AnnotationScopeMetadataResolver;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Service;
import org.springframework.web.context.annotation.RequestScope;

/**
 * Runs the real libraries for what no single call shows, such as what a framework does around an
 * override. The fixtures under {@code test-data/checks/Models} hold the models to the same facts.
 */
public class FrameworksTest {
  @Test
  void nettyReleasesWhatASimpleHandlerOrDecoderIsGiven() {
    assertThat(countAfter(new Idle(true))).isEqualTo(0);
    assertThat(countAfter(new Idle(false))).isEqualTo(1);
    assertThat(
            countAfter(
                new MessageToMessageDecoder<ByteBuf>() {
                  @Override
                  protected void decode(
                      ChannelHandlerContext context, ByteBuf in, List<Object> out) {
                    out.add(in.slice());
                  }
                }))
        .isEqualTo(0);
    assertThat(
            countAfter(
                new ByteToMessageDecoder() {
                  @Override
                  protected void decode(
                      ChannelHandlerContext context, ByteBuf in, List<Object> out) {
                    out.add(in.readSlice(in.readableBytes()));
                  }
                }))
        .isEqualTo(0);
  }

  private static final class Idle extends SimpleChannelInboundHandler<ByteBuf> {
    Idle(boolean releases) {
      super(releases);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {}
  }

  private static int countAfter(ChannelHandler handler) {
    ByteBuf message = Unpooled.buffer().writeInt(1);
    new EmbeddedChannel(handler).writeInbound(message);
    return message.refCnt();
  }

  @Test
  void hadoopRefillsOneValueAndWalksTheValuesOnce() throws Exception {
    assumeTrue(Runtime.version().feature() < 23, "Hadoop needs Subject.getSubject, which throws");
    @SuppressWarnings("unchecked") // Hadoop declares it raw.
    RawComparator<Text> byBytes = new Text.Comparator();
    Configuration settings = new Configuration(false);
    settings.set("io.serializations", WritableSerialization.class.getName());
    ReduceContextImpl<Text, Text, Text, Text> context =
        new ReduceContextImpl<>(
            settings,
            new TaskAttemptID(),
            new Records("first", "second"),
            new GenericCounter(),
            new GenericCounter(),
            null,
            null,
            null,
            byBytes,
            Text.class,
            Text.class);
    context.nextKey();

    List<Text> kept = Lists.newArrayList(context.getValues());

    assertThat(kept.stream().map(Text::toString)).containsExactly("second", "second");
    assertThat(context.getValues()).isEmpty();
  }

  /** Values under one key, as the shuffle gives them. */
  private static final class Records implements RawKeyValueIterator {
    private final Iterator<String> values;
    private String value = "";

    Records(String... values) {
      this.values = List.of(values).iterator();
    }

    @Override
    public boolean next() {
      boolean hasNext = values.hasNext();
      value = hasNext ? values.next() : "";
      return hasNext;
    }

    @Override
    public DataInputBuffer getKey() {
      return serialised("key");
    }

    @Override
    public DataInputBuffer getValue() {
      return serialised(value);
    }

    @Override
    public Progress getProgress() {
      return new Progress();
    }

    @Override
    public void close() {}

    private static DataInputBuffer serialised(String text) {
      byte[] bytes = WritableUtils.toByteArray(new Text(text));
      DataInputBuffer buffer = new DataInputBuffer();
      buffer.reset(bytes, bytes.length);
      return buffer;
    }
  }

  /** The interceptor answers, so nothing is sent. */
  @Test
  void anOkHttpCallRunsOnceAndItsResponseClosesTheBody() throws IOException {
    Call call =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain ->
                    new Response.Builder()
                        .request(chain.request())
                        .protocol(Protocol.HTTP_1_1)
                        .code(200)
                        .message("OK")
                        .body(
                            ResponseBody.create(
                                Okio.buffer(Okio.source(new ByteArrayInputStream(new byte[1]))),
                                null,
                                -1))
                        .build())
            .build()
            .newCall(new Request.Builder().url("http://localhost/").build());

    Response response = call.execute();
    response.close();

    assertThrows(IllegalStateException.class, response.body()::string);
    assertThrows(IllegalStateException.class, call::execute);
    assertThat(call.clone().execute().body().bytes()).hasLength(1);
  }

  @Test
  void aCacheGivesEveryCallerOneObject() throws Exception {
    var caffeine = Caffeine.newBuilder().<String, List<String>>build();
    var guava = CacheBuilder.newBuilder().<String, List<String>>build();

    assertThat(caffeine.get("a", key -> new ArrayList<>()))
        .isSameInstanceAs(caffeine.getIfPresent("a"));
    assertThat(guava.get("a", ArrayList::new)).isSameInstanceAs(guava.getIfPresent("a"));
  }

  /** The copiers need it to be public. */
  public static final class Bean {
    private List<String> items = new ArrayList<>();

    public List<String> getItems() {
      return items;
    }

    public void setItems(List<String> items) {
      this.items = items;
    }
  }

  @Test
  void beanCopiesAreShallowAndTakeTheirArgumentsInOppositeOrders() throws Exception {
    Bean source = new Bean();
    List<String> items = source.items;
    Bean bySpring = new Bean();
    Bean byCommons = new Bean();
    Bean leftOut = new Bean();

    BeanUtils.copyProperties(source, bySpring);
    BeanUtils.copyProperties(source, leftOut, "items");
    PropertyUtils.copyProperties(byCommons, source);
    Bean clone = (Bean) org.apache.commons.beanutils.BeanUtils.cloneBean(source);

    for (Bean copy : List.of(bySpring, byCommons, clone)) {
      assertThat(copy.items).isSameInstanceAs(items);
    }
    assertThat(leftOut.items).isNotSameInstanceAs(items);
  }

  @Test
  void aWorkbookRefusesTheStyleOfAnother() throws IOException {
    try (Workbook own = new HSSFWorkbook();
        Workbook other = new HSSFWorkbook()) {
      Cell cell = own.createSheet().createRow(0).createCell(0);
      CellStyle foreign = other.createCellStyle();
      CellStyle cloned = own.createCellStyle();
      cloned.cloneStyleFrom(foreign);

      cell.setCellStyle(cloned);
      assertThrows(IllegalArgumentException.class, () -> cell.setCellStyle(foreign));
    }
  }

  @Service
  static final class Plain {}

  @Service
  @Scope("prototype")
  static final class Prototype {}

  @Service
  @RequestScope
  static final class PerRequest {}

  @Test
  void aSpringBeanIsASingletonUnlessItHasAScope() {
    assertThat(List.of(scopeOf(Plain.class), scopeOf(Prototype.class), scopeOf(PerRequest.class)))
        .containsExactly("singleton", "prototype", "request")
        .inOrder();
  }

  private static String scopeOf(Class<?> bean) {
    return new AnnotationScopeMetadataResolver()
        .resolveScopeMetadata(new AnnotatedGenericBeanDefinition(bean))
        .getScopeName();
  }
}
