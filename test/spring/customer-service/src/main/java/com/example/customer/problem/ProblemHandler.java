package com.example.customer.problem;

import com.example.contract.ErrorItem;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

@RestControllerAdvice
class ProblemHandler extends ResponseEntityExceptionHandler {
  @ExceptionHandler
  ResponseEntity<Object> handleUnexpected(Exception exception, WebRequest request) {
    logger.error("Request failed", exception);
    ProblemDetail problem = ErrorCode.INTERNAL_ERROR.toProblem(List.of());
    return createResponseEntity(problem, HttpHeaders.EMPTY, HttpStatus.INTERNAL_SERVER_ERROR, request);
  }

  /** Every exception that Spring MVC knows passes through here, with its status chosen. */
  @Override
  protected ResponseEntity<Object> handleExceptionInternal(
      Exception exception, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    List<ErrorItem> invalid = listInvalidValues(exception);
    if (status.value() == 400 && !invalid.isEmpty()) {
      body = ErrorCode.VALIDATION_FAILED.toProblem(invalid);
    } else if (status.value() == 405) {
      body = ErrorCode.METHOD_NOT_ALLOWED.toProblem(List.of());
    }
    return super.handleExceptionInternal(exception, body, headers, status, request);
  }

  /** Adds the members that the spec promises and Spring may leave out. */
  @Override
  protected ResponseEntity<Object> createResponseEntity(
      Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    if (body instanceof ProblemDetail problem) {
      problem.setInstance(URI.create(((ServletWebRequest) request).getRequest().getRequestURI()));
      if (problem.getType() == null) {
        problem.setType(URI.create("about:blank"));
      }
      // A problem that Spring wrote itself takes its status as its code, such as BAD_REQUEST.
      if (problem.getProperties() == null) {
        problem.setProperty("errorCode", HttpStatus.valueOf(status.value()).name());
      }
    }
    return super.createResponseEntity(body, headers, status, request);
  }

  private static List<ErrorItem> listInvalidValues(Exception exception) {
    var items = new ArrayList<ErrorItem>();
    if (exception instanceof MethodArgumentNotValidException body) {
      body.getAllErrors().forEach(error -> items.add(toItem(error, null)));
    } else if (exception instanceof HandlerMethodValidationException call) {
      for (var result : call.getParameterValidationResults()) {
        String parameter = result.getMethodParameter().getParameterName();
        result.getResolvableErrors().forEach(error -> items.add(toItem(error, parameter)));
      }
    } else if (exception instanceof TypeMismatchException mismatch) {
      items.add(new ErrorItem("Type", "has the wrong type", mismatch.getPropertyName(), null, null));
    }
    return items;
  }

  private static ErrorItem toItem(MessageSourceResolvable error, String parameter) {
    // The last code is the constraint's bare name: Email, Size, Min.
    String[] codes = error.getCodes();
    String field = error instanceof FieldError inBody ? inBody.getField() : parameter;
    return new ErrorItem(codes[codes.length - 1], error.getDefaultMessage(), field, null, null);
  }
}
