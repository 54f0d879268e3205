package com.example.contract;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;

// A class and not a record, because a generated client's wrappers extend it.
@Schema(
    description = "The envelope of every successful response.",
    requiredProperties = {"data", "meta"})
public class ServiceResponse<T> {
  private T data;
  private Meta meta;

  public static <T> ServiceResponse<T> of(T data, Sort... sort) {
    var response = new ServiceResponse<T>();
    response.data = data;
    response.meta = new Meta(Instant.now(), List.of(sort));
    return response;
  }

  public T getData() {
    return data;
  }

  public Meta getMeta() {
    return meta;
  }
}
