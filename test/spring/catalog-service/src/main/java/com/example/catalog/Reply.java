package com.example.catalog;

public record Reply<T>(String status, T result) {
  public static <T> Reply<T> ok(T result) {
    return new Reply<>("OK", result);
  }
}
