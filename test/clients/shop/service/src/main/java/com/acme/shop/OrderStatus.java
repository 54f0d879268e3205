package com.acme.shop;

enum OrderStatus {
  NEW,
  PAID,
  CANCELLED
}
