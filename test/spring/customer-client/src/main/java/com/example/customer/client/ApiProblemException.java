package com.example.customer.client;

import com.example.contract.ErrorItem;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.springframework.http.client.ClientHttpResponse;

public class ApiProblemException extends RuntimeException {
  private record Problem(String title, String detail, String errorCode, Extensions extensions) {}

  private record Extensions(List<ErrorItem> errors) {}

  private final int status;
  private final transient Problem problem;

  private ApiProblemException(int status, Problem problem) {
    super("HTTP " + status + (problem.title() == null ? "" : " " + problem.title()));
    this.status = status;
    this.problem = problem;
  }

  static ApiProblemException read(ClientHttpResponse response, ObjectMapper mapper)
      throws IOException {
    Problem problem;
    try {
      problem = mapper.readValue(response.getBody(), Problem.class);
    } catch (IOException notAProblem) {
      // A gateway answers with HTML or with nothing. The status is still worth having.
      problem = null;
    }
    return new ApiProblemException(
        response.getStatusCode().value(),
        problem == null ? new Problem(null, null, null, null) : problem);
  }

  public int getStatus() {
    return status;
  }

  /** Null when the body was not a problem. */
  public String getErrorCode() {
    return problem.errorCode();
  }

  public String getDetail() {
    return problem.detail();
  }

  public List<ErrorItem> getErrors() {
    Extensions extensions = problem.extensions();
    return extensions == null || extensions.errors() == null ? List.of() : extensions.errors();
  }
}
