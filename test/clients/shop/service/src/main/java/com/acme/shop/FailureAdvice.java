package com.acme.shop;

import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Reports each failure inside the envelope, with the HTTP status 200. */
@RestControllerAdvice
class FailureAdvice {

  @ExceptionHandler(BusinessException.class)
  public R<Void> report(BusinessException failure) {
    return new R<>(failure.code, failure.getMessage(), null);
  }
}
