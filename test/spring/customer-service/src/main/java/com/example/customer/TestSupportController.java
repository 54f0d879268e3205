package com.example.customer;

import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lets a test restore the seed data and provoke a 500. The spec does not show it. */
@Hidden
@RestController
class TestSupportController {
  private final CustomerStore store;

  TestSupportController(CustomerStore store) {
    this.store = store;
  }

  @PostMapping("/test/reset")
  void reset() {
    store.reset();
  }

  @PostMapping("/test/fail")
  void fail() {
    throw new IllegalStateException("A message that must not reach the caller");
  }
}
