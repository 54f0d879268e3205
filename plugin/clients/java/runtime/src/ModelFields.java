package placeholder;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Fills in and writes a model's {@link JsonExtras}. It works on trees, and so with any Jackson. */
final class ModelFields {
  /** A mix-in for the client's mapper. Any other mapper writes only a model's declared fields. */
  interface Writing {
    @JsonValue
    Map<String, Object> toJsonMembers();
  }

  private static final Map<Class<?>, ModelFields> BY_CLASS = new ConcurrentHashMap<>();

  private final Map<String, Field> declared = new LinkedHashMap<>();

  /** The required, nullable ones, which are sent even with no value. */
  private final List<String> alwaysSent = new ArrayList<>();

  /** The map of further members, if the spec gives those a type. */
  private Field additional;

  private ModelFields(Class<?> model) {
    for (Field field : model.getDeclaredFields()) {
      field.setAccessible(true);
      var property = field.getAnnotation(JsonProperty.class);
      String name = property == null ? field.getName() : property.value();
      if (field.isAnnotationPresent(JsonAnySetter.class)) {
        additional = field;
      } else if (!name.equals(JsonExtras.PROPERTY) && !field.isSynthetic()) {
        declared.put(name, field);
      }
      if (field.isAnnotationPresent(JsonInclude.class)) {
        alwaysSent.add(name);
      }
    }
  }

  static ModelFields of(Class<?> model) {
    return BY_CLASS.computeIfAbsent(model, ModelFields::new);
  }

  /** Gives a copy of the tree that Jackson can bind to the type with nothing lost. */
  static Object prepare(Object tree, Type type) {
    return prepare(tree, ResolvableType.forType(type));
  }

  private static Object prepare(Object tree, ResolvableType type) {
    Class<?> target = type.toClass();
    if (ApiRecord.class.isAssignableFrom(target)) {
      // Spring writes an unpaged Pageable as the string INSTANCE.
      Object other = "INSTANCE".equals(tree) ? null : tree;
      return tree instanceof Map<?, ?> members ? of(target).addExtras(members, type) : other;
    }
    if (tree instanceof Map<?, ?> members && target.isAnnotationPresent(JsonSubTypes.class)) {
      return prepare(tree, findVariant(target, members));
    }
    if (tree instanceof Map<?, ?> members && target == Map.class) {
      var copy = new LinkedHashMap<Object, Object>(members);
      copy.replaceAll((name, value) -> prepare(value, type.getGeneric(1)));
      return copy;
    }
    if (tree instanceof List<?> items && Iterable.class.isAssignableFrom(target)) {
      return items.stream().map(item -> prepare(item, type.getGeneric(0))).toList();
    }
    boolean mayBeFraction = tree instanceof BigDecimal || tree instanceof String;
    return mayBeFraction && (target == Integer.class || target == Long.class)
        ? toWhole(tree)
        : tree;
  }

  Map<String, Object> listMembers(ApiRecord model) {
    JsonExtras extras = JsonExtras.of(model);
    var members = new LinkedHashMap<String, Object>();
    declared.forEach(
        (name, field) -> {
          Object value = ReflectionUtils.getField(field, model);
          boolean isNeeded = alwaysSent.contains(name) && !extras.absent().contains(name);
          if (value != null || isNeeded || extras.members().containsKey(name)) {
            members.put(name, value);
          }
        });
    if (additional != null
        && ReflectionUtils.getField(additional, model) instanceof Map<?, ?> map) {
      map.forEach((name, value) -> members.putIfAbsent((String) name, value));
    }
    extras.members().forEach(members::putIfAbsent);
    return members;
  }

  private Map<Object, Object> addExtras(Map<?, ?> arrived, ResolvableType type) {
    var members = new LinkedHashMap<Object, Object>();
    var extras = new LinkedHashMap<Object, Object>();
    arrived.forEach(
        (name, value) -> {
          Field field = declared.get(name);
          if (field != null && value != null) {
            members.put(name, prepare(value, ResolvableType.forType(field.getGenericType(), type)));
          } else if (field == null && additional != null) {
            var map = ResolvableType.forType(additional.getGenericType(), type);
            members.put(name, prepare(value, map.getGeneric(1)));
          } else {
            extras.put(name, value);
          }
        });
    var absent = alwaysSent.stream().filter(name -> !arrived.containsKey(name)).toList();
    members.put(JsonExtras.PROPERTY, Map.of("members", extras, "absent", absent));
    return members;
  }

  private static Class<?> findVariant(Class<?> union, Map<?, ?> members) {
    String tag = Json.toText(members.get(union.getAnnotation(JsonTypeInfo.class).property()));
    for (var variant : union.getAnnotation(JsonSubTypes.class).value()) {
      if (variant.name().equals(tag) || List.of(variant.names()).contains(tag)) {
        return variant.value();
      }
    }
    return Object.class;
  }

  /** Takes 1.0 and "1". It leaves 1.5 for Jackson to refuse. */
  private static Object toWhole(Object number) {
    try {
      return new BigDecimal(number.toString()).longValueExact();
    } catch (ArithmeticException | IllegalArgumentException e) {
      return number;
    }
  }
}
