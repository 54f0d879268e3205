package com.example.customer.problem;

import com.example.contract.ErrorItem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Declares each operation's problems, with examples made by the code that makes the real ones. */
@Component
class ProblemResponses implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
  private static final String PROBLEM_JSON = "application/problem+json";

  @Override
  public void customise(OpenAPI api) {
    ModelConverters.getInstance(true).readAll(ProblemSchema.class).forEach(api::schema);
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    for (MayFail failure : handler.getMethod().getAnnotationsByType(MayFail.class)) {
      var item = new ErrorItem(failure.code(), failure.message(), failure.field(), null, null);
      declare(operation, failure.value(), failure.code().isEmpty() ? List.of() : List.of(item));
    }
    declare(operation, ErrorCode.METHOD_NOT_ALLOWED, List.of());
    declare(operation, ErrorCode.INTERNAL_ERROR, List.of());
    return operation;
  }

  private void declare(Operation operation, ErrorCode code, List<ErrorItem> errors) {
    ProblemDetail problem = code.toProblem(errors);
    var example = new Example().summary(problem.getTitle()).value(toJson(problem));
    operation
        .getResponses()
        .computeIfAbsent(String.valueOf(problem.getStatus()), status -> describe(problem))
        .getContent()
        .get(PROBLEM_JSON)
        .addExamples(code.name(), example);
  }

  private static Map<String, Object> toJson(ProblemDetail problem) {
    var json = new LinkedHashMap<String, Object>();
    json.put("type", problem.getType().toString());
    json.put("title", problem.getTitle());
    json.put("status", problem.getStatus());
    json.put("detail", problem.getDetail());
    json.putAll(problem.getProperties());
    return json;
  }

  private static ApiResponse describe(ProblemDetail problem) {
    var body = new MediaType().schema(new Schema<>().$ref("ProblemDetail"));
    return new ApiResponse()
        .description(problem.getDetail())
        .content(new Content().addMediaType(PROBLEM_JSON, body));
  }
}
