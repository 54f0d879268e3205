package placeholder;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;

/** A file to send, with a name of your choice. Any other {@link Resource} can be sent too. */
public final class ApiUpload extends AbstractResource {
  final String mediaType;
  private final String name;
  private final Resource content;

  /** With a null media type, the name's extension gives one. */
  public ApiUpload(String name, String mediaType, Resource content) {
    this.name = name;
    this.mediaType = mediaType == null ? null : MediaType.valueOf(mediaType).toString();
    this.content = content;
  }

  public ApiUpload(String name, String mediaType, byte[] content) {
    this(name, mediaType, new ByteArrayResource(content));
  }

  /** A stream can be sent only once, so its request is not retried or redirected. */
  public ApiUpload(String name, String mediaType, InputStream content) {
    this(name, mediaType, new InputStreamResource(content));
  }

  @Override
  public String getFilename() {
    return name;
  }

  @Override
  public String getDescription() {
    return content.getDescription();
  }

  @Override
  public boolean isOpen() {
    return content.isOpen();
  }

  @Override
  public long contentLength() throws IOException {
    return content.contentLength();
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return content.getInputStream();
  }
}
