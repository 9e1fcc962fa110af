import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import okhttp3.Call;
import okhttp3.Interceptor;
import okhttp3.ResponseBody;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.http.HttpEntity;
import org.apache.http.HttpResponse;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.entity.BufferedHttpEntity;
import org.apache.http.entity.StringEntity;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.util.EntityUtils;

/** Bodies that can be read once, and only while their response is open. */
public class Http {
  String loggedAndReturned(Call call) throws IOException {
    try (okhttp3.Response response = call.execute()) {
      System.out.println(response.body().string());
      return response.body().string(); // finding: UseAfterMove
    }
  }

  byte[] textThenBytes(ResponseBody body) throws IOException {
    log(body);
    return body.bytes(); // finding: UseAfterMove
  }

  private void log(ResponseBody body) throws IOException {
    System.out.println(body.string());
  }

  String readAfterClose(Call call) throws IOException {
    ResponseBody body;
    try (okhttp3.Response response = call.execute()) {
      body = response.body();
    }
    return body.string(); // finding: UseAfterMove
  }

  InputStream streamOfClosed(Call call) throws IOException {
    try (okhttp3.Response response = call.execute()) {
      return response.body().byteStream(); // finding: BorrowEscape
    }
  }

  private okhttp3.Response fetched(Call call) throws IOException {
    try (okhttp3.Response response = call.execute()) {
      return response; // finding: BorrowEscape
    }
  }

  String textOfFetched(Call call) throws IOException {
    return fetched(call).body().string();
  }

  private okhttp3.Response pinged(Call call) throws IOException {
    try (okhttp3.Response response = call.execute()) {
      return response; // finding: BorrowEscape as hint
    }
  }

  int statusOfPinged(Call call) throws IOException {
    return pinged(call).code();
  }

  int retried(Call call) throws IOException {
    call.execute().close();
    return call.execute().code(); // finding: UseAfterMove
  }

  int retriedOnClone(Call call) throws IOException {
    call.execute().close();
    return call.clone().execute().code();
  }

  String peeked(okhttp3.Response response) throws IOException {
    System.out.println(response.peekBody(100).string());
    return response.body().string();
  }

  String oneOfTwo(okhttp3.Response response) throws IOException {
    if (!response.isSuccessful()) {
      throw new IOException(response.body().string());
    }
    return response.body().string() + response.body().contentType();
  }

  static class Spoiling implements Interceptor {
    @Override
    public okhttp3.Response intercept(Chain chain) throws IOException {
      okhttp3.Response response = chain.proceed(chain.request());
      System.out.println(response.body().string());
      return response; // finding: UseAfterMove as warning
    }
  }

  static class Rebuilding implements Interceptor {
    @Override
    public okhttp3.Response intercept(Chain chain) throws IOException {
      okhttp3.Response response = chain.proceed(chain.request());
      String text = response.body().string();
      return response.newBuilder().body(ResponseBody.create(text, response.body().contentType())).build();
    }
  }

  static class Retrying implements Interceptor {
    @Override
    public okhttp3.Response intercept(Chain chain) throws IOException {
      okhttp3.Response response = chain.proceed(chain.request());
      for (int tries = 0; !response.isSuccessful() && tries < 3; tries++) {
        response.close();
        response = chain.proceed(chain.request());
      }
      return response;
    }
  }

  String entityTwice(HttpResponse response) throws IOException {
    System.out.println(EntityUtils.toString(response.getEntity()));
    return EntityUtils.toString(response.getEntity()); // finding: UseAfterMove
  }

  InputStream contentAfterText(HttpResponse response) throws IOException {
    HttpEntity entity = response.getEntity();
    System.out.println(EntityUtils.toString(entity));
    return entity.getContent(); // finding: UseAfterMove
  }

  HttpEntity entityOfClosed(CloseableHttpClient client, HttpGet get) throws IOException {
    try (CloseableHttpResponse response = client.execute(get)) {
      return response.getEntity(); // finding: BorrowEscape
    }
  }

  String entityTwiceInVersion5(ClassicHttpResponse response) throws Exception {
    org.apache.hc.core5.http.io.entity.EntityUtils.consume(response.getEntity());
    return org.apache.hc.core5.http.io.entity.EntityUtils.toString(response.getEntity()); // finding: UseAfterMove
  }

  String buffered(HttpResponse response) throws IOException {
    HttpEntity entity = new BufferedHttpEntity(response.getEntity());
    return EntityUtils.toString(entity) + EntityUtils.toString(entity);
  }

  String replaced(HttpResponse response) throws IOException {
    response.setEntity(new StringEntity(EntityUtils.toString(response.getEntity())));
    return EntityUtils.toString(response.getEntity());
  }

  String readThenConsumed(HttpResponse response) throws IOException {
    try {
      return EntityUtils.toString(response.getEntity());
    } finally {
      EntityUtils.consume(response.getEntity());
    }
  }

  String jaxRsTwice(Response response) {
    System.out.println(response.readEntity(String.class));
    return response.readEntity(String.class); // finding: UseAfterMove
  }

  String jaxRsBuffered(Response response) {
    response.bufferEntity();
    return response.readEntity(String.class) + response.readEntity(String.class) + response.getStatus();
  }
}
