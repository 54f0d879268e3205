package com.example.customer.problem;

import com.example.contract.ErrorItem;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

public enum ErrorCode {
  VALIDATION_FAILED(400, "Validation failed", "One or more values are not valid."),
  CUSTOMER_NOT_FOUND(404, "Customer not found", "No customer has this id."),
  METHOD_NOT_ALLOWED(405, "Method not allowed", "This path does not take that HTTP method."),
  INTERNAL_ERROR(500, "Internal error", "The service failed. Try again later.");

  private final int status;
  private final String title;
  private final String detail;

  ErrorCode(int status, String title, String detail) {
    this.status = status;
    this.title = title;
    this.detail = detail;
  }

  public ProblemDetail toProblem(List<ErrorItem> errors) {
    var problem = ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), detail);
    String slug = name().toLowerCase(Locale.ROOT).replace('_', '-');
    problem.setType(URI.create("https://example.com/problems/" + slug));
    problem.setTitle(title);
    problem.setProperty("errorCode", name());
    if (!errors.isEmpty()) {
      problem.setProperty("extensions", Map.of("errors", errors));
    }
    return problem;
  }

  public ErrorResponseException toException(ErrorItem... errors) {
    ProblemDetail problem = toProblem(List.of(errors));
    return new ErrorResponseException(HttpStatusCode.valueOf(status), problem, null);
  }
}
