package com.acme.shop;

class BusinessException extends RuntimeException {

  final int code;

  BusinessException(int code, String message) {
    super(message);
    this.code = code;
  }
}
