package placeholder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;

/** Binds JSON with Jackson 2, so that what is read can be sent back unchanged. */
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
        .addModules(module, new JavaTimeModule())
        .addMixIn(ApiRecord.class, ModelFields.Writing.class)
        .defaultPropertyInclusion(inclusion)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .build();
  }
}
