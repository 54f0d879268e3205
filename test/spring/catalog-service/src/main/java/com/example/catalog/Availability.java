package com.example.catalog;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true)
public enum Availability {
  IN_STOCK,
  SOLD_OUT
}
