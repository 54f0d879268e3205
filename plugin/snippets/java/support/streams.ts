import { EVENT_STREAMS } from '../../../model/wire/transport';
import { NOT_A_STREAM } from '../../printing/text';
import { quote } from '../syntax';
import type { SupportClass } from './class';

export const STREAM_CLASS: SupportClass = {
  name: 'ItemStreamReader',
  javadoc: 'Reads the items of a reply while they arrive.',
  isPublic: true,
  printCore:
    () => String.raw`private static Stream<String> open(RestClient.RequestHeadersSpec<?> call, boolean isEvents) {
  return call.attribute("stream", true).exchange((request, response) -> {
    MediaType type = response.getHeaders().getContentType();
    boolean isWhole = isEvents && MediaType.APPLICATION_JSON.equalsTypeAndSubtype(type);
    if (isWhole || !response.getStatusCode().is2xxSuccessful()) {
      try (response) {
        Transport.check(request, response);
        if (isWhole) throw new RestClientException(${quote(NOT_A_STREAM)});
        return Stream.<String>empty();
      }
    }
    var text = new InputStreamReader(response.getBody(), StandardCharsets.UTF_8);
    return new BufferedReader(text).lines()
        .map(line -> line.replaceFirst("^[\\uFEFF\\x1E]+", ""))
        .onClose(response::close);
  }, false);
}`,
  methods: {
    readLines: `static <T> Stream<T> readLines(RestClient.RequestHeadersSpec<?> call, TypeReference<T> type) {
  return open(call, false).filter(line -> !line.isBlank()).map(line -> Json.readItem(line, type));
}`,
    readEvents: `static <T> Stream<ServerEvent<T>> readEvents(
    RestClient.RequestHeadersSpec<?> call, TypeReference<T> type) {
  return readTextEvents(call)
      .map(it -> new ServerEvent<>(it.event(), it.id(), Json.readItem(it.data(), type)));
}`,
    readTextEvents: String.raw`/** A server-sent event. Its id is the last that the server gave, or null. */
public record ServerEvent<T>(String event, String id, T data) {}

static Stream<ServerEvent<String>> readTextEvents(RestClient.RequestHeadersSpec<?> call) {
  var fields = new LinkedHashMap<String, String>();
  Stream<ServerEvent<String>> events = open(call, true).mapMulti((line, sink) -> {
    String[] halves = line.split(": ?", 2);
    String value = halves.length > 1 ? halves[1] : "";
    if (line.isEmpty()) {
      String name = fields.remove("event");
      String data = fields.remove("data");
      name = name == null || name.isEmpty() ? "message" : name;
      if (data != null && !data.isEmpty() && !name.matches(${quote(EVENT_STREAMS.keepAliveEvents.join('|'))})) {
        sink.accept(new ServerEvent<>(name, fields.get("id"), data));
      }
    } else if (halves[0].equals("data")) {
      fields.merge("data", value, (before, next) -> before + "\n" + next);
    } else if (halves[0].matches("event|id")) {
      fields.put(halves[0], value);
    }
  });
  return events.takeWhile(event -> !event.data().equals(${quote(EVENT_STREAMS.endMark)}));
}`,
  },
};
