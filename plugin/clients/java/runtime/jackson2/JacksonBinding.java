package placeholder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Binds JSON with Jackson 2, so that what is read can be sent back unchanged. */
@SuppressWarnings("serial")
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

  @SuppressWarnings("TypeParameterUnusedInFormals")
  static <T> T read(String text, Type type) {
    try {
      return MAPPER.readValue(text, MAPPER.constructType(type));
    } catch (JacksonException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static JsonMapper createMapper() {
    var module =
        new SimpleModule()
            .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
            .addDeserializer(Integer.class, readWhole(Integer.class, BigDecimal::intValueExact))
            .addDeserializer(Long.class, readWhole(Long.class, BigDecimal::longValueExact))
            .setDeserializerModifier(new NullsReading())
            .setSerializerModifier(new NullsWriting());
    // A file in Base64 passes the default limit on a string's length.
    var limits = StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build();
    var inclusion =
        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS);
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .addModules(module, new JavaTimeModule())
        .addHandler(new UnpagedHandler())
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

  /** Takes 1.0 and "1", and refuses 1.5. */
  private static <T> FromStringDeserializer<T> readWhole(
      Class<T> type, Function<BigDecimal, T> narrow) {
    return new FromStringDeserializer<>(type) {
      @Override
      protected T _deserialize(String text, DeserializationContext context) {
        try {
          return narrow.apply(new BigDecimal(text));
        } catch (ArithmeticException e) {
          throw new IllegalArgumentException("it has a fraction, or is too large", e);
        }
      }
    };
  }

  /** Spring writes an unpaged Pageable as the string INSTANCE. */
  private static final class UnpagedHandler extends DeserializationProblemHandler {
    @Override
    public Object handleMissingInstantiator(
        DeserializationContext context,
        Class<?> type,
        ValueInstantiator creators,
        JsonParser parser,
        String message)
        throws IOException {
      // Only the message has the value, since below a NullsReader this parser has moved on.
      return message.endsWith("('INSTANCE')") ? null : NOT_HANDLED;
    }
  }

  private static final class NullsReading extends BeanDeserializerModifier {
    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
      boolean isHolder = ExplicitNulls.Holder.class.isAssignableFrom(bean.getBeanClass());
      return isHolder ? new NullsReader(reader) : reader;
    }
  }

  /** Lists an object's null members in a further member, which becomes its ExplicitNulls. */
  private static final class NullsReader extends DelegatingDeserializer {
    NullsReader(JsonDeserializer<?> reader) {
      super(reader);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new NullsReader(reader);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      var tree = context.readTree(parser);
      if (tree instanceof ObjectNode object) {
        var names = object.putArray(ExplicitNulls.PROPERTY);
        object
            .propertyStream()
            .filter(it -> it.getValue().isNull())
            .forEach(it -> names.add(it.getKey()));
      }
      try (var members = tree.traverse(parser.getCodec())) {
        members.nextToken();
        return super.deserialize(members, context);
      }
    }
  }

  private static final class NullsWriting extends BeanSerializerModifier {
    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
      if (ExplicitNulls.Holder.class.isAssignableFrom(bean.getBeanClass())) {
        writers.replaceAll(
            it -> it.getClass() == BeanPropertyWriter.class ? new NullWriter(it) : it);
      }
      return writers;
    }
  }

  private static final class NullWriter extends BeanPropertyWriter {
    NullWriter(BeanPropertyWriter writer) {
      super(writer);
    }

    @Override
    public void serializeAsField(Object model, JsonGenerator json, SerializerProvider context)
        throws java.lang.Exception {
      if (get(model) == null && ExplicitNulls.includes(model, getName())) {
        json.writeNullField(getName());
      } else {
        super.serializeAsField(model, json, context);
      }
    }
  }
}
