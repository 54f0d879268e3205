package com.acme.shop;

record R<T>(int code, String msg, T data) {

  static <T> R<T> ok(T data) {
    return new R<>(200, "success", data);
  }
}
