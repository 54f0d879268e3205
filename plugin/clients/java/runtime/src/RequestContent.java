package placeholder;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/** A request's body, in pieces that are read only while they are sent. */
record RequestContent(String type, List<Resource> pieces) {
  static RequestContent of(String type, String text) {
    return new RequestContent(type, List.of(toPiece(text)));
  }

  static Resource toPiece(String text) {
    return new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8));
  }

  boolean isRepeatable() {
    return pieces.stream().noneMatch(Resource::isOpen);
  }

  /** Gives -1 where a piece is a stream. Fails where a file is missing. */
  long measure() {
    long length = 0;
    for (Resource piece : pieces) {
      try {
        length += piece.isOpen() ? 0 : piece.contentLength();
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + piece.getDescription(), e);
      }
    }
    return isRepeatable() ? length : -1;
  }

  void writeTo(OutputStream output, SilenceLimit limit) throws IOException {
    byte[] buffer = new byte[64 * 1024];
    for (Resource piece : pieces) {
      try (var input = piece.getInputStream()) {
        for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
          output.write(buffer, 0, count);
          limit.restart();
        }
      }
    }
  }
}
