package com.example.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.web.method.HandlerMethod;

/** Writes on each flattened envelope schema the generic type that it came from. */
public class GenericsCustomizer implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
  private final Class<?> envelope;
  private final Set<Class<?>> containers;
  private final Map<String, ResolvableType> payloads = new ConcurrentHashMap<>();
  private final Map<String, Object> conventions = new TreeMap<>();

  public GenericsCustomizer(Class<?> envelope, Class<?>... containers) {
    this.envelope = envelope;
    this.containers = Set.of(containers);
  }

  /** States the envelope's field that tells success, and the values that mean it. */
  public GenericsCustomizer success(String field, Object... values) {
    return convention("success", new TreeMap<>(Map.of("field", field, "values", List.of(values))));
  }

  /** States any member of x-api-conventions. */
  public GenericsCustomizer convention(String name, Object value) {
    conventions.put(name, value);
    return this;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    var type = ResolvableType.forMethodReturnType(handler.getMethod(), handler.getBeanType());
    // Looks through ResponseEntity, CompletableFuture, DeferredResult and the like.
    while (type.toClass() != envelope && type.getGenerics().length == 1) {
      type = type.getGeneric();
    }
    if (type.toClass() == envelope && !type.hasUnresolvableGenerics()) {
      payloads.put(flatten(type), type.getGeneric());
    }
    return operation;
  }

  @Override
  public void customise(OpenAPI api) {
    if (!conventions.isEmpty()) {
      api.addExtension("x-api-conventions", conventions);
    }
    if (api.getComponents() == null || api.getComponents().getSchemas() == null) {
      return;
    }
    api.getComponents().getSchemas().forEach(this::declare);
  }

  private void declare(String name, Schema<?> schema) {
    ResolvableType payload = payloads.get(name);
    if (payload == null) {
      return;
    }
    schema.addExtension("x-api-wrapper", true);
    schema.addExtension("x-api-wrapper-type", envelope.getName());
    schema.addExtension("x-api-wrapper-datatype", flatten(payload));

    Class<?> outer = payload.toClass();
    if (containers.contains(outer) || Collection.class.isAssignableFrom(outer)) {
      schema.addExtension("x-data-container", outer.getSimpleName());
      schema.addExtension("x-data-container-type", outer.getName());
      schema.addExtension("x-data-item", flatten(payload.getGeneric()));
    }
  }

  /** Names a type as springdoc does: its own name, then the names of its arguments. */
  private static String flatten(ResolvableType type) {
    var schema = type.toClass().getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
    boolean renamed = schema != null && !schema.name().isEmpty();
    var name = new StringBuilder(renamed ? schema.name() : type.toClass().getSimpleName());
    for (ResolvableType argument : type.getGenerics()) {
      name.append(flatten(argument));
    }
    return name.toString();
  }
}
