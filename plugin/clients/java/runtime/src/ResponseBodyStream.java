package placeholder;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.http.client.ClientHttpResponse;

/** A reply's bytes as they arrive, under the time-out. Closing it hangs up. */
final class ResponseBodyStream extends InputStream {
  private final ClientHttpResponse response;
  private final InputStream source;
  private final SilenceLimit limit;

  ResponseBodyStream(ClientHttpResponse response, SilenceLimit limit) throws IOException {
    this.response = response;
    this.source = response.getBody();
    this.limit = limit;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return limit.read(source, bytes, offset, length);
  }

  /** Spring's own close() reads on to the end, which a stream may never reach. */
  @Override
  public void close() throws IOException {
    try (response) {
      source.close();
    }
  }
}
