package placeholder;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Binds JSON with Jackson 3, so that what is read can be sent back unchanged. */
final class JacksonBinding {
  private static final JsonMapper MAPPER = createMapper();

  private JacksonBinding() {}

  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JacksonException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @SuppressWarnings({"TypeParameterUnusedInFormals", "unchecked"})
  static <T> T read(String text, Type type) {
    try {
      Object tree = MAPPER.readValue(text, Object.class);
      return type == Object.class
          ? (T) tree
          : MAPPER.convertValue(ModelFields.prepare(tree, type), MAPPER.constructType(type));
    } catch (JacksonException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static JsonMapper createMapper() {
    var module = new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class);
    // A file in Base64 passes the default limit on a string's length.
    var limits = StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build();
    var inclusion =
        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS);
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .addModule(module)
        .addMixIn(ApiRecord.class, ModelFields.Writing.class)
        .changeDefaultPropertyInclusion(old -> inclusion)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .build();
  }
}
