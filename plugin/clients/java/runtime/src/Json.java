package placeholder;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.springframework.core.ParameterizedTypeReference;

/**
 * Reads and writes JSON as the client does. Text that does not fit its type raises an {@code
 * IllegalArgumentException}. Inside the runtime, a tree is made of maps, lists and scalars.
 */
public final class Json {
  private Json() {}

  public static String write(Object value) {
    return JacksonBinding.write(value);
  }

  public static <T> T read(String text, Class<T> type) {
    return JacksonBinding.read(text, type);
  }

  public static <T> T read(String text, ParameterizedTypeReference<T> type) {
    return JacksonBinding.read(text, type.getType());
  }

  /** Unlike {@code Map.of}, it keeps the order and takes nulls. */
  @SafeVarargs
  public static <V> Map<String, V> object(Map.Entry<String, ? extends V>... entries) {
    Map<String, V> map = new LinkedHashMap<>();
    for (var entry : entries) {
      map.put(entry.getKey(), entry.getValue());
    }
    return map;
  }

  /** Gives null for text that is not JSON. */
  static Object parse(String text) {
    return tryRead(text, Object.class).orElse(null);
  }

  /** The value as another type, if it fits that. */
  static <T> Optional<T> convert(Object value, Type type) {
    return tryRead(write(value), type);
  }

  static Object toTree(Object value) {
    return value == null || value instanceof String ? value : parse(write(value));
  }

  /** A string as it is, nothing for null, and any other value as JSON. */
  static String toText(Object tree) {
    return tree == null ? "" : tree instanceof String text ? text : write(tree);
  }

  /** A number, also from a string. Anything else gives NaN. */
  static double toNumber(Object tree) {
    String text = toText(tree).strip();
    return text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text).doubleValue() : Double.NaN;
  }

  /** A step is a member's name, "*" for the first member, or an index, where -1 is the last. */
  static Object at(Object tree, String... path) {
    if (path == null) {
      return null;
    }
    Object value = tree;
    for (String step : path) {
      if (value instanceof Map<?, ?> map) {
        value = step.equals("*") && !map.isEmpty() ? map.values().iterator().next() : map.get(step);
      } else if (value instanceof List<?> items && step.matches("-?\\d{1,9}")) {
        int index = Integer.parseInt(step) + (step.startsWith("-") ? items.size() : 0);
        value = index >= 0 && index < items.size() ? items.get(index) : null;
      } else {
        return null;
      }
    }
    return value;
  }

  /** Gives the members that are not null, if the tree is an object. */
  static void forEachMember(Object tree, BiConsumer<String, Object> action) {
    if (tree instanceof Map<?, ?> map) {
      for (var member : map.entrySet()) {
        if (member.getValue() != null) {
          action.accept((String) member.getKey(), member.getValue());
        }
      }
    }
  }

  private static <T> Optional<T> tryRead(String text, Type type) {
    try {
      return Optional.ofNullable(JacksonBinding.read(text, type));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
