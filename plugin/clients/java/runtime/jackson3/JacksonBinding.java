package placeholder;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Binds JSON with Jackson 3, so that what is read can be sent back unchanged. */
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
        .addModule(module)
        .addHandler(new UnpagedHandler())
        .changeDefaultPropertyInclusion(old -> inclusion)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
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
        String message) {
      // Only the message has the value, since below a NullsReader this parser has moved on.
      return message.endsWith("('INSTANCE')") ? null : NOT_HANDLED;
    }
  }

  private static final class NullsReading extends ValueDeserializerModifier {
    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> reader) {
      boolean isHolder = ExplicitNulls.Holder.class.isAssignableFrom(bean.getBeanClass());
      return isHolder ? new NullsReader(reader) : reader;
    }
  }

  /** Lists an object's null members in a further member, which becomes its ExplicitNulls. */
  private static final class NullsReader extends DelegatingDeserializer {
    NullsReader(ValueDeserializer<?> reader) {
      super(reader);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> reader) {
      return new NullsReader(reader);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      var tree = context.readTree(parser);
      if (tree instanceof ObjectNode object) {
        var names = object.putArray(ExplicitNulls.PROPERTY);
        object
            .propertyStream()
            .filter(it -> it.getValue().isNull())
            .forEach(it -> names.add(it.getKey()));
      }
      try (var members = tree.traverse(context)) {
        members.nextToken();
        return super.deserialize(members, context);
      }
    }
  }

  private static final class NullsWriting extends ValueSerializerModifier {
    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config,
        BeanDescription.Supplier bean,
        List<BeanPropertyWriter> writers) {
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
    public void serializeAsProperty(Object model, JsonGenerator json, SerializationContext context)
        throws java.lang.Exception {
      if (get(model) == null && ExplicitNulls.includes(model, getName())) {
        json.writeNullProperty(getName());
      } else {
        super.serializeAsProperty(model, json, context);
      }
    }
  }
}
