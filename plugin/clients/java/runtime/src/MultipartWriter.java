package placeholder;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/**
 * Writes a multipart body. Spring's own writer differs between the versions that one jar serves.
 */
final class MultipartWriter {
  private final String boundary = UUID.randomUUID().toString();
  private final List<Resource> pieces = new ArrayList<>();

  /** Adds a part for the value, or for each item of a list. The type may be null. */
  MultipartWriter text(String name, Object value, String type) {
    for (Object item : Parameters.listItems(Json.toTree(value))) {
      add(name, "", type, RequestContent.toPiece(Json.toText(item)));
    }
    return this;
  }

  MultipartWriter json(String name, Object value, String type) {
    return value == null ? this : text(name, Json.write(value), type);
  }

  /** Adds a part for each scalar inside the value, named as {@code lines[0].sku}. */
  MultipartWriter indexed(String name, Object value) {
    Parameters.forEachIndexed(name, Json.toTree(value), (path, item) -> text(path, item, null));
    return this;
  }

  /** The type is the spec's, for a file that has none of its own. */
  MultipartWriter file(String name, Resource file, String type) {
    if (file != null) {
      String own =
          file instanceof ApiUpload upload && upload.mediaType != null
              ? upload.mediaType
              : MediaTypeFactory.getMediaType(file).map(MediaType::toString).orElse(type);
      String fileName = file.getFilename() == null ? name : file.getFilename();
      add(name, "; filename=" + quote(fileName), own, file);
    }
    return this;
  }

  MultipartWriter files(String name, List<Resource> files, String type) {
    if (files != null) {
      files.forEach(file -> file(name, file, type));
    }
    return this;
  }

  RequestContent finish(String type) {
    pieces.add(RequestContent.toPiece("--" + boundary + "--\r\n"));
    return new RequestContent(type + "; boundary=" + boundary, pieces);
  }

  private void add(String name, String attributes, String type, Resource content) {
    String disposition = "Content-Disposition: form-data; name=" + quote(name) + attributes;
    String headers = type == null ? disposition : disposition + "\r\nContent-Type: " + type;
    pieces.add(RequestContent.toPiece("--" + boundary + "\r\n" + headers + "\r\n\r\n"));
    pieces.add(content);
    pieces.add(RequestContent.toPiece("\r\n"));
  }

  private static String quote(String text) {
    return '"'
        + text.replace("\"", "%22").replace("\\", "%5C").replace("\r", "%0D").replace("\n", "%0A")
        + '"';
  }
}
