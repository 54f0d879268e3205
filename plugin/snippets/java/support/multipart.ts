import type { SupportClass } from './class';

// Spring's own writer moved in 7.1, and a jar that is built on 6 cannot make an HttpEntity on 7.
export const MULTIPART_CLASS: SupportClass = {
  name: 'MultipartWriter',
  javadoc: 'Writes a multipart body.',
  printCore: () => String.raw`private final String boundary = UUID.randomUUID().toString();
private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

MediaType withBoundary(MediaType type) {
  return MediaType.valueOf(type + ";boundary=" + boundary);
}

byte[] finish() {
  append("--" + boundary + "--\r\n");
  return bytes.toByteArray();
}

private void startPart(String name, String attributes, String type) {
  append("--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + name + "\"");
  append(attributes + (type == null ? "" : "\r\nContent-Type: " + type) + "\r\n\r\n");
}

private void append(String text) {
  bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
}`,
  methods: {
    addText: String.raw`void addText(String name, String text, String type) {
  startPart(name, "", type);
  append(text + "\r\n");
}`,
    addFile: String.raw`void addFile(String name, Resource file, String type) {
  String fileName = (file.getFilename() == null ? name : file.getFilename())
      .replace("\"", "%22").replace("\\", "%5C").replace("\r", "%0D").replace("\n", "%0A");
  startPart(name, "; filename=\"" + fileName + "\"", type);
  try (var content = file.getInputStream()) {
    content.transferTo(bytes);
  } catch (IOException e) {
    throw new UncheckedIOException(e);
  }
  append("\r\n");
}`,
    textFile: `/** To send a file from disk, pass a FileSystemResource instead. */
static Resource textFile(String name, String content) {
  return new ByteArrayResource(content.getBytes(StandardCharsets.UTF_8)) {
    @Override
    public String getFilename() { return name; }
  };
}`,
  },
};
