import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.MessageToMessageDecoder;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.util.ReferenceCountUtil;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Handlers that release their message, and buffers that share a count. */
public class Netty {
  static class Forward extends SimpleChannelInboundHandler<FullHttpRequest> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
      context.fireChannelRead(request); // finding: UseAfterMove
    }
  }

  static class EchoContent extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
      context.writeAndFlush(new TextWebSocketFrame(frame.content())); // finding: UseAfterMove
    }
  }

  static class Queueing extends SimpleChannelInboundHandler<ByteBuf> {
    private final List<ByteBuf> pending = new ArrayList<>();

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
      pending.add(bytes); // finding: BorrowEscape
    }
  }

  static class Offloading extends SimpleChannelInboundHandler<ByteBuf> {
    private Executor workers;

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
      workers.execute(() -> System.out.println(bytes.readInt())); // finding: BorrowEscape
    }
  }

  static class Retaining extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
      context.write(new TextWebSocketFrame(frame.text()));
      context.write(frame.copy());
      context.writeAndFlush(frame.retain());
    }
  }

  static class RetainingContent extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
      context.writeAndFlush(new TextWebSocketFrame(frame.content().retain()));
    }
  }

  static class ByHand extends SimpleChannelInboundHandler<ByteBuf> {
    ByHand() {
      super(false);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
      context.writeAndFlush(bytes);
    }
  }

  static class PlainEcho extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      context.writeAndFlush(message);
    }
  }

  static class ReleasingEcho extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      ByteBuf bytes = (ByteBuf) message;
      try {
        context.writeAndFlush(bytes);
      } finally {
        ReferenceCountUtil.release(bytes); // finding: UseAfterMove
      }
    }
  }

  static class Frames extends ByteToMessageDecoder {
    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
      out.add(in.readSlice(8)); // finding: BorrowEscape
    }
  }

  static class RetainedFrames extends ByteToMessageDecoder {
    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
      out.add(in.readRetainedSlice(8));
    }
  }

  static class CopiedFrames extends ByteToMessageDecoder {
    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
      out.add(in.readBytes(8));
      out.add(in.readSlice(8).toString(StandardCharsets.UTF_8));
      out.add(in.readInt());
    }
  }

  static class Unwrapping extends MessageToMessageDecoder<TextWebSocketFrame> {
    @Override
    protected void decode(ChannelHandlerContext context, TextWebSocketFrame frame, List<Object> out) {
      out.add(frame.content()); // finding: BorrowEscape
    }
  }

  void broadcast(List<Channel> channels, ByteBuf bytes) {
    for (Channel channel : channels) {
      channel.writeAndFlush(bytes); // finding: UseAfterMove
    }
  }

  void broadcastDuplicates(List<Channel> channels, ByteBuf bytes) {
    for (Channel channel : channels) {
      channel.writeAndFlush(bytes.duplicate()); // finding: UseAfterMove
    }
  }

  void broadcastRetained(List<Channel> channels, ByteBuf bytes) {
    for (Channel channel : channels) {
      channel.writeAndFlush(bytes.retainedDuplicate());
    }
    bytes.release();
  }

  int headerOfReleased(ByteBuf bytes) {
    ByteBuf header = bytes.slice(0, 4);
    bytes.release();
    return header.readInt(); // finding: UseAfterMove
  }

  ByteBuf sliceOfReleased(ByteBuf bytes) {
    try {
      return bytes.readSlice(4); // finding: BorrowEscape
    } finally {
      bytes.release();
    }
  }

  int copyOfReleased(ByteBuf bytes) {
    ByteBuf copy = Unpooled.copiedBuffer(bytes);
    bytes.release();
    return copy.readInt();
  }
}
