package placeholder;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ParameterizedTypeReference;

/** Reads the items of a reply while they arrive. */
public final class ItemStreamReader {
  private static final String NOT_A_STREAM = "The server sent JSON, not a stream of events.";
  private static final String END_MARK = "[DONE]";
  private static final Set<String> KEEP_ALIVE_EVENTS = Set.of("ping", "heartbeat", "keepalive");

  /** A server-sent event. Its id is the last that the server gave, or null. */
  public record ServerEvent<T>(String event, String id, T data) {}

  private ItemStreamReader() {}

  static <T> Stream<T> readLines(PreparedCall call, ParameterizedTypeReference<T> type) {
    RawResponse response = call.open();
    return splitLines(response)
        .map(line -> line.replace("\036", ""))
        .filter(line -> !line.isBlank())
        .map(line -> response.read(line, type));
  }

  static <T> Stream<ServerEvent<T>> readEvents(
      PreparedCall call, ParameterizedTypeReference<T> type) {
    RawResponse response = call.open();
    return splitEvents(response)
        .map(it -> new ServerEvent<T>(it.event(), it.id(), response.read(it.data(), type)));
  }

  static Stream<ServerEvent<String>> readTextEvents(PreparedCall call) {
    return splitEvents(call.open());
  }

  private static Stream<ServerEvent<String>> splitEvents(RawResponse response) {
    if (response.isJson()) {
      response.hangUp();
      throw new ApiProblemException(response, NOT_A_STREAM, null);
    }
    var fields = new HashMap<String, String>();
    return splitLines(response)
        .<ServerEvent<String>>mapMulti(
            (line, sink) -> {
              String[] halves = line.split(": ?", 2);
              String value = halves.length > 1 ? halves[1] : "";
              if (line.isEmpty()) {
                String name = Json.toText(fields.remove("event"));
                String data = Json.toText(fields.remove("data"));
                if (!data.isEmpty() && !KEEP_ALIVE_EVENTS.contains(name)) {
                  sink.accept(
                      new ServerEvent<>(name.isEmpty() ? "message" : name, fields.get("id"), data));
                }
              } else if (halves[0].equals("data")) {
                fields.merge("data", value, (before, next) -> before + "\n" + next);
              } else if (halves[0].matches("event|id")) {
                fields.put(halves[0], value);
              }
            })
        .takeWhile(event -> !event.data().equals(END_MARK));
  }

  private static Stream<String> splitLines(RawResponse response) {
    response.limit.lift();
    return new BufferedReader(new InputStreamReader(response.open(), StandardCharsets.UTF_8))
        .lines()
        .map(line -> line.startsWith("\uFEFF") ? line.substring(1) : line)
        .onClose(response::hangUp);
  }
}
